//! Telling the one-way moves that may strand a player from those that never do.

use std::collections::BTreeMap;

use super::{
    model::{LatchId, Model, PickupId, WayId},
    state::{Means, State},
    win::{Aim, Solver},
    work::{TooMuchWork, Work},
};

/// The ways that are not plainly two-way, each with what every player who takes it has done.
pub(super) struct OneWays<'a> {
    model: &'a Model,
    ways: BTreeMap<WayId, OneWay<'a>>,
}

struct OneWay<'a> {
    taken: Vec<PickupId>,
    opened: Vec<LatchId>,
    /// Looks for a way back, or to the goal, that costs nothing.
    escape: Solver<'a>,
}

impl<'a> OneWays<'a> {
    /// Also gives those that may strand a player who sets out from `first`.
    pub fn of(
        model: &'a Model,
        first: &State,
        work: &mut Work,
    ) -> Result<(Self, Vec<WayId>), TooMuchWork> {
        let ids = WayId::all(model.ways.len()).filter(|&way| !model.two_way.contains(way));
        let one_way = |id: WayId| OneWay {
            taken: Vec::new(),
            opened: model.ways[id].gate.latch.into_iter().collect(),
            escape: Solver::new(model, Aim::PlaceOrGoal(model.ways[id].from), Means::FREE),
        };
        let ways: BTreeMap<_, _> = ids.map(|id| (id, one_way(id))).collect();
        let mut risky: Vec<WayId> = ways.keys().copied().collect();
        let mut all = Self { model, ways };
        risky = all.still_risky(&risky, first, work)?;
        // Learning costs a pass for each key and door. A huge level is searched without it.
        let passes = (model.pickups.len() + model.latches.len()) as u64;
        if !risky.is_empty() && passes * model.size < work.left() / 2 {
            work.spend(passes * model.size)?;
            all.learn_what_comes_first(&risky, first);
            risky = all.still_risky(&risky, first, work)?;
        }
        Ok((all, risky))
    }

    /// Those of `ways` that a player in `state` may yet take, and then neither take back nor win
    /// from for free. It is judged with the least that he could hold by then.
    pub fn still_risky(
        &mut self,
        ways: &[WayId],
        state: &State,
        work: &mut Work,
    ) -> Result<Vec<WayId>, TooMuchWork> {
        let (model, mut risky) = (self.model, Vec::new());
        if ways.is_empty() {
            return Ok(risky);
        }
        work.spend(model.size)?;
        let reach = model.reach(state, Means::ANY);
        for &id in ways.iter().filter(|&&way| reach.passes(way)) {
            let way = self.ways.get_mut(&id).expect("only one-ways are risky");
            let mut least = state.clone();
            least.place = model.ways[id].to;
            for &pickup in &way.taken {
                model.take(&mut least, pickup);
            }
            for &latch in &way.opened {
                least.opened.insert(latch);
            }
            if !way.escape.succeeds(&least, work)? {
                risky.push(id);
            }
        }
        Ok(risky)
    }

    /// Finds what comes before each way, by seeing which ways are out of reach without it.
    fn learn_what_comes_first(&mut self, ways: &[WayId], first: &State) {
        let model = self.model;
        let mut ways: Vec<_> = (self.ways.iter_mut())
            .filter(|(id, _)| ways.binary_search(id).is_ok())
            .collect();
        for (id, pickup) in PickupId::all(model.pickups.len()).zip(&model.pickups) {
            let mut without = first.clone();
            without.withhold(id);
            // What needs nothing cannot be left lying, so its whole place must be avoided.
            let avoided = pickup.need.is_none().then_some(pickup.place);
            let reach = model.reach_by(&without, Means::ANY, |way| Some(way.to) != avoided);
            for (_, way) in ways.iter_mut().filter(|(way, _)| !reach.passes(**way)) {
                way.taken.push(id);
            }
        }
        for latch in LatchId::all(model.latches.len()) {
            let reach = model.reach_by(first, Means::ANY, |way| way.gate.latch != Some(latch));
            for (_, way) in ways.iter_mut().filter(|(way, _)| !reach.passes(**way)) {
                way.opened.push(latch);
            }
        }
    }
}
