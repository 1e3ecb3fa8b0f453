//! Copies of unsaved work, which outlive a crash or an exit that could not ask.
//!
//! Each running editor has a folder of its own and holds a lock on a file in it. The system drops
//! the lock when the editor dies, which is how the next one tells a crash from a neighbour.

use std::{
    collections::BTreeMap,
    io,
    path::{Path, PathBuf},
    sync::{Arc, OnceLock, mpsc},
    thread,
    time::Duration,
};

use bevy::app::Startup;
use serde::{Deserialize, Serialize};

use crate::{
    Level,
    editor::prelude::*,
    formats::{self, write_atomically},
    level::Revision,
    platform::{
        self, Thread,
        fs::{self, File},
    },
};

/// A drag changes a level many times a second, and only the last of those is worth writing.
const PAUSE: Duration = Duration::from_millis(500);
pub const LOCK: &str = "lock";
pub const LEVEL: &str = "json";
pub const LABEL: &str = "label";

/// Says which tab a copy is of. It lies beside the copy, which is an ordinary level file.
#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Label {
    pub title: String,
    pub file: Option<String>,
}

/// A tab's unsaved work, or `None` once it has none.
type Change = (TabNumber, Option<(Label, Arc<Level>)>);

#[derive(Resource)]
pub struct Autosave {
    changes: mpsc::Sender<Change>,
    writer: Option<Thread>,
    /// Why a copy first could not be written.
    failure: Arc<OnceLock<io::Error>>,
    copied: BTreeMap<TabNumber, Revision>,
    folder: PathBuf,
    _lock: File,
}

pub fn plugin(app: &mut App) {
    let systems = (copy, warn).run_if(resource_exists::<Autosave>);
    app.add_systems(Startup, begin)
        .add_to(Phase::Record, systems);
}

fn begin(mut commands: Commands, folders: Res<Folders>) {
    match Autosave::new(&folders) {
        Ok(autosave) => commands.insert_resource(autosave),
        Err(error) => commands.trigger(Notice::error(format_args!("Autosave is off: {error}"))),
    }
}

impl Autosave {
    fn new(folders: &Folders) -> io::Result<Self> {
        let root = (folders.autosaves()).ok_or(io::Error::other("there is no data folder"))?;
        let folder = root.join(format!("{:016x}", platform::chance()));
        fs::create_dir_all(&folder)?;
        let lock = File::create(folder.join(LOCK))?;
        lock.lock()?;
        let ((changes, inbox), failure) = (mpsc::channel(), Arc::new(OnceLock::new()));
        let (target, report) = (folder.clone(), failure.clone());
        let writer = Thread::spawn(move || {
            while let Ok(first) = inbox.recv() {
                thread::park_timeout(PAUSE);
                let newest = BTreeMap::from_iter([first].into_iter().chain(inbox.try_iter()));
                for change in newest {
                    write(&target, change).unwrap_or_else(|error| _ = report.set(error));
                }
            }
        });
        Ok(Self {
            changes,
            writer: Some(writer),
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

/// Writes the last copies, and removes the folder unless it holds unsaved work.
///
/// This is no system, since macOS can end the program with no further frame: from the Dock, or on
/// logging out. Bevy still drops its resources then.
impl Drop for Autosave {
    fn drop(&mut self) {
        // The writer ends when its channel does.
        self.changes = mpsc::channel().0;
        self.writer = None;
        if self.copied.is_empty() {
            let _ = fs::remove_dir_all(&self.folder);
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

fn copy(tabs: Query<(&TabNumber, &Document, &Title, &Home)>, mut autosave: ResMut<Autosave>) {
    let mut before = std::mem::take(&mut autosave.copied);
    for (&number, document, title, home) in tabs.iter().filter(|tab| tab.1.is_modified()) {
        autosave.copied.insert(number, document.revision());
        if before.remove(&number) != Some(document.revision()) {
            let file = home.path().and_then(Path::to_str).map(str::to_owned);
            let title = title.0.clone();
            let work = (Label { title, file }, document.level().clone());
            let _ = autosave.changes.send((number, Some(work)));
        }
    }
    for number in before.into_keys() {
        let _ = autosave.changes.send((number, None));
    }
}

fn warn(autosave: Res<Autosave>, mut has_warned: Local<bool>, mut commands: Commands) {
    if let Some(error) = autosave.failure.get().filter(|_| !*has_warned) {
        commands.trigger(Notice::error(format_args!("Autosave failed: {error}")));
        *has_warned = true;
    }
}
