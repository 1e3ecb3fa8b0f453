//! The real graph of a dungeon, read back from its tiles.
//!
//! Corridors cross and open rooms that no plan joined, so locks and measures use this graph and
//! never the planned one. It asks nothing of the map: halls may be wide and rooms unlisted.

use std::{collections::BTreeSet, ops::Index};

use super::{Dungeon, Passing, Tile};
use crate::{Grid, Pos};

/// An index into [`Areas::areas`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct AreaId(pub u32);

/// An index into [`Areas::passages`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct PassageId(pub u32);

impl AreaId {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

impl PassageId {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum AreaKind {
    /// The floor of the room at this index of [`Dungeon::rooms`], or a walled-off part of it.
    Room(usize),
    /// Outside any room: a fork, a hall, a corridor's end, or the tile of an item, a stair, the
    /// start or the goal.
    Junction,
    /// One door tile that does not have exactly two sides, such as half of a double door.
    Door,
}

/// A node: connected floor with no door in it.
#[derive(Clone, Debug)]
pub(crate) struct Area {
    pub kind: AreaKind,
    /// Whether it is a main room.
    pub main: bool,
    /// Its tile nearest to its middle.
    pub centre: Pos,
    /// The number of its tiles.
    pub size: u32,
    /// The passages that meet it. One that returns to it is listed twice.
    pub exits: Vec<PassageId>,
}

/// An edge: a way one tile wide with no fork, so a door on any of its tiles shuts it; or a stair.
#[derive(Clone, Debug)]
pub(crate) struct Passage {
    pub ends: [AreaId; 2],
    /// The tile of each end at which it arrives.
    pub mouths: [Pos; 2],
    /// From the first end to the second. Empty where the areas touch, and no door fits.
    pub tiles: Vec<Pos>,
    /// From one end's centre to the other's.
    pub steps: u32,
    /// Its index in [`Dungeon::stairs`], if it is a stair. It then leads from the first end.
    pub stair: Option<usize>,
}

impl Passage {
    /// The end that is not `area`.
    pub fn beyond(&self, area: AreaId) -> AreaId {
        self.ends[usize::from(self.ends[0] == area)]
    }
}

/// What a walkable tile belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Spot {
    Area(AreaId),
    Passage(PassageId),
}

/// A dungeon's rooms and junctions, and the passages between them.
///
/// The start, the goal, every item and the ends of stairs lie in an area. An object may lie in a
/// passage. A solid prop is as good as wall.
#[derive(Clone, Debug)]
pub(crate) struct Areas {
    pub areas: Vec<Area>,
    pub passages: Vec<Passage>,
    spots: Grid<Option<Spot>>,
}

/// The part that a tile will play, before areas are numbered.
#[derive(Clone, Copy, PartialEq)]
enum Role {
    Solid,
    Room(u32),
    Junction,
    Door,
    Passage,
}

impl Areas {
    pub fn of(dungeon: &Dungeon) -> Self {
        let (roles, floor) = roles(dungeon);
        let spots = roles.same_size(None);
        let mut graph = Self {
            areas: Vec::new(),
            passages: Vec::new(),
            spots,
        };
        let mut borders = Vec::new();
        let mut tiles = Vec::new();
        for pos in floor {
            if roles[pos] != Role::Passage && graph.spots[pos].is_none() {
                graph.flood_area(dungeon, &roles, pos, &mut tiles, &mut borders);
            }
        }
        let mut touching = BTreeSet::new();
        // It matters from which side these are entered, so each side keeps its passage.
        let directed = (dungeon.doors.iter()).filter(|door| door.passing != Passing::BothWays);
        let directed: BTreeSet<Pos> = directed.map(|door| door.pos).collect();
        for (area, inside, outside) in borders {
            let side = [inside, outside];
            let side = side
                .iter()
                .any(|pos| directed.contains(pos))
                .then_some(side);
            match graph.spots[outside] {
                None => graph.follow_passage(&roles, area, inside, outside),
                Some(Spot::Area(other)) if area < other && touching.insert((area, other, side)) => {
                    graph.add_passage([area, other], [inside, outside], Vec::new());
                }
                Some(_) => {}
            }
        }
        for (index, stair) in dungeon.stairs.iter().enumerate() {
            let mouths = [stair.from, stair.to];
            if let [Some(from), Some(to)] = mouths.map(|pos| graph.area_at(pos)) {
                graph.add_passage([from, to], mouths, Vec::new()).stair = Some(index);
            }
        }
        graph
    }

