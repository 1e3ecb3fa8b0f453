//! Any bytes are a tileset or an error. What is read paints a map that opens as the same level.

#![no_main]

use undercroft::{
    Level,
    formats::{self, Export},
    wang::{Painter, Terrain},
};

const PICTURE: &[u8] = include_bytes!("../seeds/tilesets/picture.png");
const TILESET: &[u8] = include_bytes!("../seeds/tilesets/corners.tsx");
const LEVEL: &str = include_str!("../../tests/it/wang/hall.json");

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let (text, png) = match bytes.starts_with(b"\x89PNG") {
        true => (TILESET, bytes),
        false => (bytes, PICTURE),
    };
    let Ok(tileset) = formats::parse_tileset("fuzz.tsx", text, png) else {
        return;
    };
    let first_two = [(Terrain::Floor, "1"), (Terrain::Wall, "2")];
    let Ok(painter) = Painter::new(&tileset, &[]).or_else(|_| Painter::new(&tileset, &first_two))
    else {
        return;
    };
    let mut export = Export::default();
    export.painter = Some(painter);
    let tiles = |level| match level {
        Level::Dungeon(dungeon) => dungeon.tiles,
        _ => panic!("not a dungeon"),
    };
    let level = formats::parse("level.json", LEVEL.as_bytes()).unwrap();
    export.save(&level, "artifacts/painted.png").unwrap();
    export.save(&level, "artifacts/painted.tmx").unwrap();
    assert_eq!(
        tiles(formats::open("artifacts/painted.tmx").unwrap()),
        tiles(level)
    );
});
