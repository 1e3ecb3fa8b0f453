//! All of a map that is not the dungeon: what a designer added in Tiled, or arranged there.
//!
//! It travels with the dungeon as an unknown field, and the dungeon is put back into it when a map
//! is written again. A map that is just as Undercroft writes it leaves none.

mod keeper;
mod looks;
mod moving;
mod record;
mod repaint;
mod things;

pub(super) use self::{
    looks::Keeper,
    moving::{tiles_in, to_layers},
    record::{Kept, StandIn},
    things::{Match, Source, matches},
};
