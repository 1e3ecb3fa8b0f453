//! Where the files that a map names are found.

use std::{
    io::{self, Read},
    path::{Path, PathBuf},
};

use crate::platform::fs::{self, File};

/// A folder on disk, or one of a game's assets.
pub(crate) trait Folder: Send + Sync {
    /// The length of the file at `path` from here, and its bytes.
    fn open(&self, path: &Path) -> io::Result<(u64, Box<dyn Read + Send>)>;

    /// Where it is, if it is on disk.
    fn path(&self) -> Option<&Path> {
        None
    }
}

impl Folder for PathBuf {
    fn path(&self) -> Option<&Path> {
        Some(self)
    }

    fn open(&self, path: &Path) -> io::Result<(u64, Box<dyn Read + Send>)> {
        let path = self.join(path);
        let about = fs::metadata(&path)?;
        // Opening a pipe would wait for ever.
        if !about.is_file() {
            return Err(io::Error::other("it is not a file"));
        }
        Ok((about.len(), Box::new(File::open(path)?)))
    }
}
