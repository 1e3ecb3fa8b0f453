//! The file dialog, and what is done with the path that it gives.

use std::path::{Path, PathBuf};

use egui_file_dialog::{DialogState, FileDialog, Filter};

use super::{
    export::Exporter,
    preferences::Preferences,
    request::PresetLoaded,
    tab::{Tab, file_name},
};
use crate::{
    dungeon::Recipe,
    editor::{landmarks, prelude::*},
    formats::{self, Format},
};

/// Why a path is wanted.
pub(super) enum Purpose {
    Open,
    LoadPreset,
    Save(Entity),
    Export(Entity, Format),
    SavePreset(Box<Recipe>),
    SaveBytes(Vec<u8>),
}

#[derive(Resource, Default)]
pub(super) struct Chooser {
    asking: Option<(FileDialog, Purpose)>,
    /// The folder of the last level that was chosen.
    folder: Option<PathBuf>,
    presets: Option<PathBuf>,
}

impl Chooser {
    pub fn is_open(&self) -> bool {
        self.asking.is_some()
    }

    /// Asks for a file to read, or with a suggested `name`, for one to write.
    pub fn ask(&mut self, title: &str, name: Option<&str>, purpose: Purpose) {
        let presets = self
            .presets
            .clone()
            .filter(|folder| std::fs::create_dir_all(folder).is_ok());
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
    let presets = app.world().resource::<Folders>().presets();
    app.insert_resource(Chooser {
        presets,
        ..default()
    })
    .add_to(Phase::Windows, (ask, act).chain());
}

fn ask(
    mut commands: MessageReader<Command>,
    mut requests: MessageReader<FileRequest>,
    mut chooser: ResMut<Chooser>,
) {
    for _ in commands.read().filter(|&&command| command == Command::Open) {
        chooser.ask("Open a level", None, Purpose::Open);
    }
    for request in requests.read().cloned() {
        match request {
            FileRequest::LoadPreset => chooser.ask("Load a preset", None, Purpose::LoadPreset),
            FileRequest::SavePreset(recipe) => {
                chooser.ask(
                    "Save a preset",
                    Some("my preset.ron"),
                    Purpose::SavePreset(recipe),
                );
            }
            FileRequest::SaveBytes { name, bytes } => {
                chooser.ask("Save", Some(&name), Purpose::SaveBytes(bytes))
            }
            FileRequest::Open(_) | FileRequest::Close(_) => {}
        }
    }
}

fn act(
    ctx: Res<UiContext>,
    mut chooser: ResMut<Chooser>,
    mut tabs: Query<Tab>,
    mut preferences: ResMut<Preferences>,
    mut exporter: ResMut<Exporter>,
    mut commands: Commands,
) {
    let Some((path, purpose)) = chooser.update(&ctx) else {
        return;
    };
    let saved = |path: &Path| Some(format!("Saved {}", file_name(path)));
    let act = || -> Result<Option<String>, Box<dyn std::error::Error>> {
        Ok(match purpose {
            Purpose::Open => {
                commands.write_message(FileRequest::Open(path));
                None
            }
            Purpose::LoadPreset => {
                commands.trigger(PresetLoaded(formats::read_recipe(&path)?));
                None
            }
            Purpose::Save(id) => {
                let path = with_extension(path, Format::Ron, Format::is_native)?;
                tabs.get_mut(id)
                    .map_or(Ok(()), |mut tab| tab.save_to(&path))?;
                preferences.remember(&path);
                saved(&path)
            }
            Purpose::Export(id, format) => {
                let path = with_extension(path, format, |_| true)?;
                if let Ok(tab) = tabs.get(id) {
                    exporter.start(&ctx, tab.document, path, preferences.export);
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
        Ok(Some(notice)) => commands.trigger(Notice::info(notice)),
        Ok(None) => {}
        Err(error) => commands.trigger(Notice::error(error)),
    }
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
