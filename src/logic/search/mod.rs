//! A world compiled for searching, and the searches that run on it.

mod circuit;
mod compile;
mod ids;
mod obstacles;
mod player;
mod reach;
mod spheres;
mod terms;

pub use compile::Logic;
pub(crate) use ids::{ExitId, ItemId, LocationId, Placement, RegionId};
pub(crate) use player::Playthrough;
pub(crate) use reach::{Mark, Reach};
pub(crate) use spheres::Spheres;
pub(crate) use terms::{Need, Simplifier, Term};
