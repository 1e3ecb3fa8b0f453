//! The locks stage: a puzzle is found on the real graph of the tiles, and built into them.

use std::collections::BTreeMap;

use super::{
    GenerateError, adventure,
    fittings::{Fitted, Fittings},
    floor_plan::FloorPlan,
    keys::{self, Find, Pinned},
};
use crate::{
    Cancel, Pos, Seed,
    dungeon::{Areas, Door, Dungeon, Recipe, Tile, route::Route, survey::main_only},
    locks::{Fitness, Generation, LockError, LockSettings, Puzzle, PuzzleKind, Request},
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
    let kind = settings.puzzle;
    match kind {
        PuzzleKind::Keys => keys::clear(dungeon),
        PuzzleKind::Adventure => adventure::clear(dungeon),
    }
    let plan = FloorPlan::of(dungeon, kind);
    let pinned = Pinned::of(dungeon, &plan, settings);
    let fit = plan.graph.keys_that_fit() + pinned.bunched();
    let keys_or = |usual: u32| {
        let default = usual.max(shrines).max(pinned.keys()).min(fit);
        settings.keys.unwrap_or(default)
    };
    let asked = keys_or(plan.graph.default_keys(kind));
    if asked > fit {
        return Err(LockError::TooManyKeys { asked, fit }.into());
    }
    if asked < pinned.keys() {
        return Err(LockError::PinnedKeys.into());
    }
    let mut site = Site {
        bare: dungeon,
        plan: &plan,
        pinned: &pinned,
        request: Request {
            settings,
            kind,
            keys: asked - pinned.bunched(),
            pins: &pinned.pins(),
            cancel,
        },
    };
    for number in 0..TRIES {
        let seed = match number {
            0 => seed,
            _ => seed.derive("among gates", number),
        };
        let fitted = match kind {
            PuzzleKind::Keys => site.with_keys(seed, observe)?,
            PuzzleKind::Adventure => {
                // The default number shrinks where the keys find no floor to lie on.
                let fewest = keys_or(u32::from(number < TRIES / 2)) - pinned.bunched();
                if number >= TRIES / 4 {
                    site.request.keys = fewest;
                }
                site.with_adventure(fewest, seed, observe)?
            }
        };
        let needs_space = kind == PuzzleKind::Adventure || site.bare.has_templates();
        let is_in_doubt = !site.bare.only_needs_keys() || fitted.is_cramped && needs_space;
        let problems = is_in_doubt.then(|| fitted.dungeon.examine().0);
        match problems.into_iter().flatten().next() {
            Some(problem) if number + 1 == TRIES => return Err(GenerateError::Gates(problem)),
            Some(_) => {}
            None => {
                *dungeon = fitted.dungeon;
                break;
            }
        }
    }
    Ok(())
}

/// A dungeon that is ready for a puzzle.
struct Site<'a> {
    bare: &'a Dungeon,
    plan: &'a FloorPlan,
    pinned: &'a Pinned,
    request: Request<'a>,
}

impl Site<'_> {
    fn with_keys(
        &self,
        seed: Seed,
        observe: &mut dyn FnMut(Generation),
    ) -> Result<Fitted, LockError> {
        let Self { bare, plan, .. } = *self;
        let built = |puzzle: &Puzzle| {
            let (mut fittings, finds) =
                (Fittings::default(), self.pinned.finds(bare, &puzzle.keys));
            for &lock in &puzzle.locks {
                let door = Door::new(Pos::default(), Some(finds[lock.key].opens.clone()));
                fittings.add_door(plan.door_tiles(bare, lock), &door);
            }
            self.fit(fittings, puzzle, finds)
        };
        let has_main_rooms = bare.rooms.iter().any(|room| room.main);
        let ideal = self.request.settings.nonlinearity;
        let audit = &mut |puzzle: &Puzzle| {
            let built = built(puzzle).dungeon;
            let route = has_main_rooms.then(|| Route::of(&built)).flatten();
            let walked = |route| built.lock_fitness(&route, &plan.areas, ideal);
            route.map_or(puzzle.fitness, walked)
        };
        Ok(built(&plan.graph.search(
            self.request,
            seed,
            observe,
            audit,
        )?))
    }

    fn with_adventure(
        &self,
        fewest_keys: u32,
        seed: Seed,
        observe: &mut dyn FnMut(Generation),
    ) -> Result<Fitted, LockError> {
        let Self { bare, plan, .. } = *self;
        let given = adventure::given(bare, plan, fewest_keys);
        let found = plan.graph.adventure(self.request, &given, seed, observe)?;
        let finds = self.pinned.finds(bare, &found.puzzle.keys);
        let fittings = adventure::fittings(bare, plan, &found, &finds);
        Ok(self.fit(fittings, &found.puzzle, finds))
    }

    /// Builds `fittings`, with the new keys first among the items.
    fn fit(&self, mut fittings: Fittings, puzzle: &Puzzle, finds: Vec<Find>) -> Fitted {
        let keys = puzzle.keys.iter().zip(finds);
        let new_keys = keys.filter_map(|(&area, find)| Some((area, find.new_key?)));
        fittings.items.splice(..0, new_keys);
        fittings.fit(self.bare, self.plan, puzzle)
    }
}

/// Takes out what this stage added under `recipe`, so that rerunning it gives what a fresh run
/// would. A layout puts a door at each way into a room, but in a labyrinth or a cavern.
pub(super) fn take_out(dungeon: &mut Dungeon, recipe: Option<&Recipe>) {
    let Some(recipe) = recipe else { return };
    let is_adventure = recipe.locks.puzzle == PuzzleKind::Adventure;
    let is_by = |pos: Pos, tile| {
        pos.neighbours()
            .iter()
            .any(|&side| dungeon.tile(side) == tile)
    };
    let ground = |pos| {
        if recipe.is_shaped() || is_by(pos, Tile::Corridor) {
            Tile::Corridor
        } else {
            Tile::Floor
        }
    };
    let added: BTreeMap<Pos, Tile> = dungeon
        .doors
        .iter()
        .filter(|door| door.is_gate() && (is_adventure || door.only_needs_keys()))
        .filter(|door| !recipe.has_doors() || !is_by(door.pos, Tile::Floor))
        .map(|door| (door.pos, ground(door.pos)))
        .collect();
    adventure::clear_under(dungeon, Some(recipe));
    dungeon.doors.retain(|door| !added.contains_key(&door.pos));
    for (pos, ground) in added {
        if let Some(tile @ Tile::Door) = dungeon.tiles.get_mut(pos) {
            *tile = ground;
        }
    }
}

impl Dungeon {
    /// How many keys its listed rooms get when no number is asked for.
    pub(crate) fn default_keys(&self, kind: PuzzleKind) -> u32 {
        let main_rooms = self.rooms.iter().filter(|room| room.main).count();
        kind.default_keys(main_rooms, self.rooms.len())
    }

    /// The paper's fitness terms for `route`, as walked on the tiles.
    pub(crate) fn lock_fitness(&self, route: &Route, areas: &Areas, ideal: u32) -> Fitness {
        let entries = route.entries(self, areas);
        let entries = || main_only(self, &entries);
        Fitness {
            keys_lacking: 0,
            floors_astray: 0,
            off_ideal: entries().max().unwrap_or(0).abs_diff(ideal),
            visited: entries().filter(|&count| count > 0).count() as u32,
            steps: route.steps().into(),
        }
    }
}
