//! Choosing what an obstacle looks like.

use crate::{
    cube::{Look, Tile},
    seed::Draw,
};

pub(super) fn any_obstacle(rng: &mut impl Draw) -> Tile {
    Tile::Obstacle(Look::ALL[rng.below(Look::ALL.len())])
}
