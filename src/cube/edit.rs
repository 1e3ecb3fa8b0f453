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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        Seed,
        cube::{CubeSettings, Look},
    };

    #[test]
    fn only_a_change_to_the_puzzle_forgets_the_par() {
        let mut cube = Cube::generate(&CubeSettings::default(), Seed(1)).unwrap();
        let pine = cube
            .board
            .cells_with(Tile::Obstacle(Look::Pine))
            .next()
            .unwrap();
        cube.apply(&CubeEdit::Paint(pine, Tile::Obstacle(Look::Cairn)))
            .unwrap();
        assert!(cube.hand_edited && cube.par.is_some());
        cube.apply(&CubeEdit::Paint(pine, Tile::Path)).unwrap();
        assert_eq!((cube.par, cube.solution), (None, None));
    }

    #[test]
    fn the_monk_cannot_be_moved_or_painted_over() {
        let mut cube = Cube::default();
        assert!(
            cube.apply(&CubeEdit::Paint(Cell::START, Tile::Path))
                .is_err()
        );
        assert!(
            cube.apply(&CubeEdit::Paint(Cell::EXIT, Tile::Monk))
                .is_err()
        );
        assert_eq!(cube, Cube::default());
    }
}
