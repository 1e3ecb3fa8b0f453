//! The camera that circles the cube, and the way between the screen and the cube's cells.

use bevy::prelude::*;
use bevy_egui::egui;

use crate::cube::{Cell, Turn};

/// Half the cube's side. A tile is one unit across.
pub(super) const HALF: f32 = 1.5;
const DISTANCE: f32 = 17.0;
/// How much of the world the shorter side of the picture spans, at the cube.
const SPAN: f32 = 6.4;

/// Where the camera stands.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Orbit {
    yaw: f32,
    pitch: f32,
}

impl Orbit {
    /// The player's view, of the top, left and front faces.
    pub const PLAYER: Self = Self {
        yaw: -0.72,
        pitch: 0.68,
    };

    pub fn drag(&mut self, by: egui::Vec2) {
        self.yaw -= by.x * 0.01;
        self.pitch = (self.pitch + by.y * 0.01).clamp(-1.5, 1.5);
    }

    pub(super) fn world_from_camera(self) -> Transform {
        let rotation = Quat::from_rotation_y(self.yaw) * Quat::from_rotation_x(-self.pitch);
        // Trees and the arrows of the slices make the top taller than the bottom.
        let position = rotation * Vec3::new(0.0, 0.32, DISTANCE);
        Transform::from_translation(position).with_rotation(rotation)
    }
}

/// The vertical field of view that fits the cube into a picture of `size`.
pub(super) fn field_of_view(size: Vec2) -> f32 {
    2.0 * (SPAN / 2.0 / DISTANCE * size.y / size.min_element()).atan()
}

/// The middle of a cell's tile.
pub fn centre(cell: Cell) -> Vec3 {
    let [x, y, z] = cell.in_space().map(f32::from);
    Vec3::new(x, z, y) / 2.0
}

/// The way that a cell faces.
pub(super) fn normal(cell: Cell) -> Vec3 {
    (centre(cell) / HALF).trunc()
}

/// The rotation of a slice that has made `quarters` of `turn`.
pub(super) fn spin(turn: Turn, quarters: f32) -> Quat {
    let axis = if turn.is_row() { Vec3::Z } else { Vec3::X };
    Quat::from_axis_angle(axis, -quarters * std::f32::consts::FRAC_PI_2)
}

/// An [`Orbit`] as it is seen in a rectangle of the screen.
#[derive(Clone, Copy)]
pub struct Lens {
    pub orbit: Orbit,
    pub rect: egui::Rect,
}

impl Lens {
    /// In points.
    fn focal_length(self) -> f32 {
        self.rect.size().min_elem() * DISTANCE / SPAN
    }

    pub fn screen_from_world(self, point: Vec3) -> egui::Pos2 {
        let camera = self.orbit.world_from_camera();
        let seen = camera.rotation.inverse() * (point - camera.translation);
        self.rect.center() + egui::vec2(seen.x, -seen.y) * self.focal_length() / -seen.z
    }

    /// The cell whose ground lies under `pointer`.
    pub fn cell_at(self, pointer: egui::Pos2) -> Option<Cell> {
        let camera = self.orbit.world_from_camera();
        let offset = pointer - self.rect.center();
        let ray = camera.rotation * Vec3::new(offset.x, -offset.y, -self.focal_length());
        Cell::all().find(|&cell| {
            let (towards, facing) = (centre(cell) - camera.translation, ray.dot(normal(cell)));
            let miss = ray * towards.dot(normal(cell)) / facing - towards;
            facing < 0.0 && miss.abs().max_element() <= 0.5
        })
    }

    /// The way on the screen in which `turn` first moves `cell`.
    pub fn heading(self, turn: Turn, cell: Cell) -> egui::Vec2 {
        let moved = spin(turn, 0.05) * centre(cell);
        (self.screen_from_world(moved) - self.screen_from_world(centre(cell))).normalized()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_spin_takes_each_cell_where_the_rules_do() {
        for turn in Turn::ALL {
            for cell in Cell::all().filter(|&cell| turn.moves(cell)) {
                let spun = spin(turn, 1.0) * centre(cell);
                assert!(
                    spun.abs_diff_eq(centre(turn.carry(cell)), 1e-4),
                    "{turn} {cell}"
                );
            }
        }
    }

    #[test]
    fn the_player_can_point_at_the_visible_faces_and_no_others() {
        let rect = egui::Rect::from_min_size(egui::pos2(200.0, 50.0), egui::vec2(500.0, 640.0));
        let lens = Lens {
            orbit: Orbit::PLAYER,
            rect,
        };
        for cell in Cell::all() {
            let hit = lens.cell_at(lens.screen_from_world(centre(cell)));
            assert_eq!(hit == Some(cell), cell.face().is_visible(), "{cell}");
        }
    }
}
