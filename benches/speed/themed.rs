//! Themed adventures, with their proof, beside plain levels. Each sample takes another seed.

use divan::Bencher;
use undercroft::{
    dungeon::{Recipe, Templates, Theme},
    locks::PuzzleKind,
};

use super::puzzle::whole;

const THEMES: [&str; 6] = ["keep", "tomb", "temple", "prison", "caverns", "ruins"];

fn adventure(theme: &str) -> Recipe {
    let mut recipe = Recipe::default();
    (recipe.theme, recipe.locks.puzzle) = (Theme::named(theme), PuzzleKind::Adventure);
    recipe
}

/// Compare with `whole_default_level`, which spawns as many rooms.
#[divan::bench(args = THEMES, sample_count = 50)]
fn whole_adventure(bencher: Bencher, theme: &str) {
    whole(bencher, &adventure(theme));
}

#[divan::bench(sample_count = 100)]
fn whole_opening_level(bencher: Bencher) {
    whole(bencher, &Recipe::opening());
}

#[divan::bench(args = [80, 200, 800, 2000], sample_count = 20)]
fn whole_adventure_by_rooms(bencher: Bencher, rooms: u32) {
    let mut recipe = adventure("keep");
    recipe.layout.rooms = Some(rooms);
    whole(bencher, &recipe);
}

#[divan::bench(args = [200, 2000], sample_count = 20)]
fn whole_adventure_of_templates(bencher: Bencher, rooms: u32) {
    let mut recipe = adventure("keep");
    (recipe.layout.rooms, recipe.templates) = (Some(rooms), Some(Templates::standard()));
    whole(bencher, &recipe);
}

#[divan::bench(args = [3, 12], sample_count = 20)]
fn whole_adventure_by_floors(bencher: Bencher, floors: u32) {
    let mut recipe = adventure("keep");
    recipe.layout.floors = floors;
    whole(bencher, &recipe);
}
