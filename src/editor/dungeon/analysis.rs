//! The proof and the measures of a dungeon.

use std::sync::Arc;

use crate::{
    Metrics, Pos, Problem,
    dungeon::{
        Dungeon,
        design::Design,
        places::Places,
        proof::{progress_figures, shortest_way},
        survey::Survey,
    },
    editor::status::Verdict,
    progress::{self, SoftLock, Work},
};

pub struct Analysis {
    pub dungeon: Arc<Dungeon>,
    pub verdict: Verdict,
    /// All but the soft lock.
    pub problems: Vec<Problem>,
    pub soft_lock: Option<SoftLock<Pos, Dungeon>>,
    pub survey: Survey,
    pub design: Design,
    /// The tiles of a walk that wins in the fewest steps, unless the search for it was too long.
    pub shortest: Option<Vec<Pos>>,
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
        let (mut problems, proved) = dungeon.examine();
        problems.extend(dungeon.doubts());
        let (progress, soft_lock) = proved.map_or((progress::Verdict::Unfinishable, None), |it| {
            (it.verdict, it.soft_lock)
        });
        let shortest = shortest_way(&Places::of(&dungeon), route, Work::brief());
        let mut metrics = survey.metrics(&dungeon);
        metrics.append(progress_figures(progress, shortest.as_deref()));
        let verdict = Verdict::of_progress(&problems, &metrics);
        problems.retain(|problem| problem.way.is_empty() || soft_lock.is_none());
        Self {
            entries: entries.unwrap_or_default(),
            verdict,
            problems,
            soft_lock,
            shortest,
            metrics,
            design: Design::of(&dungeon, route, &survey.areas),
            fitness_terms: survey.fitness_terms(&dungeon),
            survey,
            dungeon,
        }
    }
}
