//! The search for a state that a player can get into, and cannot win from.
//!
//! While a risky one-way lies ahead, it matters what he leaves lying, so each thing that he may
//! take or open is a choice. Once none does, he may as well gather everything, and only the doors
//! that he opens are choices.

use std::rc::Rc;

use rustc_hash::FxHashSet;

use super::{
    area::Area,
    model::{Gate, ItemId, Model, PlaceId, WayId},
    one_way::OneWays,
    plan::{Plan, Stop},
    reach::Reach,
    state::{Means, State},
    win::Solver,
    work::{TooMuchWork, Work},
};

/// A move that waits to be tried.
struct Move {
    /// An index into [`Search::visits`].
    from: usize,
    way: WayId,
}

/// A state that can be won from, and whose moves are being tried.
struct Visit {
    state: State,
    came_by: Option<Move>,
    /// The one-ways ahead that may strand him.
    risky: Rc<[WayId]>,
    has_gathered: bool,
}

struct Search<'a> {
    model: &'a Model,
    one_ways: OneWays<'a>,
    hoped: Reach,
    visits: Vec<Visit>,
    untried: Vec<Move>,
    roamed: FxHashSet<State>,
    gathered: FxHashSet<State>,
}

impl Model {
    /// A way into a trap from `first`, which `winner` must be able to win from.
    pub(super) fn find_trap(
        &self,
        first: &State,
        winner: &mut Solver,
        work: &mut Work,
    ) -> Result<Option<Plan>, TooMuchWork> {
        let (one_ways, risky) = OneWays::of(self, first, work)?;
        let mut search = Search {
            model: self,
            one_ways,
            hoped: self.reach(first, Means::ANY),
            visits: Vec::new(),
            untried: Vec::new(),
            roamed: FxHashSet::default(),
            gathered: FxHashSet::default(),
        };
        search.visit(first.clone(), None, risky.into(), work)?;
        while let Some(next) = search.untried.pop() {
            let from = &search.visits[next.from];
            let state = self.after(&from.state, next.way);
            let may_harm = self.rules_can_lapse
                || self.cost(&from.state, self.ways[next.way].gate).is_some()
                || from.risky.contains(&next.way);
            if may_harm && !winner.succeeds(&state, work)? {
                return search.plan(first, &next, work).map(Some);
            }
            search.visit(state, Some(next), from.risky.clone(), work)?;
        }
        Ok(None)
    }
}

impl Search<'_> {
    /// Lists the moves from `state` that may lead on to a trap.
    fn visit(
        &mut self,
        mut state: State,
        came_by: Option<Move>,
        mut risky: Rc<[WayId]>,
        work: &mut Work,
    ) -> Result<(), TooMuchWork> {
        let model = self.model;
        if model.has_won(&state) {
            return Ok(());
        }
        let mut moves = None;
        if model.rules_can_lapse || !risky.is_empty() {
            let area = model.roam(&mut state, work)?;
            if !self.roamed.insert(state.clone()) {
                return Ok(());
            }
            if !model.rules_can_lapse {
                risky = self.one_ways.still_risky(&risky, &state, work)?.into();
            }
            if model.rules_can_lapse || !risky.is_empty() {
                moves = Some(self.careless_moves(&state, &area, &risky));
            }
        }
        let has_gathered = moves.is_none();
        let moves = match moves {
            Some(moves) => moves,
            None => self.wasteful_moves(&mut state, work)?,
        };
        let from = self.visits.len();
        self.untried
            .extend(moves.into_iter().map(|way| Move { from, way }));
        self.visits.push(Visit {
            state,
            came_by,
            risky,
            has_gathered,
        });
        Ok(())
    }

    /// Every choice, but only one of several keys that are alike. The likeliest to trap come last.
    fn careless_moves(&self, state: &State, area: &Area, risky: &[WayId]) -> Vec<WayId> {
        let model = self.model;
        let (mut moves, mut offered) = (model.choices(state, area, Means::ANY), Vec::new());
        moves.retain(|&way| {
            let Some(item) = self.lone_item(area, model.ways[way].to) else {
                return true;
            };
            let is_first = !offered.contains(&item);
            offered.push(item);
            is_first
        });
        let spends = |way: WayId| model.cost(state, model.ways[way].gate).is_some();
        moves.sort_by_key(|&way| (risky.contains(&way), spends(way)));
        moves
    }

    /// The item in `place`, if that holds just one and is an open nook of `area`.
    fn lone_item(&self, area: &Area, place: PlaceId) -> Option<ItemId> {
        let model = self.model;
        let &[pickup] = model.pickups_at.of(place) else {
            return None;
        };
        let outs = model.leaving(place).map(|(_, way)| (way.to, way.gate));
        let ins = model.entering(place).map(|(_, way)| (way.from, way.gate));
        let is_nook = model.neighbours(place).next().is_some()
            && (outs.chain(ins)).all(|(near, gate)| area.contains(near) && gate == Gate::default());
        let pickup = model.pickups[pickup];
        (is_nook && pickup.need.is_none() && !model.rules_can_lapse).then_some(pickup.item)
    }

    /// Gathers, and gives the doors to try, unless no choice of them can leave him short of a key.
    fn wasteful_moves(
        &mut self,
        state: &mut State,
        work: &mut Work,
    ) -> Result<Vec<WayId>, TooMuchWork> {
        let model = self.model;
        if !model.spends() {
            return Ok(Vec::new());
        }
        let area = model.gather(state, Means::FREE, work, drop)?;
        if model.has_won(state) || !self.gathered.insert(state.clone()) {
            return Ok(Vec::new());
        }
        // No one-way is risky, so one that is free can be taken now as well as later.
        if let Some(&free) = model.choices(state, &area, Means::FREE).first() {
            return Ok(vec![free]);
        }
        if !model.may_run_out(state, work)? {
            return Ok(Vec::new());
        }
        let mut choices = model.choices(state, &area, Means::ANY);
        work.spend(model.size)?;
        // Taken in the order in which they are met, like nooks lead to like states.
        choices.sort_by_key(|&way| self.hoped.sphere(model.ways[way].from));
        model.drop_nooks(state, &area, &mut choices);
        Ok(choices)
    }

    /// All that was done on the way to `last`, and then that.
    fn plan(&self, first: &State, last: &Move, work: &mut Work) -> Result<Plan, TooMuchWork> {
        let trail =
            std::iter::successors(Some(last), |next| self.visits[next.from].came_by.as_ref());
        let (mut state, mut stops) = (first.clone(), Vec::new());
        for next in trail.collect::<Vec<_>>().into_iter().rev() {
            if self.visits[next.from].has_gathered {
                let note = |way| stops.push(Stop::Gather(way));
                self.model.gather(&mut state, Means::FREE, work, note)?;
            }
            stops.push(Stop::Pass(next.way));
            state = self.model.after(&state, next.way);
        }
        Ok(Plan(stops))
    }
}
