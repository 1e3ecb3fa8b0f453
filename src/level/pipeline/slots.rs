//! Where in a dungeon objects may lie.

use std::collections::{BTreeMap, BTreeSet, VecDeque};

use crate::{
    Grid, Pos,
    dungeon::{Dungeon, Object, Stair, Tile, furnish::Kind, walk::Walker},
    scatter::{Distance, Field, Ground, ObjectKind},
};

/// The tiles that are free for objects. Doorways, the tiles before them, the start, the goal, the
/// items, the pinned objects, stairs and props that do not lie flat are not.
pub(crate) struct Slots {
    free: Vec<Slot>,
}

struct Slot {
    pos: Pos,
    tile: Tile,
    difficulty: f32,
}

impl Slots {
    pub fn of(dungeon: &Dungeon) -> Self {
        let mut clear = dungeon.tiles.same_size(false);
        let doorways = dungeon.floor().filter(|&pos| is_doorway(dungeon, pos));
        let doorways = doorways.flat_map(|pos| pos.neighbours().into_iter().chain([pos]));
        let items = dungeon.items.iter().map(|item| item.pos);
        let pinned = dungeon.objects.iter().filter(|object| object.pinned);
        let standing = (dungeon.props.iter()).filter(|prop| !Kind::lies_flat(&prop.kind));
        let things = items
            .chain(standing.map(|prop| prop.pos))
            .chain(pinned.map(|object| object.pos))
            .chain(dungeon.stair_ends());
        for pos in doorways.chain(things).chain([dungeon.start, dungeon.goal]) {
            if let Some(clear) = clear.get_mut(pos) {
                *clear = true;
            }
        }
        let difficulties = difficulty_map(dungeon);
        let slot = |pos| Slot {
            pos,
            tile: dungeon.tiles[pos],
            difficulty: difficulties[pos].unwrap_or(0.0),
        };
        let footing = dungeon.footing();
        let free = dungeon
            .floor()
            .filter(|&pos| footing[pos] && !clear[pos])
            .map(slot);
        Self {
            free: free.collect(),
        }
    }

    pub fn len(&self) -> usize {
        self.free.len()
    }

    /// The free tiles that `kind` may lie on.
    pub fn open_to(&self, kind: &ObjectKind) -> Vec<Pos> {
        let open = self.free.iter().filter(|slot| slot.suits(kind));
        open.map(|slot| slot.pos).collect()
    }

    /// Whether `pos` is one of them.
    pub(super) fn is_open(&self, pos: Pos, kind: &ObjectKind) -> bool {
        self.slot(pos).is_some_and(|slot| slot.suits(kind))
    }

    /// That of a free tile.
    pub(super) fn difficulty(&self, pos: Pos) -> f32 {
        self.slot(pos).map_or(0.0, |slot| slot.difficulty)
    }

    fn slot(&self, pos: Pos) -> Option<&Slot> {
        let found = (self.free).binary_search_by_key(&(pos.y, pos.x), |it| (it.pos.y, it.pos.x));
        self.free.get(found.ok()?)
    }

    /// Marks the tiles of `objects`, which are free, as no longer so.
    pub(super) fn take(&mut self, objects: &[Object]) {
        let mut taken = Vec::from_iter(objects.iter().map(|object| object.pos));
        taken.sort_unstable_by_key(|pos| (pos.y, pos.x));
        let mut taken = taken.into_iter().peekable();
        (self.free).retain(|slot| taken.next_if_eq(&slot.pos).is_none());
    }
}

impl Slot {
    fn suits(&self, kind: &ObjectKind) -> bool {
        let is_its_ground = match kind.ground {
            Ground::Anywhere => true,
            Ground::Rooms => self.tile == Tile::Floor,
            Ground::Corridors => self.tile == Tile::Corridor,
        };
        is_its_ground && (kind.easiest..=kind.hardest).contains(&self.difficulty)
    }
}

/// A door, or a gap one tile wide by which a room is entered.
fn is_doorway(dungeon: &Dungeon, pos: Pos) -> bool {
    let [north, east, south, west] = pos.neighbours();
    let is_open = |pos| dungeon.tile(pos).is_walkable();
    let is_gap = |jambs: [Pos; 2], sides: [Pos; 2]| {
        let opens_out = |side: Pos| {
            let is_wide = jambs.iter().any(|&jamb| is_open(side + jamb - pos));
            is_wide && dungeon.tile(side) == Tile::Floor
        };
        !jambs.into_iter().any(is_open)
            && sides.into_iter().all(is_open)
            && sides.into_iter().any(opens_out)
    };
    dungeon.tile(pos) == Tile::Door
        || is_gap([east, west], [north, south])
        || is_gap([north, south], [east, west])
}

/// The difficulty of each tile: its room's, or the nearest room's. Where no room has one, it is
/// the share of the longest walk from the start.
pub(crate) fn difficulty_map(dungeon: &Dungeon) -> Grid<Option<f32>> {
    let mut map = dungeon.tiles.same_size(None);
    let mut frontier = VecDeque::new();
    for room in dungeon
        .rooms
        .iter()
        .filter(|room| room.difficulty.is_some())
    {
        let tiles = room.rect.intersection(map.bounds()).positions();
        for pos in tiles.filter(|&pos| {
            dungeon.tiles[pos].is_walkable() && (!room.shaped || room.owns(dungeon.tiles[pos]))
        }) {
            map[pos] = room.difficulty.map(|difficulty| difficulty.clamp(0.0, 1.0));
            frontier.push_back(pos);
        }
    }
    if frontier.is_empty() {
        let walk = Walker::flood(dungeon, dungeon.start);
        let steps = |pos| walk.steps(pos).unwrap_or(0) as f32;
        let longest = walk.seen().last().map_or(0.0, |&pos| steps(pos)).max(1.0);
        for &pos in walk.seen() {
            map[pos] = Some(steps(pos) / longest);
        }
    }
    // A corridor belongs with the rooms on its own side of a lock, if there are any.
    let gates = dungeon.doors.iter().filter(|door| door.is_gate());
    let locks: BTreeSet<Pos> = gates.map(|door| door.pos).collect();
    let stairs: BTreeMap<Pos, Pos> = dungeon.stairs.iter().flat_map(Stair::steps).collect();
    let mut at_locks = Vec::new();
    while let Some(pos) = frontier.pop_front().or_else(|| at_locks.pop()) {
        for next in pos
            .neighbours()
            .into_iter()
            .chain(stairs.get(&pos).copied())
        {
            let tile = dungeon.tile(next);
            if tile.is_walkable() && map[next].is_none() {
                map[next] = map[pos];
                if tile == Tile::Door && locks.contains(&next) {
                    at_locks.push(next);
                } else {
                    frontier.push_back(next);
                }
            }
        }
    }
    map
}

impl Dungeon {
    /// Its floor, for scattering on and for measuring what was scattered.
    pub(crate) fn field(&self, distance: Distance) -> Field {
        let stairs = self.stairs.iter().map(|stair| [stair.from, stair.to]);
        Field::new(&self.footing(), distance).with_stairs(stairs)
    }
}
