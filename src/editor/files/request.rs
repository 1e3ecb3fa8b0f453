//! What the rest of the editor asks of files, and hears back.

use std::path::PathBuf;

use bevy::prelude::*;

use crate::dungeon::Recipe;

/// Something to do that touches a file, or would drop unsaved work.
#[derive(Message, Clone)]
pub enum FileRequest {
    Open(PathBuf),
    /// Asks first if the document has unsaved work.
    Close(Entity),
    /// Asks where to save `bytes`, and suggests `name`.
    SaveBytes {
        name: String,
        bytes: Vec<u8>,
    },
    SavePreset(Box<Recipe>),
    LoadPreset,
}

#[derive(Event)]
pub struct PresetLoaded(pub Recipe);
