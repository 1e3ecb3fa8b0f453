//! A level as a painter sees it.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::{Grid, Pos, Rect, Seed};

/// What a colour of a tileset can be chosen for.
#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Hash,
    Serialize,
    Deserialize,
    clap::ValueEnum,
)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Terrain {
    /// The floor of rooms.
    Floor,
    /// Corridors, which look like the floor unless they have a colour.
    Corridor,
    /// Walls, and the secret doors in them.
    Wall,
    /// What lies behind the walls, which looks like them unless it has a colour.
    Void,
}

impl Terrain {
    pub(crate) const ALL: [Self; 4] = [Self::Floor, Self::Corridor, Self::Wall, Self::Void];

    pub(crate) fn name(self) -> &'static str {
        ["floor", "corridor", "wall", "void"][self as usize]
    }

    pub(crate) fn is_solid(self) -> bool {
        matches!(self, Self::Wall | Self::Void)
    }

    /// Itself, and then the others from the most alike to the least.
    pub(super) fn kin(self) -> [Self; 4] {
        use Terrain::*;
        match self {
            Floor => [Floor, Corridor, Wall, Void],
            Corridor => [Corridor, Floor, Wall, Void],
            Wall => [Wall, Floor, Corridor, Void],
            Void => [Void, Wall, Floor, Corridor],
        }
    }
}

impl fmt::Display for Terrain {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// The terrain in and round an area of a level.
pub(crate) struct Ground {
    pub area: Rect,
    pub(super) seed: Seed,
    /// Where the level's top left lay, if it was cut out of a larger one.
    pub(super) origin: Pos,
    corner: Pos,
    cells: Grid<Terrain>,
}

impl Ground {
    /// How far from a tile the terrain bears on it.
    const REACH: i32 = 2;

    pub fn new(area: Rect, terrain: impl Fn(Pos) -> Terrain) -> Self {
        let known = area.grown(Self::REACH);
        let mut cells = Grid::new(known.w.max(1), known.h.max(1), Terrain::Void);
        for (cell, pos) in cells.cells_mut().iter_mut().zip(known.positions()) {
            *cell = terrain(pos);
        }
        Self {
            area,
            seed: Seed::default(),
            origin: Pos::default(),
            corner: known.corner(),
            cells,
        }
    }

    pub fn of_level(self, seed: Seed, origin: Pos) -> Self {
        Self {
            seed,
            origin,
            ..self
        }
    }

    pub fn at(&self, pos: Pos) -> Terrain {
        *self.cells.get(pos - self.corner).unwrap_or(&Terrain::Void)
    }

    /// Whether `pos` is open, and touches what is not.
    pub(super) fn is_verge(&self, pos: Pos) -> bool {
        !self.at(pos).is_solid() && pos.ring().into_iter().any(|near| self.at(near).is_solid())
    }
}
