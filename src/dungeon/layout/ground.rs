//! Which ground is taken, while rooms look for their places.

use rustc_hash::FxHashMap;

use crate::{Pos, Rect};

/// How far, in cells, a room looks round itself before it moves on outwards.
const SEARCH: i32 = 3;

/// The taken cells of an endless plane, as a bitboard for each block of eight by eight.
pub(super) struct Ground {
    blocks: FxHashMap<Pos, u64>,
    /// The least coordinate that a room may have.
    least: i32,
    /// The moves that a room tries, shortest first.
    nudges: Vec<Pos>,
}

impl Ground {
    pub fn new(least: i32) -> Self {
        let mut nudges: Vec<Pos> = Rect::new(0, 0, 1, 1).grown(SEARCH).positions().collect();
        nudges.sort_by_key(|nudge| nudge.x * nudge.x + nudge.y * nudge.y);
        Self {
            blocks: FxHashMap::default(),
            least,
            nudges,
        }
    }

    /// Claims free cells near `rect`, or else the first that lie `outwards` of it.
    pub fn place(&mut self, rect: Rect, outwards: [f64; 2]) -> Rect {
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

    pub fn is_free(&self, rect: Rect) -> bool {
        let clear = |(block, mask)| self.blocks.get(&block).is_none_or(|bits| bits & mask == 0);
        rect.x.min(rect.y) >= self.least && masks(rect).all(clear)
    }

    pub fn claim(&mut self, rect: Rect) {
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
