//! The complete search behind the safe fill.
//!
//! Once a slot is open it stays open, so which open slot a key takes never matters. A filling
//! exists exactly when the keys have an order in which an open slot is always left for the next.
//! A key can wait until a rule needs it, so each move places just what one shut rule still lacks.
//!
//! Where locations forbid items it does matter, so each order is also put to a matching.

use std::cmp::Reverse;

use rustc_hash::FxHashSet;

use super::{FillError, bans, thesis};
use crate::{
    Cancel,
    logic::search::{ExitId, ItemId, LocationId, Logic, Mark, Placement, Reach, Simplifier, Term},
    seed::{Draw, Rng},
    wording::listed,
};

/// The search gives up after weighing about this many rules and keys.
const MAX_WORK: u64 = 30_000_000;

/// Keys that are placed together.
type Move = Vec<ItemId>;

/// The loose keys, placed forward in an order that works. Holding them all must suffice.
pub(super) fn fill(logic: &Logic, rng: &mut Rng, cancel: &Cancel) -> Result<Placement, FillError> {
    let mut simplifier = Simplifier::new(logic);
    let mut search = Search::new(logic, &mut simplifier);
    let (mut tried, mut furthest) = (FxHashSet::default(), Vec::new());
    let mut stack = vec![(search.moment(), vec![Move::new()])];
    while let Some((moment, moves)) = stack.last_mut()
        && search.work < MAX_WORK
    {
        cancel.check()?;
        search.return_to(*moment);
        let Some(keys) = moves.pop() else {
            stack.pop();
            continue;
        };
        search.place(&keys);
        let mut placed = search.order.clone();
        if logic.has_bans {
            search.work += 4 * logic.size();
            match bans::in_order(logic, &placed, rng) {
                Some(placement) if search.reach.suffices() => return Ok(placement),
                Some(_) => {}
                None => continue,
            }
        } else if search.reach.suffices() || search.slots >= logic.loose.len() {
            let order = search.into_order(rng);
            return Ok(thesis::forward_in_order(logic, &order, rng));
        } else {
            placed.sort();
        }
        search.work += 16 + placed.len() as u64;
        if placed.len() > furthest.len() {
            furthest.clone_from(&search.order);
        }
        if tried.insert(placed) {
            stack.push((search.moment(), search.moves(rng)));
        }
    }
    let cause = describe(logic, &furthest);
    Err(match stack.is_empty() && !simplifier.is_bounded {
        true => FillError::Impossible(cause),
        false => FillError::Undecided(cause),
    })
}

fn describe(logic: &Logic, placed: &[ItemId]) -> String {
    let mut reach = Reach::new(logic);
    placed.iter().for_each(|&key| reach.give(key));
    reach.collect(&logic.fixed);
    let obstacles = logic.obstacles(&reach, &logic.fixed).describe();
    match listed(
        placed
            .iter()
            .map(|&key| format!("\"{}\"", logic.items[key].name)),
        ", ",
    ) {
        names if names.is_empty() => obstacles,
        names => format!("with {names} placed, {obstacles}"),
    }
}

struct Search<'a> {
    logic: &'a Logic<'a>,
    exit_terms: Vec<Vec<Term>>,
    location_terms: Vec<Vec<Term>>,
    is_slot: Vec<bool>,
    reach: Reach<'a>,
    order: Vec<ItemId>,
    unplaced: Vec<u32>,
    /// The open slots, taken or not.
    slots: usize,
    work: u64,
}

#[derive(Clone, Copy)]
struct Moment {
    mark: Mark,
    placed: usize,
    slots: usize,
}

impl<'a> Search<'a> {
    fn new(logic: &'a Logic<'a>, simplifier: &mut Simplifier) -> Self {
        let (mut is_slot, mut unplaced) = (
            vec![false; logic.locations.len()],
            vec![0; logic.items.len()],
        );
        logic.slots.iter().for_each(|&slot| is_slot[slot] = true);
        logic.loose.iter().for_each(|&key| unplaced[key] += 1);
        let reach = logic.explore(&logic.fixed);
        Self {
            logic,
            exit_terms: logic
                .exits
                .iter()
                .map(|exit| simplifier.terms(&exit.gate.needs()))
                .collect(),
            location_terms: logic
                .locations
                .iter()
                .map(|at| simplifier.terms(at.gate.rule()))
                .collect(),
            slots: reach.open().iter().filter(|&&at| is_slot[at]).count(),
            is_slot,
            reach,
            order: Vec::new(),
            unplaced,
            work: 0,
        }
    }

    fn moment(&self) -> Moment {
        Moment {
            mark: self.reach.mark(),
            placed: self.order.len(),
            slots: self.slots,
        }
    }

    fn return_to(&mut self, moment: Moment) {
        self.reach.rewind(moment.mark);
        self.order
            .drain(moment.placed..)
            .for_each(|key| self.unplaced[key] += 1);
        self.slots = moment.slots;
    }

    fn place(&mut self, keys: &[ItemId]) {
        let known = self.reach.open().len();
        for &key in keys {
            self.unplaced[key] -= 1;
            self.order.push(key);
            self.reach.give(key);
        }
        self.reach.collect(&self.logic.fixed);
        let opened = &self.reach.open()[known..];
        self.slots += opened.iter().filter(|&&at| self.is_slot[at]).count();
        self.work += 4 * (4 + keys.len() + opened.len()) as u64;
    }

    /// The moves that fit the open slots. The one that leaves the most slots empty comes last.
    fn moves(&mut self, rng: &mut Rng) -> Vec<Move> {
        let (logic, reach) = (self.logic, &self.reach);
        let exits = ExitId::all(logic.exits.len())
            .filter(|&exit| {
                reach.enters(logic.exits[exit].from) && !reach.enters(logic.exits[exit].to)
            })
            .flat_map(|exit| &self.exit_terms[exit]);
        let locations = LocationId::all(logic.locations.len())
            .filter(|&at| reach.enters(logic.locations[at].region) && !reach.opens(at))
            .flat_map(|at| &self.location_terms[at]);
        let mut work = logic.exits.len() + logic.locations.len();
        let terms = exits
            .chain(locations)
            .inspect(|term| work += term.needs().len());
        let mut moves: Vec<Move> = terms.filter_map(|term| self.lacking(term)).collect();
        self.work += work as u64;
        moves.sort();
        moves.dedup();
        rng.shuffle(&mut moves);
        let now = self.moment();
        moves.sort_by_cached_key(|keys| {
            self.place(keys);
            let left = self.slots - self.order.len();
            self.return_to(now);
            (left, Reverse(keys.len()))
        });
        moves
    }

    /// The keys that `term` lacks, if they are all loose and there are slots for them.
    fn lacking(&self, term: &Term) -> Option<Move> {
        let mut keys = Move::new();
        for &(item, count) in term.needs() {
            let lack = count.saturating_sub(self.reach.held(item));
            if lack > self.unplaced[item]
                || self.order.len() + keys.len() + lack as usize > self.slots
            {
                return None;
            }
            keys.extend(std::iter::repeat_n(item, lack as usize));
        }
        Some(keys)
    }

    /// The keys so far, then the others in any order.
    fn into_order(mut self, rng: &mut Rng) -> Vec<ItemId> {
        let placed = self.order.len();
        for (key, &copies) in ItemId::all(self.unplaced.len()).zip(&self.unplaced) {
            self.order.extend(std::iter::repeat_n(key, copies as usize));
        }
        rng.shuffle(&mut self.order[placed..]);
        self.order
    }
}
