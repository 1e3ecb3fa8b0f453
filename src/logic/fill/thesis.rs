//! The thesis's three ways to place keys. Each makes one attempt, which may not be finishable.

use super::bans;
use crate::{
    logic::search::{ItemId, LocationId, Logic, Placement, Reach},
    seed::{Draw, Rng},
};

/// A placement under way, and the slots that are still empty.
pub(super) struct Draft<'a> {
    logic: &'a Logic<'a>,
    placement: Placement,
    empty: Vec<LocationId>,
    rng: &'a mut Rng,
}

impl<'a> Draft<'a> {
    pub fn new(logic: &'a Logic<'a>, rng: &'a mut Rng) -> Self {
        Self {
            logic,
            placement: logic.fixed.clone(),
            empty: logic.slots.clone(),
            rng,
        }
    }

    /// Puts `key` in a random empty slot. If that forbids it, [`Self::finish`] moves it.
    pub fn put_anywhere(&mut self, key: ItemId) {
        let index = self.rng.below(self.empty.len());
        self.put(key, index);
    }

    /// Puts `key` in a random empty slot that `reach` opens, or anywhere if there is none.
    /// Says whether it lies within reach.
    pub fn put_within(&mut self, key: ItemId, reach: &Reach) -> bool {
        let fits = |at| reach.opens(at) && self.logic.allows(at, key);
        let open = || (0..self.empty.len()).filter(|&index| fits(self.empty[index]));
        let count = open().count();
        let chosen = (count > 0)
            .then(|| self.rng.below(count))
            .and_then(|nth| open().nth(nth));
        match chosen {
            Some(index) => self.put(key, index),
            None => self.put_anywhere(key),
        }
        chosen.is_some()
    }

    fn put(&mut self, key: ItemId, index: usize) {
        self.placement[self.empty.swap_remove(index)] = Some(key);
    }

    fn finish(self) -> Placement {
        bans::settled(self.logic, self.placement, self.rng)
    }
}

fn shuffled_keys(logic: &Logic, rng: &mut Rng) -> Vec<ItemId> {
    let mut keys = logic.loose.clone();
    rng.shuffle(&mut keys);
    keys
}

pub(super) fn random(logic: &Logic, rng: &mut Rng) -> Placement {
    let mut draft = Draft::new(logic, rng);
    logic.loose.iter().for_each(|&key| draft.put_anywhere(key));
    draft.finish()
}

pub(super) fn forward(logic: &Logic, rng: &mut Rng) -> Placement {
    forward_in_order(logic, &shuffled_keys(logic, rng), rng)
}

/// Puts each of `keys` within reach of those before it.
pub(super) fn forward_in_order(logic: &Logic, keys: &[ItemId], rng: &mut Rng) -> Placement {
    let (mut draft, mut reach) = (Draft::new(logic, rng), Reach::new(logic));
    for &key in keys {
        reach.collect(&logic.fixed);
        if draft.put_within(key, &reach) {
            reach.give(key);
        }
    }
    draft.finish()
}

/// Puts each key within reach of those not yet placed, and of all that they lead to.
pub(super) fn assumed(logic: &Logic, rng: &mut Rng) -> Placement {
    let keys = shuffled_keys(logic, rng);
    let (mut draft, mut assumed) = (Draft::new(logic, rng), Reach::new(logic));
    let mut collected = assumed.clone();
    let hand_over = |key| {
        let before = assumed.mark();
        assumed.give(key);
        (key, before)
    };
    let handed: Vec<_> = keys.into_iter().map(hand_over).collect();
    for (key, before) in handed.into_iter().rev() {
        assumed.rewind(before);
        // Drawing among all empty slots first, and again among the open ones only if that one is
        // shut, is as even as one draw among the open ones. It often spares the search.
        let wish = draft.rng.below(draft.empty.len());
        let is_allowed = logic.allows(draft.empty[wish], key);
        if is_allowed && assumed.opens(draft.empty[wish]) {
            draft.put(key, wish);
            continue;
        }
        collected.copy(&assumed);
        collected.collect(&draft.placement);
        if is_allowed && collected.opens(draft.empty[wish]) {
            draft.put(key, wish);
        } else {
            draft.put_within(key, &collected);
        }
    }
    draft.finish()
}
