//! The editor in a window.

use std::path::PathBuf;

use bevy::{
    log::{self, LogPlugin},
    prelude::*,
};
use bevy_egui::{EguiGlobalSettings, EguiPlugin};

use super::{
    app::Start, files::preferences::Preferences, frame_rate, host, job, modifiers, pace, theme,
};
use crate::formats::Setting;

/// Opens the window, on `file` if there is one, and returns when it is closed.
pub fn run(
    file: Option<PathBuf>,
    settings: Vec<Setting>,
) -> Result<(), Box<dyn std::error::Error>> {
    let start = Start::read(host::folders(), file.as_deref(), settings)?;
    host::explain_failure();
    let mut app = App::new();
    let [red, green, blue, _] = theme::CANVAS.to_array();
    let egui = EguiPlugin {
        // Few textures are drawn, and the cheap shader binds one at a time.
        bindless_mode_array_size: None,
    };
    app.add_plugins((engine(&start.preferences), egui))
        .insert_resource(EguiGlobalSettings {
            auto_create_primary_context: false,
            ..default()
        })
        .insert_resource(ClearColor(Color::srgb_u8(red, green, blue)))
        .add_plugins((modifiers::plugin, pace::plugin, frame_rate::plugin));
    #[cfg(target_os = "macos")]
    app.add_plugins(super::macos::plugin);
    let context = start.add_to(&mut app);
    app.add_plugins(host::plugin);
    // egui smooths its own edges.
    let add_camera = move |mut commands: Commands| {
        commands.entity(context).insert((Camera2d, Msaa::Off));
    };
    match app.add_systems(PreStartup, add_camera).run() {
        AppExit::Success => Ok(()),
        AppExit::Error(_) => Err("the editor stopped on an error".into()),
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
        ..host::window()
    };
    host::engine(DefaultPlugins.build())
        .set(WindowPlugin {
            primary_window: Some(window),
            close_when_requested: false,
            ..default()
        })
        .set(job::task_pools())
        .set(LogPlugin {
            level: log::Level::ERROR,
            // These complain of shadow maps that are not used, and of a desktop that has no theme.
            filter: "wgpu_hal::gles=off,sctk_adwaita=off".to_owned(),
            ..default()
        })
}
