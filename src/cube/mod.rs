//! The monk cube.

/// A monk cube.
#[derive(Clone, Debug, PartialEq)]
pub struct Cube {}
