//! A record of the stages of one layout, for the editor to play back.

use super::{Edges, Wald};
use crate::{Pos, Rect};

/// How a layout came about. All places are in the tile coordinates of the finished dungeon.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Trace {
    /// The distribution that areas were drawn from.
    pub wald: Wald,
    /// The area drawn for each spawned room, before rounding.
    pub areas: Vec<f64>,
    /// The spawned rooms where they came to rest, then any that were held in place.
    pub rooms: Vec<TracedRoom>,
    /// The centre of each spawned room at spawn, and after each step of separation.
    pub frames: Vec<Vec<[f32; 2]>>,
    /// Edges between indices of `rooms`.
    pub edges: Edges,
    /// The corridors in the order of carving, each as points joined by straight lines.
    pub corridors: Vec<Vec<Pos>>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct TracedRoom {
    pub rect: Rect,
    pub main: bool,
    /// Whether it is in the finished dungeon.
    pub kept: bool,
}
