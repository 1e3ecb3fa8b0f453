//! The designer's own tileset: reading it, and maps that are painted from it.

mod model;
mod pictures;
mod read;
mod sets;
mod tsx;

pub use read::{parse_tileset, read_tileset};
