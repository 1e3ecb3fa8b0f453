//! Plans: the graph of rooms and gates that a dungeon is built to.

mod from_world;
mod graph;
mod guards;
mod places;

pub use from_world::PlanError;
pub use graph::Plan;
pub(crate) use graph::{Guard, Parts, PlanRoom, Way};
pub(crate) use places::fingerprint;
