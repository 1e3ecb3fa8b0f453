//! Branch and bound over the counts of items, and a local search where that cannot finish.

use std::cmp::Reverse;

use super::{
    bound::{Choice, Limits, needed_sums},
    rationed::{Counts, Rationed},
};
use crate::{
    Seed,
    logic::{
        Logic,
        search::{ItemId, LocationId, Sum},
    },
    seed::Draw,
};

/// The work for a first try at a proof, then for finding a shorter list, and for a second try.
const STAGES: [u64; 3] = [2_000_000, 8_000_000, 20_000_000];

#[derive(Default)]
pub(crate) struct Fewest {
    /// Locations whose items win, of which none can be spared, and last a goal's.
    pub needed: Vec<LocationId>,
    /// No list that wins is shorter than this.
    pub bound: usize,
}

impl Fewest {
    /// `reachable` is all that opens, goal included, in the order in which the list is to be.
    pub fn of(logic: &Logic, reachable: &[LocationId]) -> Self {
        let mut search = Search::new(logic, reachable);
        let limits = Limits {
            least: vec![0; logic.items.len()],
            most: search.best.clone(),
        };
        // Those that are found last are the first to be done without.
        let latest_first = Vec::from_iter(search.items.iter().rev().copied());
        search.offer(&latest_first, &limits.least, limits.most.clone());
        let mut bound = search.prove(&limits, STAGES[0]);
        if bound < total(&search.best) {
            search.shake(&limits, bound, STAGES[1]);
            bound = bound.max(search.prove(&limits, STAGES[2]));
        }
        search.game.allow_each(&search.items, &search.best);
        let (mut taken, goal) = search.game.taken();
        taken.sort_unstable();
        let keys = reachable
            .iter()
            .filter(|at| taken.binary_search(at).is_ok());
        Self {
            needed: keys.copied().chain(goal).collect(),
            bound: bound as usize + 1,
        }
    }
}

struct Search<'a> {
    logic: &'a Logic<'a>,
    /// Between steps, it has nothing allowed.
    game: Rationed<'a>,
    /// The keys that rules name, in the order in which they are first found.
    items: Vec<ItemId>,
    sums: Vec<&'a Sum>,
    best: Counts,
    most_work: u64,
}

impl<'a> Search<'a> {
    fn new(logic: &'a Logic<'a>, reachable: &[LocationId]) -> Self {
        let (mut items, mut best) = (Vec::new(), vec![0; logic.items.len()]);
        for item in reachable.iter().filter_map(|&at| logic.placed[at]) {
            if logic.items[item].is_key() && logic.items[item].is_named {
                items.extend((best[item] == 0).then_some(item));
                best[item] += 1;
            }
        }
        Self {
            logic,
            game: Rationed::new(logic),
            items,
            sums: needed_sums(logic, STAGES[1]),
            best,
            most_work: 0,
        }
    }

    /// Pares down `counts`, which win, in the order of `items`, and keeps them if they are no worse.
    fn offer(&mut self, items: &[ItemId], least: &Counts, mut counts: Counts) {
        self.game.suppose(|game| {
            game.allow_each(&self.items, least);
            game.lower(items, least, &mut counts, None);
        });
        if total(&counts) <= total(&self.best) {
            self.best = counts;
        }
    }

    /// Adds a few items to the best list by lot, and sees which others they make needless.
    fn shake(&mut self, limits: &Limits, bound: u32, work: u64) {
        let (mut rng, mut items) = (Seed(0).stream("fewest"), self.items.clone());
        let end = self.game.work + work;
        while self.game.work < end && total(&self.best) > bound {
            rng.shuffle(&mut items);
            let (mut counts, added) = (self.best.clone(), 1 + rng.below(items.len().div_ceil(2)));
            for &item in items.iter().rev().take(added) {
                counts[item] = limits.most[item];
            }
            self.game.work += counts.len() as u64;
            self.offer(&items, &limits.least, counts);
        }
    }

