//! The models of monsters. Each stands on the origin and faces +z.

use std::f32::consts::FRAC_PI_2;

use glam::Affine3A;

use super::{
    mesh::{Mesh, at, glowing, scale, tilt, turn},
    things::{BONE, DARK_IRON, DARK_WOOD, IRON, RED, SIDES, STEEL, WOOD, skull, slime},
};
use crate::art::{
    Creature, Rgb, Skin,
    palette::{self, GOLD, INK},
};

const FLOOR: Affine3A = Affine3A::IDENTITY;
const FLESH: Rgb = [240, 192, 150];
const FUR: Rgb = [140, 130, 122];
const PURPLE: Rgb = [126, 76, 170];

pub(super) fn creature(mesh: &mut Mesh, kind: Creature, skin: &Skin) {
    let hand = at(-0.36, 0.45, 0.14);
    match kind {
        Creature::Guard => mesh
            .join(&person([DARK_IRON, RED, FLESH], INK), FLOOR)
            .post([0.25, 0.08], 0.16, at(0.0, 1.08, 0.0), STEEL)
            .post([0.025; 2], 1.4, at(-0.36, 0.0, 0.14), WOOD)
            .post([0.06, 0.0], 0.24, at(-0.36, 1.4, 0.14), STEEL),
        Creature::Knight => mesh
            .join(&armour(RED), scale([1.12; 3]))
            .block([0.4, 0.55, 0.05], at(0.3, 0.35, 0.24), GOLD)
            .block([0.3, 0.45, 0.07], at(0.3, 0.4, 0.24), RED)
            .block([0.07, 0.85, 0.03], hand, palette::TEXT),
        Creature::Skeleton => {
            for side in SIDES {
                mesh.post([0.04; 2], 0.45, at(side * 0.1, 0.0, 0.0), BONE)
                    .post([0.035; 2], 0.42, at(side * 0.25, 0.42, 0.03), BONE);
            }
            for y in [0.44, 0.6, 0.7, 0.8] {
                mesh.block([0.34, 0.05, 0.2], at(0.0, y, 0.0), palette::TEXT);
            }
            mesh.post([0.04; 2], 0.5, at(0.0, 0.42, 0.0), BONE)
                .join(&skull(), at(0.0, 0.88, 0.0) * scale([0.85; 3]))
                .block([0.06, 0.65, 0.03], hand, STEEL)
        }
        Creature::Mummy => {
            for y in [0.45, 0.6, 0.75, 1.12] {
                let radius = if y > 1.0 { 0.16 } else { 0.26 };
                mesh.post(
                    [radius; 2],
                    0.04,
                    at(0.0, y, 0.0) * tilt(0.0, y.sin() - 0.6),
                    FUR,
                );
            }
            mesh.join(
                &person([BONE, palette::TEXT, BONE], palette::START),
                scale([1.05; 3]),
            )
        }
        Creature::Cultist => eyes(mesh, [0.06, 0.98, 0.2], palette::GOAL)
            .post([0.34, 0.17], 0.86, FLOOR, PURPLE)
            .round(&[[0.355, 0.0], [0.34, 0.08]], 8, FLOOR, GOLD)
            .round(&[[0.17, 0.82], [0.21, 1.02], [0.0, 1.35]], 8, FLOOR, PURPLE)
            .panel([0.2, 0.2], at(0.0, 0.98, 0.2), INK)
            .block([0.05, 0.36, 0.03], hand, STEEL),
        Creature::Gargoyle => {
            for side in SIDES {
                mesh.post([0.05, 0.0], 0.24, at(side * 0.12, 0.98, 0.1), STEEL)
                    .stone([0.14, 0.2, 0.2], at(side * 0.22, 0.16, 0.08), DARK_IRON);
            }
            eyes(
                wings(mesh, 0.85, DARK_IRON),
                [0.08, 0.88, 0.29],
                palette::GOAL,
            )
            .ball([0.27, 0.34, 0.24], at(0.0, 0.48, 0.0), IRON)
            .ball([0.19; 3], at(0.0, 0.87, 0.12), IRON)
        }
        Creature::Jailer => mesh
            .join(
                &person([DARK_IRON, WOOD, DARK_IRON], palette::GOAL),
                scale([1.35, 1.1, 1.35]),
            )
            .stone([0.08; 3], at(0.2, 0.42, 0.3), GOLD)
            .post([0.04, 0.11], 0.7, at(-0.46, 0.45, 0.16), DARK_WOOD),
        Creature::Rat => mesh.join(&beast([232, 140, 176]), scale([0.7, 0.5, 0.7])),
        Creature::Wolf => mesh.join(&beast(BONE), scale([1.0, 1.15, 1.0])),
        Creature::Bat => eyes(wings(mesh, 0.9, PURPLE), [0.05, 0.95, 0.12], palette::GOAL).ball(
            [0.13, 0.17, 0.13],
            at(0.0, 0.9, 0.0),
            PURPLE,
        ),
        Creature::Spider => {
            for angle in [0.6, 1.2, 1.9, 2.5, -0.6, -1.2, -1.9, -2.5] {
                let out = turn(angle);
                mesh.post(
                    [0.03; 2],
                    0.36,
                    out * at(0.0, 0.25, 0.08) * tilt(0.95, 0.0),
                    IRON,
                )
                .post(
                    [0.015, 0.03],
                    0.5,
                    out * at(0.0, 0.0, 0.55) * tilt(-0.36, 0.0),
                    IRON,
                );
            }
            eyes(mesh, [0.06, 0.3, 0.29], palette::GOAL)
                .ball([0.25, 0.22, 0.28], at(0.0, 0.36, -0.18), DARK_IRON)
                .stone([0.08, 0.04, 0.14], at(0.0, 0.56, -0.18), RED)
                .ball([0.16; 3], at(0.0, 0.27, 0.15), DARK_IRON)
        }
        Creature::Slime => slime(mesh, skin.colour(b'6')),
    };
}

