//! The editor with no window and no graphics driver, for tests.

use std::{error::Error, path::Path, sync::Arc};

use bevy::{prelude::*, state::app::StatesPlugin};
use bevy_egui::{EguiFullOutput, EguiInput, EguiUserTextures, egui};

use super::{app::Start, document::Active, files::folders::Folders, phase::UiContext};
use crate::{Level, game::job::Wake, level::Document};

/// The editor's own plugins in an app that draws a frame when it is told to.
pub struct HeadlessEditor {
    /// For what does not come through egui, such as a dropped file.
    pub app: App,
    context: Entity,
}

impl HeadlessEditor {
    /// Opens `file`, and keeps its preferences and autosaves in `home`.
    pub fn new(home: &Path, file: Option<&Path>) -> Result<Self, Box<dyn Error>> {
        let [data, config] = ["data", "config"].map(|name| Some(home.join(name)));
        let windows = WindowPlugin {
            close_when_requested: false,
            ..default()
        };
        let assets = AssetPlugin {
            watch_for_changes_override: Some(false),
            ..default()
        };
        let mut app = App::new();
        app.add_plugins((
            MinimalPlugins.set(super::job::task_pools()),
            StatesPlugin,
            windows,
            assets,
        ))
        .init_asset::<Image>()
        .init_asset::<Mesh>()
        .init_asset::<StandardMaterial>()
        .init_resource::<EguiUserTextures>()
        .add_systems(PostUpdate, bevy_egui::run_egui_context_pass_loop_system);
        let context = Start::read(Folders { data, config }, file, Vec::new())?.add_to(&mut app);
        app.world().resource::<UiContext>().enable_accesskit();
        app.finish();
        Ok(Self { app, context })
    }

    /// Runs one frame.
    pub fn frame(&mut self, input: egui::RawInput) -> Option<egui::FullOutput> {
        self.app.world_mut().get_mut::<EguiInput>(self.context)?.0 = input;
        self.app.update();
        let world = self.app.world_mut();
        world.get_mut::<EguiFullOutput>(self.context)?.take()
    }

    /// Whether any job is under way.
    pub fn is_working(&self) -> bool {
        // Each job has a count, besides the one that is kept and the one taken here.
        Arc::strong_count(&self.app.world().resource::<UiContext>().jobs()) > 2
    }

    /// The level in the tab that is shown.
    pub fn level(&self) -> Option<Arc<Level>> {
        let world = self.app.world();
        let mut active = world.try_query_filtered::<&Document, With<Active>>()?;
        Some(active.single(world).ok()?.level().clone())
    }
}
