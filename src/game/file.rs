//! Dungeons that follow a file.

use std::sync::Arc;

use bevy::{
    asset::{AssetLoadError, LoadState},
    prelude::*,
};

use super::{
    events::{DungeonError, UndercroftSystems, fail},
    loader::DungeonLoader,
    map::DungeonMap,
    settings::DungeonSettings,
};

/// Does nothing in an app with no asset server, or in one that has had it already.
pub(super) fn plugin(app: &mut App) {
    let world = app.world();
    if !world.contains_resource::<AssetServer>() || world.contains_resource::<Assets<DungeonMap>>()
    {
        return;
    }
    app.init_asset::<DungeonMap>()
        .register_asset_loader(DungeonLoader)
        .register_type::<DungeonFile>()
        .add_systems(Update, follow.in_set(UndercroftSystems))
        .add_observer(take_over::<DungeonFile, DungeonSettings>)
        .add_observer(take_over::<DungeonSettings, (DungeonFile, Followed)>);
}

/// Gives its entity the dungeon in a RON, JSON, TMX or TMJ file. It needs Bevy's `AssetPlugin`.
///
/// The dungeon is rebuilt when the handle changes, and when the file does if the asset server
/// watches for changes. An entity has either this or [`DungeonSettings`]: adding one removes the
/// other.
///
/// ```
/// # use bevy::prelude::*;
/// # use undercroft::game::DungeonFile;
/// fn first_level(mut commands: Commands, assets: Res<AssetServer>) {
///     commands.spawn(DungeonFile(assets.load("crypt.ron")));
/// }
/// ```
#[derive(Component, Reflect, Clone, Debug, Default, PartialEq)]
#[reflect(Component, Clone, Default)]
#[require(Transform, Followed)]
pub struct DungeonFile(pub Handle<DungeonMap>);

/// What an entity last took from its file.
#[derive(Component, Default)]
struct Followed {
    map: Option<DungeonMap>,
    error: Option<Arc<AssetLoadError>>,
}

/// Compares states, where events would miss a file that loaded or failed before the entity came.
fn follow(
    mut dungeons: Query<(Entity, &DungeonFile, &mut Followed)>,
    maps: Res<Assets<DungeonMap>>,
    server: Res<AssetServer>,
    mut commands: Commands,
) {
    for (entity, DungeonFile(handle), mut followed) in &mut dungeons {
        if let Some(map) = maps.get(handle)
            && !followed.map.as_ref().is_some_and(|old| old.is(map))
        {
            *followed = Followed::default();
            followed.map = Some(map.clone());
            commands.entity(entity).try_insert(map.clone());
        }
        if let LoadState::Failed(error) = server.load_state(handle)
            && !(followed.error.as_ref()).is_some_and(|old| Arc::ptr_eq(old, &error))
        {
            commands.queue(fail(entity, explain(handle, &error)));
            followed.error = Some(error);
        }
    }
}

fn explain(handle: &Handle<DungeonMap>, error: &AssetLoadError) -> DungeonError {
    if let AssetLoadError::AssetLoaderError(failure) = error
        && let Some(error) = failure.error().downcast_ref::<DungeonError>()
    {
        return error.clone();
    }
    DungeonError::Load {
        file: handle.path().map(ToString::to_string).unwrap_or_default(),
        cause: error.to_string(),
    }
}

fn take_over<New: Component, Old: Bundle>(added: On<Add, New>, mut commands: Commands) {
    // Of two that come in one bundle, one must stay.
    let remove = |mut dungeon: EntityWorldMut| {
        if dungeon.contains::<New>() {
            dungeon.remove::<Old>();
        }
    };
    commands.entity(added.entity).queue_silenced(remove);
}
