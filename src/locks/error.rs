//! Why no puzzle could be placed.

use crate::{Cancelled, OutOfRange};

/// Why no puzzle could be placed.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum LockError {
    /// Each key needs a part of the level that its doors can shut off.
    #[error("the number of keys asked for is {asked}, but at most {fit} fit in this level")]
    TooManyKeys {
        /// The number asked for.
        asked: u32,
        /// The most that would be met.
        fit: u32,
    },
    /// Each small key needs a door with a room behind it, and a room to lie in.
    #[error(
        "the number of small keys asked for is {asked}, but no more than {fit} were found to fit in this level: each needs a door with a room of its own behind it"
    )]
    TooManySmallKeys {
        /// The number asked for.
        asked: u32,
        /// The most that any puzzle tried had.
        fit: u32,
    },
    /// The graph has no areas.
    #[error("the level has no floor")]
    Empty,
    /// The graph is in more than one piece.
    #[error("no way leads from the floor at {0} to the floor at {1}")]
    Disconnected(crate::Pos, crate::Pos),
    /// Wherever the boss is put, a pinned key lies behind him.
    #[error("the pinned keys leave no place for the boss; unpin one")]
    PinnedKeys,
    /// A setting lies outside its range.
    #[error(transparent)]
    OutOfRange(#[from] OutOfRange),
    /// The work was stopped.
    #[error(transparent)]
    Cancelled(#[from] Cancelled),
}
