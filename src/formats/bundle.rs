//! The files of one export, made in memory so that a refusal writes none of them.

use std::path::{Path, PathBuf};

/// What an export has to write, and to tell the designer.
#[derive(Default)]
pub(super) struct Bundle {
    pub files: Vec<BundledFile>,
    pub warnings: Vec<String>,
}

pub(super) struct BundledFile {
    pub path: PathBuf,
    pub bytes: Vec<u8>,
}

impl Bundle {
    /// An export of one file.
    pub fn of(path: &Path, bytes: Vec<u8>) -> Self {
        let path = path.to_owned();
        Self {
            files: vec![BundledFile { path, bytes }],
            warnings: Vec::new(),
        }
    }

    /// Adds what `other` has that this has not, as floors share a tileset.
    pub fn merge(&mut self, mut other: Self) {
        (other.files).retain(|file| self.files.iter().all(|known| known.path != file.path));
        (other.warnings).retain(|warning| !self.warnings.contains(warning));
        self.files.append(&mut other.files);
        self.warnings.append(&mut other.warnings);
    }
}
