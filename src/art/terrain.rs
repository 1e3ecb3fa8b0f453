//! Which picture each tile wears.

use super::{
    Facing, Skin, Sprite,
    pose::{AROUND, corners_between},
};
use crate::{
    Grid, Pos,
    dungeon::{Tile, theme::art::Paving},
};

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

impl Skin {
    /// Each flagstone as often as scattered paving shows it.
    pub const FLAGSTONES: [u8; 16] = [0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 3];

    /// The one picture of the tile at `pos`, which is none for void. Every door is shut and unlocked.
    pub fn terrain(&self, tiles: &Grid<Tile>, pos: Pos) -> Option<Sprite> {
        let tile = |pos| tiles.get(pos).copied().unwrap_or_default();
        let is_shaded = || tile(Pos::new(pos.x, pos.y - 1)) == Tile::Wall;
        Some(match tile(pos) {
            Tile::Void => return None,
            Tile::Floor if is_shaded() && !is_pillar(tiles, Pos::new(pos.x, pos.y - 1)) => {
                Sprite::ShadedFloor
            }
            Tile::Floor => Sprite::Floor(self.flagstone(pos)),
            Tile::Corridor if is_shaded() => Sprite::ShadedCorridor,
            Tile::Corridor => Sprite::Corridor(noise(pos) as u8 % 2),
            Tile::Door => Sprite::Door(Facing::at(tiles, pos)),
            Tile::Wall if is_pillar(tiles, pos) => Sprite::Pillar,
            Tile::Wall if self.is_themed() => themed_wall(tiles, pos),
            Tile::Wall => wall(tiles, pos),
        })
    }

    /// Which of the four flagstones lies at `pos`.
    pub(super) fn flagstone(&self, pos: Pos) -> u8 {
        match self.paving() {
            Paving::Scattered => Self::FLAGSTONES[noise(pos)],
            Paving::Repeated => (pos.x & 1 | (pos.y & 1) << 1) as u8,
        }
    }
}

/// It has an edge only toward where one can walk.
fn themed_wall(tiles: &Grid<Tile>, pos: Pos) -> Sprite {
    let is_open = |by| tiles.get(pos + by).is_some_and(|tile| tile.is_walkable());
    let bit = |(nth, by)| u8::from(is_open(by)) << nth;
    let open: u8 = AROUND.into_iter().enumerate().map(bit).sum();
    Sprite::Wall(open & (15 | corners_between(!open & 15)))
}

/// The picture of a wall at `pos`. A door continues the wall, so no edge is drawn against it.
pub(super) fn wall(tiles: &Grid<Tile>, pos: Pos) -> Sprite {
    let is_edge = |pos| !matches!(tiles.get(pos), Some(Tile::Wall | Tile::Door));
    let bit = |(side, pos)| u8::from(is_edge(pos)) << side;
    Sprite::Wall(pos.neighbours().into_iter().enumerate().map(bit).sum())
}

pub(super) fn is_pillar(tiles: &Grid<Tile>, pos: Pos) -> bool {
    let is_floor = |&pos: &Pos| tiles.get(pos) == Some(&Tile::Floor);
    pos.neighbours().iter().all(is_floor)
}

/// A number below 16 that shows no pattern from tile to tile.
pub(super) fn noise(pos: Pos) -> usize {
    let mixed = (pos.x as u32).wrapping_mul(0x9e37_79b1) ^ (pos.y as u32).wrapping_mul(0x85eb_ca6b);
    ((mixed ^ (mixed >> 15)).wrapping_mul(0xc2b2_ae35) >> 28) as usize
}