/// A suit of it, with a plume of `colour`.
pub(super) fn armour(colour: Rgb) -> Mesh {
    let mut mesh = person([IRON, STEEL, STEEL], INK);
    mesh.stone([0.05, 0.11, 0.15], at(0.0, 1.22, -0.03), colour)
        .block([0.2, 0.04, 0.03], at(0.0, 1.02, 0.15), INK);
    mesh
}

fn person([legs, body, head]: [Rgb; 3], stare: Rgb) -> Mesh {
    let mut mesh = Mesh::default();
    for side in SIDES {
        mesh.block([0.14, 0.42, 0.17], at(side * 0.1, 0.0, 0.0), legs)
            .stone([0.11; 3], at(side * 0.25, 0.8, 0.0), legs)
            .block([0.1, 0.36, 0.12], at(side * 0.29, 0.42, 0.03), body);
    }
    eyes(&mut mesh, [0.06, 1.01, 0.155], stare)
        .post([0.25, 0.21], 0.5, at(0.0, 0.38, 0.0), body)
        .ball([0.17; 3], at(0.0, 1.02, 0.0), head);
    mesh
}

/// On four legs, with ears and a tail of `trim`.
fn beast(trim: Rgb) -> Mesh {
    let mut mesh = Mesh::default();
    for side in SIDES {
        mesh.block([0.08, 0.32, 0.09], at(side * 0.12, 0.0, 0.16), FUR)
            .block([0.08, 0.32, 0.09], at(side * 0.12, 0.0, -0.24), FUR)
            .post([0.06, 0.0], 0.16, at(side * 0.09, 0.66, 0.26), trim);
    }
    eyes(&mut mesh, [0.07, 0.59, 0.43], palette::GOAL)
        .ball([0.2, 0.19, 0.38], at(0.0, 0.42, -0.04), FUR)
        .ball([0.15; 3], at(0.0, 0.56, 0.3), FUR)
        .post(
            [0.09, 0.04],
            0.2,
            at(0.0, 0.52, 0.38) * tilt(FRAC_PI_2, 0.0),
            trim,
        )
        .post(
            [0.06, 0.01],
            0.34,
            at(0.0, 0.45, -0.34) * tilt(-0.9, 0.0),
            trim,
        );
    mesh
}

fn wings(mesh: &mut Mesh, y: f32, colour: Rgb) -> &mut Mesh {
    for side in SIDES {
        let spread = at(side * 0.32, y, -0.08) * tilt(-0.5, side * 0.4);
        mesh.stone([0.28, 0.18, 0.04], spread, colour);
    }
    mesh
}

fn eyes(mesh: &mut Mesh, [x, y, z]: [f32; 3], colour: Rgb) -> &mut Mesh {
    for side in SIDES {
        mesh.block([0.05, 0.045, 0.03], at(side * x, y, z), glowing(colour));
    }
    mesh
}
