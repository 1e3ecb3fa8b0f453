//! Writing a file so that a failure or a crash leaves the old one whole.

use std::{
    fs,
    io::{self, Write},
    path::Path,
};

use atomic_write_file::AtomicWriteFile;

use super::WriteError;

/// Replaces the file at `path` with `bytes` in one step.
pub(crate) fn write_atomically(path: &Path, bytes: &[u8]) -> Result<(), WriteError> {
    replace(path, bytes).map_err(|error| match error.kind() {
        io::ErrorKind::NotFound => WriteError::new(path, "its folder does not exist"),
        _ => WriteError::new(path, error),
    })
}

fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    // A link is followed, not replaced.
    let target = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    if let Ok(old) = fs::metadata(&target) {
        if old.permissions().readonly() {
            return Err(io::Error::other("the file is read-only"));
        }
        // Renaming over a pipe or a device would destroy it.
        if !old.is_file() {
            return fs::write(&target, bytes);
        }
    }
    let mut file = AtomicWriteFile::open(&target)?;
    file.write_all(bytes)?;
    file.commit()
}
