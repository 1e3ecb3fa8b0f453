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

impl Trace {
    /// Adds the record of another floor, which was moved by `shift`.
    pub(super) fn append(&mut self, floor: Self, shift: Pos) {
        let moved = |room: &TracedRoom| TracedRoom {
            rect: room.rect.moved(shift),
            ..*room
        };
        // A held room has no frames of its own, but the next floor's rooms come after it.
        let rest = |room: &TracedRoom| {
            let Rect { x, y, w, h } = room.rect;
            [x as f32 + w as f32 / 2.0, y as f32 + h as f32 / 2.0]
        };
        self.frames.resize(floor.frames.len(), Vec::new());
        for (all, frame) in self.frames.iter_mut().zip(&floor.frames) {
            let held = floor.rooms[frame.len()..].iter().map(rest);
            let centres = frame.iter().copied().chain(held);
            all.extend(centres.map(|[x, y]| [x + shift.x as f32, y + shift.y as f32]));
        }
        let names: Vec<usize> = (self.rooms.len()..).take(floor.rooms.len()).collect();
        let edges = floor.edges.renamed(&names);
        self.edges.candidates.extend(edges.candidates);
        self.edges.tree.extend(edges.tree);
        self.edges.extra.extend(edges.extra);
        self.wald = floor.wald;
        self.areas.extend(floor.areas);
        self.rooms.extend(floor.rooms.iter().map(moved));
        let line = |line: Vec<Pos>| line.into_iter().map(|pos| pos + shift).collect();
        self.corridors.extend(floor.corridors.into_iter().map(line));
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct TracedRoom {
    pub rect: Rect,
    pub main: bool,
    /// Whether it is in the finished dungeon.
    pub kept: bool,
}
