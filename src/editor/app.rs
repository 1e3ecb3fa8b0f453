//! The editor's plugins, which need no window.

use std::{error::Error, path::Path};

use bevy_egui::{EguiContext, PrimaryEguiContext};

use super::{
    builder, camera, clicks, command, cube, document, dungeon, edits, explore,
    files::{self, preferences::Preferences},
    mode, new_levels, notices, phase, plan,
    prelude::*,
    scene3d, shell, world,
};
use crate::{formats::Setting, game::DungeonMeshesPlugin};

/// What the editor starts with. It is read before the window opens, so that a bad file is an error
/// of the command line.
pub struct Start {
    folders: Folders,
    pub preferences: Preferences,
    document: files::open::Opened,
}

impl Start {
    pub fn read(
        folders: Folders,
        file: Option<&Path>,
        settings: Vec<Setting>,
    ) -> Result<Self, Box<dyn Error>> {
        let mut preferences = Preferences::load(&folders);
        file.inspect(|path| preferences.remember(path));
        let document = match file {
            Some(path) => files::open::read(path, settings)?,
            None => new_levels::first()?,
        };
        Ok(Self {
            folders,
            preferences,
            document,
        })
    }

    /// Adds the editor to `app`, and gives the entity that has its egui context.
    pub fn add_to(self, app: &mut App) -> Entity {
        let mut context = EguiContext::default();
        app.insert_resource(UiContext(context.get_mut().clone()))
            .insert_resource(self.folders)
            .insert_resource(self.preferences)
            .add_plugins((
                phase::plugin,
                theme::plugin,
                clicks::plugin,
                command::plugin,
            ))
            .add_plugins((
                document::plugin,
                edits::plugin,
                mode::plugin,
                notices::plugin,
            ))
            .add_plugins((builder::plugin, camera::plugin))
            .add_plugins((DungeonMeshesPlugin, scene3d::plugin))
            .add_plugins((shell::plugin, files::plugin, new_levels::plugin))
            .add_plugins((
                dungeon::plugin,
                cube::plugin,
                world::plugin,
                plan::plugin,
                explore::plugin,
            ));
        app.world_mut().spawn(self.document);
        app.world_mut().spawn((context, PrimaryEguiContext)).id()
    }
}
