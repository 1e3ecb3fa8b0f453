//! The palette and the tile art, shared by the editor and the exports.

mod atlas;
mod image;
pub(crate) mod palette;
mod pieces;
mod sheet;
mod sprite;

pub(crate) use atlas::{CELL, atlas};
pub(crate) use image::Image;
pub(crate) use palette::{Rgb, key_colour, key_letter, tile_colour};
pub(crate) use pieces::cube_piece;
pub(crate) use sprite::{Facing, Sprite, terrain};
