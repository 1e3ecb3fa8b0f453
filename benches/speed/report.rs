//! Every figure of a report, and a spoiler log. Ten times the level should take about ten times as long.

use divan::Bencher;
use undercroft::{
    Cancel, Seed,
    dungeon::{Dungeon, Recipe},
    logic::{FillSettings, World, WorldSettings},
};

fn filled(regions: u32) -> World {
    let (settings, cancel) = (WorldSettings::sized(regions, 30), Cancel::default());
    let world = World::generate(&settings, Seed(1), &cancel).expect("the settings can be met");
    (world.fill(&FillSettings::default(), Seed(1), &cancel)).expect("it can be filled")
}

#[divan::bench(args = [50, 500], sample_count = 10)]
fn world(bencher: Bencher, regions: u32) {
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