    /// A number of keys that no win can do with fewer than. If `work` is enough, it is the best's.
    fn prove(&mut self, limits: &Limits, work: u64) -> u32 {
        self.most_work = self.game.work + work;
        let bound = self.branch(limits.clone());
        bound.min(total(&self.best))
    }

    /// Looks within `limits` for a list that is shorter than the best. Gives a bound on all there.
    fn branch(&mut self, mut limits: Limits) -> u32 {
        if !self.tighten(&mut limits) {
            return u32::MAX;
        }
        let (bound, choice) = self.bound(&limits);
        let mut lowest = u32::MAX;
        for item in choice.items {
            if bound >= total(&self.best) || self.game.work > self.most_work {
                return bound;
            }
            let least = limits.least[item] + choice.extra;
            if least <= limits.most[item] {
                let mut more = limits.clone();
                more.least[item] = least;
                lowest = lowest.min(self.branch(more));
                limits.most[item] = least - 1;
            }
        }
        if lowest == u32::MAX {
            bound
        } else {
            lowest.max(bound)
        }
    }

    /// Raises the least of each item to what is needed even with the most of all others. Says
    /// whether there is any win within `limits`.
    fn tighten(&mut self, limits: &mut Limits) -> bool {
        let (open, Limits { least, most }) = (self.open_items(limits), limits);
        self.game.work += least.len() as u64;
        self.game.suppose(|game| {
            game.allow_each(&self.items, least);
            let can_win = game.suppose(|game| {
                game.allow_each(&open, most);
                game.wins()
            });
            if can_win {
                let mut needed = most.clone();
                game.lower(&open, least, &mut needed, Some(most));
                *least = needed;
            }
            can_win
        })
    }

    /// The fewest keys that a win within `limits` could take, and the narrowest choice to be made.
    fn bound(&mut self, limits: &Limits) -> (u32, Choice) {
        let (mut bound, mut counts) = (total(&limits.least), limits.least.clone());
        let short = self
            .sums
            .iter()
            .map(|&sum| (limits.shortfall(self.logic, sum), sum));
        let mut short = Vec::from_iter(short.filter(|&(copies, _)| copies > 0));
        short.sort_by_key(|&(copies, _)| Reverse(copies));
        // A group that has been counted is free from then on, so that no copy counts twice.
        for (copies, sum) in short {
            let group = || sum.weights.iter().map(|&(item, _)| item);
            self.game.work += 4 * sum.weights.len() as u64;
            if group().all(|item| counts[item] == limits.least[item]) {
                bound += copies;
                group().for_each(|item| counts[item] = limits.most[item]);
            }
        }
        let (mut open, mut choices) = (self.open_items(limits), Vec::new());
        let enough = total(&self.best);
        let wins = self.game.suppose(|game| {
            game.allow_each(&self.items, &counts);
            while !game.wins() && bound < enough && game.work <= self.most_work {
                open.retain(|&item| counts[item] < limits.most[item]);
                let choice = Choice::find(game, &open, limits);
                bound += choice.extra;
                (choice.items.iter()).for_each(|&item| counts[item] = limits.most[item]);
                game.allow_each(&choice.items, &counts);
                choices.push(choice);
            }
            game.wins()
        });
        let open = self.open_items(limits);
        if wins && bound < enough {
            let latest_first = Vec::from_iter(self.items.iter().rev().copied());
            // The least may hold more than this list needs, now that it is known.
            self.offer(&latest_first, &vec![0; counts.len()], counts);
        }
        let narrowest = choices.into_iter().min_by_key(|choice| choice.items.len());
        let choice = narrowest.unwrap_or_else(|| {
            self.game.suppose(|game| {
                game.allow_each(&self.items, &limits.least);
                match game.wins() || bound >= total(&self.best) {
                    true => Choice::default(),
                    false => Choice::find(game, &open, limits),
                }
            })
        });
        (bound, choice)
    }

    fn open_items(&self, limits: &Limits) -> Vec<ItemId> {
        let items = self.items.iter().copied();
        items.filter(|&item| limits.is_open(item)).collect()
    }
}

fn total(counts: &Counts) -> u32 {
    counts.iter().sum()
}
