//! Keeping a level of any kind in step with its settings, off the main thread.

use std::sync::Arc;

use bevy::prelude::*;

use super::job::{Job, Waker};
use crate::{Cancel, Level, study::stats::timed};

/// Builds the level of each entity that has `S` and a [`Builder<S>`].
pub(crate) fn plugin<S: Settings>(app: &mut App) {
    app.init_resource::<Waker>()
        .add_systems(Update, start::<S>.in_set(StartBuilds));
}

/// The systems that notice changed settings.
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct StartBuilds;

/// All that decides a level, the seed included.
pub(crate) trait Settings: Component + Clone + PartialEq {
    /// What a build tells before it ends.
    type Report: Send;
    type Error: Send;

    /// Makes the level. Whatever of `base` these settings do not change is kept.
    fn build(
        &self,
        base: Option<&Level>,
        cancel: &Cancel,
        report: &dyn Fn(Self::Report),
    ) -> Result<Level, Self::Error>;
}

/// On an entity whose level is being edited. Its builds wait for the editor, and go to it.
#[derive(Component, Default)]
pub(crate) struct Edited {
    pub base: Option<Arc<Level>>,
    pub may_build: bool,
}

#[derive(Component)]
pub(crate) struct Builder<S: Settings> {
    /// What the newest build was given.
    pub asked: Option<S>,
    pub job: Job<Sent<S>>,
}

/// A build's result, and the milliseconds that it took.
pub(crate) type Built<S> = (Result<Level, <S as Settings>::Error>, f64);

pub(crate) enum Sent<S: Settings> {
    Report(S::Report),
    Built(Box<Built<S>>),
}

impl<S: Settings> Builder<S> {
    /// Runs `build` in place of any that is under way.
    pub fn start(
        &mut self,
        waker: &Waker,
        build: impl FnOnce(&Cancel, &dyn Fn(S::Report)) -> Result<Level, S::Error> + Send + 'static,
    ) {
        self.job.start(waker, move |worker| {
            let report = |told| worker.send(Sent::Report(told));
            let built = timed(|| build(worker.cancel(), &report));
            Some(Sent::Built(Box::new(built)))
        });
    }

    /// Whether `settings` have changed since the newest build began.
    pub fn is_behind(&self, settings: &S) -> bool {
        self.asked.as_ref() != Some(settings)
    }

    /// Passes on what the build has reported, and gives its result once it has ended.
    pub fn poll(&mut self, mut report: impl FnMut(S::Report)) -> Option<Built<S>> {
        loop {
            match self.job.poll()? {
                Sent::Report(told) => report(told),
                Sent::Built(built) => {
                    self.job.cancel();
                    return Some(*built);
                }
            }
        }
    }
}

impl<S: Settings> Default for Builder<S> {
    fn default() -> Self {
        Self {
            asked: None,
            job: Job::default(),
        }
    }
}

fn start<S: Settings>(
    mut levels: Query<(Ref<S>, &mut Builder<S>, Option<&Edited>)>,
    waker: Res<Waker>,
) {
    for (settings, mut builder, edited) in &mut levels {
        let may_build = edited.map_or(settings.is_changed(), |edited| edited.may_build);
        if !may_build || !builder.is_behind(&settings) {
            continue;
        }
        let (settings, base) = (S::clone(&settings), edited.and_then(|it| it.base.clone()));
        builder.asked = Some(settings.clone());
        builder.start(&waker, move |cancel, report| {
            settings.build(base.as_deref(), cancel, report)
        });
    }
}
