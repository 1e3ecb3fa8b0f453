//! Rearranging a finishable placement toward a higher score, by simulated annealing.

use rand::RngExt;

use super::{Weights, bans, traps::Judge};
use crate::{
    Cancel, Cancelled,
    logic::{
        measure::Interest,
        search::{LocationId, Logic, Placement, Playthrough, Spheres},
    },
    seed::{Draw, Rng},
};

/// The work that one improvement takes, in regions weighed by the simulated player.
const WORK: u64 = 10_000_000;
/// A small world needs no more swaps than this.
const MAX_SWAPS: u64 = 4000;
/// The loss of score that is accepted about one time in three, at first. It falls to nothing.
const HEAT: f64 = 0.01;

/// It gives the best filling that it comes by with no soft lock, or with none such, the best.
pub(super) fn improve(
    logic: &Logic,
    best: &mut Placement,
    weights: Weights,
    rng: &mut Rng,
    cancel: &Cancel,
) -> Result<(), Cancelled> {
    let judge = |placement: &Placement| {
        let spheres = Spheres::of(logic, placement);
        let playthrough = (spheres.reach.suffices() && bans::allow(logic, placement))
            .then(|| Playthrough::of(logic, placement));
        let work = logic.size() / 2 + playthrough.as_ref().map_or(0, |played| played.work);
        let score = playthrough
            .map(|played| Interest::of(logic, placement, &spheres, &played).score(weights));
        (
            score.unwrap_or(f64::NEG_INFINITY),
            work.max(WORK / MAX_SWAPS),
        )
    };
    let (mut current, mut swaps) = (best.clone(), Swaps::new(logic, best));
    let (mut score, mut spent) = judge(&current);
    let (mut best_score, mut traps) = (score, Judge::new(logic));
    let mut safest = traps.is_safe(best).then(|| (score, best.clone()));
    while spent < WORK
        && let Some(swap) = swaps.make(&mut current, rng)
    {
        cancel.check()?;
        let (new_score, work) = judge(&current);
        let heat = HEAT * (1.0 - spent as f64 / WORK as f64);
        spent += work;
        if new_score < score + heat * libm::log(1.0 - rng.random::<f64>()) {
            swaps.undo(&mut current, swap);
            continue;
        }
        // A world that says how it is played keeps to safe fillings, once it has one.
        let must_be_safe = safest.is_some() && !traps.relies_on_returning;
        let is_best = safest
            .as_ref()
            .is_none_or(|&(safest, _)| new_score > safest);
        let is_safe = (must_be_safe || is_best) && traps.is_safe(&current);
        if must_be_safe && !is_safe {
            swaps.undo(&mut current, swap);
            continue;
        }
        score = new_score;
        if is_best && is_safe {
            safest = Some((score, current.clone()));
        }
        if score > best_score {
            best.clone_from(&current);
            best_score = score;
        }
    }
    if let Some((_, safe)) = safest {
        *best = safe;
    }
    Ok(())
}

/// Random moves of one loose key to another slot, in trade for any key that lies there.
pub(super) struct Swaps {
    /// The slots, with those that hold keys first.
    slots: Vec<LocationId>,
    keys: usize,
}

/// Two indices into [`Swaps::slots`], of which the first has a key.
#[derive(Clone, Copy)]
pub(super) struct Swap(usize, usize);

impl Swaps {
    pub fn new(logic: &Logic, placement: &Placement) -> Self {
        let mut slots = logic.slots.clone();
        slots.sort_by_key(|&slot| placement[slot].is_none());
        Self {
            slots,
            keys: logic.loose.len(),
        }
    }

    /// Makes a swap, unless there is none to make.
    pub fn make(&mut self, placement: &mut Placement, rng: &mut Rng) -> Option<Swap> {
        if self.keys == 0 || self.slots.len() < 2 {
            return None;
        }
        let from = rng.below(self.keys);
        let swap = Swap(
            from,
            (from + 1 + rng.below(self.slots.len() - 1)) % self.slots.len(),
        );
        self.toggle(placement, swap);
        Some(swap)
    }

    pub fn undo(&mut self, placement: &mut Placement, swap: Swap) {
        self.toggle(placement, swap);
    }

    fn toggle(&mut self, placement: &mut Placement, Swap(from, to): Swap) {
        placement.swap(self.slots[from].0 as usize, self.slots[to].0 as usize);
        if to >= self.keys {
            self.slots.swap(from, to);
        }
    }
}
