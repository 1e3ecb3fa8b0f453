//! Rooms that a designer drew, for layouts to turn, mirror and join.
//!
//! Every format is read into a `Drawing`, which is also what a recipe holds. A `Template` is a
//! drawing that has been found sound.

mod doorway;
mod drawing;
mod rooms;
mod set;
mod template;
#[cfg(test)]
mod tests;
mod text;

pub(crate) use doorway::Doorway;
pub(crate) use drawing::{Drawing, TemplateFault};
pub use set::Templates;
pub(crate) use template::Template;
