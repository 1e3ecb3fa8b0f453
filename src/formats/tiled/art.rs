//! Art that is painted over a map's terrain each time that it is written, and is never read.

use std::collections::BTreeMap;

use crate::{Pos, formats::markers::Role};

/// The class of its layers.
pub(super) const ART_CLASS: &str = "undercroft-art";

pub(super) struct Art {
    /// The path of its tileset, from the map.
    pub source: String,
    pub tile_count: u32,
    /// The size of the map's tiles, in pixels.
    pub tile_size: [u32; 2],
    pub layers: Vec<ArtLayer>,
    /// What the things show in place of our pictures.
    pub pictures: BTreeMap<(Role, Pos), Picture>,
}

pub(super) struct ArtLayer {
    pub name: String,
    /// In pixels.
    pub offset: [f64; 2],
    pub width: i32,
    pub height: i32,
    /// Row by row: 0, or one more than a tile's id in the tileset, with the bits that flip it.
    pub cells: Vec<u32>,
}

#[derive(Clone, Copy)]
pub(super) struct Picture {
    /// As in [`ArtLayer::cells`].
    pub cell: u32,
    /// In pixels. It stands on the bottom left of its tile.
    pub size: [f64; 2],
    /// The point that an object's place gives, as fractions of its size from the top left.
    pub anchor: [f64; 2],
}
