//! Pictures of levels. Each kind is laid out once as a [`Scene`], which is drawn as PNG or SVG.

mod cube;
mod dungeon;
mod figure;
mod ink;
mod legend;
mod lettering;
mod outline;
mod raster;
#[cfg(feature = "editor")]
mod sample;
mod scene;
mod svg;
#[cfg(feature = "editor")]
mod thumbnail;
mod world;

use scene::Scene;
pub(super) use {
    ink::{Spread, net, poster, route_map},
    raster::encode_png,
    scene::greatest_zoom,
    svg::Svgs,
};
#[cfg(feature = "editor")]
pub(crate) use {
    sample::theme_picture,
    thumbnail::{art_alone, thumbnail},
};

use super::{ExportOptions, ExportStyle};
use crate::{Level, art::Image};

impl Scene<'_> {
    pub fn png(&self) -> Vec<u8> {
        encode_png(&self.image())
    }

    pub fn image(&self) -> Image {
        raster::draw(self)
    }

    /// Zoomed so that its longer side has `side` pixels.
    #[cfg(feature = "editor")]
    pub fn image_within(self, side: u32) -> Image {
        let zoom = side as f32 / self.size[0].max(self.size[1]);
        self.zoomed(zoom).image()
    }

    pub fn svg(&self) -> Vec<u8> {
        svg::draw(self)
    }
}

/// A dungeon in ink is a [`poster`] instead.
pub(super) fn scene(level: &Level, options: ExportOptions) -> Scene<'_> {
    let zoom = options.tile_size as f32 / crate::art::CELL as f32;
    let is_inked = options.style == ExportStyle::Ink;
    match level {
        Level::Cube(cube) if is_inked => net(cube, true, 2 * options.tile_size),
        Level::World(world) if is_inked => {
            ink::bleached(world::scene(world, options.view)).zoomed(zoom)
        }
        Level::Dungeon(dungeon) => dungeon::scene(dungeon, options),
        Level::Cube(cube) => cube::scene(cube).zoomed(zoom),
        Level::World(world) => world::scene(world, options.view).zoomed(zoom),
    }
}
