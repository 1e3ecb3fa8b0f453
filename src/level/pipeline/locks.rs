//! The locks stage: a puzzle is found on the real graph of the tiles, and built into them.

use std::collections::{BTreeMap, BTreeSet};

use super::{
    GenerateError,
    floor_plan::FloorPlan,
    keys::{self, Find, Pinned},
};
use crate::{
    Cancel, Pos, Seed,
    dungeon::{
        Areas, Door, Dungeon, Item, Recipe, SmallRooms, Tile, areas::AreaKind, route::Route,
        survey::main_only, walk::Walker,
    },
    locks::{AreaId, Fitness, Generation, LockError, LockSettings, Puzzle, Request},
    logic::Rule,
};

/// The search knows only of keys that are kept. Among other gates, so many of its puzzles are
/// proved on the tiles before it gives up.
const TRIES: u64 = 32;

/// Replaces the puzzle. The default number of keys grows to give each of `shrines` one.
pub(super) fn place(
    dungeon: &mut Dungeon,
    settings: &LockSettings,
    shrines: u32,
    seed: Seed,
    cancel: &Cancel,
    observe: &mut dyn FnMut(Generation),
) -> Result<(), GenerateError> {
    settings.validate().map_err(LockError::from)?;
    keys::clear(dungeon);
    let plan = FloorPlan::of(dungeon);
    let pinned = Pinned::of(
        dungeon,
        &plan,
        settings.keys.unwrap_or(LockSettings::MOST_KEYS),
    );
    let fit = plan.graph.keys_that_fit() + pinned.bunched();
    let default = || {
        plan.graph
            .default_keys()
            .max(shrines)
            .max(pinned.keys())
            .min(fit)
    };
    let asked = settings.keys.unwrap_or_else(default);
    if asked > fit {
        return Err(LockError::TooManyKeys { asked, fit }.into());
    }
    if asked < pinned.keys() {
        return Err(LockError::PinnedKeys.into());
    }
    let request = Request {
        settings,
        keys: asked - pinned.bunched(),
        pins: &pinned.pins(),
        cancel,
    };
    let built = |puzzle: &Puzzle| {
        let mut built = dungeon.clone();
        build(
            &mut built,
            &plan,
            puzzle,
            &pinned.finds(dungeon, &puzzle.keys),
        );
        built
    };
    let has_main_rooms = dungeon.rooms.iter().any(|room| room.main);
    let audit = &mut |puzzle: &Puzzle| {
        let built = built(puzzle);
        let route = has_main_rooms.then(|| Route::of(&built)).flatten();
        let walked = |route| built.lock_fitness(&route, &plan.areas, settings.nonlinearity);
        route.map_or(puzzle.fitness, walked)
    };
    for number in 0..TRIES {
        let seed = match number {
            0 => seed,
            _ => seed.derive("among gates", number),
        };
        let locked = built(&plan.graph.search(request, seed, observe, audit)?);
        let problems = (!locked.only_needs_keys()).then(|| locked.check());
        match problems.into_iter().flatten().next() {
            Some(problem) if number + 1 == TRIES => return Err(GenerateError::Gates(problem)),
            Some(_) => {}
            None => {
                *dungeon = locked;
                break;
            }
        }
    }
    Ok(())
}

fn build(dungeon: &mut Dungeon, plan: &FloorPlan, puzzle: &Puzzle, finds: &[Find]) {
    let mut locked = BTreeMap::<Pos, &Rule>::new();
    for &lock in &puzzle.locks {
        let tiles = plan.door_tiles(dungeon, lock).into_iter();
        locked.extend(tiles.map(|pos| (pos, &finds[lock.key].opens)));
    }
    let mut cleared = hang_doors(dungeon, &locked);

    let (mut walker, footing) = (Walker::new(dungeon), dungeon.footing());
    let mut free_tile = |dungeon: &Dungeon, area: AreaId| {
        let may_enter = |pos| footing[pos] && !locked.contains_key(&pos);
        let is_free = |pos| dungeon.tile(pos).holds_things() && !plan.is_taken(pos);
        let middle = plan.graph.pos(area);
        let found = walker.search(middle, may_enter, |pos| {
            is_free(pos) && !cleared.contains(&pos)
        });
        let pos = found.or_else(|| walker.search(middle, may_enter, is_free));
        cleared.extend(pos);
        pos.unwrap_or(middle)
    };
    dungeon.start = free_tile(dungeon, puzzle.start);
    dungeon.goal = free_tile(dungeon, puzzle.boss);
    for (&area, find) in puzzle.keys.iter().zip(finds) {
        if let Some(name) = &find.new_key {
            let pos = free_tile(dungeon, area);
            dungeon.items.push(Item::new(pos, name));
        }
    }
    dungeon
        .objects
        .retain(|object| object.pinned || !cleared.contains(&object.pos));

    for (id, area) in (0..).map(AreaId).zip(&plan.areas.areas) {
        if let AreaKind::Room(room) = area.kind {
            dungeon.rooms[room].difficulty = Some(puzzle.difficulty(id));
        }
    }
}

/// Locks the doors on these tiles, adding any that are missing. Gives the tiles to keep clear.
fn hang_doors(dungeon: &mut Dungeon, locked: &BTreeMap<Pos, &Rule>) -> BTreeSet<Pos> {
    let mut doorways = BTreeSet::new();
    for &pos in locked.keys() {
        if std::mem::replace(&mut dungeon.tiles[pos], Tile::Door) != Tile::Door {
            dungeon.doors.push(Door::new(pos, None));
            doorways.extend(pos.neighbours().into_iter().chain([pos]));
        }
    }
    for door in &mut dungeon.doors {
        door.requires = locked.get(&door.pos).map(|&rule| rule.clone());
    }
    doorways
}

/// Takes out the doors that this stage added under `recipe`, so that rerunning it gives what a
/// fresh run would. A layout puts a door at each way into a room, and a labyrinth has none.
pub(super) fn take_out_added_doors(dungeon: &mut Dungeon, recipe: Option<&Recipe>) {
    let Some(recipe) = recipe else { return };
    let is_labyrinth = recipe.layout.small_rooms == SmallRooms::Labyrinth;
    let is_by = |pos: Pos, tile| {
        pos.neighbours()
            .iter()
            .any(|&side| dungeon.tile(side) == tile)
    };
    let ground = |pos| {
        if is_by(pos, Tile::Corridor) {
            Tile::Corridor
        } else {
            Tile::Floor
        }
    };
    let added: BTreeMap<Pos, Tile> = dungeon
        .doors
        .iter()
        .filter(|door| door.requires.is_some() && door.only_needs_keys())
        .filter(|door| is_labyrinth || !is_by(door.pos, Tile::Floor))
        .map(|door| (door.pos, ground(door.pos)))
        .collect();
    dungeon.doors.retain(|door| !added.contains_key(&door.pos));
    for (pos, ground) in added {
        if let Some(tile @ Tile::Door) = dungeon.tiles.get_mut(pos) {
            *tile = ground;
        }
    }
}

impl Dungeon {
    /// The paper's fitness terms for `route`, as walked on the tiles.
    pub(crate) fn lock_fitness(&self, route: &Route, areas: &Areas, ideal: u32) -> Fitness {
        let entries = route.entries(self, areas);
        let entries = || main_only(self, &entries);
        Fitness {
            keys_lacking: 0,
            off_ideal: entries().max().unwrap_or(0).abs_diff(ideal),
            visited: entries().filter(|&count| count > 0).count() as u32,
            steps: route.steps().into(),
        }
    }
}
