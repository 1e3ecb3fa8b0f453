//! The folder in memory that picked files go into and downloads come out of.

use std::{
    collections::{BTreeMap, BTreeSet},
    path::{Component, Path, PathBuf},
    sync::{Arc, Mutex, MutexGuard},
};

use super::{locked, signal};

/// Holds what is not a level. `web/site/storage.js` knows it too.
pub const OWN_FOLDER: &str = ".undercroft";

pub type Bytes = Arc<[u8]>;

/// Files by their [`tidied`] paths. A folder is there for as long as a file is in it.
pub struct Store {
    files: BTreeMap<PathBuf, Entry>,
    writes: u64,
    /// What the page has yet to copy to the browser's storage, or remove from it.
    unkept: BTreeSet<PathBuf>,
    /// What the program has written, and the editor has yet to hear of.
    written: Vec<PathBuf>,
}

#[derive(Clone)]
pub struct Entry {
    pub bytes: Bytes,
    /// Counts up with each write, in place of a time.
    pub version: u64,
}

pub fn store() -> MutexGuard<'static, Store> {
    static STORE: Mutex<Store> = Mutex::new(Store {
        files: BTreeMap::new(),
        writes: 0,
        unkept: BTreeSet::new(),
        written: Vec::new(),
    });
    locked(&STORE)
}

impl Store {
    pub fn get(&self, path: &Path) -> Option<&Entry> {
        self.files.get(&tidied(path))
    }

    /// The file at `path`, or else one of its name at the top. A picker gives no folders, so that
    /// is where a map's `../tilesets/cave.tsx` is.
    pub fn find(&self, path: &Path) -> Option<&Entry> {
        let name = path.file_name().filter(|_| !path.starts_with(OWN_FOLDER));
        self.get(path).or_else(|| self.get(name?.as_ref()))
    }

    /// The files in `folder`, however deep.
    pub fn within(&self, folder: &Path) -> impl Iterator<Item = &PathBuf> + use<'_> {
        let folder = tidied(folder);
        let from_there = self.files.range(folder.clone()..).map(|(path, _)| path);
        from_there.take_while(move |path| path.starts_with(&folder))
    }

    /// Takes in a file that the browser has kept.
    pub fn restore(&mut self, path: &Path, bytes: Bytes) {
        self.writes += 1;
        let version = self.writes;
        self.files.insert(tidied(path), Entry { bytes, version });
    }

    /// Takes in a file from the designer.
    pub fn add(&mut self, path: &Path, bytes: Bytes) {
        // The same file again is no change to a tab that has it open.
        if self.get(path).is_none_or(|old| old.bytes != bytes) {
            self.restore(path, bytes);
        }
        self.mark_unkept(path);
    }

    /// Takes in a file from the program.
    pub fn write(&mut self, path: &Path, bytes: Bytes) {
        self.add(path, bytes);
        self.written.push(tidied(path));
    }

    pub fn remove(&mut self, path: &Path) -> Option<Bytes> {
        let entry = self.files.remove(&tidied(path))?;
        self.mark_unkept(path);
        Some(entry.bytes)
    }

    pub fn take_written(&mut self) -> Vec<PathBuf> {
        std::mem::take(&mut self.written)
    }

    pub fn take_unkept(&mut self) -> BTreeSet<PathBuf> {
        std::mem::take(&mut self.unkept)
    }

    fn mark_unkept(&mut self, path: &Path) {
        if self.unkept.is_empty() {
            signal("keep", "");
        }
        self.unkept.insert(tidied(path));
    }
}

/// From the top, with no `.` or `..`.
pub fn tidied(path: &Path) -> PathBuf {
    let mut tidy = PathBuf::new();
    for part in path.components() {
        match part {
            Component::Normal(name) => tidy.push(name),
            Component::ParentDir => _ = tidy.pop(),
            Component::Prefix(_) | Component::RootDir | Component::CurDir => {}
        }
    }
    tidy
}
