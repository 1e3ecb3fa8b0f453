//! The file dialog, and what is done with the path that it gives.

use std::path::{Path, PathBuf};

use bevy::prelude::*;
use bevy_egui::{EguiContexts, EguiPrimaryContextPass, egui};
use egui_file_dialog::{DialogState, FileDialog, Filter};

use super::{Errand, Preferences, export::Exporter, preset_folder};
use crate::{
    dungeon::Recipe,
    editor::{
        Phase,
        command::Command,
        dungeon::DungeonView,
        landmarks,
        tab::{TabId, file_name},
        view::Outbox,
        workspace::Workspace,
    },
    formats::{self, Format},
};

/// Why a path is wanted.
pub(super) enum Purpose {
    Open,
    LoadPreset,
    Save(TabId),
    Export(TabId, Format),
    SavePreset(Box<Recipe>),
    SaveBytes(Vec<u8>),
}

#[derive(Resource, Default)]
pub(super) struct Chooser {
    asking: Option<(FileDialog, Purpose)>,
    /// The folder of the last level that was chosen.
    folder: Option<PathBuf>,
}

impl Chooser {
    pub fn is_open(&self) -> bool {
        self.asking.is_some()
    }

    /// Asks for a file to read, or with a suggested `name`, for one to write.
    pub fn ask(&mut self, title: &str, name: Option<&str>, purpose: Purpose) {
        let presets = preset_folder().filter(|folder| std::fs::create_dir_all(folder).is_ok());
        let folder = match purpose {
            Purpose::LoadPreset | Purpose::SavePreset(_) => presets,
            _ => self.folder.clone(),
        };
        let mut dialog = FileDialog::new()
            .title(title)
            .anchor(egui::Align2::CENTER_CENTER, [0.0, 0.0])
            .default_size([720.0, 420.0])
            .initial_directory(folder.or(std::env::current_dir().ok()).unwrap_or_default());
        if let Some(name) = name {
            dialog = dialog.default_file_name(name);
            dialog.save_file();
        } else {
            let is_level = |path: &Path| {
                let is_graph = path.extension().is_some_and(|it| it == "gv");
                is_graph || Format::from_path(path).is_some_and(Format::is_readable)
            };
            dialog = dialog
                .add_file_filter("Levels", Filter::new(is_level))
                .default_file_filter("Levels");
            dialog.pick_file();
        }
        self.asking = Some((dialog, purpose));
    }

    fn update(&mut self, ctx: &egui::Context) -> Option<(PathBuf, Purpose)> {
        let (dialog, _) = self.asking.as_mut()?;
        landmarks::fact(ctx, "dialog", "file");
        if *dialog.update(ctx).state() == DialogState::Open {
            return None;
        }
        ctx.request_repaint();
        let (mut dialog, purpose) = self.asking.take()?;
        let path = dialog.take_picked()?;
        if !matches!(purpose, Purpose::LoadPreset | Purpose::SavePreset(_)) {
            self.folder = path.parent().map(Path::to_owned);
        }
        Some((path, purpose))
    }
}

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Chooser>().add_systems(
        EguiPrimaryContextPass,
        (ask, act).chain().in_set(Phase::Windows),
    );
}

fn ask(
    mut commands: MessageReader<Command>,
    mut errands: MessageReader<Errand>,
    mut chooser: ResMut<Chooser>,
) {
    for _ in commands.read().filter(|&&command| command == Command::Open) {
        chooser.ask("Open a level", None, Purpose::Open);
    }
    for errand in errands.read().cloned() {
        match errand {
            Errand::LoadPreset => chooser.ask("Load a preset", None, Purpose::LoadPreset),
            Errand::SavePreset(recipe) => {
                chooser.ask(
                    "Save a preset",
                    Some("my preset.ron"),
                    Purpose::SavePreset(recipe),
                );
            }
            Errand::SaveBytes { name, bytes } => {
                chooser.ask("Save", Some(&name), Purpose::SaveBytes(bytes))
            }
            Errand::Open(_) | Errand::Close(_) => {}
        }
    }
}

fn act(
    mut contexts: EguiContexts,
    mut chooser: ResMut<Chooser>,
    mut workspace: ResMut<Workspace>,
    mut preferences: ResMut<Preferences>,
    mut outbox: ResMut<Outbox>,
    mut exporter: ResMut<Exporter>,
    mut errands: MessageWriter<Errand>,
) -> Result {
    let ctx = contexts.ctx_mut()?;
    let Some((path, purpose)) = chooser.update(ctx) else {
        return Ok(());
    };
    let saved = |path: &Path| Some(format!("Saved {}", file_name(path)));
    let act = || -> Result<Option<String>, Box<dyn std::error::Error>> {
        Ok(match purpose {
            Purpose::Open => {
                errands.write(Errand::Open(path));
                None
            }
            Purpose::LoadPreset => {
                let recipe = formats::read_recipe(&path)?;
                if let Some(view) = workspace
                    .active_mut()
                    .and_then(|tab| tab.view_as::<DungeonView>())
                {
                    view.use_recipe(recipe);
                }
                None
            }
            Purpose::Save(id) => {
                let path = with_extension(path, Format::Ron, Format::is_native)?;
                workspace
                    .tab_mut(id)
                    .map_or(Ok(()), |tab| tab.save_to(&path))?;
                preferences.remember(&path);
                saved(&path)
            }
            Purpose::Export(id, format) => {
                let path = with_extension(path, format, |_| true)?;
                if let Some(tab) = workspace.tab(id) {
                    exporter.start(ctx, tab, path, preferences.export);
                }
                None
            }
            Purpose::SavePreset(recipe) => {
                let path = with_extension(path, Format::Ron, Format::is_native)?;
                formats::save_recipe(&recipe, &path)?;
                saved(&path)
            }
            Purpose::SaveBytes(bytes) => {
                formats::write_atomically(&path, &bytes)?;
                saved(&path)
            }
        })
    };
    match act() {
        Ok(Some(notice)) => outbox.info(notice),
        Ok(None) => {}
        Err(error) => outbox.error(error),
    }
    Ok(())
}

/// Adds the `usual` extension to a name that has none that `fits`.
fn with_extension(
    path: PathBuf,
    usual: Format,
    fits: fn(Format) -> bool,
) -> Result<PathBuf, String> {
    if Format::from_path(&path).is_some_and(fits) {
        return Ok(path);
    }
    // The dialog asked about overwriting the name as typed, not this one.
    let path = path.with_added_extension(usual.extension());
    match path.exists() {
        true => Err(format!(
            "{} exists; to replace it, choose it by its full name",
            file_name(&path)
        )),
        false => Ok(path),
    }
}
