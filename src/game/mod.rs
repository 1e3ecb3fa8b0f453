//! A plugin that gives a Bevy game its dungeons as entities. It needs the feature `bevy`.
//!
//! Add [`UndercroftPlugin`], and spawn one entity with [`DungeonSettings`] or a [`DungeonFile`].
//! When [`DungeonReady`] comes, that entity has a [`DungeonMap`], and a child for each [`Room`],
//! [`Floor`], [`Door`], [`Item`], [`Object`], [`Prop`] and end of [`Stairs`], the [`Start`] and the
//! [`Goal`]. A [`Playthrough`] walks it under the rules that it was proved with.
//!
//! ```
//! use bevy::prelude::*;
//! use undercroft::{Seed, dungeon::Recipe, game::*};
//!
//! let mut app = App::new();
//! app.add_plugins((MinimalPlugins, UndercroftPlugin));
//! app.world_mut().spawn(DungeonSettings::new(Recipe::default(), Seed(7)));
//! app.add_observer(
//!     |_: On<DungeonReady>, gates: Query<(&TilePos, &Gate)>, mut exit: MessageWriter<AppExit>| {
//!         for (pos, gate) in &gates {
//!             println!("the door at {} needs {:?}", pos.0, gate.requires);
//!         }
//!         exit.write(AppExit::Success);
//!     },
//! );
//! app.run();
//! ```

pub(crate) mod builder;
mod events;
mod file;
pub(crate) mod job;
mod loader;
mod map;
#[cfg(feature = "meshes")]
pub(crate) mod meshes;
pub(crate) mod parts;
mod playthrough;
mod reflect;
pub(crate) mod settings;
mod spawn;

use bevy::prelude::*;
pub use events::{DungeonError, DungeonFailed, DungeonReady, UndercroftSystems};
pub use file::DungeonFile;
pub use map::{DungeonMap, TileSpace};
#[cfg(feature = "meshes")]
pub use meshes::{DungeonMeshes, DungeonMeshesPlugin, Hero};
pub use parts::{
    Door, Floor, Gate, Goal, Item, Object, Open, Prop, Room, Stairs, Start, Taken, TilePos,
};
pub use playthrough::Playthrough;
pub use settings::DungeonSettings;

pub use crate::dungeon::play::Event as Outcome;

/// Builds and loads dungeons, and spawns them as entities. It needs only Bevy's `MinimalPlugins`,
/// and the `AssetPlugin` for files.
#[derive(Clone, Copy, Debug, Default)]
pub struct UndercroftPlugin;

impl Plugin for UndercroftPlugin {
    fn build(&self, app: &mut App) {
        app.add_plugins((
            events::plugin,
            file::plugin,
            playthrough::plugin,
            reflect::plugin,
            settings::plugin,
            spawn::plugin,
        ));
    }

    /// The `AssetPlugin` may have been added after this one.
    fn finish(&self, app: &mut App) {
        file::plugin(app);
    }
}
