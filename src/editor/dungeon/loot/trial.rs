//! Scattering one kind of object many times, to measure how evenly it falls.

use crate::{
    Method, Seed,
    dungeon::Dungeon,
    scatter::{Distance, ObjectKind, ScatterSettings},
    study::scatter::{DEFAULT_RUNS, Experiment},
};

/// Tiles of floor times runs. A large level gets fewer runs, so that it is measured in seconds.
const EFFORT: u32 = 2_000_000;
const FEWEST_RUNS: u32 = 20;

/// One kind of object, with all that decides how it is scattered.
#[derive(Clone, PartialEq)]
pub struct Trial {
    pub kind: ObjectKind,
    pub method: Method,
    distance: Distance,
}

impl Trial {
    pub fn of(settings: &ScatterSettings, index: usize) -> Option<Self> {
        Some(Self {
            kind: settings.kinds.get(index)?.clone(),
            method: settings.method,
            distance: settings.distance,
        })
    }

    /// Its slots in `dungeon`, and how many objects each run scatters.
    pub fn slots(&self, dungeon: &Dungeon) -> (Experiment, u32) {
        let floor = dungeon.floor().count().max(1) as u32;
        let runs = (EFFORT / floor).clamp(FEWEST_RUNS, DEFAULT_RUNS);
        let experiment = Experiment::of(dungeon, &self.kind, self.distance, runs, Seed(1));
        let count = self.kind.count_on(experiment.slots(), self.method);
        (experiment, count)
    }
}
