//! Themes: what a dungeon's rooms are shaped like, what is in them, and how they are drawn.

mod architecture;
pub(crate) mod art;
mod definition;
pub(crate) mod drawings;
mod fault;
pub(crate) mod furnishing;
pub(crate) mod piece;

pub(crate) use architecture::{Architecture, RoomShape, ShapeWeights};
pub use definition::Theme;
