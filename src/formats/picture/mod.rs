//! Pictures of levels. Each kind is laid out once as a [`Scene`], which is drawn as PNG or SVG.

mod cube;
mod dungeon;
mod legend;
mod raster;
#[cfg(feature = "editor")]
mod sample;
mod scene;
mod svg;
#[cfg(feature = "editor")]
mod thumbnail;
mod world;

pub(super) use raster::encode_png;
use scene::Scene;
#[cfg(feature = "editor")]
pub(crate) use {sample::theme_picture, thumbnail::thumbnail};

use super::ExportOptions;
use crate::{Level, dungeon::Dungeon};

pub(super) fn png(level: &Level, options: ExportOptions) -> Vec<u8> {
    encode_png(&raster::draw(&scene(level, options)))
}

pub(super) fn svg(level: &Level, options: ExportOptions) -> String {
    svg::draw(&scene(level, options))
}

/// A PNG of the map alone, and the tile size that it was drawn at.
pub(super) fn bare_map(dungeon: &Dungeon, side: u32) -> (Vec<u8>, u32) {
    let side = dungeon::fitting_side(dungeon, side);
    (
        encode_png(&raster::draw(&dungeon::bare(dungeon, side))),
        side,
    )
}

fn scene(level: &Level, options: ExportOptions) -> Scene<'_> {
    let zoom = options.tile_size as f32 / crate::art::CELL as f32;
    match level {
        Level::Dungeon(dungeon) => dungeon::scene(dungeon, options),
        Level::Cube(cube) => cube::scene(cube).zoomed(zoom),
        Level::World(world) => world::scene(world, options.view).zoomed(zoom),
    }
}
