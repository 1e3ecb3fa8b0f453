//! Adventures: one door to a key, with small keys, levers, shortcuts, drops and secrets.
//!
//! The evolved route becomes the *spine* of a tree that spans the level. Every gate that must be
//! opened stands on the spine, so they open in one order; any other shuts off a *wing*. Each way
//! that is not in the tree, and joins two parts, leads only from the later part to the earlier.
//! So no gate can be walked round, and whoever takes a drop lands where he has been.

mod choose;
mod draft;
mod gates;
mod plan;
mod shortcuts;
mod stock;
mod tree;
mod walk;
mod wishes;

pub(crate) use plan::{Adventure, Barrier, Gate, Prize};
pub(crate) use wishes::Given;
