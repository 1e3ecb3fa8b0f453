//! Flat pictures of what stands on a cube.

use super::{Image, Skin};
use crate::cube::Tile;

/// The picture of what stands on `tile`, which is none for bare path.
pub(crate) fn cube_piece(tile: Tile) -> Option<Image> {
    Some(Skin::PLAIN.drawing(match tile {
        Tile::Path => return None,
        Tile::Monk => "monk",
        Tile::Karma => "karma",
        Tile::Soldier => "soldier",
        Tile::Obstacle(look) => look.name(),
    }))
}
