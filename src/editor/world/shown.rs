//! The world on screen, and the job that keeps its analysis up to date.

use std::sync::Arc;

use super::{analysis::Analysis, view::View};
use crate::{
    Level,
    editor::{
        builder::{Build, BuildSystems},
        job::Job,
        prelude::*,
    },
    level::Revision,
    logic::World,
};

pub fn plugin(app: &mut App) {
    let systems = (analyse, report_status).chain().after(BuildSystems);
    app.register_required_components::<IsWorld, Analyst>()
        .add_to(Phase::Update, systems);
}

/// A document has it once its first analysis has come.
#[derive(Component, Clone)]
pub struct Shown {
    /// The document's.
    pub world: Arc<World>,
    /// Of this world, or of the one before until the new one is ready.
    pub analysis: Arc<Analysis>,
}

impl Shown {
    pub fn is_analysed(&self) -> bool {
        Arc::ptr_eq(&self.world, &self.analysis.world)
    }
}

/// A new analysis has come for the active document, in which an index may mean another region.
#[derive(Event)]
pub struct Analysed;

#[derive(Component, Default)]
struct Analyst {
    job: Job<Arc<Analysis>>,
    world: Option<(Revision, Arc<World>)>,
    analysis: Option<Arc<Analysis>>,
}

/// An analysis always runs to its end, so that a drag shows results.
fn analyse(
    document: Current<(Entity, &Document, &mut Analyst)>,
    ctx: Res<UiContext>,
    mut commands: Commands,
) {
    let (entity, document, mut analyst) = document.into_inner();
    let world = match (&analyst.world, &**document.level()) {
        (Some((revision, world)), _) if *revision == document.revision() => world.clone(),
        (_, Level::World(world)) => Arc::new(world.clone()),
        _ => return,
    };
    analyst.world = Some((document.revision(), world.clone()));
    if let Some(analysis) = analyst.job.latest() {
        analyst.analysis = Some(analysis);
        commands.trigger(Analysed);
    }
    let before = analyst.analysis.clone();
    let shown = before.clone().map(|analysis| Shown {
        world: world.clone(),
        analysis,
    });
    if !shown.as_ref().is_some_and(Shown::is_analysed) && !analyst.job.is_running() {
        let analyse = move |_: &_| Some(Arc::new(Analysis::of(world, before.as_deref())));
        analyst.job.start(&ctx.0, analyse);
    }
    if let Some(shown) = shown {
        commands.entity(entity).insert(shown);
    }
}

fn report_status(
    shown: Current<(&Shown, &Build, &View, Has<IsPlan>)>,
    mut status: Current<&mut Status>,
) {
    let (shown, build, view, is_plan) = *shown;
    status.verdict = match shown.is_analysed() && !build.is_building() {
        true => shown.analysis.proof.verdict.clone(),
        false => Verdict::Working,
    };
    status.hint = match view.is_outline(&shown.analysis, is_plan) {
        true => {
            "Click a region to edit it, its node to fold it, or its count to list its locations. \
            Point at one to see its other exits. P plays, N rolls again."
        }
        false => {
            "Click to edit; Shift-drag joins two regions. Dots are locations, letters keys. \
            On exits, + is and, / is or, − is spent. P plays, N rolls again."
        }
    };
}
