//! What can be asked of a model: its verdict, a solution, and the way into a trap.

use std::fmt;

use super::{
    lists::Set,
    model::{Model, PlaceId},
    plan::Plan,
    shortest::Legs,
    state::{Means, State},
    walk::{Ground, SpotId, Walk},
    win::{Aim, Solver},
    work::{TooMuchWork, Work},
};
use crate::Metrics;

/// What the proof says of a level.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Verdict {
    /// It can be finished from every state that a player can get into.
    NeverStuck,
    /// It can be finished, but not from every such state.
    SoftLock,
    Unfinishable,
    /// It can be finished, but the search for a trap reached its limit.
    MayTrap,
    /// The search for a solution reached its limit.
    Unknown,
}

impl Verdict {
    pub fn is_completable(self) -> Option<bool> {
        (self != Self::Unknown).then_some(self != Self::Unfinishable)
    }

    pub fn has_soft_lock(self) -> Option<bool> {
        (!matches!(self, Self::MayTrap | Self::Unknown)).then_some(self == Self::SoftLock)
    }

    /// Why the answer is not known, if it is not.
    pub fn doubt(self) -> Option<String> {
        let question = match self {
            Self::MayTrap => "it can be finished, but whether a player can get stuck",
            Self::Unknown => "whether it can be finished",
            _ => return None,
        };
        Some(format!(
            "{question} is unknown: the proof reached its limit of {} million steps of work",
            Work::FULL / 1_000_000
        ))
    }

    pub fn report(self, metrics: &mut Metrics) {
        metrics.push("completable", self.is_completable());
        metrics.push("soft_lock", self.has_soft_lock());
    }
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::NeverStuck => "Never stuck",
            Self::SoftLock => "Soft lock",
            Self::Unfinishable => "Cannot be finished",
            Self::MayTrap | Self::Unknown => "Unknown",
        })
    }
}

/// A verdict, with how to get into the trap if there is one.
pub(crate) struct Outcome {
    pub verdict: Verdict,
    pub trap: Option<Plan>,
}

impl Model {
    pub fn prove(&self, first: &State, work: &mut Work) -> Outcome {
        let mut first = first.clone();
        self.take_all(&mut first);
        let mut winner = self.winner();
        let (verdict, trap) = match self.wins_by(&mut winner, &first, work) {
            Err(TooMuchWork) => (Verdict::Unknown, None),
            Ok(false) => (Verdict::Unfinishable, None),
            Ok(true) if self.is_harmless() => (Verdict::NeverStuck, None),
            Ok(true) => match self.find_trap(&first, &mut winner, work) {
                Err(TooMuchWork) => (Verdict::MayTrap, None),
                Ok(None) => (Verdict::NeverStuck, None),
                Ok(trap) => (Verdict::SoftLock, trap),
            },
        };
        Outcome { verdict, trap }
    }

    /// Whether a player in `state` can win without finding a secret.
    pub fn can_win(&self, state: &State, work: &mut Work) -> Result<bool, TooMuchWork> {
        self.wins_by(&mut self.winner(), state, work)
    }

    /// Those of `places` that no player ever gets to, even by secrets or past the goal.
    pub fn never_reached(
        &self,
        first: &State,
        work: &mut Work,
    ) -> Result<Vec<PlaceId>, TooMuchWork> {
        let reach = self.reach(first, Means::ANY);
        let (mut hoped, mut never): (Vec<_>, Vec<_>) =
            self.places().partition(|&place| reach.reaches(place));
        if self.is_harmless() {
            return Ok(never);
        }
        // The way to a far place shows many nearer ones to be in reach.
        hoped.sort_by_key(|&place| reach.sphere(place));
        let mut reached = Set::empty(self.place_count);
        for place in hoped.into_iter().rev() {
            if reached.contains(place) {
                continue;
            }
            let mut solver = Solver::new(self, Aim::Place(place), Means::ANY);
            let note = |place| _ = reached.insert(place);
            if !solver.succeeds_by(first, work, note)? {
                never.push(place);
            }
        }
        never.sort_unstable();
        Ok(never)
    }

    /// A win in the fewest moves, if there is any.
    pub fn shortest_win(
        &self,
        ground: &impl Ground,
        from: (SpotId, &State),
        work: &mut Work,
    ) -> Result<Option<Walk>, TooMuchWork> {
        if !self.can_win(from.1, work)? {
            return Ok(None);
        }
        Legs::new(self, ground, from, work)?.to_goal(work)
    }

    /// The shortest win if that is found quickly, or else a short one.
    pub fn short_win(&self, ground: &impl Ground, from: (SpotId, &State)) -> Option<Walk> {
        let planned = |_| {
            let plan = self.winner().plan(from.1, &mut Work::full())?;
            let walk = |plan: Plan| plan.walk(self, ground, from, |state| self.has_won(state));
            plan.map(walk).transpose()
        };
        let shortest = self.shortest_win(ground, from, &mut Work::brief());
        shortest.or_else(planned).ok()?
    }

    /// The shortest way into any trap if that is found quickly, or else a short way into `trap`.
    /// It ends with the step that loses the game.
    pub fn way_into(
        &self,
        trap: Plan,
        ground: &impl Ground,
        from: (SpotId, &State),
    ) -> Result<Walk, TooMuchWork> {
        let mut winner = self.winner();
        let is_lost = |state: &State, work: &mut Work| Ok(!winner.succeeds(state, work)?);
        if let Some(walk) = self.shortest_to(ground, from, is_lost) {
            return Ok(walk);
        }
        let work = &mut Work::full();
        let mut is_lost = |state: &State| winner.succeeds(state, work) == Ok(false);
        let whole = trap.walk(self, ground, from, &mut is_lost)?;
        let mut walk = Walk::new(self, from.0, from.1);
        for step in whole.steps {
            let left = walk.end.place;
            walk.extend(self, ground, &[step]);
            if walk.end.place != left && is_lost(&walk.end) {
                break;
            }
        }
        Ok(walk)
    }

    /// For a level that cannot be won: the shortest way to where that is plain to see, since even
    /// keeping every key and going back at will would not help.
    pub fn way_to_dead_end(&self, ground: &impl Ground, from: (SpotId, &State)) -> Option<Walk> {
        self.shortest_to(ground, from, |state, work| {
            work.spend(self.size)?;
            Ok(!self.has_won(&self.reach(state, Means::FAIR).end))
        })
    }

    fn shortest_to(
        &self,
        ground: &impl Ground,
        from: (SpotId, &State),
        is_end: impl FnMut(&State, &mut Work) -> Result<bool, TooMuchWork>,
    ) -> Option<Walk> {
        let work = &mut Work::of(Work::BRIEF / 2);
        let legs = Legs::new(self, ground, from, work).ok()?;
        legs.to_first(is_end, work).ok()?
    }

    pub(super) fn winner(&self) -> Solver<'_> {
        Solver::new(self, Aim::Goal, Means::FAIR)
    }

    fn wins_by(
        &self,
        winner: &mut Solver,
        state: &State,
        work: &mut Work,
    ) -> Result<bool, TooMuchWork> {
        match self.is_harmless() {
            true => Ok(self.has_won(&self.reach(state, Means::FAIR).end)),
            false => winner.succeeds(state, work),
        }
    }
}
