//! The file dialog.

use std::{
    error::Error,
    path::{Path, PathBuf},
};

use egui_file_dialog::{DialogState, FileDialog, Filter};

use super::tab::file_name;
use crate::{editor::prelude::*, formats::Format};

/// The designer is told of an error.
pub type Outcome = Result<(), Box<dyn Error>>;

/// Insert one to ask for a path. It is there for as long as the dialog is open.
#[derive(Resource)]
pub struct Chooser {
    dialog: FileDialog,
    /// Opens the dialog, for what is asked.
    begin: fn(&mut FileDialog),
    /// Where it begins, if not among the levels.
    pub folder: Option<PathBuf>,
    then: Option<Box<dyn FnOnce(PathBuf, &mut World) -> Outcome + Send + Sync>>,
}

/// What is to be done with the path.
pub trait Then: FnOnce(PathBuf, &mut World) -> Outcome + Send + Sync + 'static {}

impl<F: FnOnce(PathBuf, &mut World) -> Outcome + Send + Sync + 'static> Then for F {}

impl Chooser {
    pub fn open(title: &str, then: impl Then) -> Self {
        let is_level = |path: &Path| {
            let is_graph = path.extension().is_some_and(|it| it == "gv");
            is_graph || Format::from_path(path).is_some_and(Format::is_readable)
        };
        let dialog = FileDialog::new().add_file_filter("Levels", Filter::new(is_level));
        Self::new(
            dialog.default_file_filter("Levels"),
            title,
            FileDialog::pick_file,
            then,
        )
    }

    /// For a theme or the like, which is only ever RON or JSON.
    pub fn open_native(title: &str, then: impl Then) -> Self {
        let is_native = |path: &Path| Format::from_path(path).is_some_and(Format::is_native);
        let dialog = FileDialog::new().add_file_filter("RON or JSON", Filter::new(is_native));
        Self::new(
            dialog.default_file_filter("RON or JSON"),
            title,
            FileDialog::pick_file,
            then,
        )
    }

    pub fn open_folder(title: &str, then: impl Then) -> Self {
        Self::new(FileDialog::new(), title, FileDialog::pick_directory, then)
    }

    /// It suggests `name`.
    pub fn save(title: &str, name: &str, then: impl Then) -> Self {
        Self::new(
            FileDialog::new().default_file_name(name),
            title,
            FileDialog::save_file,
            then,
        )
    }

    fn new(dialog: FileDialog, title: &str, begin: fn(&mut FileDialog), then: impl Then) -> Self {
        let dialog = dialog.title(title).default_size([720.0, 420.0]);
        Self {
            dialog: dialog.anchor(egui::Align2::CENTER_CENTER, [0.0, 0.0]),
            begin,
            folder: None,
            then: Some(Box::new(then)),
        }
    }
}

pub fn plugin(app: &mut App) {
    app.add_to(Phase::Windows, show.run_if(resource_exists::<Chooser>));
}

fn show(
    ctx: Res<UiContext>,
    mut chooser: ResMut<Chooser>,
    home: Option<Current<&Home>>,
    mut last_folder: Local<Option<PathBuf>>,
    mut commands: Commands,
) {
    if *chooser.dialog.state() == DialogState::Closed {
        let own = home.and_then(|home| Some(home.path()?.parent()?.to_owned()));
        let folder = chooser.folder.clone().or(last_folder.clone()).or(own);
        if let Some(folder) = folder {
            chooser.dialog.config_mut().initial_directory = folder;
        }
        (chooser.begin)(&mut chooser.dialog);
    }
    if *chooser.dialog.update(&ctx).state() == DialogState::Open {
        return;
    }
    ctx.request_repaint();
    commands.remove_resource::<Chooser>();
    if let Some((path, then)) = chooser.dialog.take_picked().zip(chooser.then.take()) {
        if chooser.folder.is_none() {
            *last_folder = path.parent().map(Path::to_owned);
        }
        commands.queue(|world: &mut World| {
            then(path, world).unwrap_or_else(|error| world.trigger(Notice::error(error)));
        });
    }
}

/// Adds the `usual` extension to a name that has none that `fits`.
pub fn with_extension(
    path: PathBuf,
    usual: Format,
    fits: fn(Format) -> bool,
) -> Result<PathBuf, String> {
    if Format::from_path(&path).is_some_and(fits) {
        return Ok(path);
    }
    // The dialog asked about overwriting the name as typed, not this one.
    let path = path.with_added_extension(usual.extension());
    let refusal = "exists; to replace it, choose it by its full name";
    match path.exists() {
        true => Err(format!("{} {refusal}", file_name(&path))),
        false => Ok(path),
    }
}

pub fn saved(path: &Path) -> Notice {
    Notice::info(format_args!("Saved {}", file_name(path)))
}
