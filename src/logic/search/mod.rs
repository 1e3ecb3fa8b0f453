//! A world compiled for searching, and the searches that run on it.

mod circuit;
mod compile;
mod ids;
mod logic;
mod obstacles;
mod player;
mod reach;
mod spheres;
mod term;
mod terms;
#[cfg(test)]
mod tests;
mod view;
mod wiring;

pub(crate) use circuit::Sum;
pub(crate) use ids::{ExitId, ItemId, LocationId, Placement, RegionId};
pub use logic::Logic;
pub(crate) use player::Playthrough;
pub(crate) use reach::{Mark, Reach};
pub(crate) use spheres::Spheres;
pub(crate) use term::{Need, Term};
pub(crate) use terms::Simplifier;
