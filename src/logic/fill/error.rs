//! The ways in which a fill can fail.

use crate::{Cancelled, OutOfRange, logic::Unsound};

/// Why a world was not filled.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum FillError {
    /// The world cannot be searched.
    #[error(transparent)]
    Unsound(#[from] Unsound),
    /// A weight is out of range.
    #[error(transparent)]
    OutOfRange(#[from] OutOfRange),
    /// It is proved that no filling can be finished. The text names what is in the way.
    #[error("no filling can be finished: {0}")]
    Impossible(String),
    /// The search reached its limit. The text names what was in the way at its best attempt.
    #[error(
        "the search reached its limit without finding a filling or proving that there is none; at best, {0}"
    )]
    Undecided(String),
    /// Retrying reached its limit, after so many attempts.
    #[error("none of {0} attempts could be finished; the safe algorithm does not rely on luck")]
    Unlucky(u64),
    /// The work was stopped.
    #[error(transparent)]
    Cancelled(#[from] Cancelled),
    /// It is proved that every filling can trap a player, or cannot be finished. The text tells of one.
    #[error("every filling can strand a player; in one, {0}")]
    AlwaysTraps(String),
}
