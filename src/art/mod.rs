//! The palette, the tile art and the look of a dungeon, shared by the editor and the exports.

mod arrangement;
mod atlas;
mod creature;
pub(crate) mod faces;
mod facing;
mod furniture;
mod glow;
mod ground;
mod image;
mod joined;
mod layers;
pub(crate) mod look;
pub(crate) mod models;
mod painted;
pub(crate) mod palette;
mod pieces;
mod pose;
mod relief;
pub(crate) mod scenery;
mod sheet;
mod skin;
mod sprite;
mod terrain;
#[cfg(test)]
mod tests;

pub(crate) use creature::Creature;
pub(crate) use facing::Facing;
pub(crate) use furniture::{Form, Furniture};
pub(crate) use glow::Lamp;
pub(crate) use ground::{Outline, ground, paint_ground};
pub(crate) use image::Image;
#[cfg(feature = "editor")]
pub(crate) use look::DoorState;
pub(crate) use look::Look;
#[cfg(feature = "editor")]
pub(crate) use painted::Cut;
pub(crate) use palette::{Rgb, key_colour, key_letter};
pub(crate) use pieces::cube_piece;
pub(crate) use pose::Pose;
pub(crate) use sheet::CELL;
pub(crate) use skin::Skin;
pub(crate) use sprite::Sprite;
