//! The editor as a program of its own.

mod dialog;
mod driver;
mod startup;

use bevy::{
    app::PluginGroupBuilder,
    prelude::*,
    render::{RenderPlugin, pipelined_rendering::PipelinedRenderingPlugin},
};
use bevy_egui::egui::{self, KeyboardShortcut};
pub use dialog::Dialog;
pub use startup::explain_failure;

use crate::editor::files::folders::Folders;

pub const CAN_QUIT: bool = true;

pub fn plugin(app: &mut App) {
    app.add_plugins(startup::plugin);
}

pub fn engine(plugins: PluginGroupBuilder) -> PluginGroupBuilder {
    plugins
        .disable::<RenderPlugin>()
        .add_after::<RenderPlugin>(driver::plugin)
        // It shows each frame one frame late, which a window at rest would never make up.
        .disable::<PipelinedRenderingPlugin>()
}

pub fn window() -> Window {
    default()
}

pub fn folders() -> Folders {
    let folders = directories::ProjectDirs::from("", "", "Undercroft");
    Folders {
        data: folders.as_ref().map(|all| all.data_dir().to_owned()),
        config: folders.map(|all| all.config_dir().to_owned()),
    }
}

/// Asks for a frame, from any thread.
pub fn wake(ctx: &egui::Context) {
    ctx.request_repaint();
}

/// The setting `quality` is the variable `UNDERCROFT_QUALITY`.
pub fn setting(name: &str) -> Option<String> {
    std::env::var(format!("UNDERCROFT_{}", name.to_uppercase())).ok()
}

/// The keys that stand for the `usual` ones here.
pub fn shortcut(usual: KeyboardShortcut) -> KeyboardShortcut {
    usual
}

/// The address at which a share code can be opened.
pub fn address() -> Option<String> {
    None
}
