//! Which way a door stands in its wall.

use crate::{Grid, Pos, dungeon::Tile};

/// Which way a door's leaf runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Facing {
    /// Left to right, so the player passes north or south.
    Across,
    /// Top to bottom, so the player passes east or west.
    Along,
}

impl Facing {
    /// That of a door at `pos`.
    pub fn at(tiles: &Grid<Tile>, pos: Pos) -> Self {
        // Floor outweighs other door tiles, so that all of a wide gate faces one way.
        let weight = |pos| match tiles.get(pos) {
            Some(Tile::Floor | Tile::Corridor) => 3,
            Some(Tile::Door) => 1,
            _ => 0,
        };
        let [north, east, south, west] = pos.neighbours().map(weight);
        if east + west > north + south {
            Self::Along
        } else {
            Self::Across
        }
    }
}
