//! The graph of regions and exits.

mod canvas;
mod exits;
pub mod geometry;
mod labels;
mod painter;
mod regions;
pub mod tooltip;

pub use canvas::plugin;
