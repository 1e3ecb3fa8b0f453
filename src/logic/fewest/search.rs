//! The best list so far, and the ways to find a shorter one without branching.

use std::cmp::Reverse;

use super::{
    bound::{Limits, needed_sums},
    hunt::{Forest, Hunt},
    rationed::{Counts, Rationed, total},
};
use crate::{
    Seed,
    logic::{
        Logic,
        search::{ItemId, LocationId, Sum},
    },
    seed::Draw,
};

/// The work for finding which sums every win needs, and for hanging the keys in a forest.
const SURVEY: u64 = 20_000_000;

/// Once the best list is proved shortest, each of its steps does nothing.
pub(super) struct Search<'a> {
    pub logic: &'a Logic<'a>,
    /// Between steps, it has nothing allowed.
    pub game: Rationed<'a>,
    /// The copies of the keys that rules name, by sphere.
    keys: Vec<(LocationId, ItemId)>,
    /// Their kinds, in the order in which they are first found.
    pub items: Vec<ItemId>,
    pub sums: Vec<&'a Sum>,
    /// What holds for every win.
    pub limits: Limits,
    pub best: Counts,
    /// No win takes fewer keys than this.
    pub proved: u32,
}

impl<'a> Search<'a> {
    pub fn new(logic: &'a Logic<'a>, reachable: &[LocationId]) -> Self {
        let helps = |&item: &ItemId| logic.items[item].is_key() && logic.items[item].is_named;
        let key = |&at: &LocationId| Some((at, logic.placed[at].filter(helps)?));
        let keys = Vec::from_iter(reachable.iter().filter_map(key));
        let (mut items, mut all) = (Vec::new(), vec![0; logic.items.len()]);
        for &(_, item) in &keys {
            items.extend((all[item] == 0).then_some(item));
            all[item] += 1;
        }
        let mut limits = Limits {
            least: vec![0; all.len()],
            most: all.clone(),
        };
        let mut search = Self {
            logic,
            game: Rationed::new(logic),
            keys,
            items,
            sums: needed_sums(logic, SURVEY),
            limits: limits.clone(),
            best: all.clone(),
            proved: 0,
        };
        search.tighten(&mut limits);
        (search.proved, search.limits) = (total(&limits.least), limits);
        search.offer(&search.latest_first(), all);
        search
    }

    /// The locations of the best list, and last a goal's.
    pub fn finish(mut self) -> Vec<LocationId> {
        self.game.allow_each(&self.items, &self.best);
        let (mut taken, goal) = self.game.taken();
        taken.sort_unstable();
        let keys = self.keys.iter().map(|&(at, _)| at);
        (keys.filter(|at| taken.binary_search(at).is_ok()))
            .chain(goal)
            .collect()
    }

    pub fn is_done(&self) -> bool {
        self.proved >= total(&self.best)
    }

    /// Those that are found last are the first to be done without.
    pub fn latest_first(&self) -> Vec<ItemId> {
        self.items.iter().rev().copied().collect()
    }

    /// Pares down `counts`, which win, in the order of `items`, and keeps them if they are no worse.
    pub fn offer(&mut self, items: &[ItemId], mut counts: Counts) {
        let least = &self.limits.least;
        self.game.suppose(|game| {
            game.allow_each(&self.items, least);
            game.lower(items, least, &mut counts, None);
        });
        if total(&counts) <= total(&self.best) {
            self.best = counts;
        }
    }

    /// Adds a few items to the best list by lot, and sees which others they make needless.
    pub fn shake(&mut self, work: u64) {
        let (mut rng, mut items) = (Seed(0).stream("fewest"), self.items.clone());
        let end = self.game.work + work;
        while self.game.work < end && !self.is_done() {
            rng.shuffle(&mut items);
            let (mut counts, added) = (self.best.clone(), 1 + rng.below(items.len().div_ceil(2)));
            for &item in items.iter().rev().take(added) {
                counts[item] = self.limits.most[item];
            }
            self.game.work += counts.len() as u64;
            self.offer(&items, counts);
        }
    }

    /// Takes each sum that a win must meet, and each item of which it needs some copies, as a hunt.
    pub fn hunt(&mut self) {
        let (logic, keys) = (self.logic, self.keys.len() as u64);
        if self.is_done() || keys * logic.size() > SURVEY {
            return;
        }
        let (forest, Limits { least, most }) = (Forest::of(logic, &self.keys), self.limits.clone());
        let some = self
            .items
            .iter()
            .filter(|&&it| 0 < least[it] && least[it] < most[it]);
        let copies = some.map(|&item| Hunt {
            weights: vec![(item, 1)],
            worth: least[item].into(),
        });
        let mut hunts =
            Vec::from_iter(copies.chain(self.sums.iter().map(|it| Hunt::of(logic, it))));
        hunts.sort_by_key(|hunt| Reverse(hunt.worth));
        for hunt in hunts.iter().take((SURVEY / (keys * keys)) as usize) {
            let Some((bound, mut counts)) = forest.cheapest(hunt, &least, total(&self.best)) else {
                continue;
            };
            self.proved = self.proved.max(bound);
            // Whatever else the way needs is found by paring down all that the hunt left out.
            let mut items = self.latest_first();
            items.sort_by_key(|&item| counts[item] > 0);
            for &item in &items {
                counts[item] = if counts[item] == 0 {
                    most[item]
                } else {
                    counts[item].max(least[item])
                };
            }
            let wins = self.game.wins_with(&items, &counts);
            self.offer(&items, if wins { counts } else { most.clone() });
        }
    }
}
