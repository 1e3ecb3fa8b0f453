//! Open levels. Each is an entity with a [`Document`]: spawn one to open it in a tab, give it
//! [`Active`] to show it, and despawn it to close it.

use std::{
    path::{Path, PathBuf},
    time::SystemTime,
};

use bevy::{
    ecs::component::{Mutable, StorageType},
    prelude::*,
};

use super::{
    command::{Command, OnCommand},
    phase::{AddToPhase, Phase, UiContext},
    status::Status,
};
use crate::{Kind, Level, Pos, level::Document, platform::fs};

impl Component for Document {
    const STORAGE_TYPE: StorageType = StorageType::Table;
    type Mutability = Mutable;
}

/// On the one document that is shown.
#[derive(Component)]
pub struct Active;

/// Data of the active document. A system is skipped while that has none.
pub type Current<'w, 's, D> = Single<'w, 's, D, With<Active>>;

// A panel makes its kind's marker require the component that it remembers things in.
#[derive(Component)]
pub struct IsDungeon;
#[derive(Component)]
pub struct IsCube;
#[derive(Component)]
pub struct IsWorld;

/// On a world that is shown beside its dungeon.
#[derive(Component)]
pub struct IsPlan;

/// Counts up as documents are opened, and so orders the tabs.
#[derive(Component, Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct TabNumber(pub u32);

#[derive(Component, Clone, Deref)]
pub struct Title(pub String);

impl Title {
    /// Without any extension, to name a file by.
    pub fn stem(&self) -> &str {
        self.rsplit_once('.').map_or(&self.0, |(stem, _)| stem)
    }
}

/// Where a level is kept.
#[derive(Component, Clone, Debug, Default, PartialEq)]
pub enum Home {
    #[default]
    Nowhere,
    /// With its state when it was last read or written here.
    File(PathBuf, Stamp),
    /// In the shrine on this tile of another document's dungeon.
    Shrine(Entity, Pos),
}

impl Home {
    pub fn path(&self) -> Option<&Path> {
        match self {
            Self::File(path, _) => Some(path),
            Self::Nowhere | Self::Shrine(..) => None,
        }
    }

    /// Whether another program has changed or removed its file.
    pub fn has_changed_on_disk(&self) -> bool {
        matches!(self, Self::File(path, stamp) if Stamp::of(path) != *stamp)
    }
}

/// What tells one state of a file from the next. `None` is no file at all.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stamp(Option<(SystemTime, u64)>);

impl Stamp {
    pub fn of(path: &Path) -> Self {
        let facts = fs::metadata(path).ok();
        Self(facts.and_then(|facts| Some((facts.modified().ok()?, facts.len()))))
    }
}

pub fn plugin(app: &mut App) {
    app.register_required_components::<Document, Home>()
        .register_required_components::<Document, Status>()
        .add_observer(open)
        .add_observer(show_only_one)
        .on_command(Command::NextTab, show_next)
        .add_to(Phase::Record, replace_closed);
}

fn open(
    added: On<Add, Document>,
    documents: Query<&Document>,
    titles: Query<&Title>,
    mut opened: Local<u32>,
    mut commands: Commands,
) -> Result {
    let level = &**documents.get(added.entity)?.level();
    let (kind, is_plan) = (
        level.kind(),
        matches!(level, Level::World(it) if it.is_plan()),
    );
    let stem = if is_plan {
        "plan".to_owned()
    } else {
        kind.to_string()
    };
    let title = (1..)
        .map(|number| format!("{stem} {number}"))
        .find(|title| titles.iter().all(|taken| taken.0 != *title));
    *opened += 1;
    let mut document = commands.entity(added.entity);
    document.insert_if_new((Title(title.unwrap_or_default()), TabNumber(*opened)));
    match kind {
        Kind::Dungeon => document.insert((IsDungeon, Active)),
        Kind::Cube => document.insert((IsCube, Active)),
        Kind::World if is_plan => document.insert((IsWorld, IsPlan, Active)),
        Kind::World => document.insert((IsWorld, Active)),
    };
    Ok(())
}

fn show_only_one(
    shown: On<Add, Active>,
    active: Query<Entity, With<Active>>,
    ctx: Res<UiContext>,
    mut commands: Commands,
) {
    for other in active.iter().filter(|&other| other != shown.entity) {
        commands.entity(other).remove::<Active>();
    }
    ctx.request_repaint();
}

fn show_next(
    active: Current<&TabNumber>,
    tabs: Query<(&TabNumber, Entity)>,
    mut commands: Commands,
) {
    let later = tabs.iter().filter(|(number, _)| number > &*active).min();
    if let Some((_, next)) = later.or(tabs.iter().min()) {
        commands.entity(next).insert(Active);
    }
}

/// When the active document has been closed, shows the one after it, or else the last.
fn replace_closed(
    active: Option<Current<&TabNumber>>,
    tabs: Query<(&TabNumber, Entity)>,
    mut last_active: Local<u32>,
    mut commands: Commands,
) {
    let later = tabs.iter().filter(|(number, _)| number.0 > *last_active);
    match (active, later.min().or(tabs.iter().max())) {
        (Some(active), _) => *last_active = active.0,
        (None, Some((_, nearest))) => _ = commands.entity(nearest).insert(Active),
        (None, None) => {}
    }
}
