//! The end of separation: each room takes the nearest free cells, so that none can overlap.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;

use super::spawn::Cloud;
use crate::{Pos, Rect};

/// How far, in cells, a room looks round itself before it moves on outwards.
const SEARCH: i32 = 3;
/// The cells left free above and to the left of the rooms, for corridors to go round by.
pub(super) const MARGIN: i32 = 2;

/// The cells of each body, and where the cloud's origin lies among them. `held` cells stay free.
pub(super) fn settle(cloud: &Cloud, held: &[Rect]) -> (Vec<Rect>, Pos) {
    let mut rects: Vec<Rect> = (cloud.bodies.iter())
        .map(|body| {
            let corner = |axis: usize| (body.centre[axis] - body.size[axis] as f32 / 2.0).round();
            let [w, h] = body.size;
            Rect::new(corner(0) as i32, corner(1) as i32, w, h)
        })
        .collect();
    let mut order: Vec<usize> = (0..rects.len()).collect();
    order.sort_by_key(|&index| Reverse(rects[index].area()));

    let mut ground = Ground::new(i32::MIN);
    for &index in &order {
        let normal = |axis: usize| {
            let radius = cloud.radii[axis];
            f64::from(cloud.bodies[index].centre[axis]) / (radius * radius)
        };
        rects[index] = ground.place(rects[index], [normal(0), normal(1)]);
    }

    let origin = origin(&rects, held);
    for rect in &mut rects {
        *rect = rect.moved(origin);
    }
    if !held.is_empty() {
        make_way(&mut rects, held);
    }
    (rects, origin)
}

/// The shift that brings the rooms to the map's corner, or as far from it as reaches `held`.
fn origin(rects: &[Rect], held: &[Rect]) -> Pos {
    let bounds = |rects: &[Rect]| (rects.iter().copied().reduce(Rect::union)).unwrap_or_default();
    let (cloud, aim) = (bounds(rects), bounds(held).centre());
    let corner = Pos::new(
        (aim.x - cloud.w * 3 / 4).max(MARGIN),
        (aim.y - cloud.h * 3 / 4).max(MARGIN),
    );
    corner - cloud.corner()
}

/// Moves the rooms that lie on `held` cells.
fn make_way(rects: &mut [Rect], held: &[Rect]) {
    let mut ground = Ground::new(MARGIN);
    for &rect in held {
        ground.claim(rect);
    }
    let (staying, moving): (Vec<_>, Vec<_>) =
        rects.iter_mut().partition(|rect| ground.is_free(**rect));
    for rect in staying {
        ground.claim(*rect);
    }
    for rect in moving {
        *rect = ground.place(*rect, [1.0, 1.0]);
    }
}

/// The taken cells of an endless plane, as a bitboard for each block of eight by eight.
struct Ground {
    blocks: FxHashMap<Pos, u64>,
    /// The least coordinate that a room may have.
    least: i32,
    /// The moves that a room tries, shortest first.
    nudges: Vec<Pos>,
}

impl Ground {
    fn new(least: i32) -> Self {
        let mut nudges: Vec<Pos> = Rect::new(0, 0, 1, 1).grown(SEARCH).positions().collect();
        nudges.sort_by_key(|nudge| nudge.x * nudge.x + nudge.y * nudge.y);
        Self {
            blocks: FxHashMap::default(),
            least,
            nudges,
        }
    }

    /// Claims free cells near `rect`, or else the first that lie `outwards` of it.
    fn place(&mut self, rect: Rect, outwards: [f64; 2]) -> Rect {
        let longer = outwards[0].abs().max(outwards[1].abs());
        let [x, y] = if longer > 0.0 {
            outwards.map(|part| part / longer)
        } else {
            [1.0, 0.0]
        };
        let along = |steps: i32| {
            let steps = f64::from(steps);
            Pos::new((x * steps) as i32, (y * steps) as i32)
        };
        let moves = (self.nudges.iter().copied()).chain((SEARCH..).map(along));
        let mut tries = moves.map(|by| rect.moved(by));
        let free = tries.find(|&rect| self.is_free(rect)).unwrap_or(rect);
        self.claim(free);
        free
    }

    fn is_free(&self, rect: Rect) -> bool {
        let clear = |(block, mask)| self.blocks.get(&block).is_none_or(|bits| bits & mask == 0);
        rect.x.min(rect.y) >= self.least && masks(rect).all(clear)
    }

    fn claim(&mut self, rect: Rect) {
        for (block, mask) in masks(rect) {
            *self.blocks.entry(block).or_default() |= mask;
        }
    }
}

/// Each block that `rect` touches, with the bits that it covers there.
fn masks(rect: Rect) -> impl Iterator<Item = (Pos, u64)> {
    let block = |x: i32, y: i32| Pos::new(x >> 3, y >> 3);
    let last = block(rect.right() - 1, rect.bottom() - 1);
    let blocks = Rect::spanning(block(rect.x, rect.y), last).positions();
    blocks.map(move |block| {
        let part = rect.intersection(Rect::new(block.x * 8, block.y * 8, 8, 8));
        let row = ((1 << part.w) - 1) << (part.x & 7);
        let rows = 0x0101_0101_0101_0101_u64 >> (64 - 8 * part.h) << (8 * (part.y & 7));
        (block, row * rows)
    })
}
