//! Giving each room a purpose: a role, a name, furniture and a description.
//!
//! `site` reads each room's place in the puzzle from the tiles, and `casting` gives it a role. A
//! `Chamber` finds the room's axis and refuses whatever would be in the way, so the relations in
//! `centrepieces`, `rows`, `walls` and `clutter` need only say where things look right.

mod casting;
mod centrepieces;
mod chamber;
mod clutter;
mod description;
pub(crate) mod english;
mod floor;
mod frame;
mod halls;
mod kinds;
mod names;
mod phrases;
mod room_map;
mod rows;
mod site;
mod stage;
mod staging;
#[cfg(test)]
mod tests;
mod walks;
mod walls;

pub(crate) use chamber::Chamber;
pub(crate) use floor::FloorSpace;
pub(crate) use kinds::Kind;
pub(crate) use site::{Site, Sites};
pub(crate) use stage::{clear, place};
