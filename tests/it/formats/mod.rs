//! Reading and writing files. Each export is read back with another project's parser.

mod native;
mod presets;
mod reading;

use std::path::PathBuf;

use tempfile::TempDir;
use undercroft::{
    Level, Seed,
    cube::{Cube, CubeSettings},
    dungeon::{self, Dungeon, LayoutSettings},
    formats::{self, ExportOptions},
};

/// A small dungeon with one of everything, whose names are hard to quote.
const AWKWARD: &str = include_str!("fixtures/awkward.json");
const AWKWARD_WORLD: &str = include_str!("fixtures/awkward-world.json");

fn parse(text: &str) -> Level {
    formats::parse("test.json", text.as_bytes()).unwrap()
}

fn refusal(text: impl AsRef<[u8]>) -> String {
    let error = formats::parse("test.json", text.as_ref()).unwrap_err();
    error.to_string()
}

fn as_dungeon(level: Level) -> Dungeon {
    match level {
        Level::Dungeon(dungeon) => dungeon,
        other => panic!("a {} is not a dungeon", other.kind()),
    }
}

/// The awkward dungeon, and one of full size.
fn dungeons() -> [Dungeon; 2] {
    let generated = dungeon::generate(&LayoutSettings::default(), Seed(1)).unwrap();
    [as_dungeon(parse(AWKWARD)), generated]
}

fn cube() -> Level {
    Level::Cube(Cube::generate(&CubeSettings::default(), Seed(1)).unwrap())
}

fn levels() -> Vec<Level> {
    let others = [cube(), parse(AWKWARD_WORLD)];
    dungeons()
        .map(Level::Dungeon)
        .into_iter()
        .chain(others)
        .collect()
}

/// A file in a folder that lasts as long as it does.
struct Saved {
    folder: TempDir,
    path: PathBuf,
}

impl Saved {
    fn new(level: &Level, extension: &str) -> Self {
        Self::with(level, extension, ExportOptions::default())
    }

    fn with(level: &Level, extension: &str, options: ExportOptions) -> Self {
        let folder = TempDir::new().unwrap();
        let path = folder.path().join(format!("la clé & co.{extension}"));
        formats::save(level, &path, &options).unwrap();
        Self { folder, path }
    }

    fn text(&self) -> String {
        std::fs::read_to_string(&self.path).unwrap()
    }
}
