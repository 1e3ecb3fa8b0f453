//! Making a dungeon's meshes on the task pool, and putting them in place of the old ones.

use bevy::{camera::visibility::VisibilityRange, platform::collections::HashMap, prelude::*};

use super::{
    material::{TextureSheet, Torchlit, bevy_mesh, sheet_image},
    motion::Moving,
    settings::DungeonMeshes,
};
use crate::{
    art::scenery::{CHUNK, Movable, Scenery, middle},
    game::{
        DungeonMap, TilePos,
        job::{Job, Waker},
        parts::PartOf,
    },
};

/// The systems in [`Update`] that start making meshes, and take them in.
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct MeshSystems;

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Waker>()
        .register_required_components::<TilePos, Visibility>()
        .register_required_components::<DungeonMeshes, MeshJob>()
        .add_observer(remove_meshes::<DungeonMap>)
        .add_observer(remove_meshes::<DungeonMeshes>)
        .add_systems(Update, (start, finish).chain().in_set(MeshSystems));
}

#[derive(Component, Default, Deref, DerefMut)]
pub(crate) struct MeshJob(Job<Made>);

pub(crate) struct Made {
    /// A theme's own.
    sheet: Option<Image>,
    chunks: Vec<Mesh>,
    movables: Vec<(Movable, Mesh)>,
}

/// The material that all of a dungeon's meshes share.
#[derive(Component)]
pub(super) struct DungeonMaterial(pub Handle<Torchlit>);

/// On each mesh of a dungeon.
#[derive(Component)]
#[relationship(relationship_target = Models)]
#[require(Visibility)]
struct ModelOf(Entity);

#[derive(Component)]
#[relationship_target(relationship = ModelOf)]
struct Models(Vec<Entity>);

fn remove_meshes<C: Component>(
    removed: On<Remove, C>,
    mut jobs: Query<&mut MeshJob>,
    mut commands: Commands,
) {
    if let Ok(mut job) = jobs.get_mut(removed.entity) {
        job.cancel();
        let despawn = |mut dungeon: EntityWorldMut| _ = dungeon.despawn_related::<Models>();
        commands.entity(removed.entity).queue_silenced(despawn);
    }
}

fn start(
    mut dungeons: Query<
        (&DungeonMap, &DungeonMeshes, &mut MeshJob),
        Or<(Changed<DungeonMap>, Changed<DungeonMeshes>)>,
    >,
    waker: Res<Waker>,
) {
    for (map, &settings, mut job) in &mut dungeons {
        let (map, area) = (map.clone(), settings.area.unwrap_or(map.tiles.bounds()));
        job.start(&*waker, move |worker| {
            let scenery = Scenery::of(&map, area, settings.wall_height(), settings.storey_height);
            worker.cancel().check().ok()?;
            let with_mesh = |movable: Movable| {
                let mesh = bevy_mesh(&movable.mesh);
                (movable, mesh)
            };
            Some(Made {
                sheet: (scenery.skin.is_themed()).then(|| sheet_image(&scenery.skin)),
                chunks: scenery.chunks.iter().map(bevy_mesh).collect(),
                movables: scenery.movables.into_iter().map(with_mesh).collect(),
            })
        });
    }
}

fn finish(
    mut dungeons: Query<(Entity, &DungeonMeshes, &mut MeshJob, &Children)>,
    parts: Query<(Entity, &PartOf)>,
    sheet: Res<TextureSheet>,
    mut meshes: ResMut<Assets<Mesh>>,
    mut images: ResMut<Assets<Image>>,
    mut materials: ResMut<Assets<Torchlit>>,
    mut commands: Commands,
) {
    for (dungeon, settings, mut job, children) in &mut dungeons {
        let Some(made) = job.poll() else { continue };
        job.cancel();
        let mut material = Torchlit::new(Some(sheet.0.clone()), settings.view_distance);
        if let Some(own) = made.sheet {
            (material.texture, material.alpha_mode) = (Some(images.add(own)), AlphaMode::Mask(0.5));
        }
        let material = materials.add(material);
        (commands.entity(dungeon).despawn_related::<Models>())
            .insert(DungeonMaterial(material.clone()));
        let mut spawn = |mesh, parent, radius: f32| {
            let mesh = (Mesh3d(meshes.add(mesh)), MeshMaterial3d(material.clone()));
            let mut model = commands.spawn((mesh, ModelOf(dungeon), ChildOf(parent)));
            if let Some(distance) = settings.view_distance {
                model.insert(VisibilityRange {
                    use_aabb: true,
                    ..VisibilityRange::abrupt(0.0, distance + radius)
                });
            }
            model.id()
        };
        for chunk in made.chunks {
            spawn(chunk, dungeon, CHUNK as f32 * 0.75);
        }
        let owners = (parts.iter_many(children)).map(|(entity, &PartOf(part))| (part, entity));
        let owners: HashMap<_, _> = owners.collect();
        let models = made.movables.into_iter().filter_map(|(movable, mesh)| {
            let mut place = Transform::from_matrix(movable.place.into());
            place.translation -= middle(movable.pos);
            let model = spawn(mesh, *owners.get(&movable.part)?, 1.0);
            Some((
                model,
                (place, Moving::new(movable.movement, place, dungeon)),
            ))
        });
        let models: Vec<_> = models.collect();
        commands.insert_batch(models);
    }
}
