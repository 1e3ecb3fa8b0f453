//! How many more items any win must take, as a sum over groups of items that share none.

use std::{cmp::Reverse, collections::BTreeMap};

use super::rationed::{Counts, Rationed};
use crate::logic::{
    Logic,
    search::{ItemId, Reach, Sum},
};

/// The least and the most copies of each item that a win may take.
#[derive(Clone)]
pub(super) struct Limits {
    pub least: Counts,
    pub most: Counts,
}

/// Items of which any win takes `extra` more copies of one than the least.
#[derive(Default)]
pub(super) struct Choice {
    pub items: Vec<ItemId>,
    pub extra: u32,
}

impl Limits {
    pub fn is_open(&self, item: ItemId) -> bool {
        self.least[item] < self.most[item]
    }

    /// The fewest copies beyond the least that meet `sum`, were they all in reach.
    pub fn shortfall(&self, logic: &Logic, sum: &Sum) -> u32 {
        let held = |item: ItemId| u64::from(logic.items[item].starting + self.least[item]);
        let worth = sum
            .weights
            .iter()
            .map(|&(item, weight)| weight * held(item));
        let (mut lack, mut copies) = (u64::from(sum.count).saturating_sub(worth.sum()), 0);
        let mut weights = sum.weights.clone();
        weights.sort_by_key(|&(_, weight)| Reverse(weight));
        for (item, weight) in weights.into_iter().filter(|&(_, weight)| weight > 0) {
            let taken = (lack.div_ceil(weight)).min((self.most[item] - self.least[item]).into());
            lack = lack.saturating_sub(taken * weight);
            copies += taken as u32;
        }
        copies
    }
}

impl Choice {
    /// Allows all of `items` that it can without winning. One of the rest is then needed.
    /// `game` must lose as it is, and win with the most of each.
    pub fn find(game: &mut Rationed, items: &[ItemId], limits: &Limits) -> Self {
        game.suppose(|game| {
            let mut items = items.to_vec();
            items.retain(|&item| {
                !game.keep_if(|game| {
                    game.allow(item, limits.most[item]);
                    !game.wins()
                })
            });
            let mut extra = 0;
            while !items.is_empty() && !game.wins() {
                extra += 1;
                for &item in &items {
                    game.allow(item, limits.most[item].min(limits.least[item] + extra));
                }
            }
            Self { items, extra }
        })
    }
}

/// Of the sums over each set of items, the highest that every win must meet, or pass.
///
/// A [`Choice`] would see in "any 20 of these 40" only that one more is needed.
pub(super) fn needed_sums<'a>(logic: &'a Logic<'a>, most_work: u64) -> Vec<&'a Sum> {
    let mut alike = BTreeMap::<_, Vec<&Sum>>::new();
    for sum in logic.sums() {
        alike.entry(&sum.weights).or_default().push(sum);
    }
    let mut trials = most_work / logic.size();
    let highest = |mut sums: Vec<&'a Sum>| {
        sums.sort_by_key(|sum| sum.count);
        let starts = Vec::from_iter(
            (0..sums.len()).filter(|&at| at == 0 || sums[at - 1].count < sums[at].count),
        );
        let needed = starts.partition_point(|&start| {
            trials = trials.saturating_sub(1);
            trials > 0 && {
                let mut reach = Reach::without(logic, &sums[start..]);
                reach.collect(&logic.placed);
                !reach.sees_goal()
            }
        });
        Some(sums[starts[needed.checked_sub(1)?]])
    };
    alike.into_values().filter_map(highest).collect()
}
