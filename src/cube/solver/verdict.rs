//! What a solver found.

use crate::cube::{Move, count_turns};

/// What a solver found.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// These moves win.
    Solved(Vec<Move>),
    /// It is proved that no moves win.
    Unwinnable,
    /// The search reached its limit of memory.
    Undecided,
}

impl Verdict {
    /// The winning moves, if there are any.
    pub fn solution(&self) -> Option<&[Move]> {
        match self {
            Self::Solved(moves) => Some(moves),
            _ => None,
        }
    }

    /// How many of the winning moves are turns.
    pub fn turns(&self) -> Option<u32> {
        self.solution().map(count_turns)
    }

    pub(crate) fn name(&self) -> &'static str {
        match self {
            Self::Solved(_) => "solved",
            Self::Unwinnable => "unwinnable",
            Self::Undecided => "undecided",
        }
    }
}
