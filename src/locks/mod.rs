//! Lock-and-key puzzles on any graph of areas, after Ruela and Delgado.
//!
//! A search chooses the start, the keys and the boss so that the route through them visits many
//! rooms and doubles back as often as the designer wishes. The doors follow from that route.
//!
//! ```
//! use undercroft::locks::{Graph, LockSettings, Role};
//! use undercroft::{Pos, Seed};
//!
//! let mut graph = Graph::default();
//! let hall = graph.add_area(Role::MainRoom, Pos::new(0, 0));
//! for x in 1..=4 {
//!     let wing = graph.add_area(Role::MainRoom, Pos::new(10 * x, 10));
//!     graph.add_way(hall, wing, 12);
//! }
//! let mut settings = LockSettings::default();
//! settings.keys = Some(2);
//! let puzzle = graph.place_locks(&settings, Seed(7))?;
//! assert_eq!(puzzle.keys.len(), 2);
//! assert_eq!(puzzle.level(puzzle.boss), 2);
//! # Ok::<(), undercroft::locks::LockError>(())
//! ```

mod anneal;
mod borders;
mod casting;
mod decode;
mod difficulty;
mod fitness;
mod genetic;
mod genome;
mod graph;
mod router;
mod search;
mod settings;

pub use decode::{Lock, Puzzle};
pub(crate) use fitness::Fitness;
pub use graph::{AreaId, Graph, Role, WayId};
pub(crate) use search::{Generation, Pin, Request};
pub use settings::LockSettings;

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

/// The name of the key at `index`: A to Z, then AA, AB and so on.
pub(crate) fn key_name(index: usize) -> String {
    let letter = char::from(b'A' + (index % 26) as u8);
    match index / 26 {
        0 => letter.into(),
        round => format!("{}{letter}", key_name(round - 1)),
    }
}
