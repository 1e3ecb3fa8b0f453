//! What the editor remembers between runs.

use std::path::{Path, PathBuf};

use bevy::window::Window;
use serde::{Deserialize, Serialize};

use super::tab::absolute;
use crate::{
    editor::prelude::*,
    formats::{ExportOptions, ExportStyle, Format, write_atomically},
    platform::fs,
};

const MAX_RECENT: usize = 10;

#[derive(Resource, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Preferences {
    /// The newest first.
    pub recent: Vec<PathBuf>,
    /// Of the left panel and the right one.
    pub panel_widths: [f32; 2],
    pub export: ExportOptions,
    /// These want larger tiles than the other exports.
    pub ink_tile_size: u32,
    pub tabletop_tile_size: u32,
    window: [u32; 2],
}

impl Default for Preferences {
    fn default() -> Self {
        Self {
            recent: Vec::new(),
            panel_widths: [270.0, 290.0],
            export: ExportOptions::default(),
            ink_tile_size: Format::Png.usual_tile_size(ExportStyle::Ink),
            tabletop_tile_size: Format::Dd2vtt.usual_tile_size(ExportStyle::Tiles),
            window: [1280, 720],
        }
    }
}

impl Preferences {
    /// A missing or spoilt file gives the defaults: it holds nothing that cannot be set again.
    pub fn load(folders: &Folders) -> Self {
        let bytes = file(folders).and_then(|file| fs::read(file).ok());
        let saved = bytes.and_then(|bytes| serde_json::from_slice::<Self>(&bytes).ok());
        saved
            .filter(|saved| saved.export.validate().is_ok())
            .unwrap_or_default()
    }

    pub fn window_size(&self) -> [u32; 2] {
        self.window.map(|side| side.clamp(500, 8000))
    }

    pub fn remember(&mut self, path: &Path) {
        let path = absolute(path);
        self.recent.retain(|known| *known != path);
        self.recent.insert(0, path);
        self.recent.truncate(MAX_RECENT);
    }

    fn save(&self, folders: &Folders) -> Option<()> {
        let file = file(folders)?;
        fs::create_dir_all(file.parent()?).ok()?;
        write_atomically(&file, &serde_json::to_vec_pretty(self).ok()?).ok()
    }
}

fn file(folders: &Folders) -> Option<PathBuf> {
    Some(folders.config.as_ref()?.join("preferences.json"))
}

pub(super) fn plugin(app: &mut App) {
    app.add_to(Phase::Record, save_changes);
}

fn save_changes(
    ctx: Res<UiContext>,
    folders: Res<Folders>,
    mut preferences: ResMut<Preferences>,
    window: Single<&Window>,
    mut saved: Local<Option<Preferences>>,
) {
    let size = [window.width(), window.height()].map(|side| side as u32);
    let is_resizing = std::mem::replace(&mut preferences.window, size) != size;
    let saved = saved.get_or_insert_with(|| Preferences::load(&folders));
    if is_resizing {
        ctx.request_repaint();
    } else if *saved != *preferences && ctx.dragged_id().is_none() {
        *saved = preferences.clone();
        saved.save(&folders);
    }
}
