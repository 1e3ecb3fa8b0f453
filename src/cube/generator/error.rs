//! Why no cube was generated.

use crate::{Cancelled, OutOfRange};

/// Why no cube was generated.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum CubeError {
    /// A setting lies outside its range.
    #[error(transparent)]
    OutOfRange(#[from] OutOfRange),
    /// The generator did all the work that it may, and met no cube of the par asked for.
    #[error(
        "par {par} is out of reach at difficulty {difficulty}{}; try another par, difficulty or seed",
        nearest.map(|par| format!(" (the nearest found was {par})")).unwrap_or_default()
    )]
    #[non_exhaustive]
    ParOutOfReach {
        /// The par asked for.
        par: u32,
        /// The difficulty asked for.
        difficulty: u32,
        /// The nearest par that it met.
        nearest: Option<u32>,
    },
    /// The work was stopped.
    #[error(transparent)]
    Cancelled(#[from] Cancelled),
}
