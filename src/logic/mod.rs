//! Item logic.

mod rule;

pub use rule::Rule;

/// A logic world.
#[derive(Clone, Debug, PartialEq)]
pub struct World {}
