//! The models of stairs, and the rings that mark a place. Each stands on the origin.

use std::f32::consts::{FRAC_PI_2, PI};

use glam::vec3;

use super::mesh::{Mesh, at, glowing, turn};
use crate::art::{
    Rgb, Sprite,
    faces::box_faces,
    palette::{self, INK},
};

/// One end of a stair, which shows as `face` on the map. One that goes down replaces the floor.
pub(super) fn stair(mesh: &mut Mesh, face: Sprite) {
    let steps = (0..5u8).map(f32::from);
    match face {
        Sprite::StairsUp => {
            for step in steps {
                let size = [0.96, 0.18 * (step + 1.0), 0.19];
                mesh.block(size, at(0.0, 0.0, 0.38 - 0.19 * step), "masonry");
            }
        }
        Sprite::Landing => ring(mesh, palette::STAIRS),
        _ => {
            // A box turned inside out, whose top is its bottom.
            let shaft = box_faces(vec3(-0.5, 0.0, -0.5), vec3(0.5, -1.2, 0.5));
            for (index, [a, b, c, d]) in shaft.enumerate() {
                match index {
                    0..4 => mesh.quad([a, b, c, d], "bricks_1"),
                    _ => mesh.quad([a, b, c, d], glowing(INK)),
                };
            }
            for step in steps.filter(|_| face == Sprite::StairsDown) {
                let place = at(0.0, -0.2 * step - 0.3, 0.2 * step - 0.4);
                mesh.block([1.0, 0.2, 0.2], place, "masonry");
            }
            for side in 0..4 {
                let kerb = turn(side as f32 * FRAC_PI_2) * at(0.03, 0.0, 0.47);
                mesh.block([0.94, 0.05, 0.06], kerb, palette::STAIRS);
            }
        }
    }
}

/// A circle of light on the floor.
pub(super) fn ring(mesh: &mut Mesh, colour: Rgb) {
    mesh.round(
        &[[0.47, 0.02], [0.39, 0.02]],
        16,
        at(0.0, 0.0, 0.0),
        glowing(colour),
    )
    .round(
        &[[0.14, 0.02], [0.0, 0.02]],
        4,
        turn(PI / 4.0),
        glowing(colour),
    );
}
