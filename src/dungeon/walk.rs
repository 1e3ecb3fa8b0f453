//! Walking distances and shortest ways across the tiles.

use std::collections::BTreeSet;

use super::{Dungeon, Stair};
use crate::{Grid, Pos, Rect};

const UNSEEN: u32 = u32::MAX;
/// A tile with a solid prop.
const BLOCKED: u32 = u32::MAX - 1;

/// A breadth-first search whose memory is reused, so each run costs only the tiles that it sees.
/// It takes stairs and goes round solid props, and knows nothing of gates.
#[derive(Clone, Debug)]
pub(crate) struct Walker {
    steps: Grid<u32>,
    seen: Vec<Pos>,
    /// Each way to take stairs: where the player stands, and where he arrives.
    stairs: BTreeSet<(Pos, Pos)>,
}

impl Walker {
    pub fn new(dungeon: &Dungeon) -> Self {
        let mut walker = Self::through_props(dungeon);
        for prop in dungeon.props.iter().filter(|prop| prop.solid) {
            walker.steps.fill(Rect::at(prop.pos), BLOCKED);
        }
        walker
    }

    /// One that walks as if there were no furniture.
    pub fn through_props(dungeon: &Dungeon) -> Self {
        Self {
            steps: dungeon.tiles.same_size(UNSEEN),
            seen: Vec::new(),
            stairs: dungeon.stairs.iter().flat_map(Stair::steps).collect(),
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
        *self.steps.get_mut(from).filter(|steps| **steps == UNSEEN)? = 0;
        self.seen.push(from);
        let mut done = 0;
        while let Some(&pos) = self.seen.get(done) {
            done += 1;
            if is_target(pos) {
                return Some(pos);
            }
            let steps = self.steps[pos] + 1;
            let mut enter = |next| {
                if self.steps.get(next) == Some(&UNSEEN) && may_enter(next) {
                    self.steps[next] = steps;
                    self.seen.push(next);
                }
            };
            pos.neighbours().into_iter().for_each(&mut enter);
            if !self.stairs.is_empty() {
                let from_here = self.stairs.range((pos, Pos::new(i32::MIN, i32::MIN))..);
                let from_here = from_here.take_while(|stair| stair.0 == pos);
                from_here.for_each(|&(_, to)| enter(to));
            }
        }
        None
    }

    /// The steps to `pos`, if the last search saw it.
    pub fn steps(&self, pos: Pos) -> Option<u32> {
        self.steps
            .get(pos)
            .copied()
            .filter(|&steps| steps < BLOCKED)
    }

    /// The tiles that the last search saw, nearest first.
    pub fn seen(&self) -> &[Pos] {
        &self.seen
    }

    /// A shortest way to `target`, without the tile where the search began. It keeps straight on
    /// where it can, as a player would.
    pub fn way_to(&self, target: Pos) -> Vec<Pos> {
        let mut way: Vec<Pos> = self.way_back(target).collect();
        way.pop();
        way.reverse();
        way
    }

    /// That way backward, with both of its ends.
    pub fn way_back(&self, target: Pos) -> impl Iterator<Item = Pos> {
        let mut heading = Pos::default();
        std::iter::successors(Some(target), move |&here| {
            let steps = self.steps(here)?.checked_sub(1)?;
            let stairs = self.stairs.iter().filter(|stair| stair.1 == here);
            let on_foot = [here + heading].into_iter().chain(here.neighbours());
            let mut choices = on_foot.chain(stairs.map(|stair| stair.0));
            let nearer = choices.find(|&pos| self.steps(pos) == Some(steps));
            let nearer = nearer.expect("each tile was reached from a nearer one");
            let is_on_foot = nearer.manhattan(here) == 1;
            heading = if is_on_foot {
                nearer - here
            } else {
                Pos::default()
            };
            Some(nearer)
        })
    }
}
