//! Walking distances and shortest ways across the tiles.

use super::Dungeon;
use crate::{Grid, Pos};

const UNSEEN: u32 = u32::MAX;

/// A breadth-first search whose memory is reused, so each run costs only the tiles that it sees.
#[derive(Clone, Debug)]
pub(crate) struct Walker {
    steps: Grid<u32>,
    seen: Vec<Pos>,
}

impl Walker {
    pub fn new(dungeon: &Dungeon) -> Self {
        Self {
            steps: dungeon.tiles.same_size(UNSEEN),
            seen: Vec::new(),
        }
    }

    /// The distances from `from` to every tile, with all doors open.
    pub fn flood(dungeon: &Dungeon, from: Pos) -> Self {
        let mut walker = Self::new(dungeon);
        walker.search(from, |pos| dungeon.tiles[pos].is_walkable(), |_| false);
        walker
    }

    /// Walks out from `from` over the tiles that `may_enter`, until the nearest that `is_target`.
    pub fn search(
        &mut self,
        from: Pos,
        may_enter: impl Fn(Pos) -> bool,
        is_target: impl Fn(Pos) -> bool,
    ) -> Option<Pos> {
        for pos in self.seen.drain(..) {
            self.steps[pos] = UNSEEN;
        }
        *self.steps.get_mut(from)? = 0;
        self.seen.push(from);
        let mut done = 0;
        while let Some(&pos) = self.seen.get(done) {
            done += 1;
            if is_target(pos) {
                return Some(pos);
            }
            let steps = self.steps[pos] + 1;
            for next in pos.neighbours() {
                if self.steps.get(next) == Some(&UNSEEN) && may_enter(next) {
                    self.steps[next] = steps;
                    self.seen.push(next);
                }
            }
        }
        None
    }

    /// The steps to `pos`, if the last search saw it.
    pub fn steps(&self, pos: Pos) -> Option<u32> {
        self.steps
            .get(pos)
            .copied()
            .filter(|&steps| steps != UNSEEN)
    }

    /// The tiles that the last search saw, nearest first.
    pub fn seen(&self) -> &[Pos] {
        &self.seen
    }

    /// A shortest way to `target`, without the tile where the search began. It keeps straight on
    /// where it can, as a player would.
    pub fn way_to(&self, target: Pos) -> Vec<Pos> {
        let (mut way, mut here, mut heading) = (Vec::new(), target, Pos::default());
        while let Some(steps @ 1..) = self.steps(here) {
            way.push(here);
            let mut choices = [here + heading].into_iter().chain(here.neighbours());
            let nearer = choices.find(|&pos| self.steps(pos) == Some(steps - 1));
            let nearer = nearer.expect("each tile was reached from a nearer one");
            (heading, here) = (nearer - here, nearer);
        }
        way.reverse();
        way
    }
}
