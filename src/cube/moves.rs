//! Steps and turns, and their notation.

use std::{fmt, str::FromStr};

use super::Cell;
use crate::Direction;

/// A quarter turn of one slice. Rows turn left → top → right, and columns front → top → back.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Turn {
    /// The top face's back row, and the back face with it.
    R0,
    /// The middle row.
    R1,
    /// The front row, and the front face with it.
    R2,
    /// The left column, and the left face with it.
    C0,
    /// The middle column.
    C1,
    /// The right column, and the right face with it.
    C2,
}

impl Turn {
    /// All six, rows first.
    pub const ALL: [Self; 6] = [Self::R0, Self::R1, Self::R2, Self::C0, Self::C1, Self::C2];

    pub(crate) const fn is_row(self) -> bool {
        (self as u8) < 3
    }

    /// Which row or column, from 0 to 2.
    pub(crate) const fn line(self) -> u8 {
        self as u8 % 3
    }

    /// Whether `cell` rides this slice.
    pub(crate) const fn moves(self, cell: Cell) -> bool {
        let [x, y, _] = cell.in_space();
        let across = if self.is_row() { y } else { x };
        across.signum() + 1 == self.line() as i8
    }

    /// Where the tile on `cell` lies after the turn.
    pub(crate) const fn carry(self, cell: Cell) -> Cell {
        let [x, y, z] = cell.in_space();
        match (self.moves(cell), self.is_row()) {
            (false, _) => cell,
            (true, true) => Cell::from_space([z, y, -x]),
            (true, false) => Cell::from_space([x, -z, y]),
        }
    }
}

impl fmt::Display for Turn {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(["R0", "R1", "R2", "C0", "C1", "C2"][*self as usize])
    }
}

/// One thing that the player does, written `N`, `E`, `S`, `W`, `R0` to `R2` or `C0` to `C2`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Move {
    /// The monk steps to the next tile of the top face. Steps are free.
    Step(Direction),
    /// A slice turns.
    Turn(Turn),
}

impl Move {
    pub(crate) fn all() -> impl Iterator<Item = Self> {
        let steps = Direction::ALL.into_iter().map(Self::Step);
        steps.chain(Turn::ALL.map(Self::Turn))
    }

    pub(crate) fn turn(self) -> Option<Turn> {
        match self {
            Self::Turn(turn) => Some(turn),
            Self::Step(_) => None,
        }
    }
}

/// How many of `moves` count against par.
pub(crate) fn count_turns(moves: &[Move]) -> u32 {
    moves.iter().filter_map(|played| played.turn()).count() as u32
}

impl fmt::Display for Move {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Step(direction) => f.pad(["N", "E", "S", "W"][*direction as usize]),
            Self::Turn(turn) => turn.fmt(f),
        }
    }
}

/// The text is not the name of a [`Move`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0:?} is not a move; the moves are N, E, S, W, R0 to R2 and C0 to C2")]
pub struct UnknownMove(String);

impl FromStr for Move {
    type Err = UnknownMove;

    fn from_str(text: &str) -> Result<Self, UnknownMove> {
        Self::all()
            .find(|known| known.to_string() == text)
            .ok_or_else(|| UnknownMove(text.chars().take(20).collect()))
    }
}
