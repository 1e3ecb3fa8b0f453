//! A game in which the player may take only so many copies of each item.

use crate::logic::{
    Logic,
    search::{ItemId, LocationId, Mark, Reach},
};

/// A number for each item, by its id.
pub(super) type Counts = Vec<u32>;

pub(super) fn total(counts: &Counts) -> u32 {
    counts.iter().sum()
}

/// It begins with nothing allowed. Allowing more costs only as much as that opens.
pub(super) struct Rationed<'a> {
    logic: &'a Logic<'a>,
    reach: Reach<'a>,
    allowed: Counts,
    /// The copies at the first `looked_at` open locations.
    in_reach: Counts,
    looked_at: usize,
    /// What was allowed before each change.
    changes: Vec<(ItemId, u32)>,
    pub work: u64,
}

impl<'a> Rationed<'a> {
    pub fn new(logic: &'a Logic<'a>) -> Self {
        let mut game = Self {
            logic,
            reach: Reach::new(logic),
            allowed: vec![0; logic.items.len()],
            in_reach: vec![0; logic.items.len()],
            looked_at: 0,
            changes: Vec::new(),
            work: 0,
        };
        game.collect();
        game
    }

    pub fn wins(&self) -> bool {
        self.reach.sees_goal()
    }

    pub fn wins_with(&mut self, items: &[ItemId], counts: &Counts) -> bool {
        self.suppose(|game| {
            game.allow_each(items, counts);
            game.wins()
        })
    }

    pub fn allow(&mut self, item: ItemId, copies: u32) {
        let before = self.allowed[item];
        self.work += 1 + self.logic.goals.len() as u64;
        if copies > before {
            self.changes.push((item, before));
            self.allowed[item] = copies;
            (before..copies.min(self.in_reach[item])).for_each(|_| self.reach.give(item));
            self.collect();
        }
    }

    pub fn allow_each(&mut self, items: &[ItemId], counts: &Counts) {
        items
            .iter()
            .for_each(|&item| self.allow(item, counts[item]));
    }

    /// Takes back all that `trial` allows, unless it gives `true`.
    pub fn keep_if(&mut self, trial: impl FnOnce(&mut Self) -> bool) -> bool {
        let (mark, looked_at, changes) = (self.reach.mark(), self.looked_at, self.changes.len());
        let is_kept = trial(self);
        if !is_kept {
            self.rewind(mark, looked_at, changes);
        }
        is_kept
    }

    /// What `trial` gives. All that it allows is taken back.
    pub fn suppose<T: Default>(&mut self, trial: impl FnOnce(&mut Self) -> T) -> T {
        let mut answer = T::default();
        self.keep_if(|game| {
            answer = trial(game);
            false
        });
        answer
    }

    /// The locations whose items he has taken, and an open one that holds the goal.
    pub fn taken(&self) -> (Vec<LocationId>, Option<LocationId>) {
        let (mut left, mut taken) = (self.allowed.clone(), self.reach.open().to_vec());
        taken.retain(|&at| {
            let item = self.logic.placed[at].filter(|&item| left[item] > 0);
            item.inspect(|&item| left[item] -= 1).is_some()
        });
        let mut goals = self.logic.goals.iter().copied();
        (taken, goals.find(|&goal| self.reach.opens(goal)))
    }

    /// Lowers `counts`, which win, toward `least`: each of `items` in turn, as far as still wins.
    /// With `alone`, the others keep those counts meanwhile. `least` must be allowed already.
    ///
    /// By halves, the items share most of their searching.
    pub fn lower(
        &mut self,
        items: &[ItemId],
        least: &Counts,
        counts: &mut Counts,
        alone: Option<&Counts>,
    ) {
        if self.wins() {
            return items.iter().for_each(|&item| counts[item] = least[item]);
        }
        if let [item] = *items {
            let enough = self.suppose(|game| {
                (least[item]..counts[item]).find(|&copies| {
                    game.allow(item, copies);
                    game.wins()
                })
            });
            counts[item] = enough.unwrap_or(counts[item]);
        } else if !items.is_empty() {
            let (first, second) = items.split_at(items.len() / 2);
            for (half, other) in [(first, second), (second, first)] {
                self.suppose(|game| {
                    game.allow_each(other, alone.unwrap_or(counts));
                    game.lower(half, least, counts, alone);
                });
            }
        }
    }

    fn collect(&mut self) {
        while let Some(&at) = self.reach.open().get(self.looked_at) {
            self.looked_at += 1;
            if let Some(item) = self.logic.placed[at] {
                self.in_reach[item] += 1;
                if self.in_reach[item] <= self.allowed[item] {
                    self.reach.give(item);
                }
            }
        }
    }

    fn rewind(&mut self, mark: Mark, looked_at: usize, changes: usize) {
        for &at in &self.reach.open()[looked_at..] {
            if let Some(item) = self.logic.placed[at] {
                self.in_reach[item] -= 1;
            }
        }
        for (item, before) in self.changes.drain(changes..).rev() {
            self.allowed[item] = before;
        }
        self.work += self.reach.work_since(mark);
        self.reach.rewind(mark);
        self.looked_at = looked_at;
    }
}
