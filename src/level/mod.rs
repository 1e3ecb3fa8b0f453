//! A level of any kind, and the pipeline that makes a whole dungeon.

#[cfg(feature = "editor")]
mod document;
#[cfg(feature = "editor")]
mod edit;
pub(crate) mod lowering;
pub(crate) mod pipeline;
pub(crate) mod planning;

use std::fmt;

#[cfg(feature = "editor")]
pub(crate) use document::{Document, Gesture, Revision, Step};
#[cfg(feature = "editor")]
pub(crate) use edit::{Edit, EditError};

use crate::{
    Metrics, Problem, Seed,
    cube::Cube,
    dungeon::{Dungeon, survey::Survey},
    logic::World,
    progress::Work,
};

/// A level of any kind.
#[derive(Clone, Debug, PartialEq)]
#[allow(
    clippy::large_enum_variant,
    reason = "levels are few, and are shared rather than moved"
)]
#[non_exhaustive]
pub enum Level {
    /// Rooms and corridors, with their locks and loot.
    Dungeon(Dungeon),
    /// A monk cube.
    Cube(Cube),
    /// Regions whose ways are opened by items.
    World(World),
}

/// The kinds of [`Level`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// A [`Dungeon`].
    Dungeon,
    /// A [`Cube`].
    Cube,
    /// A [`World`].
    World,
}

impl Level {
    /// Which kind it is.
    pub fn kind(&self) -> Kind {
        match self {
            Self::Dungeon(_) => Kind::Dungeon,
            Self::Cube(_) => Kind::Cube,
            Self::World(_) => Kind::World,
        }
    }

    /// The seed that it was made from, if it was generated.
    pub fn seed(&self) -> Option<Seed> {
        match self {
            Self::Dungeon(dungeon) => dungeon.seed,
            Self::Cube(cube) => cube.seed,
            Self::World(world) => world.seed,
        }
    }

    /// What is wrong with it. With no fault among these, it is proved sound and finishable.
    pub fn check(&self) -> Vec<Problem> {
        match self {
            Self::Dungeon(dungeon) => dungeon.check(),
            Self::Cube(cube) => cube.check(),
            Self::World(world) => world.check(),
        }
    }

    /// The first reason why it is unsound, if it is.
    pub(crate) fn fault(&self) -> Option<String> {
        Some(self.check().into_iter().find(Problem::is_fault)?.message)
    }

    /// Every figure of its report.
    pub fn metrics(&self) -> Metrics {
        self.metrics_within(Work::for_moves())
    }

    /// The same, with only so much work for `fewest_moves`, which may cost more than all the rest.
    pub(crate) fn metrics_within(&self, moves: Work) -> Metrics {
        match self {
            Self::Dungeon(dungeon) => dungeon.metrics_within(moves),
            Self::Cube(cube) => cube.metrics(),
            Self::World(world) => world.metrics_within(moves),
        }
    }
}

impl Dungeon {
    /// Every figure of its report: its shape, its route, and its scores as a logic world.
    pub fn metrics(&self) -> Metrics {
        self.metrics_within(Work::for_moves())
    }

    fn metrics_within(&self, moves: Work) -> Metrics {
        let survey = Survey::of(self);
        let mut metrics = survey.metrics(self);
        metrics.append(lowering::metrics(self, &survey.areas));
        metrics.replace(
            "completable",
            self.progress_metrics(survey.route.as_ref(), moves),
        );
        metrics
    }
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Dungeon => "dungeon",
            Self::Cube => "cube",
            Self::World => "world",
        })
    }
}
