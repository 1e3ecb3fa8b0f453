//! A dungeon's tiles as the graph that locks are placed on, and the way back to the tiles.

use std::collections::BTreeSet;

use super::gates::gates;
use crate::{
    Pos,
    dungeon::{
        Areas, Dungeon, Tile,
        areas::{Area, AreaKind},
        walk::Walker,
    },
    locks::{AreaId, Graph, Lock, Role},
};

/// Open floor of this many tiles counts as a room, though no room is listed there.
const SMALLEST_HALL: u32 = 6;

/// The graph's areas and ways are numbered as the [`Areas`] and their passages are.
pub(super) struct FloorPlan {
    pub graph: Graph,
    pub areas: Areas,
    gates: Vec<Vec<Pos>>,
    /// The tiles of what stays: items, pinned objects, props, stairs, and doors that need more
    /// than keys.
    taken: BTreeSet<Pos>,
    /// Those, and the tiles that only look narrow because the gate beside them was narrowed.
    doorless: BTreeSet<Pos>,
}

impl FloorPlan {
    /// Reads `dungeon`, whose items are only those that are to stay.
    pub fn of(dungeon: &Dungeon) -> Self {
        let pinned = dungeon.objects.iter().filter(|object| object.pinned);
        let items = dungeon.items.iter().map(|item| item.pos);
        let mut taken: BTreeSet<Pos> = items.chain(pinned.map(|object| object.pos)).collect();
        let kept = dungeon.doors.iter().filter(|door| !door.only_needs_keys());
        taken.extend(kept.map(|door| door.pos).chain(dungeon.stair_ends()));
        taken.extend(dungeon.props.iter().map(|prop| prop.pos));
        let gates = gates(dungeon, |pos| taken.contains(&pos));
        let areas = Areas::of(&narrowed(dungeon, &gates));

        let beside = |gate: &Vec<Pos>| -> Vec<Pos> {
            let around = gate.iter().flat_map(|pos| pos.neighbours());
            around.filter(|pos| !gate.contains(pos)).collect()
        };
        let doorless: BTreeSet<Pos> = gates
            .iter()
            .flat_map(beside)
            .chain(taken.iter().copied())
            .collect();

        let mut graph = Graph::default();
        let mut middles: Vec<Pos> = areas.areas.iter().map(|area| area.centre).collect();
        for item in dungeon.items.iter().filter(|item| item.pinned) {
            if let Some(area) = areas.area_at(item.pos) {
                middles[area.index()] = item.pos;
            }
        }
        let has_main = areas.areas.iter().any(|area| area.main);
        let is_hidden = behind_secrets(dungeon);
        for (area, middle) in areas.areas.iter().zip(middles) {
            let role = if is_hidden(area) {
                Role::Passage
            } else {
                role(area, has_main)
            };
            graph.add_area(role, middle);
        }
        for passage in &areas.passages {
            let ends = [0, 1].map(|end| (AreaId(passage.ends[end].0), passage.mouths[end]));
            let lockable = passage.tiles.iter().any(|pos| !doorless.contains(pos));
            graph.join(ends, passage.tiles.len() as u32 + 1, lockable);
        }
        Self {
            graph,
            areas,
            gates,
            taken,
            doorless,
        }
    }

    pub fn area_at(&self, pos: Pos) -> Option<AreaId> {
        self.areas.area_at(pos).map(|area| AreaId(area.0))
    }

    pub fn is_taken(&self, pos: Pos) -> bool {
        self.taken.contains(&pos)
    }

    /// The tiles of `lock`: a door that is there already, or else the last tile before the area
    /// that it guards.
    pub fn door_tiles(&self, dungeon: &Dungeon, lock: Lock) -> Vec<Pos> {
        let passage = &self.areas.passages[lock.way.index()];
        let free = passage
            .tiles
            .iter()
            .filter(|pos| !self.doorless.contains(pos));
        let mut inward: Vec<Pos> = free.copied().collect();
        if passage.ends[1].0 == lock.guards.0 {
            inward.reverse();
        }
        let door = inward.iter().find(|&&pos| dungeon.tile(pos) == Tile::Door);
        let tiles = |&pos: &Pos| {
            let gate = self.gates.iter().find(|gate| gate.contains(&pos));
            gate.cloned().unwrap_or_else(|| vec![pos])
        };
        door.or(inward.first()).map(tiles).unwrap_or_default()
    }
}

/// The map with each gate narrowed to one door, so that it reads as a passage.
fn narrowed(dungeon: &Dungeon, gates: &[Vec<Pos>]) -> Dungeon {
    let nowhere = Pos::new(-1, -1);
    let mut narrowed = Dungeon::new(dungeon.tiles.clone(), nowhere, nowhere);
    narrowed.rooms.clone_from(&dungeon.rooms);
    narrowed.items.clone_from(&dungeon.items);
    narrowed.props.clone_from(&dungeon.props);
    narrowed.stairs.clone_from(&dungeon.stairs);
    for gate in gates {
        for &pos in gate {
            narrowed.tiles[pos] = Tile::Wall;
        }
        narrowed.tiles[gate[gate.len() / 2]] = Tile::Door;
    }
    // A ring of corridor has no area at all, unless its start and goal make some.
    if dungeon.rooms.is_empty() && dungeon.floor().all(|pos| ways_out(dungeon, pos) == 2) {
        (narrowed.start, narrowed.goal) = (dungeon.start, dungeon.goal);
    }
    narrowed
}

/// Tells the areas that only a secret door leads to, where nothing that is needed may lie.
fn behind_secrets(dungeon: &Dungeon) -> impl Fn(&Area) -> bool {
    let secrets = dungeon.doors.iter().filter(|door| door.secret);
    let secrets: BTreeSet<Pos> = secrets.map(|door| door.pos).collect();
    let walker = (!secrets.is_empty()).then(|| {
        let (mut walker, footing) = (Walker::new(dungeon), dungeon.footing());
        let may_enter = |pos| footing[pos] && !secrets.contains(&pos);
        walker.search(dungeon.start, may_enter, |_| false);
        walker
    });
    move |area| (walker.as_ref()).is_some_and(|walker| walker.steps(area.centre).is_none())
}

fn ways_out(dungeon: &Dungeon, pos: Pos) -> usize {
    let sides = pos.neighbours().into_iter();
    sides
        .filter(|&side| dungeon.tile(side).is_walkable())
        .count()
}

fn role(area: &Area, level_has_main_rooms: bool) -> Role {
    let is_room = matches!(area.kind, AreaKind::Room(_)) || area.size >= SMALLEST_HALL;
    match is_room {
        true if area.main || !level_has_main_rooms => Role::MainRoom,
        true => Role::SideRoom,
        false => Role::Passage,
    }
}
