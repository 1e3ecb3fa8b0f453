//! Filling and measuring logic worlds.
//!
//! The usual world is as large as the thesis's World 5. Set `UNDERCROFT_WORLD` to a file to
//! measure that world instead.

use divan::Bencher;
use undercroft::{
    Cancel, Level, Seed, formats,
    logic::{Algorithm, FillSettings, Logic, World, WorldSettings},
};

fn generated(settings: &WorldSettings) -> World {
    World::generate(settings, Seed(1), &Cancel::default()).expect("the settings can be met")
}

fn usual_world() -> World {
    match std::env::var_os("UNDERCROFT_WORLD").map(formats::open) {
        None => generated(&WorldSettings::sized(50, 30)),
        Some(Ok(Level::World(world))) => world,
        Some(other) => panic!("UNDERCROFT_WORLD is not a world: {:?}", other.err()),
    }
}

/// 500 regions, a little over 2,000 locations and 300 key items.
fn large_world() -> World {
    let mut settings = WorldSettings::sized(500, 300);
    settings.locations = 4;
    let enough = |seed| {
        let world = World::generate(&settings, Seed(seed), &Cancel::default()).ok()?;
        (world.locations().count() >= 2000).then_some(world)
    };
    (1..).find_map(enough).expect("the search has no end")
}

fn with_new_seeds<T>(bencher: Bencher, work: impl Fn(Seed) -> T) {
    let mut seeds = (0..).map(Seed);
    bencher
        .with_inputs(|| seeds.next().unwrap_or_default())
        .bench_local_values(work);
}

/// One fill of a compiled world, which is what the thesis times.
#[divan::bench(args = [Algorithm::Random, Algorithm::Forward, Algorithm::Assumed, Algorithm::Safe], sample_count = 2000)]
fn fill(bencher: Bencher, algorithm: Algorithm) {
    let (world, cancel) = (usual_world(), Cancel::default());
    let logic = Logic::new(&world).expect("the world is sound");
    with_new_seeds(bencher, |seed| logic.fill(&algorithm.into(), seed, &cancel));
}

/// Checking, compiling, filling, and copying the world with its new items.
#[divan::bench]
fn assumed_fill_from_scratch(bencher: Bencher) {
    let (world, cancel) = (usual_world(), Cancel::default());
    with_new_seeds(bencher, |seed| {
        world.fill(&Algorithm::Assumed.into(), seed, &cancel)
    });
}

#[divan::bench(sample_count = 20)]
fn improve(bencher: Bencher) {
    let (world, mut settings) = (usual_world(), FillSettings::default());
    settings.improve = true;
    with_new_seeds(bencher, |seed| {
        world.fill(&settings, seed, &Cancel::default())
    });
}

#[divan::bench(sample_count = 30)]
fn complexity_report(bencher: Bencher) {
    let world = usual_world();
    bencher.bench_local(|| world.metrics());
}

#[divan::bench(sample_count = 20)]
fn large_safe_fill_from_scratch(bencher: Bencher) {
    let world = large_world();
    with_new_seeds(bencher, |seed| {
        world
            .fill(&FillSettings::default(), seed, &Cancel::default())
            .expect("it can be filled")
    });
}

#[divan::bench(sample_count = 3)]
fn large_complexity_report(bencher: Bencher) {
    let world = large_world();
    bencher.bench_local(|| world.metrics());
}
