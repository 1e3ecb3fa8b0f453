//! Several floors: each is laid out alone, and they are then joined by stairs.

mod share;
mod stack;
mod stairs;

pub(super) use share::generate;
pub(super) use stack::{Storey, columns, stack};
