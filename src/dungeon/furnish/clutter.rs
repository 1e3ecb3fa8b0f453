//! What nobody arranged: heaps, patches and strays.

use super::chamber::{Chamber, Placing};
use crate::{
    Pos,
    seed::{Draw, Rng},
};

/// The percentage of the floor that a patch covers, unless its piece says.
pub(super) const USUAL_SHARE: u32 = 25;

impl Chamber<'_> {
    pub(super) fn in_heap(&mut self, placing: &mut Placing, rng: &mut Rng) {
        let mut corners = Vec::from_iter(self.corners());
        if corners.is_empty() {
            corners = self.rim();
        }
        let Some(&corner) = rng.pick(&corners) else {
            return;
        };
        let most = (1 + self.site.tiles.len() / 9).min(6);
        placing.left = placing.left.min((most - rng.below(most / 3 + 1)) as u32);
        let near = self
            .site
            .tiles
            .iter()
            .filter(|pos| pos.manhattan(corner) <= 3);
        let mut near = Vec::from_iter(near.copied());
        rng.shuffle(&mut near);
        near.sort_by_key(|pos| pos.manhattan(corner));
        for pos in near {
            if pos == corner || !placing.is_apart(pos, 1) {
                self.put(placing, &[pos]);
            }
        }
    }

    /// Spreads from a wall, in two lobes.
    pub(super) fn in_patch(&mut self, placing: &mut Placing, rng: &mut Rng) {
        if let Some(&source) = rng.pick(&self.rim()) {
            self.spread(placing, [source, self.lobe(source, rng)]);
        }
    }

    /// Round in a room that was built, and lopsided in a cave.
    pub(super) fn in_pool(&mut self, placing: &mut Placing, rng: &mut Rng) {
        let heart = self.frame.at(0, 0);
        let other = (self.frame.image(heart)).unwrap_or_else(|| self.lobe(heart, rng));
        self.spread(placing, [heart, other]);
    }

    /// The free tiles by a wall.
    fn rim(&self) -> Vec<Pos> {
        let is_by_wall = |&pos: &Pos| self.is_free(pos) && self.walls(pos).next().is_some();
        self.site.tiles.iter().copied().filter(is_by_wall).collect()
    }

    fn lobe(&self, source: Pos, rng: &mut Rng) -> Pos {
        let reach = 1 + self.site.tiles.len().isqrt() / 4;
        let mut offset = || rng.below(2 * reach + 1) as i32 - reach as i32;
        source + Pos::new(offset(), offset())
    }

    /// Covers the piece's share of the floor: the tiles nearest to either of `centres`.
    fn spread(&mut self, placing: &mut Placing, centres: [Pos; 2]) {
        let distance = |pos: Pos| {
            let [a, b] = centres
                .map(|centre| pos - centre)
                .map(|it| it.x * it.x + it.y * it.y);
            a.min(b)
        };
        let mut tiles = self.site.tiles.clone();
        tiles.sort_by_key(|&pos| distance(pos));
        let count = tiles.len() * placing.piece.share.unwrap_or(USUAL_SHARE) as usize / 100;
        let Some(&last) = tiles.get(count.max(3) - 1) else {
            return;
        };
        // Whole rings, so that a pool is as symmetric as its room, and none that is four nubs.
        let last = distance(last);
        let last = last + i32::from(last.isqrt().pow(2) == last);
        for pos in tiles.into_iter().take_while(|&pos| distance(pos) <= last) {
            self.put(placing, &[pos]);
        }
    }

    pub(super) fn strewn(&mut self, placing: &mut Placing, rng: &mut Rng) {
        let tiles = &self.site.tiles;
        let count = placing.left.min(1 + tiles.len() as u32 / 22).min(200);
        placing.left = count;
        for _ in 0..8 * count {
            if let Some(&pos) = rng.pick(tiles).filter(|&&pos| placing.is_apart(pos, 2)) {
                self.put(placing, &[pos]);
            }
        }
    }
}
