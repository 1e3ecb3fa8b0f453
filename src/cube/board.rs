//! What stands on each cell of a cube.

use std::{
    fmt,
    ops::{Index, IndexMut},
};

use super::{
    Cell, Face, Turn,
    top::{Mask, bit},
};
use crate::Grid;

/// What stands on one cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Tile {
    /// Open ground.
    Path,
    /// Open ground with karma, which the monk collects by stepping on it.
    Karma,
    /// Soldiers, who attack as soon as open ground joins them to the monk.
    Soldier,
    /// A tree or a rock, which no one passes.
    Obstacle(Look),
    /// The monk, on open ground.
    Monk,
}

impl Tile {
    /// The character that stands for it in a file.
    pub fn symbol(self) -> char {
        match self {
            Self::Path => '.',
            Self::Karma => 'K',
            Self::Soldier => 'S',
            Self::Obstacle(_) => '#',
            Self::Monk => 'M',
        }
    }

    /// Whether the monk and the soldiers can walk on it.
    pub(crate) fn is_open(self) -> bool {
        matches!(self, Self::Path | Self::Karma | Self::Monk)
    }

    pub(crate) fn look(self) -> Option<Look> {
        match self {
            Self::Obstacle(look) => Some(look),
            _ => None,
        }
    }
}

/// Which tree or rock an obstacle is. The rules treat them alike.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Look {
    /// A dark, pointed tree.
    Pine,
    /// A round, green tree.
    Oak,
    /// A tree in pink blossom.
    Cherry,
    /// A clump of tall canes.
    Bamboo,
    /// One large rock.
    Boulder,
    /// A stack of flat stones.
    Cairn,
}

impl Look {
    pub(crate) const ALL: [Self; 6] = [
        Self::Pine,
        Self::Oak,
        Self::Cherry,
        Self::Bamboo,
        Self::Boulder,
        Self::Cairn,
    ];

    pub(crate) fn name(self) -> &'static str {
        ["pine", "oak", "cherry", "bamboo", "boulder", "cairn"][self as usize]
    }

    /// The look of an obstacle for which none was chosen. Neighbours differ.
    pub(crate) fn usual_at(cell: Cell) -> Self {
        Self::ALL[(cell.index() + cell.index() / 3 * 5) % Self::ALL.len()]
    }
}

/// The tile on every cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Board([Tile; Cell::COUNT]);

impl Board {
    pub fn from_fn(mut tile: impl FnMut(Cell) -> Tile) -> Self {
        Self(std::array::from_fn(|index| tile(Cell::at(index))))
    }

    /// Open ground, with the monk at the start.
    pub fn bare() -> Self {
        let mut board = Self([Tile::Path; Cell::COUNT]);
        board[Cell::START] = Tile::Monk;
        board
    }

    pub fn iter(&self) -> impl Iterator<Item = (Cell, Tile)> {
        Cell::all().zip(self.0.iter().copied())
    }

    pub fn cells_with(&self, wanted: Tile) -> impl Iterator<Item = Cell> {
        Cell::all().filter(move |&cell| self[cell] == wanted)
    }

    pub fn count(&self, wanted: Tile) -> u32 {
        self.cells_with(wanted).count() as u32
    }

    pub fn mask(&self, wanted: impl Fn(Tile) -> bool) -> Mask {
        let cells = self.iter().filter(|&(_, tile)| wanted(tile));
        cells.map(|(cell, _)| bit(cell)).sum()
    }

    /// Whether the two differ in looks at most.
    #[cfg(feature = "editor")]
    pub fn plays_like(&self, other: &Self) -> bool {
        self.0.map(Tile::symbol) == other.0.map(Tile::symbol)
    }

    pub fn swap(&mut self, a: Cell, b: Cell) {
        self.0.swap(a.index(), b.index());
    }

    pub fn turned(&self, turn: Turn) -> Self {
        let mut turned = *self;
        for (cell, tile) in self.iter() {
            turned[turn.carry(cell)] = tile;
        }
        turned
    }

    /// The board that `turn` would turn into this one.
    pub fn turned_back(&self, turn: Turn) -> Self {
        Self::from_fn(|cell| self[turn.carry(cell)])
    }

    /// A face's three rows, with one character for each tile.
    pub fn rows(&self, face: Face, symbol: impl Fn(Tile) -> char) -> Vec<String> {
        let tiles = &self.0[face as usize * 9..][..9];
        let text = |row: &[Tile]| row.iter().map(|&tile| symbol(tile)).collect();
        tiles.chunks(3).map(text).collect()
    }
}

impl Index<Cell> for Board {
    type Output = Tile;

    fn index(&self, cell: Cell) -> &Tile {
        &self.0[cell.index()]
    }
}

impl IndexMut<Cell> for Board {
    fn index_mut(&mut self, cell: Cell) -> &mut Tile {
        &mut self.0[cell.index()]
    }
}

/// The unfolded net, with a gap between faces.
impl fmt::Display for Board {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut net = Grid::new(Cell::NET.w, Cell::NET.h, ' ');
        for (cell, tile) in self.iter() {
            net[cell.in_net()] = tile.symbol();
        }
        for (y, row) in net.rows().enumerate() {
            let gap = if y > 0 && y % 3 == 0 { "\n" } else { "" };
            let face = |row: &[char]| format!("{} {} {}   ", row[0], row[1], row[2]);
            let line: String = row.chunks(3).map(face).collect();
            writeln!(f, "{gap}{}", line.trim_end())?;
        }
        Ok(())
    }
}
