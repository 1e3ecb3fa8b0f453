//! Floors one above another, as the overview shows them.

use bevy::math::{Vec3, vec3};

use super::scene::area;
use crate::{
    Pos, Rect,
    art::{palette, scenery::middle},
    dungeon::{Dungeon, Tile},
    editor::{prelude::*, scene3d::orbit::Lens},
    game::{DungeonMeshes, TileSpace},
};

/// The gap between floors, as a share of their side: enough to look in under each.
const GAP: f32 = 0.55;

/// A dungeon, and where the overview draws its tiles.
#[derive(Clone, Copy)]
pub struct Stack<'a> {
    pub dungeon: &'a Dungeon,
    pub meshes: DungeonMeshes,
}

impl<'a> Stack<'a> {
    /// It shows `only` one floor, or all. The floors of a level that is too large to show whole stay side by side.
    pub fn of(dungeon: &'a Dungeon, only: Option<Rect>) -> Self {
        let is_whole = area(dungeon, Vec3::ZERO) == dungeon.tiles.bounds();
        let second = dungeon.floors.get(1).filter(|_| is_whole && only.is_none());
        let mut meshes = DungeonMeshes::FROM_ABOVE;
        meshes.storey_height = second.map(|floor| GAP * floor.rect.w.max(floor.rect.h) as f32);
        meshes.area = only;
        Self { dungeon, meshes }
    }

    /// The tiles that are to be shown.
    pub fn bounds(self) -> Rect {
        self.meshes.area.unwrap_or(self.dungeon.tiles.bounds())
    }

    pub fn is_stacked(self) -> bool {
        self.meshes.storey_height.is_some()
    }

    pub fn place(self, pos: Pos) -> Vec3 {
        self.meshes.place(self.dungeon, pos)
    }

    /// The four corners of `rect`, on the floor that holds its middle.
    pub fn corners(self, rect: Rect) -> [Vec3; 4] {
        let [left, top, right, bottom] = [rect.x, rect.y, rect.right(), rect.bottom()];
        [(left, top), (right, top), (left, bottom), (right, bottom)]
            .map(|(x, z)| vec3(x as f32, 0.0, z as f32) + self.shift(rect.centre()))
    }

    /// The height of the lowest floor.
    pub fn bottom(self) -> f32 {
        let last = self.dungeon.floors.last();
        last.map_or(0.0, |floor| self.shift(floor.rect.corner()).y)
    }

    /// The point of the topmost floor that shows under `pointer`.
    pub fn hit(self, lens: Lens, pointer: egui::Pos2) -> Option<Vec3> {
        self.dungeon.floors.iter().find_map(|floor| {
            let shift = self.shift(floor.rect.corner());
            let point = lens.hit(pointer, shift, Vec3::Y)?;
            let pos = TileSpace::default().tile_at(point - shift);
            (floor.rect.intersection(self.bounds()).contains(pos)
                && self.dungeon.tile(pos) != Tile::Void)
                .then_some(point)
        })
    }

    /// Joins the two ends of each stair with a line.
    pub fn paint_stairs(self, painter: &egui::Painter, lens: Lens) {
        let stroke = (1.5, theme::colour(palette::STAIRS).gamma_multiply(0.7));
        for stair in self.dungeon.stairs.iter().filter(|_| self.is_stacked()) {
            let ends = [stair.from, stair.to].map(|pos| self.place(pos));
            if ends.iter().all(|&end| lens.zoom_at(end) > 0.0) {
                painter.line_segment(ends.map(|end| lens.screen_from_world(end)), stroke);
            }
        }
    }

    fn shift(self, pos: Pos) -> Vec3 {
        self.place(pos) - middle(pos)
    }
}
