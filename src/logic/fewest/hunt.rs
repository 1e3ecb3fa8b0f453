//! A hunt for so many tokens, each behind keys that lie behind other keys.
//!
//! Hang each key from one without which it cannot be reached. A win takes a part of that forest with
//! all that it hangs from, so the cheapest such part with enough tokens is a bound on all wins. Where
//! each place needs one key, it is the answer.

use super::rationed::Counts;
use crate::logic::{
    Logic,
    search::{ItemId, LocationId, Sum},
};

/// The keys that can be reached. Each is followed by all that hang from it.
pub(super) struct Forest(Vec<Key>);

#[derive(Clone, Copy)]
struct Key {
    item: ItemId,
    /// The index after the last key that hangs from it.
    end: usize,
}

/// What the copies that a win takes must be worth together.
pub(super) struct Hunt {
    /// In order of item.
    pub weights: Vec<(ItemId, u64)>,
    pub worth: u64,
}

impl Hunt {
    /// What the starting items leave of `sum`.
    pub fn of(logic: &Logic, sum: &Sum) -> Self {
        let held = |&(item, weight): &(ItemId, u64)| weight * u64::from(logic.items[item].starting);
        Self {
            worth: u64::from(sum.count).saturating_sub(sum.weights.iter().map(held).sum()),
            weights: sum.weights.clone(),
        }
    }
}

impl Forest {
    /// `keys` come by sphere, so that each comes after all that it needs.
    pub fn of(logic: &Logic, keys: &[(LocationId, ItemId)]) -> Self {
        let (mut parents, mut placement) = (vec![None; keys.len()], logic.placed.clone());
        for (index, &(at, item)) in keys.iter().enumerate() {
            placement[at] = None;
            let reach = logic.explore(&placement);
            for later in (index + 1..keys.len()).filter(|&later| !reach.opens(keys[later].0)) {
                parents[later] = Some(index);
            }
            placement[at] = Some(item);
        }
        let mut sizes = vec![1; keys.len()];
        for (index, &parent) in parents.iter().enumerate().rev() {
            parent
                .into_iter()
                .for_each(|parent| sizes[parent] += sizes[index]);
        }
        // The next free place under each key, and last that among the roots.
        let mut free = vec![0; keys.len() + 1];
        let mut forest = Vec::from_iter(keys.iter().map(|&(_, item)| Key { item, end: 0 }));
        for (index, &(_, item)) in keys.iter().enumerate() {
            let next = &mut free[parents[index].unwrap_or(keys.len())];
            let place = *next;
            *next += sizes[index];
            free[index] = place + 1;
            forest[place] = Key {
                item,
                end: place + sizes[index],
            };
        }
        Self(forest)
    }

    /// A bound on the wins that take the `least` of each item, and the copies that it counts.
    /// There is none if that would be over `most` keys.
    pub fn cheapest(&self, hunt: &Hunt, least: &Counts, most: u32) -> Option<(u32, Counts)> {
        let worth = |item: ItemId| {
            let found = hunt.weights.binary_search_by_key(&item, |&(item, _)| item);
            found.map_or(0, |index| hunt.weights[index].1)
        };
        // What is needed anyway is paid for once, and is then free wherever it lies.
        let is_paid = |item: ItemId| least[item] > 0 && worth(item) == 0;
        let paid = ItemId::all(least.len()).filter(|&item| is_paid(item));
        let paid: u32 = paid.map(|item| least[item]).sum();
        let (keys, budgets) = (&self.0, most.checked_sub(paid)? as usize + 1);
        // The most worth that each budget buys among the keys from each index on.
        let mut best = vec![vec![0; budgets]; keys.len() + 1];
        for (index, &Key { item, end }) in keys.iter().enumerate().rev() {
            let (cost, worth) = (usize::from(!is_paid(item)), worth(item));
            for budget in 0..budgets {
                let with = (budget.checked_sub(cost)).map(|left| worth + best[index + 1][left]);
                best[index][budget] = best[end][budget].max(with.unwrap_or(0));
            }
        }
        let cost = best[0].iter().position(|&worth| worth >= hunt.worth)?;
        let (mut counts, mut index, mut budget) = (vec![0; least.len()], 0, cost);
        while let Some(&Key { item, end }) = keys.get(index) {
            if best[index][budget] == best[end][budget] {
                index = end;
            } else {
                counts[item] += 1;
                budget -= usize::from(!is_paid(item));
                index += 1;
            }
        }
        Some((paid + cost as u32, counts))
    }
}
