//! All that a Tiled tileset says of its art, under the names of TSJ.

use serde::Deserialize;

/// What tells a TSJ from other JSON.
#[derive(Deserialize)]
pub(super) struct Heading {
    #[serde(rename = "type")]
    pub kind: Option<String>,
    pub tilewidth: Option<serde::de::IgnoredAny>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub(super) struct Tileset {
    pub tilewidth: u32,
    pub tileheight: u32,
    pub margin: u32,
    pub spacing: u32,
    pub image: Option<String>,
    pub transparentcolor: Option<String>,
    pub tileoffset: Offset,
    pub objectalignment: String,
    pub transformations: Transformations,
    pub tiles: Vec<Tile>,
    pub wangsets: Vec<WangSet>,
    /// What Tiled had before Wang sets.
    pub terrains: Vec<Colour>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub(super) struct Offset {
    pub x: i16,
    pub y: i16,
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub(super) struct Transformations {
    pub hflip: bool,
    pub vflip: bool,
    pub rotate: bool,
    pub preferuntransformed: bool,
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub(super) struct Tile {
    pub id: u32,
    #[serde(rename = "type")]
    pub kind: String,
    pub class: String,
    pub probability: Option<f64>,
    /// In a collection, the tile's own picture, and the part of it that is used.
    pub image: Option<String>,
    pub x: u32,
    pub y: u32,
    pub width: Option<u32>,
    pub height: Option<u32>,
    /// The old terrain of each corner, row by row, or -1.
    pub terrain: Option<[i16; 4]>,
    #[serde(skip)]
    pub line: Option<usize>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub(super) struct WangSet {
    pub name: String,
    #[serde(rename = "type")]
    pub kind: String,
    pub colors: Vec<Colour>,
    /// Before Tiled 1.5, edges and corners each counted their own colours.
    pub edgecolors: Vec<Colour>,
    pub cornercolors: Vec<Colour>,
    pub wangtiles: Vec<WangTile>,
    #[serde(skip)]
    pub line: Option<usize>,
}

#[derive(Clone, Default, Deserialize)]
#[serde(default)]
pub(super) struct Colour {
    pub name: String,
    pub probability: Option<f64>,
}

#[derive(Deserialize)]
pub(super) struct WangTile {
    pub tileid: u32,
    pub wangid: [u8; 8],
    /// Before Tiled 1.5, a tile was listed again for each way that it could be flipped.
    #[serde(default)]
    pub hflip: bool,
    #[serde(default)]
    pub vflip: bool,
    #[serde(default)]
    pub dflip: bool,
    #[serde(skip)]
    pub line: Option<usize>,
}
