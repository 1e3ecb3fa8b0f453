//! Where the cube's cells are, in space and on the screen.

use bevy::prelude::*;
use bevy_egui::egui;

use crate::{
    cube::{Cell, Turn},
    editor::scene3d::orbit::{Lens, Orbit},
};

/// Half the cube's side. A tile is one unit across.
pub(super) const HALF: f32 = 1.5;

impl Orbit {
    /// The player's view, of the top, left and front faces.
    pub const PLAYER: Self = Self {
        // Trees and the arrows of the slices make the top taller than the bottom.
        target: vec3(0.0, 0.4, 0.0),
        yaw: -0.72,
        pitch: 0.68,
        distance: 17.0,
        span: 0.38,
    };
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

impl Lens {
    /// The cell whose ground lies under `pointer`.
    pub fn cell_at(self, pointer: egui::Pos2) -> Option<Cell> {
        Cell::all().find(|&cell| {
            let hit = self.hit(pointer, centre(cell), normal(cell));
            hit.is_some_and(|hit| (hit - centre(cell)).abs().max_element() <= 0.5)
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
