//! Writing a file so that a failure or a crash leaves the old one whole.

use std::{
    io::{self, Write},
    path::{Path, PathBuf},
};

use super::{WriteError, leftovers};
use crate::platform::fs::{self, AtomicWriteFile, File};

/// How many links may lead to one another, as on Linux.
const MAX_LINKS: usize = 40;

/// Replaces the file at `path` with `bytes` in one step.
pub(crate) fn write_atomically(path: &Path, bytes: &[u8]) -> Result<(), WriteError> {
    let mut file = Replacement::begin(path)?;
    file.write(bytes)?;
    file.commit()
}

/// A file that takes the place of the one at its path when it is committed, and not before.
pub(crate) struct Replacement {
    path: PathBuf,
    sink: Sink,
}

enum Sink {
    /// With what killed saves of it left behind.
    File(AtomicWriteFile, Vec<PathBuf>),
    /// Renaming over a pipe or a device would destroy it.
    Stream(File),
}

impl Replacement {
    pub fn begin(path: &Path) -> Result<Self, WriteError> {
        Ok(Self {
            sink: open(path).map_err(|error| explain(path, error))?,
            path: path.to_owned(),
        })
    }

    pub fn write(&mut self, bytes: &[u8]) -> Result<(), WriteError> {
        let written = match &mut self.sink {
            Sink::File(file, _) => file.write_all(bytes),
            Sink::Stream(stream) => stream.write_all(bytes),
        };
        written.map_err(|error| explain(&self.path, error))
    }

    pub fn commit(self) -> Result<(), WriteError> {
        if let Sink::File(file, leftovers) = self.sink {
            file.commit().map_err(|error| explain(&self.path, error))?;
            for leftover in leftovers {
                // The save has worked, even if this does not.
                fs::remove_file(leftover).ok();
            }
        }
        Ok(())
    }
}

fn open(path: &Path) -> io::Result<Sink> {
    match fs::metadata(path) {
        Ok(old) if old.permissions().readonly() => Err(io::Error::other("the file is read-only")),
        Ok(old) if !old.is_file() => File::create(path).map(Sink::Stream),
        _ => {
            let path = followed(path)?;
            let leftovers = leftovers::of(&path);
            Ok(Sink::File(AtomicWriteFile::open(path)?, leftovers))
        }
    }
}

/// A link is followed, not replaced, even if nothing is at its end yet.
fn followed(path: &Path) -> io::Result<PathBuf> {
    let mut path = path.to_owned();
    for _ in 0..MAX_LINKS {
        let Ok(target) = fs::read_link(&path) else {
            return Ok(path);
        };
        path.pop();
        path.push(target);
    }
    Err(io::Error::other("it is a link that leads back to itself"))
}

fn explain(path: &Path, error: io::Error) -> WriteError {
    match error.kind() {
        io::ErrorKind::NotFound => WriteError::new(path, "its folder does not exist"),
        _ => WriteError::new(path, error),
    }
}
