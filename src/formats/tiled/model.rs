//! The parts of a Tiled map that bear on a dungeon, under their names in TMJ.

use serde::Deserialize;

use super::{cells::Cells, properties::Properties};

#[derive(Deserialize)]
pub(super) struct Map {
    pub width: usize,
    pub height: usize,
    pub tilewidth: u32,
    pub tileheight: u32,
    pub orientation: String,
    #[serde(default)]
    pub properties: Properties,
    pub tilesets: Vec<Tileset>,
    pub layers: Vec<Layer>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub(super) struct Tileset {
    pub firstgid: u32,
    /// The file that holds the rest, if the map does not.
    pub source: Option<String>,
    pub name: String,
    pub tilewidth: f64,
    pub tileheight: f64,
    pub tilecount: u32,
    pub tileoffset: Point,
    pub objectalignment: String,
    pub tiles: Vec<TileData>,
}

/// What a tileset says of one tile.
#[derive(Default, Deserialize)]
#[serde(default)]
pub(super) struct TileData {
    pub id: u32,
    /// Tiled 1.9 called it `class`; earlier and later versions call it `type`.
    #[serde(rename = "type")]
    pub kind: String,
    pub class: String,
    pub properties: Properties,
    /// Its size, in a tileset that is a collection of images.
    pub imagewidth: f64,
    pub imageheight: f64,
}

/// A layer of tiles, of objects, of other layers, or of one image.
#[derive(Default, Deserialize)]
#[serde(default)]
pub(super) struct Layer {
    pub name: String,
    pub visible: Option<bool>,
    pub offsetx: f64,
    pub offsety: f64,
    pub width: Option<usize>,
    pub height: Option<usize>,
    pub data: Option<Cells>,
    /// What an infinite map has in place of `data`.
    pub chunks: Option<Vec<Chunk>>,
    pub compression: String,
    pub objects: Vec<Object>,
    pub layers: Vec<Layer>,
    /// Known in TMX. In TMJ it is found from the field.
    #[serde(skip)]
    pub line: Option<usize>,
}

#[derive(Deserialize)]
pub(super) struct Chunk {
    pub x: i16,
    pub y: i16,
    pub width: u16,
    pub height: u16,
    pub data: Cells,
}

#[derive(Clone, Default, Deserialize)]
#[serde(default)]
pub(super) struct Object {
    pub name: Option<String>,
    #[serde(rename = "type")]
    pub kind: String,
    pub class: String,
    pub gid: Option<u32>,
    pub visible: Option<bool>,
    pub x: f64,
    pub y: f64,
    pub width: Option<f64>,
    pub height: Option<f64>,
    pub rotation: Option<f64>,
    pub polygon: Vec<Point>,
    /// Whether it is a label.
    pub text: Option<serde::de::IgnoredAny>,
    pub template: Option<String>,
    pub properties: Properties,
    #[serde(skip)]
    pub line: Option<usize>,
}

#[derive(Clone, Copy, Default, Deserialize)]
pub(super) struct Point {
    pub x: f64,
    pub y: f64,
}

/// A file that objects take their defaults from.
#[derive(Deserialize)]
pub(super) struct Template {
    pub tileset: Option<Tileset>,
    pub object: Object,
}

/// The one of `type` and `class` that is given.
pub(super) fn either_class<'a>(kind: &'a str, class: &'a str) -> Option<&'a str> {
    [kind.trim(), class.trim()]
        .into_iter()
        .find(|it| !it.is_empty())
}
