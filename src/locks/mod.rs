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

pub(crate) mod adventure;
mod aims;
mod anneal;
mod borders;
mod candidates;
mod decode;
mod difficulty;
mod error;
mod fitness;
mod genetic;
mod genome;
mod graph;
mod place;
mod router;
mod search;
mod settings;

pub(crate) use candidates::Pin;
pub use decode::{Lock, Puzzle};
pub use error::LockError;
pub(crate) use fitness::Fitness;
pub use graph::{AreaId, Graph, Role, WayId};
pub(crate) use place::Request;
pub(crate) use search::Generation;
pub use settings::{AdventureSettings, LockSettings, PuzzleKind};

/// The name of the key at `index`: A to Z, then AA, AB and so on.
pub(crate) fn key_name(index: usize) -> String {
    let letter = char::from(b'A' + (index % 26) as u8);
    match index / 26 {
        0 => letter.into(),
        round => format!("{}{letter}", key_name(round - 1)),
    }
}
