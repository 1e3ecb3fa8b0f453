//! How a dungeon's meshes are to look.

use bevy::prelude::*;

use crate::{
    Pos,
    art::{
        faces::{WALL_HEIGHT, storey},
        scenery::middle,
    },
    dungeon::Dungeon,
};

/// Put it on a dungeon's entity to give it textured floors, walls, doors and things.
///
/// Torchlight is baked in, so they need no lights. They lie as the default
/// [`TileSpace`](crate::game::TileSpace) does; scale the entity to resize them. They are made on
/// the task pool, and again whenever this component or the dungeon changes.
///
/// What never moves shares a few meshes. The model of a door's leaf, an item, an object or the boss
/// is a child of that thing's entity, and so moves and despawns with it. A door that is
/// [`Open`](crate::game::Open) swings, and an item that is [`Taken`](crate::game::Taken) vanishes.
#[derive(Component, Reflect, Clone, Copy, Debug, PartialEq)]
#[reflect(Component, Clone)]
#[require(Transform, Visibility)]
#[non_exhaustive]
pub struct DungeonMeshes {
    /// Whether walls are 2.5 high and carry a ceiling. If not, they are cut low to see over.
    pub ceiling: bool,
    /// Whether what the player of a [`Playthrough`](crate::game::Playthrough) has not seen is hidden.
    pub fog_of_war: bool,
    /// Whether the [`Hero`](crate::game::Hero) has a model.
    pub shows_hero: bool,
    /// How far a camera sees before all is dark, if there is a limit.
    pub view_distance: Option<f32>,
    /// The tiles that get meshes, if not all do. It keeps a vast dungeon within memory.
    #[reflect(ignore, clone)]
    pub area: Option<crate::Rect>,
    /// How far each floor lies below the one before, if floors are stacked so that their stairs line
    /// up. Only the models and the hero move: [`place`](Self::place) says where to. A stack has no fog.
    pub storey_height: Option<f32>,
}

impl DungeonMeshes {
    /// For a camera over the level.
    pub const FROM_ABOVE: Self = Self {
        ceiling: false,
        fog_of_war: true,
        shows_hero: true,
        view_distance: None,
        area: None,
        storey_height: None,
    };

    /// For a camera at the player's eyes.
    pub const FROM_INSIDE: Self = Self {
        ceiling: true,
        fog_of_war: false,
        shows_hero: false,
        view_distance: Some(24.0),
        area: None,
        storey_height: None,
    };

    /// Where the middle of the tile at `pos` of `dungeon` is drawn.
    pub fn place(self, dungeon: &Dungeon, pos: Pos) -> Vec3 {
        let shift = |height| storey(dungeon, dungeon.floor_at(pos), height);
        middle(pos) + self.storey_height.map(shift).unwrap_or_default()
    }

    pub(super) fn wall_height(self) -> f32 {
        if self.ceiling { WALL_HEIGHT } else { 1.0 }
    }
}
