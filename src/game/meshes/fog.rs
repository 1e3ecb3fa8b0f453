//! The fog of war: a small texture round the player, which hides or dims each tile.

use bevy::{image::ImageSampler, prelude::*};

use super::{
    material::{Torchlit, square_image},
    settings::DungeonMeshes,
    spawn::{DungeonMaterial, MeshSystems},
};
use crate::{Pos, Rect, dungeon::play::SIGHT, game::Playthrough};

/// How far from the player anything shows, in tiles.
const RADIUS: i32 = 64;
/// Of what he only remembers.
const DIM: Vec3 = vec3(140.0, 146.0, 178.0);

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, update.after(MeshSystems));
}

fn update(
    dungeons: Query<(
        Ref<DungeonMaterial>,
        &DungeonMeshes,
        Option<Ref<Playthrough>>,
        Ref<GlobalTransform>,
    )>,
    mut materials: ResMut<Assets<Torchlit>>,
    mut images: ResMut<Assets<Image>>,
) {
    for (handle, settings, player, place) in &dungeons {
        let player = player.filter(|_| settings.fog_of_war && settings.storey_height.is_none());
        let is_stale = match &player {
            Some(player) => player.is_changed() || handle.is_changed() || place.is_changed(),
            None => materials
                .get(&handle.0)
                .is_some_and(|old| old.fog.is_some()),
        };
        if is_stale && let Some(mut material) = materials.get_mut(&handle.0) {
            material.fog = None;
            if let Some(player) = player {
                let square = Rect::at(player.pos()).grown(RADIUS);
                let tints = square.positions().flat_map(|pos| tint(&player, pos));
                let image = square_image(square.w as u32, tints.collect(), ImageSampler::nearest());
                material.fog = Some(images.add(image));
                material.fog_square = ivec3(square.x, square.y, square.w).as_vec3();
                material.dungeon_from_world = place.to_matrix().inverse();
            }
        }
    }
}

fn tint(player: &Playthrough, pos: Pos) -> [u8; 4] {
    let Pos { x, y } = pos - player.pos();
    // The texture's edge stands for all beyond it.
    if x.abs().max(y.abs()) == RADIUS || !player.has_seen(pos) {
        return [0; 4];
    }
    let dimness = ivec2(x, y).as_vec2().length() / SIGHT as f32 - 0.5;
    let colour = Vec3::splat(255.0).lerp(DIM, dimness.clamp(0.0, 1.0));
    colour.extend(255.0).as_u8vec4().into()
}
