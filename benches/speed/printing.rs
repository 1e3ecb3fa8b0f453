//! Maps in ink and printed adventures of furnished keeps, saved to a temporary folder.

use divan::Bencher;
use undercroft::{
    Level, Seed,
    dungeon::{Dungeon, Recipe},
    formats::{self, ExportOptions, ExportStyle},
};

fn export(bencher: Bencher, rooms: u32, name: &str) {
    let mut recipe = Recipe::opening();
    recipe.layout.rooms = Some(rooms);
    let level = Level::Dungeon(Dungeon::generate(&recipe, Seed(1)).expect("a keep can be built"));
    let mut options = ExportOptions::default();
    (options.style, options.tile_size) = (ExportStyle::Ink, 32);
    let folder = tempfile::tempdir().expect("there is a folder for temporary files");
    let path = folder.path().join(name);
    bencher.bench(|| formats::save(&level, &path, &options).expect("it is within the limits"));
}

#[divan::bench(args = [40, 200, 2000], sample_count = 10)]
fn html_by_rooms(bencher: Bencher, rooms: u32) {
    export(bencher, rooms, "keep.html");
}

#[divan::bench(args = [40, 200], sample_count = 5)]
fn ink_png_by_rooms(bencher: Bencher, rooms: u32) {
    export(bencher, rooms, "keep.png");
}
