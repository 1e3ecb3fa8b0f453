//! Moving keys until no player can get stuck.

use rand::RngExt;

use super::{FillError, bans, rest, thesis};
use crate::{
    Cancel,
    logic::{
        Returning,
        search::{ItemId, LocationId, Logic, Placement},
    },
    progress::{Verdict, Work},
    seed::{Draw, Rng},
};

/// Fresh attempts come first, since they keep all fillings about equally likely.
const ATTEMPTS: u32 = 12;
/// Where there are no more fillings than this, each is tried.
const MAX_FILLINGS: u64 = 5000;
const MAX_REPAIRS: u32 = 2000;

/// A filling with no soft lock: `first` if it has none. A world that relies on returning gets
/// `first` where none is found; any other gets an error.
pub(super) fn avoid(
    logic: &Logic,
    first: Placement,
    rng: &mut Rng,
    cancel: &Cancel,
) -> Result<Placement, FillError> {
    if !logic.can_trap() {
        return Ok(first);
    }
    let mut judge = Judge::new(logic);
    if judge.is_safe(&first) {
        return Ok(first);
    }
    // A search that finds nothing must leave the rest of the fill as it would have been.
    let mut own_rng = rng.clone();
    match judge.search(&first, &mut own_rng, cancel)? {
        Some(safe) => {
            *rng = own_rng;
            Ok(safe)
        }
        None if judge.relies_on_returning => Ok(first),
        None => Err(judge.failure(&first, rng)),
    }
}

/// Where a region lies for a trapped player. The later, the likelier a key there is to blame.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Side {
    /// He came by it, or can walk there.
    Passed,
    Ahead,
    /// No keys would take him back there.
    Behind,
}

/// Tells safe fillings from the rest, within one allowance of work.
pub(super) struct Judge<'a> {
    logic: &'a Logic<'a>,
    pub relies_on_returning: bool,
    work: Work,
    /// Whether every filling was tried, and each proved unsafe.
    has_tried_all: bool,
    has_doubts: bool,
}

impl<'a> Judge<'a> {
    pub fn new(logic: &'a Logic<'a>) -> Self {
        let relies_on_returning = logic.world.returning() == Returning::Assumed;
        Self {
            logic,
            relies_on_returning,
            // Where a trap is only a warning, it is not worth a long wait.
            work: if relies_on_returning {
                Work::brief()
            } else {
                Work::full()
            },
            has_tried_all: false,
            has_doubts: false,
        }
    }

    /// Whether it is proved that `placement` can be finished and cannot trap.
    pub fn is_safe(&mut self, placement: &Placement) -> bool {
        let logic = self.logic;
        if !logic.can_trap() {
            return true;
        }
        if self.work.spend(10 * logic.size()).is_err() {
            self.has_doubts = true;
            return false;
        }
        if !logic.explore(placement).suffices() || !bans::allow(logic, placement) {
            return false;
        }
        let places = logic.places(placement);
        let verdict = places
            .model
            .prove(&places.model.new_game(), &mut self.work)
            .verdict;
        self.has_doubts |= verdict.doubt().is_some();
        verdict == Verdict::NeverStuck && {
            let left_out = logic.region_left_out(&places, &mut self.work);
            self.has_doubts |= left_out.is_err();
            left_out == Ok(None)
        }
    }

    fn search(
        &mut self,
        first: &Placement,
        rng: &mut Rng,
        cancel: &Cancel,
    ) -> Result<Option<Placement>, FillError> {
        let logic = self.logic;
        for _ in 0..ATTEMPTS {
            cancel.check()?;
            if self
                .work
                .spend(logic.loose.len() as u64 * logic.size())
                .is_err()
            {
                return Ok(None);
            }
            let attempt = thesis::assumed(logic, rng);
            if self.is_safe(&attempt) {
                return Ok(Some(attempt));
            }
        }
        if count_fillings(logic).is_some_and(|count| count <= MAX_FILLINGS) {
            let (mut slots, mut placement) = (logic.slots.clone(), logic.fixed.clone());
            rng.shuffle(&mut slots);
            let is_found = self.try_all(&logic.loose, &slots, 0, &mut placement);
            self.has_tried_all = !self.has_doubts;
            return Ok(is_found.then_some(placement));
        }
        let mut placement = first.clone();
        for _ in 0..MAX_REPAIRS {
            cancel.check()?;
            let Some((from, to)) = self.repair(&placement, rng) else {
                break;
            };
            placement.swap(from.into(), to.into());
            if !logic.explore(&placement).suffices() || !bans::allow(logic, &placement) {
                placement.swap(from.into(), to.into());
            } else if self.is_safe(&placement) {
                return Ok(Some(placement));
            }
        }
        Ok(None)
    }

