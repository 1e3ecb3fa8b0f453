//! Item logic.

mod rule;
mod spelling;

pub use rule::{Rule, RuleError};
pub(crate) use spelling::{did_you_mean, nearest_name};

/// A logic world.
#[derive(Clone, Debug, PartialEq)]
pub struct World {}
