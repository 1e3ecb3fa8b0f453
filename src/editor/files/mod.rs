//! Opening, saving and exporting, and never losing work while doing so.

mod autosave;
mod chooser;
mod export;
mod preferences;
mod recovery;
pub(super) mod samples;
mod saving;

use std::path::{Path, PathBuf};

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;

use super::{
    Phase,
    tab::{TabId, absolute},
    view::Outbox,
    workspace::Workspace,
};
use crate::{dungeon::Recipe, formats};
pub(super) use preferences::Preferences;
pub(super) use saving::disk_banner;

/// Something to do that touches a file, or would drop unsaved work.
#[derive(Message, Clone)]
pub(super) enum Errand {
    Open(PathBuf),
    /// Asks first if the tab has unsaved work.
    Close(TabId),
    /// Asks where to save `bytes`, and suggests `name`.
    SaveBytes {
        name: String,
        bytes: Vec<u8>,
    },
    SavePreset(Box<Recipe>),
    LoadPreset,
}

pub(super) fn plugin(app: &mut App) {
    app.add_message::<Errand>()
        .add_plugins((autosave::plugin, chooser::plugin, export::plugin))
        .add_plugins((preferences::plugin, recovery::plugin, saving::plugin))
        .add_systems(EguiPrimaryContextPass, open_dropped.in_set(Phase::Input))
        .add_systems(EguiPrimaryContextPass, open_files.in_set(Phase::Commands));
}

/// Where progress, autosaves and presets are kept, if the user has such a place.
pub(super) fn data_folder() -> Option<PathBuf> {
    Some(project_folders()?.data_dir().to_owned())
}

/// Where the designer's own presets are listed from.
pub(super) fn preset_folder() -> Option<PathBuf> {
    Some(data_folder()?.join("presets"))
}

/// What is in `folder`, by name.
pub(super) fn entries(folder: &Path) -> Vec<PathBuf> {
    let entries = std::fs::read_dir(folder).into_iter().flatten().flatten();
    let mut paths: Vec<_> = entries.map(|entry| entry.path()).collect();
    paths.sort();
    paths
}

fn project_folders() -> Option<directories::ProjectDirs> {
    directories::ProjectDirs::from("", "", "Undercroft")
}

fn open_dropped(mut drops: MessageReader<FileDragAndDrop>, mut errands: MessageWriter<Errand>) {
    for drop in drops.read() {
        if let FileDragAndDrop::DroppedFile { path_buf, .. } = drop {
            errands.write(Errand::Open(path_buf.clone()));
        }
    }
}

fn open_files(
    mut errands: MessageReader<Errand>,
    mut workspace: ResMut<Workspace>,
    mut preferences: ResMut<Preferences>,
    mut outbox: ResMut<Outbox>,
    mut redraws: MessageWriter<bevy::window::RequestRedraw>,
) {
    for errand in errands.read() {
        redraws.write(bevy::window::RequestRedraw);
        if let Errand::Open(path) = errand {
            match open(&mut workspace, path) {
                Ok(()) => preferences.remember(path),
                Err(error) => outbox.error(error),
            }
        }
    }
}

fn open(workspace: &mut Workspace, path: &Path) -> Result<(), formats::ReadError> {
    let already_open = workspace
        .tabs
        .iter()
        .find(|tab| tab.path() == Some(&absolute(path)));
    match already_open {
        Some(tab) => workspace.activate(tab.id),
        None => workspace.open_from(formats::open(path)?, path),
    }
    Ok(())
}
