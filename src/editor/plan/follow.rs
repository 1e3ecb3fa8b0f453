//! Keeping a plan's dungeon in step with it, in the background.

use std::{collections::VecDeque, sync::Arc};

use super::building::{Built, Outcome};
use crate::{
    Level,
    editor::{builder::BuildSystems, job::Job, prelude::*},
    level::Revision,
};

/// So many dungeons are kept, for undo to bring back exactly.
const REMEMBERED: usize = 32;

#[derive(Component, Default)]
pub struct Follower {
    /// Of the plan as it is, unless a build is under way.
    pub outcome: Outcome,
    asked: Option<Revision>,
    job: Job<(Revision, Outcome)>,
    past: VecDeque<(Revision, Outcome)>,
}

impl Follower {
    pub fn is_building(&self) -> bool {
        self.job.is_running()
    }

    /// The dungeon of the plan as it is now.
    pub fn current(&self) -> Option<&Arc<Built>> {
        let is_current = !self.is_building() && self.outcome.obstacle.is_none();
        self.outcome.built.as_ref().filter(|_| is_current)
    }
}

pub fn plugin(app: &mut App) {
    app.register_required_components::<IsPlan, Follower>()
        .add_to(Phase::Update, follow.after(BuildSystems).run_if(planning));
}

fn follow(ctx: Res<UiContext>, active: Current<(&Document, &mut Follower)>) {
    let (document, mut follower) = active.into_inner();
    if let Some((revision, outcome)) = follower.job.latest() {
        follower.past.truncate(REMEMBERED - 1);
        follower.past.push_front((revision, outcome.clone()));
        follower.outcome = outcome;
    }
    let revision = document.revision();
    if follower.asked.replace(revision) == Some(revision) {
        return;
    }
    if let Some((_, outcome)) = follower.past.iter().find(|(it, _)| *it == revision) {
        follower.outcome = outcome.clone();
        return follower.job.cancel();
    }
    let (level, before) = (document.level().clone(), follower.outcome.built.clone());
    follower.job.start(&ctx.0, move |worker| match &*level {
        Level::World(world) => Some((revision, Outcome::of(world, before, worker.cancel()))),
        _ => None,
    });
}
