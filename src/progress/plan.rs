//! Turning what a search found into a short walk.

use super::{
    model::{Model, Way, WayId},
    state::{Means, State},
    walk::{Ground, Scout, SpotId, Step, Then, Walk},
    work::{TooMuchWork, Work},
};

/// The moves that matter on some way through a level, in order.
#[derive(Clone, Debug)]
pub(crate) struct Plan(pub(super) Vec<Stop>);

#[derive(Clone, Copy, Debug)]
pub(super) enum Stop {
    /// Gain what this way gives, and whatever lies on the way there.
    Gather(WayId),
    /// Take this way, and touch nothing on the way there.
    Pass(WayId),
}

impl Stop {
    fn way(self) -> WayId {
        let (Self::Gather(way) | Self::Pass(way)) = self;
        way
    }
}

/// The order in which the stops of a [`Plan`] are made.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Order {
    AsPlanned,
    /// The nearest first, but none before a one-way that was planned ahead of it.
    NearestFirst,
}

impl Plan {
    /// A short walk on `ground` whose end `is_right`, as that of the whole plan is.
    pub(super) fn walk(
        mut self,
        model: &Model,
        ground: &impl Ground,
        (start, first): (SpotId, &State),
        mut is_right: impl FnMut(&State) -> bool,
    ) -> Result<Walk, TooMuchWork> {
        // A plan that is only partly trimmed is as true, so the limit may cut this short.
        let _ = self.trim(model, first, &mut is_right, &mut Work::brief());
        let (begun, work) = (Walk::new(model, start, first), &mut Work::full());
        let planned = self.follow(model, ground, begun.clone(), Order::AsPlanned, work)?;
        let nearest = self.follow(model, ground, begun, Order::NearestFirst, work);
        let is_better = |walk: &Walk| walk.steps.len() < planned.steps.len() && is_right(&walk.end);
        let walk = nearest.ok().filter(is_better).unwrap_or(planned);
        is_right(&walk.end).then_some(walk).ok_or(TooMuchWork)
    }

    /// The walk from place to place that makes every stop.
    pub fn retrace(&self, model: &Model, first: &State) -> Option<Walk> {
        let begun = Walk::new(model, first.place.into(), first);
        (self.follow(model, model, begun, Order::AsPlanned, &mut Work::brief())).ok()
    }

    /// Drops each stop without which the end is still right.
    fn trim(
        &mut self,
        model: &Model,
        first: &State,
        is_right: &mut impl FnMut(&State) -> bool,
        work: &mut Work,
    ) -> Result<(), TooMuchWork> {
        let begun = Walk::new(model, first.place.into(), first);
        for spare in (0..self.0.len()).rev() {
            let mut fewer = self.clone();
            fewer.0.remove(spare);
            let walk = fewer.follow(model, model, begun.clone(), Order::AsPlanned, work)?;
            if is_right(&walk.end) {
                *self = fewer;
            }
        }
        Ok(())
    }

    /// Makes the stops, but for those that cannot be made.
    fn follow(
        &self,
        model: &Model,
        ground: &impl Ground,
        mut walk: Walk,
        order: Order,
        work: &mut Work,
    ) -> Result<Walk, TooMuchWork> {
        let (mut stops, mut scout) = (self.0.clone(), Scout::new(ground));
        while !stops.is_empty() && !model.has_won(&walk.end) {
            let state = &walk.end;
            let is_two_way = |stop: &&Stop| model.two_way.contains(stop.way());
            let next = match order {
                Order::AsPlanned => &stops[..1],
                Order::NearestFirst => &stops[..stops.iter().take_while(is_two_way).count().max(1)],
            };
            let is_gathered = |stop: &Stop| {
                let way = model.ways[stop.way()];
                matches!(stop, Stop::Gather(_)) && model.changes_nothing(state, way.gate, way.to)
            };
            let mut made = next.iter().position(is_gathered);
            let may_touch = matches!(next[0], Stop::Gather(_));
            let judge = |step: Step, _| {
                let (to, gate) = (ground.place(step.to), step.gate);
                let way = Way {
                    from: ground.place(step.from),
                    to,
                    gate,
                };
                if way.from == to && gate == Default::default() {
                    return Then::GoOn;
                }
                made = next.iter().position(|stop| model.ways[stop.way()] == way);
                match may_touch {
                    _ if made.is_some() && model.allows(state, gate, Means::ANY) => Then::Stop,
                    true if model.allows(state, gate, Means::FREE) => Then::GoOn,
                    false if model.changes_nothing(state, gate, to) => Then::GoOn,
                    _ => Then::TurnBack,
                }
            };
            if next.iter().any(is_gathered) {
                // Already done in passing.
            } else if let Some(steps) = scout.search(ground, walk.here(), work, judge)? {
                walk.extend(model, ground, &steps);
            } else {
                made = None;
            }
            work.spend(stops.len() as u64)?;
            stops.remove(made.unwrap_or(0));
        }
        Ok(walk)
    }
}
