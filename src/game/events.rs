//! How a game hears that its dungeon is ready, or has failed.

use bevy::prelude::*;

use crate::{GenerateError, Kind, formats::ReadError};

pub(super) fn plugin(app: &mut App) {
    app.add_message::<DungeonReady>()
        .add_message::<DungeonFailed>();
}

/// The systems in [`Update`] that start builds and take in finished ones.
///
/// A system that runs after them finds a dungeon's entities in the frame in which they come.
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct UndercroftSystems;

/// A dungeon's [`DungeonMap`](super::DungeonMap) and children are in place, for the first time or
/// again. Observe it, or read it as a message.
///
/// ```
/// # use bevy::prelude::*;
/// # use undercroft::game::{DungeonReady, Start};
/// # #[derive(Component)] struct Hero;
/// fn place_hero(_: On<DungeonReady>, start: Single<&Transform, With<Start>>, mut commands: Commands) {
///     commands.spawn((Hero, **start));
/// }
/// ```
#[derive(EntityEvent, Message, Clone, Debug)]
#[non_exhaustive]
pub struct DungeonReady {
    /// The dungeon's entity.
    pub entity: Entity,
}

/// A dungeon could not be made or read. The one that its entity had before, if any, stays.
/// Observe it, or read it as a message.
#[derive(EntityEvent, Message, Clone, Debug)]
#[non_exhaustive]
pub struct DungeonFailed {
    /// The dungeon's entity.
    pub entity: Entity,
    /// What went wrong.
    pub error: DungeonError,
}

/// Why a dungeon could not be made or read.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum DungeonError {
    /// The settings cannot be met.
    #[error(transparent)]
    Generate(GenerateError),
    /// The file is malformed. The message names the file, the place and the cause.
    #[error(transparent)]
    Read(#[from] ReadError),
    /// The file holds a level of another kind.
    #[error("{file}: this is a {kind}, not a dungeon")]
    WrongKind {
        /// Its asset path.
        file: String,
        /// What it holds.
        kind: Kind,
    },
    /// The asset server could not give the file.
    #[error("{file}: {cause}")]
    Load {
        /// Its asset path.
        file: String,
        /// What the server said.
        cause: String,
    },
}

pub(super) fn announce(entity: Entity) -> impl Command<Out = ()> {
    move |world: &mut World| {
        world.write_message(DungeonReady { entity });
        world.trigger(DungeonReady { entity });
    }
}

pub(super) fn fail(entity: Entity, error: DungeonError) -> impl Command<Out = ()> {
    move |world: &mut World| {
        warn!("the dungeon of {entity} failed: {error}");
        let failed = DungeonFailed { entity, error };
        world.write_message(failed.clone());
        world.trigger(failed);
    }
}
