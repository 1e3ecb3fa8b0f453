//! Why a dungeon could not be made.

use crate::{
    Cancelled, OutOfRange, Problem, cube::CubeError, dungeon::LayoutError, locks::LockError,
    scatter::ScatterError,
};

/// Why a dungeon could not be made.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum GenerateError {
    /// A setting lies outside its range.
    #[error(transparent)]
    OutOfRange(#[from] OutOfRange),
    /// The rooms could not be laid out.
    #[error(transparent)]
    Layout(#[from] LayoutError),
    /// The locks could not be placed.
    #[error(transparent)]
    Locks(#[from] LockError),
    /// One kind of object could not be scattered.
    #[error("cannot scatter {kind:?}: {cause}")]
    Scatter {
        /// Its name.
        kind: String,
        /// What went wrong.
        cause: ScatterError,
    },
    /// Each shrine guards a key of its own.
    #[error("the number of shrines asked for is {shrines}, but the number of keys is {keys}")]
    TooManyShrines {
        /// The number asked for.
        shrines: u32,
        /// The number of keys that there are to guard.
        keys: usize,
    },
    /// A shrine's cube could not be made.
    #[error(transparent)]
    Shrine(#[from] CubeError),
    /// The result failed its proof, through a flaw in what was given or pinned.
    #[error("the level fails its proof: {}", .0.message)]
    Unproved(Problem),
    /// Each puzzle that was tried failed its proof, among the gates that the dungeon already has.
    #[error(
        "no puzzle was found that fits this level's small-key, one-way, barred or secret gates; in the last one tried, {}",
        .0.message
    )]
    Gates(Problem),
    /// The work was stopped.
    #[error(transparent)]
    Cancelled(#[from] Cancelled),
}
