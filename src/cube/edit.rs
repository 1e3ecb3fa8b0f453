//! The changes that a designer makes to a cube by hand.

use super::{Board, Cell, Cube, Tile};

/// One change to a cube.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum CubeEdit {
    Paint(Cell, Tile),
    /// Leaves open ground and the monk.
    Clear,
}

/// Why a [`CubeEdit`] was refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum CubeEditError {
    #[error("the monk always starts on {}", Cell::START)]
    MonkIsFixed,
}

impl Cube {
    /// Makes `edit`, and forgets the par and the solution if it may have changed them.
    pub(crate) fn apply(&mut self, edit: &CubeEdit) -> Result<(), CubeEditError> {
        let before = self.board;
        match *edit {
            CubeEdit::Paint(Cell::START, _) | CubeEdit::Paint(_, Tile::Monk) => {
                return Err(CubeEditError::MonkIsFixed);
            }
            CubeEdit::Paint(cell, tile) => self.board[cell] = tile,
            CubeEdit::Clear => self.board = Board::bare(),
        }
        self.hand_edited |= self.board != before;
        if !self.board.plays_like(&before) {
            (self.par, self.solution) = (None, None);
        }
        Ok(())
    }
}
