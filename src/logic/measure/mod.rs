//! The thesis's measures: how complex a world is, and how interesting a filling.

mod complexity;
mod factor;
mod interest;

pub(crate) use complexity::{Complexity, Summary};
pub(crate) use interest::Interest;

use super::{
    Logic, World,
    proof::progress_metrics,
    search::{Placement, Playthrough, Spheres},
};
use crate::{Metrics, progress::Work};

impl World {
    /// Its size and complexity, and once it is filled, its interest.
    pub fn metrics(&self) -> Metrics {
        self.metrics_within(Work::for_moves())
    }

    pub(crate) fn metrics_within(&self, moves: Work) -> Metrics {
        self.metrics_of(Logic::new(self).ok().as_ref(), moves)
    }

    /// The same, from its `logic`, which an unsound world lacks.
    pub(crate) fn metrics_of(&self, logic: Option<&Logic>, moves: Work) -> Metrics {
        let mut metrics = Metrics::default();
        metrics.push("regions", self.regions.len());
        metrics.push("locations", self.locations().count());
        metrics.push("key_items", logic.map(Logic::key_count));
        metrics.append(measure(logic, self.is_filled()));
        if self.is_filled() {
            metrics.replace("completable", progress_metrics(logic, moves));
        }
        metrics
    }
}

/// The figures of complexity, and of interest if `is_filled`. Without `logic`, each is missing.
pub(crate) fn measure(logic: Option<&Logic>, is_filled: bool) -> Metrics {
    let mut metrics = Metrics::default();
    Complexity::report(logic.map(Complexity::of).as_ref(), &mut metrics);
    if is_filled {
        let logic = logic.filter(|logic| logic.is_finishable(&logic.placed));
        let interest = logic.and_then(|logic| logic.interest(&logic.placed));
        metrics.push("completable", interest.is_some());
        Interest::report(interest, &mut metrics);
    }
    metrics
}

impl Logic<'_> {
    /// How interesting `placement` is, if it can be finished.
    pub(crate) fn interest(&self, placement: &Placement) -> Option<Interest> {
        let spheres = Spheres::of(self, placement);
        let played = spheres
            .reach
            .suffices()
            .then(|| Playthrough::of(self, placement))?;
        Some(Interest::of(self, placement, &spheres, &played))
    }
}
