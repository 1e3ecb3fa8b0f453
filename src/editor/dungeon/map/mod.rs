//! Painting a dungeon: its tiles, and its look over them.

mod designer;
mod labels;
pub mod pieces;
pub mod tiles;

pub use designer::{Map, plugin};
