//! Which picture each tile wears.

use super::{Facing, Sprite};
use crate::{Grid, Pos, dungeon::Tile};

impl Tile {
    /// Its class in an export.
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Void => "void",
            Self::Wall => "wall",
            Self::Floor => "floor",
            Self::Corridor => "corridor",
            Self::Door => "door",
        }
    }
}

/// The picture of the tile at `pos`, which is none for void. Every door is drawn shut and unlocked.
pub(crate) fn terrain(tiles: &Grid<Tile>, pos: Pos) -> Option<Sprite> {
    let tile = |pos| tiles.get(pos).copied().unwrap_or_default();
    let is_shaded = || tile(Pos::new(pos.x, pos.y - 1)) == Tile::Wall;
    Some(match tile(pos) {
        Tile::Void => return None,
        Tile::Floor if is_shaded() && !is_pillar(tiles, Pos::new(pos.x, pos.y - 1)) => {
            Sprite::ShadedFloor
        }
        Tile::Floor => Sprite::Floor(flagstone(pos)),
        Tile::Corridor if is_shaded() => Sprite::ShadedCorridor,
        Tile::Corridor => Sprite::Corridor(noise(pos) as u8 % 2),
        Tile::Door => Sprite::Door(Facing::at(tiles, pos)),
        Tile::Wall if is_pillar(tiles, pos) => Sprite::Pillar,
        Tile::Wall => wall(tiles, pos),
    })
}

/// The picture of a wall at `pos`. A door continues the wall, so no edge is drawn against it.
pub(super) fn wall(tiles: &Grid<Tile>, pos: Pos) -> Sprite {
    let is_edge = |pos| !matches!(tiles.get(pos), Some(Tile::Wall | Tile::Door));
    let bit = |(side, pos)| u8::from(is_edge(pos)) << side;
    Sprite::Wall(pos.neighbours().into_iter().enumerate().map(bit).sum())
}

fn is_pillar(tiles: &Grid<Tile>, pos: Pos) -> bool {
    let is_floor = |&pos: &Pos| tiles.get(pos) == Some(&Tile::Floor);
    pos.neighbours().iter().all(is_floor)
}

/// Which of the four flagstones lies at `pos`.
pub(super) fn flagstone(pos: Pos) -> u8 {
    [0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 3][noise(pos)]
}

/// A number below 16 that shows no pattern from tile to tile.
pub(super) fn noise(pos: Pos) -> usize {
    let mixed = (pos.x as u32).wrapping_mul(0x9e37_79b1) ^ (pos.y as u32).wrapping_mul(0x85eb_ca6b);
    ((mixed ^ (mixed >> 15)).wrapping_mul(0xc2b2_ae35) >> 28) as usize
}
