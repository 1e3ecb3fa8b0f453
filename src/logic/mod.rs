//! Item logic.

mod fill;
mod generator;
mod rule;
mod spelling;
mod world;

pub use fill::{Algorithm, FillSettings, Weights};
pub use generator::WorldSettings;
pub use rule::{Rule, RuleError};
pub(crate) use spelling::{did_you_mean, nearest_name};
pub use world::{Access, Exit, Importance, Item, Location, Region, Spot, World};
pub(crate) use world::{Foreign, Gate, Origin};
