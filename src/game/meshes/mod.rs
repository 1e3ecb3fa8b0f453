//! Torchlit meshes for a dungeon, as in the editor's 3D view. They need the feature `meshes`.

mod fog;
mod hero;
pub(crate) mod material;
mod motion;
mod settings;
pub(crate) mod spawn;

use bevy::prelude::*;
pub use hero::Hero;
pub use settings::DungeonMeshes;

/// Gives meshes to each dungeon that has [`DungeonMeshes`]. Add it after Bevy's `DefaultPlugins`.
///
/// ```no_run
/// use bevy::{core_pipeline::tonemapping::Tonemapping, prelude::*};
/// use undercroft::{Seed, dungeon::Recipe, game::*};
///
/// let mut app = App::new();
/// app.add_plugins((DefaultPlugins, UndercroftPlugin, DungeonMeshesPlugin));
/// let dungeon = DungeonSettings::new(Recipe::default(), Seed(7));
/// app.world_mut().spawn((dungeon, DungeonMeshes::FROM_ABOVE));
/// let above = Transform::from_xyz(70.0, 120.0, 170.0).looking_at(vec3(70.0, 0.0, 70.0), Vec3::Y);
/// app.world_mut().spawn((Camera3d::default(), Tonemapping::None, above));
/// app.run();
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct DungeonMeshesPlugin;

impl Plugin for DungeonMeshesPlugin {
    fn build(&self, app: &mut App) {
        app.add_plugins((material::plugin, spawn::plugin))
            .add_plugins((fog::plugin, hero::plugin, motion::plugin));
    }
}
