//! Experiments over many levels, and their statistics.

pub(crate) mod adventures;
mod condition;
pub(crate) mod cubes;
pub(crate) mod dungeons;
pub(crate) mod explore;
pub(crate) mod fill;
pub(crate) mod locks;
mod progress;
pub(crate) mod scatter;
pub(crate) mod stats;
mod stream;
mod table;

#[cfg(feature = "editor")]
pub(crate) use condition::Comparison;
pub(crate) use condition::Condition;
pub(crate) use progress::Progress;
pub(crate) use stream::in_order;
pub(crate) use table::{Cell, Table};