    pub fn ids(&self) -> impl Iterator<Item = AreaId> + use<> {
        (0..self.areas.len() as u32).map(AreaId)
    }

    pub fn spot(&self, pos: Pos) -> Option<Spot> {
        self.spots.get(pos).copied().flatten()
    }

    pub fn area_at(&self, pos: Pos) -> Option<AreaId> {
        match self.spot(pos)? {
            Spot::Area(area) => Some(area),
            Spot::Passage(_) => None,
        }
    }

    /// Numbers the area that holds `first`, and lists each step out of it in `borders`.
    fn flood_area(
        &mut self,
        dungeon: &Dungeon,
        roles: &Grid<Role>,
        first: Pos,
        tiles: &mut Vec<Pos>,
        borders: &mut Vec<(AreaId, Pos, Pos)>,
    ) {
        let (id, role) = (AreaId(self.areas.len() as u32), roles[first]);
        self.spots[first] = Some(Spot::Area(id));
        tiles.clear();
        tiles.push(first);
        let mut done = 0;
        while let Some(&pos) = tiles.get(done) {
            done += 1;
            for next in pos.neighbours() {
                match roles.get(next) {
                    None | Some(Role::Solid) => {}
                    Some(&other) if other != role || role == Role::Door => {
                        borders.push((id, pos, next));
                    }
                    Some(_) if self.spots[next].is_none() => {
                        self.spots[next] = Some(Spot::Area(id));
                        tiles.push(next);
                    }
                    Some(_) => {}
                }
            }
        }
        let (kind, main) = match role {
            Role::Room(room) => (
                AreaKind::Room(room as usize),
                dungeon.rooms[room as usize].main,
            ),
            Role::Door => (AreaKind::Door, false),
            _ => (AreaKind::Junction, false),
        };
        let (centre, size) = (middle(tiles).unwrap_or(first), tiles.len() as u32);
        self.areas.push(Area {
            kind,
            main,
            centre,
            size,
            exits: Vec::new(),
        });
    }

    fn follow_passage(&mut self, roles: &Grid<Role>, from: AreaId, mouth: Pos, first: Pos) {
        let spot = Some(Spot::Passage(PassageId(self.passages.len() as u32)));
        let (mut behind, mut here, mut tiles) = (mouth, first, Vec::new());
        loop {
            if let Some(to) = self.area_at(here) {
                self.add_passage([from, to], [mouth, here], tiles);
                return;
            }
            self.spots[here] = spot;
            tiles.push(here);
            let leads_on = |&next: &Pos| {
                next != behind && roles.get(next).is_some_and(|&role| role != Role::Solid)
            };
            let ahead = here.neighbours().into_iter().find(leads_on);
            (behind, here) = (here, ahead.expect("a passage tile has two sides"));
        }
    }

    fn add_passage(
        &mut self,
        ends: [AreaId; 2],
        mouths: [Pos; 2],
        tiles: Vec<Pos>,
    ) -> &mut Passage {
        let id = PassageId(self.passages.len() as u32);
        let mut steps = tiles.len() as u32 + 1;
        for (end, mouth) in ends.into_iter().zip(mouths) {
            steps += self[end].centre.manhattan(mouth);
            self.areas[end.index()].exits.push(id);
        }
        self.passages.push(Passage {
            ends,
            mouths,
            tiles,
            steps,
            stair: None,
        });
        &mut self.passages[id.index()]
    }
}

/// The role of every tile, and the walkable tiles in reading order.
fn roles(dungeon: &Dungeon) -> (Grid<Role>, Vec<Pos>) {
    let (mut roles, footing) = (dungeon.tiles.same_size(Role::Solid), dungeon.footing());
    for (index, room) in (0..).zip(&dungeon.rooms) {
        for pos in room.rect.intersection(roles.bounds()).positions() {
            if footing[pos] && room.owns(dungeon.tiles[pos]) {
                roles[pos] = Role::Room(index);
            }
        }
    }
    let floor: Vec<Pos> = dungeon.floor().filter(|&pos| footing[pos]).collect();
    for &pos in &floor {
        if roles[pos] == Role::Solid {
            roles[pos] = role_outside_rooms(dungeon, &footing, pos);
        }
    }
    let items = dungeon.items.iter().map(|item| item.pos);
    let ends = dungeon.stair_ends().chain([dungeon.start, dungeon.goal]);
    for pos in items.chain(ends) {
        if let Some(role @ Role::Passage) = roles.get_mut(pos) {
            *role = if dungeon.tile(pos) == Tile::Door {
                Role::Door
            } else {
                Role::Junction
            };
        }
    }
    (roles, floor)
}

fn role_outside_rooms(dungeon: &Dungeon, footing: &Grid<bool>, pos: Pos) -> Role {
    let is_open = |pos| footing.get(pos) == Some(&true);
    let mut sides = pos.neighbours().into_iter().filter(|&side| is_open(side));
    let is_door = dungeon.tile(pos) == Tile::Door;
    match (sides.next(), sides.next(), sides.next()) {
        // The corner of a hall has two sides too, but they meet again behind it.
        (Some(a), Some(b), None) if is_door || a + b - pos == pos || !is_open(a + b - pos) => {
            Role::Passage
        }
        _ if is_door => Role::Door,
        _ => Role::Junction,
    }
}

fn middle(tiles: &[Pos]) -> Option<Pos> {
    let count = tiles.len() as i64;
    let mean = |axis: fn(&Pos) -> i32| {
        let sum: i64 = tiles.iter().map(|pos| i64::from(axis(pos))).sum();
        ((sum + count / 2) / count.max(1)) as i32
    };
    let mean = Pos::new(mean(|pos| pos.x), mean(|pos| pos.y));
    tiles.iter().copied().min_by_key(|pos| pos.manhattan(mean))
}

impl Index<AreaId> for Areas {
    type Output = Area;

