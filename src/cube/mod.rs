//! The monk cube.

mod board;
mod cell;
mod moves;
mod puzzle;
mod settings;

pub(crate) use board::Board;
pub use board::{Look, Tile};
pub use cell::{Cell, Face};
pub(crate) use moves::count_turns;
pub use moves::{Move, Turn, UnknownMove};
pub use puzzle::Cube;
pub use settings::CubeSettings;
