//! Proving that a filled world can be finished, and that no player gets stuck in it.

use super::{
    Access, Logic, Returning, World,
    places::{Places, Scope},
    search::Placement,
};
#[cfg(any(feature = "editor", test))]
use crate::progress::{Means, Sphere};
use crate::{
    Metrics, Problem,
    progress::{TooMuchWork, Verdict, Work},
};

impl World {
    /// Whether it is proved within `work` that, filled as it is, a player can always win.
    pub(crate) fn is_never_stuck(&self, work: &mut Work) -> bool {
        Logic::new(self).is_ok_and(|logic| {
            let model = logic.places(&logic.placed).model;
            model.prove(&model.new_game(), work).verdict == Verdict::NeverStuck
        })
    }

    /// For each region, the sphere in which the player first enters it. An unsound world has none.
    #[cfg(any(feature = "editor", test))]
    pub(crate) fn region_spheres(&self) -> Vec<Option<Sphere>> {
        let Ok(logic) = Logic::new(self) else {
            return vec![None; self.regions.len()];
        };
        let places = logic.places(&logic.placed);
        let reach = places.model.reach(&places.model.new_game(), Means::ANY);
        let regions = 0..self.regions.len();
        regions.map(|at| reach.sphere(places.place(at))).collect()
    }
}

impl Logic<'_> {
    /// Whether any filling could trap a player: a key is spent, or a step is not plainly two-way.
    pub(crate) fn can_trap(&self) -> bool {
        *(self.can_trap).get_or_init(|| !self.places(&self.fixed).model.is_harmless())
    }

    /// Whether a move can cost something that the world does not give back, so that its spheres
    /// are no solution.
    pub(crate) fn order_matters(&self) -> bool {
        self.world.returning() != Returning::Assumed && self.can_trap()
    }

    /// Whether a player can reach as much as the world asks for. In a world that does not say
    /// whether he can return to the start, he may.
    pub(crate) fn is_finishable(&self, placement: &Placement) -> bool {
        let wins = || {
            let model = self.places(placement).model;
            model.can_win(&model.new_game(), &mut Work::full()) == Ok(true)
        };
        self.explore(placement).suffices()
            && (self.world.returning() == Returning::Assumed || !self.can_trap() || wins())
    }

    /// Why a world that has all its keys in reach is unsound or may strand a player, if it may.
    pub(crate) fn trap_problem(&self) -> Option<Problem> {
        if !self.can_trap() {
            return None;
        }
        let places = self.places(&self.placed);
        let outcome = places
            .model
            .prove(&places.model.new_game(), &mut Work::full());
        let (verdict, relies) = (
            outcome.verdict,
            self.world.returning() == Returning::Assumed,
        );
        let soft_lock = self.explain(&places, outcome);
        let problem = match (&soft_lock, verdict.doubt()) {
            (Some(trap), _) if relies => Problem::warning(format!(
                "it relies on returning to the start, and does not say so with ReturnsToStart: {}",
                trap.message()
            )),
            (Some(trap), _) => Problem::fault(format!("soft lock: {}", trap.message())),
            (None, Some(_)) if relies => Problem::warning(
                "it may rely on returning to the start: the search for a trap reached its limit",
            ),
            (None, Some(doubt)) => Problem::fault(doubt),
            (None, None) if verdict == Verdict::Unfinishable => {
                Problem::fault(self.why_unfinishable(&places))
            }
            (None, None) => match self.region_left_out(&places, &mut Work::full()) {
                Ok(name) => Problem::fault(format!(
                    "not every location can be reached: no player gets to \"{}\"",
                    name?
                )),
                Err(TooMuchWork) => Problem::fault(
                    "whether every location can be reached is unknown: the search reached its limit",
                ),
            },
        };
        let region = |&index: &usize| (&self.world.regions[index]).into();
        Some(
            soft_lock
                .iter()
                .fold(problem, |problem, trap| trap.locate(problem, region)),
        )
    }

    /// A region with a location that no player gets to, if the world asks that all be in reach.
    pub(crate) fn region_left_out(
        &self,
        places: &Places,
        work: &mut Work,
    ) -> Result<Option<&str>, TooMuchWork> {
        if self.world.access != Access::Everything || self.world.returning() == Returning::Assumed {
            return Ok(None);
        }
        let never = places.model.never_reached(&places.model.new_game(), work)?;
        let mut regions = never
            .iter()
            .map(|&at| &self.world.regions[places.region(at)]);
        let left_out = regions.find(|region| !region.locations.is_empty());
        Ok(left_out.map(|region| &*region.name))
    }

    fn why_unfinishable(&self, places: &Places) -> String {
        let returning = self.places_with_returning().model;
        let cause = match returning.can_win(&returning.new_game(), &mut Work::brief()) {
            Ok(true) => {
                "what opens the way lies where there is no way back, and there is no ReturnsToStart"
            }
            _ if places.model.spends() => "the keys run out, whichever doors they are spent on",
            _ => "there is no way back from where the keys lie",
        };
        format!("the goal cannot be reached: {cause}")
    }

    pub(super) fn places_with_returning(&self) -> Places {
        let scope = Scope {
            returns: true,
            has_every_location: false,
        };
        Places::new(self, &self.placed, scope)
    }

    /// Whether the search for a win reached its limit.
    pub(crate) fn is_undecided(&self) -> bool {
        self.verdict_and_moves(Work::none()).0 == Verdict::Unknown
    }

    /// The verdict, and the fewest moves. A world that relies on returning can be finished, and
    /// its moves count returns only if it cannot be finished without one.
    fn verdict_and_moves(&self, mut work: Work) -> (Verdict, Option<usize>) {
        if !self.explore(&self.placed).suffices() {
            return (Verdict::Unfinishable, None);
        }
        let mut model = self.places(&self.placed).model;
        let (first, relies) = (
            model.new_game(),
            self.world.returning() == Returning::Assumed,
        );
        let verdict = match model.prove(&first, &mut Work::full()).verdict {
            Verdict::Unknown if relies => return (Verdict::MayTrap, None),
            Verdict::Unknown => return (Verdict::Unknown, None),
            Verdict::Unfinishable if relies => {
                model = self.places_with_returning().model;
                Verdict::SoftLock
            }
            verdict => verdict,
        };
        let shortest = model.shortest_win(&model, (model.start(), &first), &mut work);
        (
            verdict,
            shortest.ok().flatten().map(|walk| walk.steps.len()),
        )
    }
}

/// Whether a filled world can be finished, whether it can trap, and the fewest moves that win it.
/// An unsound world has no `logic`, and cannot be finished.
pub(crate) fn progress_metrics(logic: Option<&Logic>, work: Work) -> Metrics {
    let (verdict, moves) = logic.map_or((Verdict::Unfinishable, None), |logic| {
        logic.verdict_and_moves(work)
    });
    let mut metrics = Metrics::default();
    verdict.report(&mut metrics);
    metrics.push("fewest_moves", moves);
    let relies = match logic.map(|logic| logic.world.returning()) {
        Some(Returning::Assumed) => verdict.has_soft_lock(),
        _ => Some(false),
    };
    metrics.push("relies_on_returning", relies);
    metrics
}
