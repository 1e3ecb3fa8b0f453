//! A cube as plain data.

use std::fmt;

use super::{Board, Cell, CubeSettings, Move, Tile};
use crate::{Pos, Seed, foreign::Foreign};

/// A monk cube: generated, painted by hand, or written by another program.
///
/// The monk always stands on [`Cell::START`].
#[derive(Clone, Debug, PartialEq)]
pub struct Cube {
    pub(crate) board: Board,
    /// The seed that it was made from.
    pub seed: Option<Seed>,
    /// The settings that it was made with.
    pub settings: Option<CubeSettings>,
    /// The fewest turns that win, if known. A file's word for it may be wrong.
    pub par: Option<u32>,
    /// Moves that win, if known. A file's word for it may be wrong.
    pub solution: Option<Vec<Move>>,
    /// Whether it holds hand work, which regenerating would drop.
    pub(crate) hand_edited: bool,
    pub(crate) foreign: Foreign,
}

impl Cube {
    pub(crate) fn new(board: Board) -> Self {
        Self {
            board,
            seed: None,
            settings: None,
            par: None,
            solution: None,
            hand_edited: false,
            foreign: Foreign::new(),
        }
    }

    /// What stands on `cell` before the first move.
    pub fn tile(&self, cell: Cell) -> Tile {
        self.board[cell]
    }

    /// Every tile with its place in the unfolded net, which spans [`Cell::NET`].
    pub(crate) fn net(&self) -> impl Iterator<Item = (Pos, Tile)> {
        self.board.iter().map(|(cell, tile)| (cell.in_net(), tile))
    }
}

/// Open ground and the monk: a cube to paint on.
impl Default for Cube {
    fn default() -> Self {
        Self::new(Board::bare())
    }
}

/// The unfolded net, as text.
impl fmt::Display for Cube {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.board.fmt(f)
    }
}
