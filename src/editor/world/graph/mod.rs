//! The regions and exits on the canvas: as a graph, or as an outline.

mod canvas;
mod exits;
pub mod geometry;
mod labels;
mod outline;
mod painter;
mod regions;
mod tally;
pub mod tooltip;

pub use canvas::plugin;
