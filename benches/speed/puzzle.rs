//! Locks, scatter and the whole pipeline. Each sample takes another seed.

use divan::Bencher;
use undercroft::{
    Grid, Method, Seed,
    dungeon::{self, Dungeon, LayoutSettings, Recipe},
    locks::LockSettings,
    scatter::{Distance, Field, ScatterSettings},
};

const METHODS: [Method; 2] = [Method::Paper, Method::Best];

fn seeds() -> impl FnMut() -> Seed {
    let mut seeds = (1..).map(Seed);
    move || seeds.next().unwrap_or_default()
}

/// The stage as `undercroft locks` runs it: reading the tiles, the search and the proof.
fn locks(bencher: Bencher, method: Method, main_rooms: u32) {
    let mut layout = LayoutSettings::default();
    layout.main_rooms = Some(main_rooms);
    let mut settings = LockSettings::default();
    settings.method = method;
    let mut seed = seeds();
    bencher
        .with_inputs(|| dungeon::generate(&layout, seed()).expect("the rooms fit"))
        .bench_local_refs(|level| level.with_locks(&settings, Seed(1)).expect("the keys fit"));
}

#[divan::bench(args = METHODS, sample_count = 30)]
fn locks_on_25_main_rooms(bencher: Bencher, method: Method) {
    locks(bencher, method, 25);
}

#[divan::bench(args = METHODS, sample_count = 30)]
fn locks_on_50_main_rooms(bencher: Bencher, method: Method) {
    locks(bencher, method, 50);
}

#[divan::bench(args = METHODS)]
fn scatter_ten_on_15_by_14(bencher: Bencher, method: Method) {
    let floor = Grid::new(15, 14, true);
    let slots: Vec<_> = floor.bounds().positions().collect();
    let field = Field::new(&floor, Distance::Straight);
    let mut seed = seeds();
    bencher.bench_local(|| field.scatter(&slots, 10, method, None, seed()));
}

#[divan::bench(args = METHODS, sample_count = 20)]
fn scatter_on_a_default_level(bencher: Bencher, method: Method) {
    let level = Dungeon::generate(&Recipe::default(), Seed(1)).expect("the defaults are met");
    let mut settings = ScatterSettings::default();
    settings.method = method;
    let mut seed = seeds();
    bencher.bench_local(|| level.with_objects(&settings, seed()));
}

/// Layout, locks, loot and proof.
pub fn whole(bencher: Bencher, recipe: &Recipe) {
    let mut seed = seeds();
    bencher.bench_local(|| Dungeon::generate(recipe, seed()).expect("the defaults are met"));
}

#[divan::bench(sample_count = 50)]
fn whole_default_level(bencher: Bencher) {
    whole(bencher, &Recipe::default());
}

#[divan::bench(args = [300, 3000, 10_000], sample_count = 10)]
fn whole_level_by_rooms(bencher: Bencher, rooms: u32) {
    let mut recipe = Recipe::default();
    recipe.layout.rooms = Some(rooms);
    whole(bencher, &recipe);
}
