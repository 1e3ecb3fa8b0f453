//! Where the editor keeps what is not a level.

use std::path::{Path, PathBuf};

use bevy::prelude::Resource;

use crate::platform::fs;

/// Either is `None` for a user who has no such place.
#[derive(Resource, Clone)]
pub struct Folders {
    /// For progress, autosaves and presets.
    pub data: Option<PathBuf>,
    /// For preferences.
    pub config: Option<PathBuf>,
}

impl Folders {
    pub fn presets(&self) -> Option<PathBuf> {
        Some(self.data.as_ref()?.join("presets"))
    }

    pub fn autosaves(&self) -> Option<PathBuf> {
        Some(self.data.as_ref()?.join("autosave"))
    }
}

/// What is in `folder`, by name.
pub fn entries(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    let mut paths: Vec<_> = entries.map(|entry| entry.path()).collect();
    paths.sort();
    paths
}
