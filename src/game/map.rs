//! The dungeon that an entity holds, and where its tiles lie in space.

use std::{ops::Deref, sync::Arc};

use bevy::prelude::*;

use crate::{Grid, Pos, Rect, dungeon::Dungeon};

/// The whole [`Dungeon`] of an entity, which it dereferences to. Clones share it.
///
/// The plugin inserts one when a build or a load ends, and a game may insert its own. Either way,
/// the entity's old rooms, doors and things make way for the new ones. Removing it despawns them.
/// It is also the asset that a [`DungeonFile`](super::DungeonFile) holds a handle to.
///
/// ```
/// # use undercroft::{Seed, dungeon::{Dungeon, Recipe}, game::DungeonMap};
/// let map = DungeonMap::new(Dungeon::generate(&Recipe::default(), Seed(7))?);
/// let ways_out = map.start.neighbours().into_iter().filter(|&pos| map.is_walkable(pos));
/// assert!(ways_out.count() > 0);
/// # Ok::<(), undercroft::GenerateError>(())
/// ```
#[derive(Component, Asset, Reflect, Clone, Debug)]
#[component(immutable)]
#[reflect(opaque, Component, Clone)]
#[require(Transform, TileSpace)]
pub struct DungeonMap {
    dungeon: Arc<Dungeon>,
    footing: Arc<Grid<bool>>,
}

impl DungeonMap {
    /// Holds a dungeon that is already made.
    pub fn new(dungeon: impl Into<Arc<Dungeon>>) -> Self {
        let dungeon = dungeon.into();
        let footing = Arc::new(dungeon.footing());
        Self { dungeon, footing }
    }

    /// Whether one can stand at `pos`: on floor, corridor or a door, and not in solid furniture.
    ///
    /// Whether a door lets the player through is for a [`Playthrough`](super::Playthrough) to say.
    pub fn is_walkable(&self, pos: Pos) -> bool {
        self.footing.get(pos) == Some(&true)
    }

    /// Whether one is a clone of the other.
    pub(crate) fn is(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.dungeon, &other.dungeon)
    }
}

impl Deref for DungeonMap {
    type Target = Dungeon;

    fn deref(&self) -> &Dungeon {
        &self.dungeon
    }
}

/// Where a dungeon's tiles lie, relative to its entity. It is read when the children are spawned.
///
/// By default the map lies on the ground, as in a glTF export: a tile is one unit, columns run
/// along X and rows along Z. The map's top left corner is at the origin.
///
/// ```
/// # use bevy::prelude::*;
/// # use undercroft::{Pos, game::TileSpace};
/// let tile = Pos::new(2, 1);
/// assert_eq!(TileSpace::default().translation(tile), Vec3::new(2.5, 0.0, 1.5));
/// assert_eq!(TileSpace::flat(16.0).translation(tile), Vec3::new(40.0, -24.0, 0.0));
/// assert_eq!(TileSpace::flat(16.0).tile_at(Vec3::new(33.0, -31.0, 5.0)), tile);
/// ```
#[derive(Component, Reflect, Clone, Copy, Debug, PartialEq)]
#[reflect(Component, Clone, Default)]
pub struct TileSpace {
    /// From one column to the next.
    column: Vec3,
    /// From one row to the next.
    row: Vec3,
}

impl TileSpace {
    /// For a 3D game: tiles of this side on the XZ plane, with Y up.
    pub fn ground(side: f32) -> Self {
        Self {
            column: Vec3::X * side,
            row: Vec3::Z * side,
        }
    }

    /// For a 2D game: tiles of this side on the XY plane, with north up.
    pub fn flat(side: f32) -> Self {
        Self {
            column: Vec3::X * side,
            row: Vec3::NEG_Y * side,
        }
    }

    /// The middle of the tile at `pos`.
    pub fn translation(self, pos: Pos) -> Vec3 {
        self.middle(Rect::at(pos))
    }

    /// The tile that `point` lies over, which may be off the map.
    pub fn tile_at(self, point: Vec3) -> Pos {
        let along = |axis: Vec3| (point.dot(axis) / axis.length_squared()).floor() as i32;
        Pos::new(along(self.column), along(self.row))
    }

    pub(super) fn middle(self, Rect { x, y, w, h }: Rect) -> Vec3 {
        let middle = |from: i32, length: i32| from as f32 + length as f32 / 2.0;
        self.column * middle(x, w) + self.row * middle(y, h)
    }
}

impl Default for TileSpace {
    fn default() -> Self {
        Self::ground(1.0)
    }
}