    /// Tries `keys` in every free slot, the first in none before `earliest`, until a filling is safe.
    fn try_all(
        &mut self,
        keys: &[ItemId],
        slots: &[LocationId],
        earliest: usize,
        placement: &mut Placement,
    ) -> bool {
        let Some((&key, rest)) = keys.split_first() else {
            return self.is_safe(placement);
        };
        // Copies are alike, so each goes after the one before, and leaves room for the next.
        let copies_left = rest.iter().take_while(|&&next| next == key).count();
        for (index, &slot) in slots.iter().enumerate().skip(earliest) {
            let later = slots[index + 1..]
                .iter()
                .filter(|&&at| placement[at].is_none());
            if placement[slot].is_some() || later.take(copies_left).count() < copies_left {
                continue;
            }
            placement[slot] = Some(key);
            let earliest = if copies_left > 0 { index + 1 } else { 0 };
            if self.try_all(rest, slots, earliest, placement) {
                return true;
            }
            placement[slot] = None;
        }
        false
    }

    /// A swap that may undo a trap: a key that the trapped player lacks, best one that he left
    /// behind, and a slot that he has come by or will. Now and then it is any swap, since a key
    /// may also lie too early.
    fn repair(&mut self, placement: &Placement, rng: &mut Rng) -> Option<(LocationId, LocationId)> {
        let logic = self.logic;
        self.work.spend(10 * logic.size()).ok()?;
        let sides = self.sides(placement);
        let is_guided = rng.random_ratio(9, 10);
        let side = |at: LocationId| sides[logic.locations[at].spot.region];
        let mut pick = |rank: &dyn Fn(LocationId) -> (bool, u8)| {
            let rank = |at| (rank(at).0, if is_guided { rank(at).1 } else { 0 });
            let best = logic.slots.iter().map(|&at| rank(at)).max()?;
            let slots = logic.slots.iter().copied();
            rng.pick(&Vec::from_iter(slots.filter(|&at| rank(at) == best)))
                .copied()
        };
        let key = pick(&|at| (placement[at].is_some(), side(at) as u8))?;
        let room = |at: LocationId| match (side(at), placement[at]) {
            (Side::Passed, None) => 2,
            (Side::Passed, Some(_)) | (Side::Ahead, None) => 1,
            _ => 0,
        };
        let slot = pick(&|at| (placement[at] != placement[key], room(at)))?;
        Some((key, slot))
    }

    /// Where each region lies for a player in a trap. With no trap, all that no player gets to
    /// lies ahead.
    fn sides(&mut self, placement: &Placement) -> Vec<Side> {
        let places = self.logic.places(placement);
        let (model, first) = (&places.model, places.model.new_game());
        let trap = model.prove(&first, &mut self.work).trap;
        let Some(walk) = trap.and_then(|trap| trap.retrace(model, &first)) else {
            let mut sides = vec![Side::Passed; self.logic.regions.len()];
            let never = model.never_reached(&first, &mut self.work);
            for place in never.unwrap_or_default() {
                sides[places.region(place)] = Side::Ahead;
            }
            return sides;
        };
        let mut sides = vec![Side::Behind; self.logic.regions.len()];
        for place in model.beyond(walk.end.place) {
            sides[places.region(place)] = Side::Ahead;
        }
        let near = model.within_walk(&walk.end).into_iter().map(Into::into);
        for spot in walk.spots().chain(near) {
            sides[places.region_at(spot)] = Side::Passed;
        }
        sides
    }

    fn failure(&self, first: &Placement, rng: &mut Rng) -> FillError {
        let mut whole = first.clone();
        rest::place(self.logic, &mut whole, rng);
        bans::mend_rest(self.logic, first, &mut whole, rng);
        let world = rest::world_with(self.logic, &whole);
        let problem = world.check().into_iter().next();
        let example = problem.map_or("it can trap a player".to_owned(), |problem| problem.message);
        match self.has_tried_all {
            true => FillError::AlwaysTraps(example),
            false => FillError::Undecided(example),
        }
    }
}

/// The ways to put the loose keys in the slots, unless they are too many to count.
fn count_fillings(logic: &Logic) -> Option<u64> {
    let (mut count, mut free) = (1_u64, logic.slots.len() as u64);
    for copies in logic.loose.chunk_by(|one, other| one == other) {
        for copy in 1..=copies.len() as u64 {
            count = count.checked_mul(free)? / copy;
            free -= 1;
        }
    }
    Some(count)
}
