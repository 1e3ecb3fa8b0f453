//! The dungeon on screen, and what is worked out from it in the background.

use std::{borrow::Cow, sync::Arc};

use super::{analysis::Analysis, tileset::OwnTileset};
use crate::{
    Level,
    dungeon::Dungeon,
    editor::{
        builder::{Build, BuildSystems},
        job::Derived,
        prelude::*,
    },
    level::Revision,
    wang::Painter,
};

const HINT: &str =
    "Drag a slider and watch the level rebuild. P plays it, N rolls a new one, F1 lists the keys.";

/// Names one dungeon that has been on screen.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Version(u64);

#[derive(Component, Clone)]
#[require(Measured<Arc<Analysis>>)]
pub struct Shown {
    /// The document's, or the early stages of the one that is being built.
    pub dungeon: Arc<Dungeon>,
    /// Changes whenever `dungeon` does, so it is the key for anything derived from it.
    pub version: Version,
    /// Whether a rebuild is under way. Edits made now would be to a level that is about to go.
    pub is_building: bool,
    /// Of this dungeon, or of the one before until the new one is ready.
    pub analysis: Option<Arc<Analysis>>,
    /// The document's revision, unless `dungeon` is a preview.
    revision: Option<Revision>,
    /// That preview, as it came.
    preview: Option<Arc<Dungeon>>,
}

impl Shown {
    /// The analysis, only if it is of this very dungeon.
    pub fn fresh_analysis(&self) -> Option<&Analysis> {
        let analysis = self.analysis.as_deref()?;
        Arc::ptr_eq(&analysis.dungeon, &self.dungeon).then_some(analysis)
    }
}

/// On a dungeon that is shown in 3D, in place of its map.
#[derive(Component)]
pub struct In3d;

/// The systems that bring [`Shown`] up to date, in [`Phase::Update`].
#[derive(SystemSet, Clone, Debug, PartialEq, Eq, Hash)]
pub struct ShownSystems;

pub fn plugin(app: &mut App) {
    let systems = (follow, prove).chain().in_set(ShownSystems);
    app.add_to(Phase::Update, systems.after(BuildSystems));
}

fn follow(
    active: Current<(Entity, &Document, &Build, &OwnTileset, Option<&Shown>)>,
    mut newest: Local<u64>,
    mut commands: Commands,
) {
    let (entity, document, build, tileset, old) = *active;
    let Level::Dungeon(own) = &**document.level() else {
        return;
    };
    let is_current = |old: &&Shown| match &build.preview {
        Some(preview) => old
            .preview
            .as_ref()
            .is_some_and(|it| Arc::ptr_eq(preview, it)),
        None => old.revision == Some(document.revision()),
    };
    let is_dressed =
        |old: &Shown| Painter::is_same(old.dungeon.painter.as_ref(), tileset.painter());
    if !old.filter(is_current).is_some_and(is_dressed) {
        *newest += 1;
        commands.entity(entity).insert(Shown {
            dungeon: match (
                tileset.dress(build.preview.as_deref().unwrap_or(own)),
                &build.preview,
            ) {
                (Cow::Borrowed(_), Some(preview)) => preview.clone(),
                (dressed, _) => dressed.into_owned().into(),
            },
            preview: build.preview.clone(),
            version: Version(*newest),
            is_building: false,
            analysis: None,
            revision: build.preview.is_none().then(|| document.revision()),
        });
    }
}

fn prove(
    active: Current<(
        &mut Shown,
        &mut Measured<Arc<Analysis>>,
        &mut Status,
        &Build,
    )>,
    ctx: Res<UiContext>,
) {
    let (mut shown, mut analysis, mut status, build) = active.into_inner();
    shown.is_building = build.is_building();
    analysis.follow(&ctx, &shown, |shown| Analysis::of(shown.dungeon).into());
    shown.analysis = analysis.latest().cloned();
    let fresh = shown.fresh_analysis().filter(|_| !shown.is_building);
    status.verdict = fresh.map_or(Verdict::Working, |fresh| fresh.verdict.clone());
    status.hint = HINT;
}

/// A value that is worked out again for each finished dungeon on screen.
#[derive(Component)]
pub struct Measured<T: Send + Sync + 'static>(Derived<Version, (Version, T)>);

impl<T: Send + Sync> Measured<T> {
    pub fn follow(&mut self, ctx: &egui::Context, shown: &Shown, measure: fn(Shown) -> T) {
        // A level that is half built would flash figures that are never true of a whole one.
        if !shown.is_building {
            let shown = shown.clone();
            let version = shown.version;
            (self.0).update(ctx, version, || {
                move |_: &_| Some((version, measure(shown)))
            });
        }
    }

    /// Of this dungeon, or of the one before until the new one is ready.
    pub fn latest(&self) -> Option<&T> {
        self.0.value().map(|(_, value)| value)
    }

    pub fn fresh(&self, shown: &Shown) -> Option<&T> {
        let (version, value) = self.0.value()?;
        (*version == shown.version).then_some(value)
    }
}

impl<T: Send + Sync> Default for Measured<T> {
    fn default() -> Self {
        Self(default())
    }
}
