//! The proof and the measures of the dungeon on screen, worked out in the background.

use std::sync::Arc;

use bevy_egui::egui;

use super::{Shown, Version};
use crate::{
    Metrics, Pos, Problem, Seed,
    dungeon::{
        Dungeon, LayoutSettings,
        layout::{self, Trace},
        survey::Survey,
    },
    editor::{
        job::{Derived, Worker},
        view::Verdict,
    },
    level::pipeline::Stage,
    progress::{SoftLock, Work},
};

pub(super) struct Analysis {
    pub dungeon: Arc<Dungeon>,
    pub version: Version,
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

#[derive(Default)]
pub(super) struct Analyst {
    analysis: Derived<Version, Arc<Analysis>>,
    trace: Derived<Option<(LayoutSettings, Seed)>, Option<Arc<Trace>>>,
}

impl Analyst {
    pub fn update(&mut self, ctx: &egui::Context, shown: &Shown) {
        // A level that is half built would flash figures that are never true of a whole one.
        if !shown.is_building {
            self.analysis.update(ctx, shown.version, || {
                let (dungeon, version) = (shown.dungeon.clone(), shown.version);
                move |_: &_| Some(Arc::new(analyse(dungeon, version)))
            });
        }
        let origin = shown.dungeon.recipe.as_ref().zip(shown.dungeon.seed);
        let origin = origin.map(|(recipe, seed)| {
            (
                recipe.layout.clone(),
                Stage::Layout.seed(seed, Some(recipe)),
            )
        });
        self.trace.update(ctx, origin.clone(), || {
            let dungeon = shown.dungeon.clone();
            move |worker: &Worker<_>| {
                let traced = origin.and_then(|(settings, seed)| {
                    let mut trace = Trace::default();
                    layout::generate_around(
                        &settings,
                        seed,
                        Some(&dungeon),
                        worker.cancel(),
                        Some(&mut trace),
                    )
                    .ok()?;
                    Some(Arc::new(trace))
                });
                Some(traced)
            }
        });
    }

    pub fn analysis(&self) -> Option<Arc<Analysis>> {
        self.analysis.value().cloned()
    }

    pub fn trace(&self) -> Option<Arc<Trace>> {
        self.trace.value().cloned().flatten()
    }
}

fn analyse(dungeon: Arc<Dungeon>, version: Version) -> Analysis {
    let survey = Survey::of(&dungeon);
    let entries = survey
        .route
        .as_ref()
        .map(|route| route.entries(&dungeon, &survey.areas));
    let (mut problems, mut metrics) = (dungeon.check(), survey.metrics(&dungeon));
    metrics.append(dungeon.progress_metrics(survey.route.as_ref(), Work::brief()));
    let verdict = Verdict::of_progress(&problems, &metrics);
    let has_trap = problems.iter().any(|problem| !problem.way.is_empty());
    let soft_lock = has_trap.then(|| dungeon.soft_lock()).flatten();
    problems.retain(|problem| problem.way.is_empty() || soft_lock.is_none());
    Analysis {
        entries: entries.unwrap_or_default(),
        verdict,
        problems,
        soft_lock,
        metrics,
        fitness_terms: survey.fitness_terms(&dungeon),
        survey,
        dungeon,
        version,
    }
}
