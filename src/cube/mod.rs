//! The monk cube: a maze on a Rubik's cube, from the game *A Mazing Monk*.
//!
//! The monk walks on the top face. He must collect seven karma and reach the exit, and may turn
//! any row or column but his own. Soldiers catch him as soon as open ground joins them to him.
//!
//! ```
//! use undercroft::{Seed, cube::{Cube, CubeSettings, Game}};
//!
//! let cube = Cube::generate(&CubeSettings::at_par(6), Seed(7))?;
//! let mut game = Game::new(&cube);
//! for &played in cube.solution.iter().flatten() {
//!     game = game.play(played)?;
//! }
//! assert!(game.is_won());
//! assert_eq!(game.turns(), 6);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod board;
mod cell;
#[cfg(feature = "editor")]
mod edit;
mod game;
mod generator;
#[cfg(feature = "editor")]
pub(crate) mod modes;
mod moves;
mod puzzle;
mod rating;
mod report;
mod settings;
mod solver;
mod top;

pub(crate) use board::Board;
pub use board::{Look, Tile};
pub use cell::{Cell, Face};
#[cfg(feature = "editor")]
pub(crate) use edit::{CubeEdit, CubeEditError};
pub use game::{Game, KARMA_NEEDED, Refusal};
pub use generator::CubeError;
#[cfg(feature = "editor")]
pub(crate) use generator::{Change, Snapshot};
pub(crate) use moves::count_turns;
pub use moves::{Move, Turn, UnknownMove};
pub use puzzle::Cube;
pub(crate) use rating::Rating;
pub use settings::CubeSettings;
pub use solver::Verdict;
#[cfg(feature = "editor")]
pub(crate) use top::bit;
