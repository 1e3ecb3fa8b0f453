//! Reading and writing files. Each export is read back with another project's parser.

mod command_line;
mod floors;
mod graphs;
mod ink;
mod ldtk;
mod native;
mod pictures;
mod plans;
mod presets;
mod printing;
mod reading;
mod samples;
mod scenes;
mod symbols;
mod tabletop;
mod themed;
mod tiled_desk;
mod tiled_engines;
mod tiled_export;
mod tiled_import;
mod tiled_kept;
mod tiled_random;
mod tiled_shown;
mod tiled_strangers;
mod tiled_version_2;
mod unknown_fields;
mod versions;

use std::path::PathBuf;

use tempfile::TempDir;
use undercroft::{
    Level, Pos, Seed,
    cube::{Cube, CubeSettings},
    dungeon::{Dungeon, Recipe, Tile},
    formats::{self, ExportOptions},
};

/// A small dungeon with one of everything, whose names are hard to quote.
const AWKWARD: &str = include_str!("fixtures/awkward.json");
const AWKWARD_WORLD: &str = include_str!("fixtures/awkward-world.json");
/// A small dungeon with every part of version 2.
const GATES: &str = include_str!("fixtures/gates.json");
/// The level of the manual's page on map symbols.
const SYMBOLS: &str = include_str!("../../../docs/map-symbols.json");

fn parse(text: &str) -> Level {
    formats::parse("test.json", text.as_bytes()).unwrap()
}

fn written(level: &Level) -> serde_json::Value {
    formats::json_line(level).parse().unwrap()
}

/// The same, without what it keeps of a Tiled map.
fn written_bare(level: &Level) -> serde_json::Value {
    let mut json = written(level);
    for field in ["tiled_map", "tiled_anchors", "tiled_folder"] {
        json.as_object_mut().unwrap().remove(field);
    }
    json
}

/// Gives every object of a level's JSON a field called `name`.
fn add_everywhere(
    json: &mut serde_json::Value,
    name: &str,
    value: &mut dyn FnMut() -> serde_json::Value,
) {
    if let Some(entries) = json.as_array_mut() {
        entries
            .iter_mut()
            .for_each(|it| add_everywhere(it, name, value));
    } else if let Some(fields) = json.as_object_mut() {
        // The keys of `icons` are the designer's kinds, not fields.
        let parts = fields.iter_mut().filter(|(name, _)| *name != "icons");
        parts.for_each(|(_, it)| add_everywhere(it, name, value));
        fields.insert(name.to_owned(), value());
    }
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

/// The awkward dungeon, and a generated one.
fn dungeons() -> [Dungeon; 2] {
    let mut recipe = Recipe::default();
    (recipe.layout.length, recipe.shrines) = (30.0, 1);
    let generated = Dungeon::generate(&recipe, Seed(1)).unwrap();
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

/// Something on one tile: its class, its place, and its name, kind or rule.
type Thing = (String, Pos, String);

/// What every export must carry, in the order in which it does.
fn things(dungeon: &Dungeon) -> Vec<Thing> {
    let rule =
        |door: &undercroft::dungeon::Door| door.requires.iter().map(ToString::to_string).collect();
    (dungeon
        .doors
        .iter()
        .map(|door| ("door", door.pos, rule(door))))
    .chain(
        dungeon
            .items
            .iter()
            .map(|item| ("item", item.pos, item.name.clone())),
    )
    .chain(
        dungeon
            .objects
            .iter()
            .map(|object| ("object", object.pos, object.kind.clone())),
    )
    .chain([
        ("start", dungeon.start, String::new()),
        ("goal", dungeon.goal, String::new()),
    ])
    .map(|(class, pos, text)| (class.to_owned(), pos, text))
    .collect()
}

/// The thing that a marker in free-form JSON stands for, unless it is a room.
fn thing_in(marker: &serde_json::Value, pos: Pos) -> Option<Thing> {
    let class = marker["type"].as_str().filter(|&class| class != "room")?;
    let field = if matches!(class, "item" | "object") {
        "name"
    } else {
        "requires"
    };
    Some((
        class.to_owned(),
        pos,
        marker[field].as_str().unwrap_or_default().to_owned(),
    ))
}

/// Fails unless `carried` is the JSON of each shrine of `dungeon`.
fn assert_shrines(dungeon: &Dungeon, carried: impl IntoIterator<Item = impl AsRef<str>>) {
    let cubes = dungeon.items.iter().filter_map(|item| item.shrine.clone());
    let expected: Vec<_> = cubes.map(|cube| Level::Cube(*cube)).collect();
    assert!(!expected.is_empty());
    assert_eq!(
        Vec::from_iter(carried.into_iter().map(|json| parse(json.as_ref()))),
        expected
    );
}

fn tile_named(name: &str) -> Tile {
    match name {
        "wall" => Tile::Wall,
        "floor" => Tile::Floor,
        "corridor" => Tile::Corridor,
        "door" => Tile::Door,
        other => panic!("{other} is not a tile"),
    }
}

/// The width, the height and the RGBA pixels.
fn decode_png(bytes: &[u8]) -> (u32, u32, Vec<u8>) {
    let mut reader = png::Decoder::new(std::io::Cursor::new(bytes))
        .read_info()
        .unwrap();
    let mut pixels = vec![0; reader.output_buffer_size().unwrap()];
    let frame = reader.next_frame(&mut pixels).unwrap();
    (frame.width, frame.height, pixels)
}

fn encode_png(width: u32, height: u32, rgba: &[u8]) -> Vec<u8> {
    let mut bytes = Vec::new();
    let mut encoder = png::Encoder::new(&mut bytes, width, height);
    encoder.set_color(png::ColorType::Rgba);
    let mut writer = encoder.write_header().unwrap();
    writer.write_image_data(rgba).unwrap();
    writer.finish().unwrap();
    bytes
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

    fn dungeon(dungeon: &Dungeon, extension: &str) -> Self {
        Self::new(&Level::Dungeon(dungeon.clone()), extension)
    }

    fn bytes(&self) -> Vec<u8> {
        std::fs::read(&self.path).unwrap()
    }

    fn text(&self) -> String {
        std::fs::read_to_string(&self.path).unwrap()
    }
}
