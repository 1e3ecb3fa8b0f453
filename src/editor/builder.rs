//! Keeping each document in step with its settings, through the game's builder.
//!
//! Controls only change the settings. One gesture's builds are one step of undo, and after an undo
//! or a hand edit the settings go back to what the level says.

use std::{fmt::Display, sync::Arc, time::Duration};

use bevy::ecs::component::Mutable;

use super::prelude::*;
use crate::{
    Level, Problem,
    dungeon::Dungeon,
    game::{
        UndercroftPlugin,
        builder::{Builder, Edited, Settings},
        job::Waker,
    },
    level::{Gesture, Revision, Step},
    locks::Generation,
    platform::Instant,
};

/// How long a build may run unseen before a newer request replaces it. Without this grace, a
/// steady drag would cancel every build and show none.
const PATIENCE: Duration = Duration::from_millis(250);

pub fn plugin(app: &mut App) {
    let window = app.world().resource::<UiContext>().0.clone();
    app.insert_resource(Waker(Some(Arc::new(window))))
        .add_plugins(UndercroftPlugin);
}

/// Gives each document that has `Kind` the settings `S`, and keeps its level in step with them.
pub fn follow<Kind: Component, S: Editable>(app: &mut App) {
    let update = (follow_document::<S>, take_result::<S>).chain();
    app.register_required_components::<Kind, S>()
        .register_required_components::<Kind, Build>()
        .add_to(Phase::Update, update.in_set(BuildSystems))
        .add_to(Phase::Record, allow_build::<S>);
}

/// The systems of [`Phase::Update`] in which a build changes its document.
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct BuildSystems;

/// What the editor needs of one kind's settings.
pub trait Editable: Settings<Error: Display> + Component<Mutability = Mutable> + Default {
    /// Goes back to what `level` was made with.
    fn reset_to(&mut self, level: &Level);

    /// What to ask first, if building over `level` would drop hand work.
    fn question(&self, level: &Level) -> Option<String>;

    fn take(report: Self::Report, build: &mut Build);

    /// Starts a build for its reports alone, which a file or an undo does not bring back.
    fn replay(&self, _: &Level, _: &mut Builder<Self>, _: &Waker) {}
}

/// How a document's newest build is going.
#[derive(Component, Default)]
#[require(Edited)]
pub struct Build {
    /// Why the settings cannot be met.
    pub error: Option<String>,
    /// What it did that the designer may not expect.
    pub warnings: Vec<Problem>,
    /// A dungeon's stages so far.
    pub preview: Option<Arc<Dungeon>>,
    /// A dungeon's search for locks so far.
    pub generations: Arc<Vec<Generation>>,
    /// The gesture that asked for the build under way, and when.
    request: Option<(Gesture, Instant)>,
    /// Whether that build has shown anything yet.
    has_shown: bool,
    /// The state of the document that the settings began from.
    followed: Option<Revision>,
    may_drop_hand_work: bool,
}

impl Build {
    pub fn is_building(&self) -> bool {
        self.request.is_some()
    }

    pub fn show_preview(&mut self, dungeon: Arc<Dungeon>) {
        if self.is_building() {
            (self.preview, self.has_shown) = (Some(dungeon), true);
        }
    }

    pub fn show_error(&self, ui: &Ui, canvas: egui::Rect) {
        let Some(error) = &self.error else { return };
        widgets::float(ui, "error", canvas, egui::Align2::CENTER_BOTTOM, |ui| {
            ui.set_max_width(canvas.width() * 0.7);
            let text = format!("These settings cannot be met: {error}.");
            ui.colored_label(theme::BAD, text);
            ui.weak("This is the last level that could be made.");
        });
    }
}

fn follow_document<S: Editable>(
    mut documents: Query<(&Document, &mut S, &mut Builder<S>, &mut Build, &mut Edited)>,
    waker: Res<Waker>,
) {
    for (document, mut settings, mut builder, mut build, mut edited) in &mut documents {
        // Leave to build lasts for one frame.
        *edited = Edited::default();
        if build.followed != Some(document.revision()) {
            *build = Build {
                followed: Some(document.revision()),
                generations: build.generations.clone(),
                ..default()
            };
            settings.reset_to(document.level());
            builder.asked = Some(settings.clone());
            builder.job.cancel();
            settings.replay(document.level(), &mut builder, &waker);
        }
    }
}

fn take_result<S: Editable>(
    mut documents: Query<(&mut Document, &mut Builder<S>, &mut Build, &mut Status)>,
) {
    for (mut document, mut builder, mut build, mut status) in &mut documents {
        let Some((result, time)) = builder.poll(|report| S::take(report, &mut build)) else {
            continue;
        };
        status.milliseconds = Some(time);
        let Some((gesture, _)) = build.request.take() else {
            continue;
        };
        let mut apply = |level: Level| document.apply(level.into(), Step::Add(gesture));
        build.error = match result {
            Ok(level) => apply(level).err().map(|error| error.to_string()),
            Err(error) => Some(error.to_string()),
        };
        (build.followed, build.preview) = (Some(document.revision()), None);
    }
}

/// It runs after all the controls, so the build begins with the next frame.
fn allow_build<S: Editable>(
    document: Current<(&Document, &mut S, &Builder<S>, &mut Build, &mut Edited)>,
    gesture: Res<CurrentGesture>,
    ctx: Res<UiContext>,
) {
    let (document, mut settings, builder, mut build, mut edited) = document.into_inner();
    if build.followed != Some(document.revision()) || !builder.is_behind(&settings) {
        return;
    }
    if !build.may_drop_hand_work
        && let Some(question) = settings.question(document.level())
    {
        let choices = [("Rebuild", true), ("Keep my edits", false)];
        match widgets::ask(&ctx, "Rebuild over hand work?", &question, &choices) {
            Some(true) => build.may_drop_hand_work = true,
            Some(false) => return *settings = builder.asked.clone().unwrap_or_default(),
            None => return,
        }
    }
    ctx.request_repaint();
    let is_due = |(_, began): (_, Instant)| build.has_shown || began.elapsed() > PATIENCE;
    if build.request.is_none_or(is_due) {
        (build.request, build.has_shown) = (Some((gesture.0, Instant::now())), false);
        build.warnings.clear();
        (edited.base, edited.may_build) = (Some(document.level().clone()), true);
    }
}
