//! Branch and bound over the counts of items.

use std::cmp::Reverse;

use super::{
    bound::{Choice, Limits},
    rationed::total,
    search::Search,
};
use crate::logic::search::ItemId;

impl Search<'_> {
    /// Raises what is proved. If `work` is enough, the best list is then the shortest.
    pub fn prove(&mut self, work: u64) {
        if !self.is_done() {
            let end = self.game.work + work;
            let bound = self.branch(self.limits.clone(), end).min(total(&self.best));
            self.proved = self.proved.max(bound);
        }
    }

    /// Looks within `limits` for a list that is shorter than the best. Gives a bound on all there.
    fn branch(&mut self, mut limits: Limits, most_work: u64) -> u32 {
        if !self.tighten(&mut limits) {
            return u32::MAX;
        }
        let (bound, choice) = self.bound(&limits, most_work);
        let mut lowest = u32::MAX;
        for item in choice.items {
            if bound.max(self.proved) >= total(&self.best) || self.game.work > most_work {
                return bound;
            }
            let least = limits.least[item] + choice.extra;
            if least <= limits.most[item] {
                let mut more = limits.clone();
                more.least[item] = least;
                lowest = lowest.min(self.branch(more, most_work));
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
    pub fn tighten(&mut self, limits: &mut Limits) -> bool {
        let (open, Limits { least, most }) = (self.open_items(limits), limits);
        self.game.work += least.len() as u64;
        self.game.suppose(|game| {
            game.allow_each(&self.items, least);
            let can_win = game.wins_with(&open, most);
            if can_win {
                let mut needed = most.clone();
                game.lower(&open, least, &mut needed, Some(most));
                *least = needed;
            }
            can_win
        })
    }

    /// The fewest keys that a win within `limits` could take, and the narrowest choice to be made.
    fn bound(&mut self, limits: &Limits, most_work: u64) -> (u32, Choice) {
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
            while !game.wins() && bound < enough && game.work <= most_work {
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
            self.offer(&self.latest_first(), counts);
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
