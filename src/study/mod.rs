//! Experiments over many levels, and their statistics.

pub(crate) mod cubes;
pub(crate) mod dungeons;
pub(crate) mod fill;
pub(crate) mod locks;
mod progress;
pub(crate) mod scatter;
pub(crate) mod stats;
mod table;

pub(crate) use progress::Progress;
pub(crate) use table::{Cell, Table};
