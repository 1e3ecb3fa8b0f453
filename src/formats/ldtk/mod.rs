//! An LDtk project with a level for each floor: an int grid, art that follows it, and entities.

mod defs;
mod entities;
mod fields;
mod frames;
mod ids;
mod lines;
mod project;
mod rules;

pub(super) use project::project;
