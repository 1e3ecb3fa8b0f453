//! Choosing among the files on disk.

use std::{env, path::PathBuf, task::Poll};

use bevy_egui::egui;
use egui_file_dialog::{DialogState, FileDialog, Filter};

use crate::editor::files::chooser::Wanted;

pub struct Dialog {
    dialog: FileDialog,
    /// Opens the dialog, for what is wanted.
    begin: fn(&mut FileDialog),
}

impl Dialog {
    pub fn new(title: &str, wanted: Wanted) -> Self {
        let dialog = FileDialog::new().title(title).default_size([720.0, 420.0]);
        let dialog = dialog.anchor(egui::Align2::CENTER_CENTER, [0.0, 0.0]);
        let (dialog, begin): (_, fn(&mut FileDialog)) = match wanted {
            Wanted::File(kind) => {
                let dialog = dialog.add_file_filter(kind.name, Filter::new(kind.fits));
                (dialog.default_file_filter(kind.name), FileDialog::pick_file)
            }
            Wanted::Folder => (dialog, FileDialog::pick_directory),
            Wanted::NewFile(name) => (dialog.default_file_name(&name), FileDialog::save_file),
        };
        Self { dialog, begin }
    }

    /// It begins in `folder`, and ends with a path unless it is called off.
    pub fn show(&mut self, ctx: &egui::Context, folder: Option<PathBuf>) -> Poll<Option<PathBuf>> {
        if *self.dialog.state() == DialogState::Closed {
            if let Some(folder) = folder.or_else(home_if_at_root) {
                self.dialog.config_mut().initial_directory = folder;
            }
            (self.begin)(&mut self.dialog);
        }
        match self.dialog.update(ctx).state() {
            DialogState::Open => Poll::Pending,
            _ => Poll::Ready(self.dialog.take_picked()),
        }
    }
}

/// The Finder starts a program in `/`, where nobody keeps levels.
fn home_if_at_root() -> Option<PathBuf> {
    let is_at_root = env::current_dir().ok()?.parent().is_none();
    env::home_dir().filter(|_| is_at_root)
}
