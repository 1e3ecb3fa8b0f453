//! The palette, the tile art and the look of a dungeon, shared by the editor and the exports.

mod atlas;
pub(crate) mod faces;
mod facing;
mod furniture;
mod image;
pub(crate) mod look;
pub(crate) mod palette;
mod pieces;
#[cfg(feature = "meshes")]
pub(crate) mod scenery;
mod sheet;
mod sprite;
mod terrain;

pub(crate) use atlas::{atlas, atlas_of};
pub(crate) use facing::Facing;
pub(crate) use furniture::Furniture;
pub(crate) use image::Image;
#[cfg(feature = "editor")]
pub(crate) use look::DoorState;
pub(crate) use look::Look;
pub(crate) use palette::{Rgb, key_colour, key_letter, tile_colour};
pub(crate) use pieces::cube_piece;
pub(crate) use sheet::CELL;
pub(crate) use sprite::Sprite;
pub(crate) use terrain::terrain;
