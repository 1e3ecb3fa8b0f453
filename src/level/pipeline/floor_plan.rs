//! A dungeon's tiles as the graph that locks are placed on, and the way back to the tiles.

use std::collections::BTreeSet;

use super::gates::gates;
use crate::{
    Direction, Pos,
    dungeon::{
        Areas, Dungeon, Prop, Recipe, Tile,
        areas::{Area, AreaKind},
        walk::Walker,
    },
    locks::{AreaId, Graph, Lock, PuzzleKind, Role, WayId},
};

/// Open floor of this many tiles counts as a room, though no room is listed there.
const SMALLEST_HALL: u32 = 6;

/// The graph's areas and ways are numbered as the [`Areas`] and their passages are.
pub(super) struct FloorPlan {
    pub graph: Graph,
    pub areas: Areas,
    gates: Vec<Vec<Pos>>,
    /// The tiles of what stays: items, pinned objects, solid, pinned or drawn props, stairs, and doors
    /// that need more than keys.
    taken: BTreeSet<Pos>,
    /// Those, and the tiles that only look narrow because the gate beside them was narrowed.
    doorless: BTreeSet<Pos>,
}

impl FloorPlan {
    /// Reads `dungeon`, whose items are only those that are to stay.
    pub fn of(dungeon: &Dungeon, kind: PuzzleKind) -> Self {
        let pinned = dungeon.objects.iter().filter(|object| object.pinned);
        let items = dungeon.items.iter().map(|item| item.pos);
        let mut taken: BTreeSet<Pos> = items.chain(pinned.map(|object| object.pos)).collect();
        let kept = dungeon.doors.iter().filter(|door| !door.only_needs_keys());
        taken.extend(kept.map(|door| door.pos).chain(dungeon.stair_ends()));
        let drawn = dungeon.ready_furnished_floor();
        let stays = |prop: &&Prop| {
            prop.solid || prop.pinned || drawn.contains(&prop.pos) && prop.fills_tile()
        };
        let props = dungeon.props.iter().filter(stays);
        taken.extend(props.map(|prop| prop.pos));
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
        // Wide corridors are no place for a key, where the rooms are known.
        let is_planned =
            dungeon.recipe.as_ref().is_some_and(Recipe::is_shaped) || kind == PuzzleKind::Adventure;
        let has_halls = is_planned && dungeon.rooms.len() > 1;
        let is_hall = |area: &Area| has_halls && area.kind == AreaKind::Junction;
        for (area, middle) in areas.areas.iter().zip(middles) {
            let role = if is_hidden(area) || is_hall(area) {
                Role::Passage
            } else {
                role(area, has_main)
            };
            let floor = dungeon.floor_at(middle).unwrap_or(0) as u32;
            let size = if area.kind == AreaKind::Door {
                0
            } else {
                area.size
            };
            graph.add_tiles(role, middle, floor, size);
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
        let inward = self.doorways(lock.way, lock.guards);
        let door = inward.iter().find(|at| dungeon.tile(at.pos) == Tile::Door);
        let tiles = |doorway: &Doorway| self.row_of(doorway.pos);
        door.or(inward.first()).map(tiles).unwrap_or_default()
    }

    /// The places for a door along `way`, from the one nearest to `area`.
    pub fn doorways(&self, way: WayId, area: AreaId) -> Vec<Doorway> {
        let passage = &self.areas.passages[way.index()];
        let mut tiles = [&passage.mouths[..1], &passage.tiles, &passage.mouths[1..]].concat();
        if passage.ends[1].0 == area.0 {
            tiles.reverse();
        }
        let doorway = |(steps, tiles): (u32, &[Pos])| {
            let &[before, pos, behind] = tiles else {
                return None;
            };
            let headings = [behind.direction_to(pos)?, pos.direction_to(before)?];
            (!self.doorless.contains(&pos)).then_some(Doorway {
                pos,
                steps,
                headings,
            })
        };
        (1..).zip(tiles.windows(3)).filter_map(doorway).collect()
    }

    /// The tiles of a door at `pos`, which are several where it shuts a wide hall.
    pub fn row_of(&self, pos: Pos) -> Vec<Pos> {
        let gate = self.gates.iter().find(|gate| gate.contains(&pos));
        gate.cloned().unwrap_or_else(|| vec![pos])
    }
}

/// A tile where a door fits, as seen from an area.
#[derive(Clone, Copy)]
pub(super) struct Doorway {
    pub pos: Pos,
    /// How far it is from the area.
    pub steps: u32,
    /// With which one who makes for the area enters it, and leaves it.
    pub headings: [Direction; 2],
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
