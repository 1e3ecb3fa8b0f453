//! Locks, scatter and the pipeline, judged by a player of the tests' own.

mod adventures;
mod commands;
mod foreign;
mod gates;
mod locks;
mod objects;
mod pins;
mod player;
mod shrines;

use undercroft::{
    Seed,
    dungeon::{Dungeon, Recipe},
    locks::LockSettings,
    scatter::{ObjectKind, ScatterSettings},
};

/// A short search for `keys`, since soundness must not depend on its length.
fn hasty(keys: Option<u32>) -> LockSettings {
    let mut settings = LockSettings::default();
    (settings.keys, settings.population, settings.generations) = (keys, 20, 8);
    settings
}

/// A small level's recipe, after `change`.
fn recipe(change: impl FnOnce(&mut Recipe)) -> Recipe {
    let mut recipe = Recipe::default();
    recipe.layout.rooms = Some(70);
    recipe.locks = hasty(None);
    change(&mut recipe);
    recipe
}

fn level(seed: u64, change: impl FnOnce(&mut Recipe)) -> Dungeon {
    Dungeon::generate(&recipe(change), Seed(seed)).unwrap()
}

fn only(kind: ObjectKind) -> ScatterSettings {
    let mut settings = ScatterSettings::default();
    settings.kinds = vec![kind];
    settings
}
