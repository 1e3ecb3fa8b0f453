//! Black on white, in the manner of maps drawn by hand.
//!
//! A `Map` draws one part of a level on a `Sheet`: `walls` traces the tiles, `hatching` shades the
//! rock, and `symbols` and `labels` add the rest. A `poster` holds every floor, and `pages` fit paper.

mod bleach;
mod corners;
mod cube;
mod drawings;
mod hatching;
mod labels;
mod legend;
mod manner;
mod map;
mod pages;
mod patches;
mod pens;
mod poster;
mod sheet;
mod symbols;
#[cfg(test)]
mod tests;
mod walls;

pub(super) use bleach::bleached;
pub(in crate::formats) use {
    cube::net,
    pages::{Spread, route_map},
    poster::poster,
};
