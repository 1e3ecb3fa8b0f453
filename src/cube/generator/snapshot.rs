//! What an observer sees of a cube's construction.

use crate::cube::{Board, Cell, Turn, top::Mask};

/// One moment of a cube's construction.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Snapshot {
    pub board: Board,
    /// The obstacles that have shielded the monk, and so may not be cleared.
    pub protective: Mask,
    pub change: Change,
}

/// What led to a [`Snapshot`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Change {
    /// A new attempt; the snapshots before it came to nothing.
    Begin,
    /// The monk stepped backward, from this cell.
    Step(Cell),
    /// A slice was turned backward.
    TurnBack(Turn),
    /// Tiles were moved, and the par is now this.
    Reshape(u32),
}