    fn index(&self, id: AreaId) -> &Area {
        &self.areas[id.index()]
    }
}

impl Index<PassageId> for Areas {
    type Output = Passage;

    fn index(&self, id: PassageId) -> &Passage {
        &self.passages[id.index()]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::dungeon::{Prop, Stair, loops::Loops, sketch::sketch};

    #[test]
    fn crossing_corridors_make_a_junction_that_no_plan_had() {
        let areas = Areas::of(&sketch(
            "
            ####...####
            #####+#####
            .@+,,,,,+>.
            ..###+###..
            ####...####",
        ));
        let junctions: Vec<_> = areas
            .areas
            .iter()
            .filter(|area| area.kind == AreaKind::Junction)
            .collect();
        assert_eq!(
            (areas.areas.len(), areas.passages.len(), junctions.len()),
            (5, 4, 1)
        );
        assert_eq!(junctions[0].exits.len(), 4);
    }

    #[test]
    fn a_passage_counts_steps_from_centre_to_centre() {
        let areas = Areas::of(&sketch(".@.+,,+.>."));
        assert_eq!(areas.passages.len(), 1);
        assert_eq!(
            (areas.passages[0].tiles.len(), areas.passages[0].steps),
            (4, 7)
        );
    }

    #[test]
    fn stairs_join_floors_and_two_close_a_loop() {
        let mut dungeon = sketch("@.+,,+..#..+,,,,+.>");
        let stair = |from, to| Stair::new(Pos::new(from, 1), Pos::new(to, 1));
        dungeon.stairs = vec![stair(1, 10), stair(8, 14)];
        let areas = Areas::of(&dungeon);
        let landing = areas.area_at(Pos::new(14, 1)).unwrap();
        assert_eq!((areas.areas.len(), areas[landing].exits.len()), (5, 3));
        let loops = Loops::of(&areas);
        assert_eq!((loops.loops.len(), loops.loops[0].passages.len()), (1, 4));
    }

    #[test]
    fn a_solid_prop_parts_a_room_and_a_rug_does_not() {
        for (solid, count) in [(true, 2), (false, 1)] {
            let mut dungeon = sketch("@...>");
            dungeon
                .props
                .push(Prop::new(Pos::new(3, 1), "table", solid));
            assert_eq!(Areas::of(&dungeon).areas.len(), count);
        }
    }

    #[test]
    fn a_corridor_through_a_shaped_rooms_rectangle_is_not_the_room() {
        let mut dungeon = sketch("@..#,+>\n.###,##\n.+,,,##");
        dungeon.rooms.retain(|room| room.rect.y == 1);
        (dungeon.rooms[0].rect, dungeon.rooms[0].shaped) = (crate::Rect::new(1, 1, 5, 3), true);
        let areas = Areas::of(&dungeon);
        assert_eq!((areas.areas[0].size, areas.passages[0].tiles.len()), (5, 7));
    }

    #[test]
    fn a_wide_hall_is_one_area_with_no_place_for_a_door() {
        let areas = Areas::of(&sketch("@.,,,,.>\n..,,,,..\n##,,,,##"));
        assert_eq!((areas.areas.len(), areas.passages.len()), (3, 2));
        assert!(
            areas
                .passages
                .iter()
                .all(|passage| passage.tiles.is_empty())
        );
    }
}
