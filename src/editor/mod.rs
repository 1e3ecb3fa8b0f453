//! The editor: the only part of the crate that names Bevy or egui.
//!
//! The [`Workspace`] holds one tab for each open level. A tab's [`View`](view::View) draws the
//! three panels and sends edits to its document; long work goes to a [`Job`](job::Job).

mod clicks;
mod command;
mod cube;
mod dungeon;
mod explore;
mod files;
mod frame_time;
mod job;
mod landmarks;
mod modifiers;
mod pace;
mod shell;
mod sprites;
mod startup;
mod tab;
mod theme;
mod view;
mod widgets;
mod workspace;
mod world;

use std::path::PathBuf;

use bevy::{
    app::{TaskPoolOptions, TaskPoolPlugin},
    log::{self, LogPlugin},
    prelude::*,
    render::pipelined_rendering::PipelinedRenderingPlugin,
};
use bevy_egui::{EguiGlobalSettings, EguiPlugin, EguiPrimaryContextPass, PrimaryEguiContext};

use crate::formats;
use files::Preferences;
use workspace::Workspace;

/// The parts of a frame of the interface, in order.
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Phase {
    /// Shortcuts and window events become commands.
    Input,
    /// The menus, the panels and the level are drawn.
    Panels,
    /// Commands and requests are carried out.
    Commands,
    /// Dialogs and notices are drawn over the rest.
    Windows,
    /// What the frame changed is recorded.
    Record,
}

/// Opens the window, on `file` if there is one, and returns when it is closed.
pub(crate) fn run(file: Option<PathBuf>) -> Result<(), Box<dyn std::error::Error>> {
    let mut workspace = Workspace::default();
    let mut preferences = Preferences::load();
    match file {
        Some(path) => {
            workspace.open_from(formats::open(&path)?, &path);
            preferences.remember(&path);
        }
        None => _ = workspace.open(dungeon::first_level()?),
    }
    startup::explain_failure();
    let exit = App::new()
        .add_plugins((engine(&preferences), EguiPlugin::default()))
        .insert_resource(workspace)
        .insert_resource(preferences)
        .add_plugins(plugin)
        .run();
    if exit.is_success() {
        Ok(())
    } else {
        Err("the editor stopped on an error".into())
    }
}

fn engine(preferences: &Preferences) -> impl PluginGroup {
    let window = Window {
        title: "Undercroft".to_owned(),
        resolution: preferences.window_size().into(),
        resize_constraints: WindowResizeConstraints {
            min_width: 800.0,
            min_height: 500.0,
            ..default()
        },
        ..default()
    };
    // A long study must not keep a rebuild waiting, however few the cores.
    let mut task_pool_options = TaskPoolOptions::default();
    task_pool_options.async_compute.min_threads = 6;
    task_pool_options.async_compute.max_threads = 6;
    DefaultPlugins
        .set(WindowPlugin {
            primary_window: Some(window),
            close_when_requested: false,
            ..default()
        })
        .set(TaskPoolPlugin { task_pool_options })
        .set(LogPlugin {
            level: log::Level::ERROR,
            ..default()
        })
        // It shows each frame one frame late, which a window at rest would never make up.
        .disable::<PipelinedRenderingPlugin>()
}

fn plugin(app: &mut App) {
    let phases = (
        Phase::Input,
        Phase::Panels,
        Phase::Commands,
        Phase::Windows,
        Phase::Record,
    );
    app.configure_sets(EguiPrimaryContextPass, phases.chain())
        .add_systems(PreStartup, spawn_camera)
        .add_plugins((
            clicks::plugin,
            command::plugin,
            frame_time::plugin,
            landmarks::plugin,
            modifiers::plugin,
            pace::plugin,
            startup::plugin,
        ))
        .add_plugins((
            theme::plugin,
            shell::plugin,
            files::plugin,
            workspace::plugin,
        ))
        .add_plugins((cube::plugin, dungeon::plugin, explore::plugin));
}

fn spawn_camera(mut commands: Commands, mut settings: ResMut<EguiGlobalSettings>) {
    settings.auto_create_primary_context = false;
    // egui smooths its own edges.
    commands.spawn((Camera2d, Msaa::Off, PrimaryEguiContext));
}
