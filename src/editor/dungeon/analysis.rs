//! The proof and the measures of a dungeon.

use std::sync::Arc;

use crate::{
    Metrics, Pos, Problem,
    dungeon::{Dungeon, survey::Survey},
    editor::status::Verdict,
    progress::{SoftLock, Work},
};

pub struct Analysis {
    pub dungeon: Arc<Dungeon>,
    pub verdict: Verdict,
    /// All but the soft lock.
    pub problems: Vec<Problem>,
    pub soft_lock: Option<SoftLock<Pos, Dungeon>>,
    pub survey: Survey,
    pub metrics: Metrics,
    pub fitness_terms: [f64; 5],
    /// How often the route enters each room.
    pub entries: Vec<u32>,
}

impl Analysis {
    pub fn of(dungeon: Arc<Dungeon>) -> Self {
        let survey = Survey::of(&dungeon);
        let route = survey.route.as_ref();
        let entries = route.map(|route| route.entries(&dungeon, &survey.areas));
        let (mut problems, mut metrics) = (dungeon.check(), survey.metrics(&dungeon));
        metrics.append(dungeon.progress_metrics(route, Work::brief()));
        let verdict = Verdict::of_progress(&problems, &metrics);
        let has_trap = problems.iter().any(|problem| !problem.way.is_empty());
        let soft_lock = has_trap.then(|| dungeon.soft_lock()).flatten();
        problems.retain(|problem| problem.way.is_empty() || soft_lock.is_none());
        Self {
            entries: entries.unwrap_or_default(),
            verdict,
            problems,
            soft_lock,
            metrics,
            fitness_terms: survey.fitness_terms(&dungeon),
            survey,
            dungeon,
        }
    }
}
