//! The models of furniture with no theme. Each stands on the origin, within a tile, with its back to -z.

use std::f32::consts::FRAC_PI_2;

use super::{
    mesh::{Mesh, at, tilt, turn},
    things::{BONE, DARK_IRON, DARK_WOOD, IRON, STEEL, WOOD, barrel, flame},
};
use crate::art::{Furniture, palette};

const CORNERS: [(f32, f32); 4] = [(-1.0, -1.0), (-1.0, 1.0), (1.0, -1.0), (1.0, 1.0)];

/// Among walls of `height`.
pub(super) fn furniture(mesh: &mut Mesh, kind: Furniture, height: f32) {
    let floor = at(0.0, 0.0, 0.0);
    let flat = at(0.0, 0.015, 0.0) * tilt(-FRAC_PI_2, 0.0);
    match kind {
        Furniture::Table => {
            legs(mesh, 0.36, 0.58);
            mesh.block([0.94, 0.08, 0.86], at(0.0, 0.58, 0.0), "planks")
                .post([0.12, 0.15], 0.03, at(0.15, 0.66, -0.1), BONE)
                .post([0.05, 0.06], 0.13, at(-0.22, 0.66, 0.16), STEEL)
        }
        Furniture::Chair => {
            legs(mesh, 0.18, 0.34);
            mesh.block([0.48, 0.06, 0.48], at(0.0, 0.34, 0.0), WOOD)
                .block([0.38, 0.04, 0.36], at(0.0, 0.4, 0.03), palette::RUG)
                .block([0.48, 0.48, 0.06], at(0.0, 0.4, -0.21), "planks")
        }
        Furniture::Shelf => {
            let rows = if height > 2.0 { 2 } else { 1 };
            for y in (0..rows).map(|row| 0.5 + row as f32) {
                mesh.panel([0.96, 1.0], at(0.0, y, 0.06), "books");
            }
            mesh.block([0.96, rows as f32, 0.5], at(0.0, 0.0, -0.2), "planks")
        }
        Furniture::Barrel => barrel(mesh, 0.85),
        Furniture::Crate => {
            for side in 0..4 {
                let face = turn(side as f32 * FRAC_PI_2) * at(0.0, 0.38, 0.38);
                mesh.panel([0.76; 2], face, "crate_side");
            }
            mesh.panel([0.76; 2], at(0.0, 0.745, 0.0) * flat, "crate_side")
        }
        Furniture::Altar => {
            for x in [-0.35, 0.35] {
                mesh.post([0.035; 2], 0.16, at(x, 0.72, -0.1), BONE);
                flame(mesh, 0.035, at(x, 0.88, -0.1));
            }
            mesh.block([0.8, 0.6, 0.5], floor, IRON)
                .block([0.96, 0.12, 0.64], at(0.0, 0.6, 0.0), STEEL)
                .block([0.34, 0.45, 0.66], at(0.0, 0.28, 0.0), palette::RUG)
        }
        Furniture::Tomb => mesh
            .block([0.6, 0.42, 0.9], floor, IRON)
            .block([0.68, 0.1, 0.98], at(0.0, 0.42, 0.0), STEEL)
            .block([0.09, 0.03, 0.64], at(0.0, 0.52, 0.0), BONE)
            .block([0.36, 0.028, 0.09], at(0.0, 0.52, -0.13), BONE),
        Furniture::Statue => mesh
            .block([0.72, 0.3, 0.72], floor, IRON)
            .post([0.26, 0.17], 0.8, at(0.0, 0.3, 0.0), BONE)
            .stone([0.3, 0.14, 0.18], at(0.0, 1.06, 0.0), BONE)
            .ball([0.14, 0.16, 0.14], at(0.0, 1.3, 0.0), BONE)
            .block([0.06, 0.7, 0.03], at(0.0, 0.3, 0.28), STEEL)
            .block([0.26, 0.05, 0.05], at(0.0, 0.85, 0.28), STEEL),
        Furniture::Pillar => {
            let shaft = [0.18, height / 2.0, height - 0.2].map(|y| [0.34, y]);
            mesh.block([0.86, 0.18, 0.86], floor, "masonry")
                .round(&shaft, 8, floor, "masonry")
                .block([0.8, 0.18, 0.8], at(0.0, height - 0.2, 0.0), "masonry")
        }
        Furniture::Bed => mesh
            .block([0.7, 0.24, 0.96], floor, DARK_WOOD)
            .block([0.7, 0.6, 0.06], at(0.0, 0.0, -0.46), "planks")
            .block([0.66, 0.12, 0.66], at(0.0, 0.24, 0.13), palette::WATER)
            .block([0.5, 0.13, 0.2], at(0.0, 0.24, -0.31), palette::TEXT),
        Furniture::Brazier => {
            let bowl = [
                [0.24, 0.0],
                [0.07, 0.1],
                [0.07, 0.4],
                [0.36, 0.62],
                [0.0, 0.58],
            ];
            flame(mesh, 0.2, at(0.0, 0.56, 0.0));
            mesh.round(&bowl, 8, floor, DARK_IRON)
        }
        Furniture::Rubble => mesh
            .stone([0.22, 0.16, 0.2], at(-0.1, 0.05, 0.0), 0x8c827a)
            .stone([0.14, 0.1, 0.13], at(0.22, 0.03, 0.2), BONE)
            .stone([0.1, 0.08, 0.12], at(0.2, 0.03, -0.26), IRON)
            .stone([0.08, 0.06, 0.07], at(-0.28, 0.02, 0.3), 0x8c827a),
        Furniture::Water => mesh.panel([1.0; 2], flat, "water"),
        Furniture::Rug => mesh.panel([1.0; 2], flat, "rug"),
        Furniture::Cracks => [0.3, 1.5, 2.4].into_iter().fold(mesh, |mesh, angle| {
            mesh.panel(
                [0.04, 0.7],
                turn(angle) * at(0.05, 0.0, 0.08) * flat,
                palette::INK,
            )
        }),
        _ => {
            let sack = [
                [0.2, 0.0],
                [0.27, 0.15],
                [0.07, 0.42],
                [0.13, 0.52],
                [0.0, 0.48],
            ];
            mesh.round(&sack, 6, floor, palette::WALL)
        }
    };
}

fn legs(mesh: &mut Mesh, spread: f32, height: f32) {
    for (x, z) in CORNERS {
        let place = at(x * spread, 0.0, z * spread);
        mesh.round(&[[0.05, 0.0], [0.05, height]], 4, place, DARK_WOOD);
    }
}
