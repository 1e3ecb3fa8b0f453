//! Several floors: each is laid out alone, and they are then joined by stairs.

mod stack;
mod stairs;

pub(super) use stack::{columns, generate};
