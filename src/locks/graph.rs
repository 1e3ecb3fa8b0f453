//! The level as the puzzle sees it: areas, and the ways between them.

use petgraph::unionfind::UnionFind;

use crate::Pos;

/// A level with fewer rooms is taken for a maze.
const FEWEST_ROOMS: usize = 4;

/// Names an area of the [`Graph`] that made it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct AreaId(pub(crate) u32);

impl AreaId {
    /// How many areas were added before it.
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// Names a way of the [`Graph`] that made it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct WayId(pub(crate) u32);

impl WayId {
    /// How many ways and openings were added before it.
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// What an area is to the puzzle. Keys go in the first of these that there are enough of.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Role {
    /// A room that the route should visit.
    MainRoom,
    /// Any other room.
    SideRoom,
    /// A junction or a dead end.
    Passage,
}

#[derive(Clone, Debug)]
pub(super) struct Area {
    pub role: Role,
    /// Where a key, the start or the boss would stand.
    pub pos: Pos,
    pub ways: Vec<WayId>,
    /// How many floors lie above it.
    pub floor: u32,
    /// How many tiles it has that can hold a thing.
    pub size: u32,
}

#[derive(Clone, Debug)]
pub(super) struct Way {
    /// The two areas, each with the tile at which the way meets it.
    pub ends: [(AreaId, Pos); 2],
    pub length: u32,
    pub lockable: bool,
}

impl Way {
    /// The end that is not `area`.
    pub fn beyond(&self, area: AreaId) -> AreaId {
        self.ends[usize::from(self.ends[0].0 == area)].0
    }
}

/// Areas joined by two-way passages. Its methods panic on an id from another graph.
#[derive(Clone, Debug, Default)]
pub struct Graph {
    pub(super) areas: Vec<Area>,
    pub(super) ways: Vec<Way>,
}

impl Graph {
    /// Adds an area whose middle is at `pos`.
    pub fn add_area(&mut self, role: Role, pos: Pos) -> AreaId {
        self.add_tiles(role, pos, 0, 1)
    }

    /// Adds an area of `size` tiles, with `floor` floors above it.
    pub(crate) fn add_tiles(&mut self, role: Role, pos: Pos, floor: u32, size: u32) -> AreaId {
        self.areas.push(Area {
            role,
            pos,
            ways: Vec::new(),
            floor,
            size,
        });
        AreaId(self.areas.len() as u32 - 1)
    }

    /// Joins the middles of two areas by a way of `length` steps, which a door can shut.
    pub fn add_way(&mut self, a: AreaId, b: AreaId, length: u16) -> WayId {
        self.join(
            [a, b].map(|area| (area, self.pos(area))),
            length.into(),
            true,
        )
    }

    /// Joins two areas by a way that no door can shut.
    pub fn add_opening(&mut self, a: AreaId, b: AreaId, length: u16) -> WayId {
        self.join(
            [a, b].map(|area| (area, self.pos(area))),
            length.into(),
            false,
        )
    }

    /// Joins a tile of one area to a tile of another. Within an area, the floor is taken as open.
    pub(crate) fn join(&mut self, ends: [(AreaId, Pos); 2], length: u32, lockable: bool) -> WayId {
        let id = WayId(self.ways.len() as u32);
        if ends[0].0 != ends[1].0 {
            for (area, _) in ends {
                self.areas[area.index()].ways.push(id);
            }
        }
        self.ways.push(Way {
            ends,
            length,
            lockable,
        });
        id
    }

    pub(crate) fn pos(&self, area: AreaId) -> Pos {
        self.areas[area.index()].pos
    }

    pub(super) fn role(&self, area: AreaId) -> Role {
        self.areas[area.index()].role
    }

    pub(super) fn area_ids(&self) -> impl Iterator<Item = AreaId> + use<> {
        (0..self.areas.len() as u32).map(AreaId)
    }

    pub(super) fn neighbours(&self, area: AreaId) -> impl Iterator<Item = AreaId> {
        let ways = self.areas[area.index()].ways.iter();
        ways.map(move |way| self.ways[way.index()].beyond(area))
    }

    pub(super) fn floor(&self, area: AreaId) -> u32 {
        self.areas[area.index()].floor
    }

    pub(super) fn is_dead_end(&self, area: AreaId) -> bool {
        self.areas[area.index()].ways.len() == 1
    }

    /// The areas that are worth a visit: its rooms, and in a maze its dead ends too.
    pub(super) fn rooms(&self) -> Vec<AreaId> {
        let is_room = |area: &AreaId| self.role(*area) != Role::Passage;
        let is_maze = self.area_ids().filter(is_room).count() < FEWEST_ROOMS;
        let is_nook = |area: AreaId| self.is_dead_end(area) && self.areas[area.index()].size > 0;
        let counts = |area: &AreaId| is_room(area) || is_maze && is_nook(*area);
        self.area_ids().filter(counts).collect()
    }

    /// The areas that `from` leads to through those that are `open`, nearest first.
    pub(super) fn explore(&self, from: AreaId, open: impl Fn(AreaId) -> bool) -> Vec<AreaId> {
        let mut seen = vec![false; self.areas.len()];
        seen[from.index()] = true;
        let mut found = vec![from];
        let mut head = 0;
        while let Some(&area) = found.get(head) {
            head += 1;
            for next in self.neighbours(area) {
                if open(next) && !std::mem::replace(&mut seen[next.index()], true) {
                    found.push(next);
                }
            }
        }
        found
    }

    pub(crate) fn zones(&self) -> Zones {
        let mut sets = UnionFind::<u32>::new(self.areas.len());
        for way in self.ways.iter().filter(|way| !way.lockable) {
            sets.union(way.ends[0].0.0, way.ends[1].0.0);
        }
        Zones(sets.into_labeling())
    }
}

/// The sets of areas that no door can part, which must therefore share a key level.
#[derive(Clone, Debug)]
pub(crate) struct Zones(Vec<u32>);

impl Zones {
    /// The zone of `area`, as the index of one of its areas.
    #[inline]
    pub fn of(&self, area: AreaId) -> usize {
        self.0[area.index()] as usize
    }

    /// How many zones there are.
    pub fn count(&self) -> usize {
        (0..)
            .zip(&self.0)
            .filter(|&(area, &zone)| area == zone)
            .count()
    }

    /// The first of `areas` in each zone.
    pub fn distinct(&self, areas: impl IntoIterator<Item = AreaId>) -> Vec<AreaId> {
        let mut seen = vec![false; self.0.len()];
        let first = |&area: &AreaId| !std::mem::replace(&mut seen[self.of(area)], true);
        areas.into_iter().filter(first).collect()
    }
}
