//! The figure that walks where the player does.

use std::f32::consts::PI;

use bevy::prelude::*;

use super::{
    material::{TextureSheet, Torchlit, bevy_mesh},
    settings::DungeonMeshes,
};
use crate::{
    art::scenery::hero,
    game::{Playthrough, parts::Generated},
};

/// In tiles a second. He hurries when he falls behind.
const SPEED: f32 = 5.5;
/// In tiles. He has come further by stairs, or by an undo.
const FURTHEST_GLIDE: f32 = 4.5;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, (spawn, walk).chain());
}

/// A child of a dungeon that has [`DungeonMeshes`] and a [`Playthrough`]. It glides from tile to
/// tile after the player and turns the way that he goes, so a camera can follow its `Transform`.
#[derive(Component, Reflect, Clone, Copy, Debug)]
#[reflect(Component, Clone)]
#[require(Visibility)]
pub struct Hero {
    going_to: Vec3,
    pub(super) came_from: Vec3,
}

/// The seconds to move things by. A frame may follow a long rest.
pub(super) fn elapsed(time: &Time) -> f32 {
    time.delta_secs().min(0.1)
}

fn spawn(
    dungeons: Query<(Entity, &Playthrough, &DungeonMeshes)>,
    heroes: Query<&ChildOf, With<Hero>>,
    sheet: Res<TextureSheet>,
    assets: Res<AssetServer>,
    mut commands: Commands,
) {
    for (dungeon, player, settings) in &dungeons {
        if !heroes.iter().any(|of| of.parent() == dungeon) {
            let going_to = settings.place(player.0.dungeon(), player.pos());
            commands.spawn((
                Hero {
                    going_to,
                    came_from: going_to,
                },
                (Name::new("Hero"), Generated, ChildOf(dungeon)),
                Transform::from_translation(going_to).looking_to(Vec3::Z, Vec3::Y),
                Mesh3d(assets.add(bevy_mesh(&hero()).rotated_by(Quat::from_rotation_y(PI)))),
                MeshMaterial3d(assets.add(Torchlit::new(Some(sheet.0.clone()), None))),
            ));
        }
    }
}

fn walk(
    mut heroes: Query<(Entity, &mut Hero, &mut Transform, &mut Visibility, &ChildOf)>,
    dungeons: Query<(&Playthrough, &DungeonMeshes)>,
    time: Res<Time>,
    mut commands: Commands,
) {
    for (entity, mut hero, mut transform, mut visibility, of) in &mut heroes {
        let Ok((player, settings)) = dungeons.get(of.parent()) else {
            commands.entity(entity).despawn();
            continue;
        };
        visibility.set_if_neq(match settings.shows_hero {
            true => Visibility::Inherited,
            false => Visibility::Hidden,
        });
        let goal = settings.place(player.0.dungeon(), player.pos());
        if goal != hero.going_to {
            (hero.came_from, hero.going_to) = (hero.going_to, goal);
        }
        let gap = goal - transform.translation;
        if gap.length() > FURTHEST_GLIDE {
            transform.translation = goal;
        } else if gap != Vec3::ZERO {
            let stride = SPEED * gap.length().max(1.0).powi(2) * elapsed(&time);
            transform.translation = transform.translation.move_towards(goal, stride);
            transform.look_to(gap, Vec3::Y);
        }
    }
}
