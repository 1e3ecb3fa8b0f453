//! The file dialog.

use std::{
    error::Error,
    path::{Path, PathBuf},
    task::Poll,
};

use super::tab::file_name;
use crate::{
    editor::{host::Dialog, prelude::*},
    formats::Format,
    platform::fs,
};

/// The designer is told of an error.
pub type Outcome = Result<(), Box<dyn Error>>;

/// Insert one to ask for a path. It is there for as long as the dialog is open.
#[derive(Resource)]
pub struct Chooser {
    dialog: Dialog,
    /// Where it begins, if not among the levels.
    pub folder: Option<PathBuf>,
    then: Option<Box<dyn FnOnce(PathBuf, &mut World) -> Outcome + Send + Sync>>,
}

pub enum Wanted {
    File(FileKind),
    Folder,
    /// With a name to suggest.
    NewFile(String),
}

/// The files that a dialog offers.
#[derive(Clone, Copy)]
pub struct FileKind {
    pub name: &'static str,
    pub fits: fn(&Path) -> bool,
}

impl FileKind {
    pub const LEVELS: Self = Self {
        name: "Levels",
        fits: |path| {
            let is_world = (path.extension()).is_some_and(|it| it == "gv" || it == "apworld");
            is_world || Format::from_path(path).is_some_and(Format::is_readable)
        },
    };

    /// For a theme or the like.
    pub const NATIVE: Self = Self {
        name: "RON or JSON",
        fits: |path| Format::from_path(path).is_some_and(Format::is_native),
    };
}

/// What is to be done with the path.
pub trait Then: FnOnce(PathBuf, &mut World) -> Outcome + Send + Sync + 'static {}

impl<F: FnOnce(PathBuf, &mut World) -> Outcome + Send + Sync + 'static> Then for F {}

impl Chooser {
    pub fn open(title: &str, kind: FileKind, then: impl Then) -> Self {
        Self::new(title, Wanted::File(kind), then)
    }

    pub fn open_folder(title: &str, then: impl Then) -> Self {
        Self::new(title, Wanted::Folder, then)
    }

    /// It suggests `name`.
    pub fn save(title: &str, name: &str, then: impl Then) -> Self {
        Self::new(title, Wanted::NewFile(name.to_owned()), then)
    }

    fn new(title: &str, wanted: Wanted, then: impl Then) -> Self {
        Self {
            dialog: Dialog::new(title, wanted),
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
    let own = home.and_then(|home| Some(home.path()?.parent()?.to_owned()));
    let folder = chooser.folder.clone().or(last_folder.clone()).or(own);
    let Poll::Ready(path) = chooser.dialog.show(&ctx, folder) else {
        return;
    };
    ctx.request_repaint();
    commands.remove_resource::<Chooser>();
    if let Some((path, then)) = path.zip(chooser.then.take()) {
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
    match fs::exists(&path) {
        true => Err(format!("{} {refusal}", file_name(&path))),
        false => Ok(path),
    }
}

pub fn saved(path: &Path) -> Notice {
    Notice::info(format_args!("Saved {}", file_name(path)))
}
