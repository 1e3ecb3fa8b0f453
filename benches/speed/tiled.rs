//! Writing and reading Tiled maps of themed adventures.

use divan::Bencher;
use tempfile::TempDir;
use undercroft::{
    Level, Seed,
    dungeon::{Dungeon, Recipe},
    formats::{self, ExportOptions},
};

const ROOMS: [u32; 2] = [200, 2000];

fn adventure(rooms: u32) -> Level {
    let mut recipe = Recipe::opening();
    recipe.layout.rooms = Some(rooms);
    Level::Dungeon(Dungeon::generate(&recipe, Seed(1)).expect("the settings can be met"))
}

#[divan::bench(args = ROOMS, sample_count = 10)]
fn write_tmx(bencher: Bencher, rooms: u32) {
    let (level, folder) = (adventure(rooms), TempDir::new().expect("a folder"));
    let path = folder.path().join("map.tmx");
    bencher.bench(|| formats::save(&level, &path, &ExportOptions::default()));
}

#[divan::bench(args = ROOMS, sample_count = 10)]
fn read_tmx(bencher: Bencher, rooms: u32) {
    let folder = TempDir::new().expect("a folder");
    let path = folder.path().join("map.tmx");
    formats::save(&adventure(rooms), &path, &ExportOptions::default()).expect("it is written");
    bencher.bench(|| formats::open(&path));
}
