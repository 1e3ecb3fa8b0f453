//! Copies of unsaved work, which outlive a crash.
//!
//! Each running editor has a folder of its own and holds a lock on a file in it. The system drops
//! the lock when the editor dies, which is how the next one tells a crash from a neighbour.

use std::{
    collections::BTreeMap,
    fs::{self, File},
    io,
    path::{Path, PathBuf},
    sync::{Arc, Mutex, mpsc},
    thread::{self, JoinHandle},
    time::Duration,
};

use bevy::app::{AppExit, Last, Startup};
use serde::{Deserialize, Serialize};

use super::tab::Tab;
use crate::{
    Level, Seed,
    editor::prelude::*,
    formats::{self, write_atomically},
    level::Revision,
};

/// A drag changes a level many times a second, and only the last of those is worth writing.
const PAUSE: Duration = Duration::from_millis(500);
pub(super) const LOCK: &str = "lock";
pub(super) const LEVEL: &str = "json";
pub(super) const LABEL: &str = "label";

/// Says which tab a copy is of. It lies beside the copy, which is an ordinary level file.
#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub(super) struct Label {
    pub title: String,
    pub file: Option<String>,
}

/// A tab's unsaved work, or `None` once it has none.
type Change = (TabNumber, Option<(Label, Arc<Level>)>);

#[derive(Resource)]
pub(super) struct Autosave {
    changes: Option<mpsc::Sender<Change>>,
    writer: Option<JoinHandle<()>>,
    /// Why the last copy could not be written, until the designer has been told.
    failure: Arc<Mutex<Option<io::Error>>>,
    copied: BTreeMap<TabNumber, Revision>,
    folder: PathBuf,
    _lock: File,
}

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Startup, begin)
        .add_to(Phase::Record, copy.run_if(resource_exists::<Autosave>))
        .add_systems(
            Last,
            end.run_if(on_message::<AppExit>.and_then(resource_exists::<Autosave>)),
        );
}

fn begin(mut commands: Commands, folders: Res<Folders>) {
    match Autosave::new(&folders) {
        Ok(autosave) => commands.insert_resource(autosave),
        Err(error) => commands.trigger(Notice::error(format_args!("Autosave is off: {error}"))),
    }
}

impl Autosave {
    fn new(folders: &Folders) -> io::Result<Self> {
        let root = folders
            .autosaves()
            .ok_or(io::Error::other("there is no data folder"))?;
        let folder = root.join(format!("{}-{}", std::process::id(), Seed::fresh()));
        fs::create_dir_all(&folder)?;
        let lock = File::create(folder.join(LOCK))?;
        lock.lock()?;
        let ((changes, inbox), failure) = (mpsc::channel(), Arc::<Mutex<_>>::default());
        let (target, report) = (folder.clone(), Arc::clone(&failure));
        let writer = thread::spawn(move || {
            while let Ok(first) = inbox.recv() {
                thread::sleep(PAUSE);
                let newest: BTreeMap<_, _> = [first].into_iter().chain(inbox.try_iter()).collect();
                let failed: Vec<_> = newest
                    .into_iter()
                    .filter_map(|change| write(&target, change).err())
                    .collect();
                if let (Some(error), Ok(mut report)) = (failed.into_iter().next(), report.lock()) {
                    *report = Some(error);
                }
            }
        });
        let (changes, writer) = (Some(changes), Some(writer));
        Ok(Self {
            changes,
            writer,
            failure,
            copied: BTreeMap::new(),
            folder,
            _lock: lock,
        })
    }

    /// Moves a recovered copy here, so that there is no moment at which the work is on no disk.
    pub fn adopt(&self, copy: &Path, TabNumber(number): TabNumber) {
        for extension in [LABEL, LEVEL] {
            let adopted = self.folder.join(format!("{number}.{extension}"));
            let _ = fs::rename(copy.with_extension(extension), adopted);
        }
    }
}

fn write(folder: &Path, (TabNumber(number), work): Change) -> io::Result<()> {
    let file = |extension| folder.join(format!("{number}.{extension}"));
    let Some((label, level)) = work else {
        // It may never have been written.
        let _ = fs::remove_file(file(LEVEL));
        return Ok(());
    };
    write_atomically(&file(LABEL), &serde_json::to_vec(&label)?).map_err(io::Error::other)?;
    write_atomically(&file(LEVEL), formats::json_line(&level).as_bytes()).map_err(io::Error::other)
}

fn copy(
    tabs: Query<Tab>,
    mut autosave: ResMut<Autosave>,
    mut commands: Commands,
    mut has_warned: Local<bool>,
) {
    let Autosave {
        changes: Some(changes),
        copied,
        failure,
        ..
    } = &mut *autosave
    else {
        return;
    };
    copied.retain(|&id, _| {
        let is_unsaved = tabs
            .iter()
            .any(|tab| *tab.number == id && tab.document.is_modified());
        is_unsaved || changes.send((id, None)).is_err()
    });
    for tab in tabs.iter().filter(|tab| tab.document.is_modified()) {
        let revision = tab.document.revision();
        if copied.insert(*tab.number, revision) != Some(revision) {
            let file = tab.home.path().and_then(Path::to_str).map(str::to_owned);
            let label = Label {
                title: tab.title.0.clone(),
                file,
            };
            let _ = changes.send((*tab.number, Some((label, tab.document.level().clone()))));
        }
    }
    if let Some(error) = failure.lock().ok().and_then(|mut failure| failure.take())
        && !std::mem::replace(&mut *has_warned, true)
    {
        commands.trigger(Notice::error(format_args!("Autosave failed: {error}")));
    }
}

/// Waits for the last copies, and removes the folder unless it holds work that is still unsaved.
fn end(mut autosave: ResMut<Autosave>) {
    autosave.changes = None;
    let _ = autosave.writer.take().map(JoinHandle::join);
    if autosave.copied.is_empty() {
        let _ = fs::remove_dir_all(&autosave.folder);
    }
}
