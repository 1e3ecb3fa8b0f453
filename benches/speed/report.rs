//! Every figure of a report, and a spoiler log. Ten times the level should take about ten times as long.

use divan::Bencher;
use undercroft::{
    Cancel, Seed,
    dungeon::{Dungeon, Recipe},
    logic::{FillSettings, World, WorldSettings},
};

fn generated(regions: u32) -> World {
    let settings = WorldSettings::sized(regions, 30);
    World::generate(&settings, Seed(1), &Cancel::default()).expect("the settings can be met")
}

fn filled(regions: u32) -> World {
    let filled = generated(regions).fill(&FillSettings::default(), Seed(1), &Cancel::default());
    filled.expect("it can be filled")
}

#[divan::bench(args = [50, 500], sample_count = 10)]
fn world(bencher: Bencher, regions: u32) {
    let world = generated(regions);
    bencher.bench_local(|| world.metrics());
}

/// This adds the exact search for the fewest moves, which does not grow in step with the world.
#[divan::bench(args = [50, 500], sample_count = 10)]
fn filled_world(bencher: Bencher, regions: u32) {
    let world = filled(regions);
    bencher.bench_local(|| world.metrics());
}

#[divan::bench(args = [50, 500], sample_count = 10)]
fn spoiler(bencher: Bencher, regions: u32) {
    let world = filled(regions);
    bencher.bench_local(|| world.spoiler());
}

#[divan::bench(args = [300, 3000], sample_count = 10)]
fn dungeon(bencher: Bencher, rooms: u32) {
    let mut recipe = Recipe::default();
    recipe.layout.rooms = Some(rooms);
    let dungeon = Dungeon::generate(&recipe, Seed(1)).expect("the settings can be met");
    bencher.bench_local(|| dungeon.metrics());
}
