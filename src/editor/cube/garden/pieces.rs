//! The figures, trees and rocks. Each stands on the origin, within a tile, and faces +z.

use bevy::math::{Affine3A, Vec3};

use crate::{
    art::scenery::{Mesh, at, scale, tilt, turn},
    cube::Look,
};

const BARK: u32 = 0x6b4a32;
const SKIN: u32 = 0xf0c49a;
const INK: u32 = 0x2a2226;

/// Turns a figure to the player's camera.
const TO_PLAYER: f32 = -0.5;

pub(super) fn monk(mesh: &mut Mesh) {
    let (robe, sash) = (0xf58a1f, 0xa8281e);
    let mut monk = Mesh::default();
    monk.post([0.25, 0.2], 0.2, at(0.0, 0.0, 0.0), robe)
        .post([0.2, 0.12], 0.28, at(0.0, 0.2, 0.0), robe)
        .post(
            [0.205, 0.185],
            0.08,
            at(0.02, 0.28, 0.0) * tilt(0.0, 0.55),
            sash,
        )
        .ball([0.17, 0.165, 0.165], at(0.0, 0.61, 0.0), SKIN)
        .ball([0.055, 0.06, 0.05], at(0.0, 0.34, 0.21), SKIN)
        .post([0.016, 0.016], 0.82, at(0.29, 0.0, 0.08), BARK)
        .round(
            &[
                [0.07, 0.0],
                [0.05, 0.02],
                [0.04, 0.0],
                [0.05, -0.02],
                [0.07, 0.0],
            ],
            8,
            at(0.29, 0.87, 0.08) * tilt(1.57, 0.0),
            0xf2c14e,
        );
    for side in [-1.0, 1.0] {
        monk.ball([0.075, 0.075, 0.13], at(side * 0.13, 0.33, 0.11), robe)
            .ball([0.03, 0.045, 0.03], at(side * 0.17, 0.6, 0.0), SKIN)
            .block([0.05, 0.018, 0.02], at(side * 0.062, 0.636, 0.148), INK);
    }
    mesh.join(&monk, turn(TO_PLAYER) * scale([1.1; 3]));
}

/// A pair of spearmen.
pub(super) fn soldiers(mesh: &mut Mesh) {
    let (armour, iron) = (0xc22b2b, 0x363b48);
    let mut one = Mesh::default();
    one.post([0.11, 0.1], 0.1, at(0.0, 0.0, 0.0), INK)
        .post([0.17, 0.12], 0.13, at(0.0, 0.08, 0.0), armour)
        .post([0.125, 0.125], 0.035, at(0.0, 0.2, 0.0), 0xf2c14e)
        .post([0.12, 0.15], 0.15, at(0.0, 0.23, 0.0), armour)
        .ball([0.1; 3], at(0.0, 0.45, 0.01), SKIN)
        .post([0.15, 0.03], 0.11, at(0.0, 0.5, -0.01), iron)
        .stone([0.04, 0.06, 0.04], at(0.0, 0.64, -0.01), armour)
        .post([0.014, 0.014], 0.66, at(0.19, 0.0, 0.06), BARK)
        .post([0.04, 0.0], 0.16, at(0.19, 0.66, 0.06), 0xe4e9f0);
    for side in [-1.0, 1.0] {
        one.stone([0.07, 0.06, 0.08], at(side * 0.15, 0.35, 0.0), iron)
            .block([0.035, 0.016, 0.02], at(side * 0.04, 0.452, 0.1), INK);
    }
    mesh.join(&one, at(-0.2, 0.0, -0.12) * turn(TO_PLAYER))
        .join(&one, at(0.15, 0.0, 0.14) * turn(TO_PLAYER));
}

pub(super) fn obstacle(mesh: &mut Mesh, look: Look) {
    match look {
        Look::Pine => pine(mesh),
        Look::Oak => leafy(mesh, [0x4f9e3c, 0x66b347, 0x3f8a38]),
        Look::Cherry => cherry(mesh),
        Look::Bamboo => bamboo(mesh),
        Look::Boulder => boulder(mesh),
        Look::Cairn => cairn(mesh),
    }
    let flower = [0xfff3d6, 0xffd95a, 0xf7b3cf][look as usize % 3];
    for (x, z) in [(-0.34, 0.3), (0.33, 0.35), (-0.36, -0.28)] {
        for lean in [-0.45, 0.0, 0.45] {
            mesh.post(
                [0.022, 0.0],
                0.13,
                at(x, 0.0, z) * tilt(lean * 0.4, lean),
                0x8fcf5a,
            );
        }
        mesh.stone([0.03; 3], at(x * 0.75, 0.04, z * 1.1), flower);
    }
}

fn pine(mesh: &mut Mesh) {
    mesh.post([0.06, 0.05], 0.18, at(0.0, 0.0, 0.0), BARK)
        .post([0.33, 0.12], 0.24, at(0.0, 0.13, 0.0), 0x1f6b4a)
        .post([0.25, 0.07], 0.22, at(0.0, 0.34, 0.0), 0x277d53)
        .post([0.16, 0.0], 0.26, at(0.0, 0.53, 0.0), 0x32905c);
}

fn leafy(mesh: &mut Mesh, [middle, light, dark]: [u32; 3]) {
    mesh.post([0.08, 0.05], 0.32, at(0.0, 0.0, 0.0), BARK)
        .ball([0.26, 0.22, 0.26], at(0.0, 0.48, 0.0), middle)
        .ball([0.17, 0.15, 0.17], at(-0.17, 0.38, 0.11), light)
        .ball([0.17, 0.15, 0.17], at(0.19, 0.38, 0.06), dark)
        .ball([0.15, 0.14, 0.15], at(-0.04, 0.38, -0.2), dark);
}

fn cherry(mesh: &mut Mesh) {
    mesh.post(
        [0.065, 0.04],
        0.26,
        at(0.03, 0.0, 0.0) * tilt(0.0, 0.15),
        0x4d3430,
    );
    let boughs = [
        (0.2, 0.75, 0.2, 0xf7a8c4),
        (-0.3, -0.7, 0.19, 0xee8fb3),
        (-0.1, 0.05, 0.21, 0xfcc4d8),
        (0.9, -0.3, 0.14, 0xf7a8c4),
    ];
    for (about_x, about_z, size, blossom) in boughs {
        let bough = at(0.0, 0.22, 0.0) * tilt(about_x, about_z);
        let crown = Affine3A::from_translation(bough.transform_point3(Vec3::Y * 0.3));
        mesh.post([0.035, 0.02], 0.28, bough, 0x4d3430).ball(
            [size, size * 0.65, size],
            crown,
            blossom,
        );
    }
}

fn bamboo(mesh: &mut Mesh) {
    let canes = [
        (0.0, 0.02, 5),
        (-0.19, 0.12, 3),
        (0.18, 0.14, 4),
        (0.13, -0.17, 4),
        (-0.14, -0.15, 4),
    ];
    for (x, z, joints) in canes {
        let root = at(x, 0.0, z) * tilt(z * 0.6, -x * 0.6);
        for joint in 0..joints {
            let place = root * at(0.0, joint as f32 * 0.145, 0.0);
            mesh.post([0.04, 0.036], 0.13, place, 0xa3c940).post(
                [0.047, 0.047],
                0.018,
                place * at(0.0, 0.128, 0.0),
                0x5f8f2c,
            );
        }
        for leaf in 0..3 {
            let around = turn(leaf as f32 * 2.1 + x * 9.0);
            let top = at(0.0, joints as f32 * 0.145 - 0.05 * leaf as f32, 0.0) * around;
            mesh.stone(
                [0.13, 0.012, 0.04],
                root * top * at(0.11, 0.02, 0.0) * tilt(0.0, 0.2),
                0x58ab3e,
            );
        }
    }
}

fn boulder(mesh: &mut Mesh) {
    mesh.stone(
        [0.36, 0.33, 0.32],
        at(0.02, 0.16, -0.03) * tilt(0.4, 0.3),
        0x8b919c,
    )
    .stone(
        [0.17, 0.15, 0.16],
        at(-0.2, 0.06, 0.2) * tilt(1.0, 0.2),
        0xa3a8b0,
    )
    .stone(
        [0.1, 0.08, 0.1],
        at(0.22, 0.03, 0.26) * tilt(0.2, 0.9),
        0x767c88,
    );
}

fn cairn(mesh: &mut Mesh) {
    mesh.ball([0.33, 0.12, 0.3], at(0.0, 0.08, 0.0), 0x6f7683)
        .ball(
            [0.25, 0.1, 0.23],
            at(0.02, 0.25, 0.0) * tilt(0.1, 0.08),
            0xb3aea3,
        )
        .ball(
            [0.18, 0.08, 0.17],
            at(-0.02, 0.39, 0.01) * tilt(-0.1, -0.1),
            0x858c98,
        )
        .ball([0.1, 0.065, 0.1], at(0.0, 0.51, 0.0), 0xcfc9bc);
}

/// The lotus that karma floats over.
pub(super) fn lotus(mesh: &mut Mesh) {
    for petal in 0..8 {
        let around = turn(petal as f32 * 0.785);
        mesh.stone(
            [0.11, 0.025, 0.065],
            around * at(0.14, 0.05, 0.0) * tilt(0.0, 0.4),
            0xfff6e8,
        );
    }
}

/// The gate on the exit's outer edge.
pub(super) fn gate(mesh: &mut Mesh) {
    let lacquer = 0xd9482b;
    for z in [-0.33, 0.33] {
        mesh.post([0.05, 0.04], 0.82, at(0.42, 0.0, z), lacquer)
            .post([0.065, 0.06], 0.09, at(0.42, 0.0, z), INK);
    }
    mesh.block([0.05, 0.06, 0.86], at(0.42, 0.62, 0.0), lacquer)
        .block([0.04, 0.14, 0.09], at(0.41, 0.67, 0.0), 0xf2c14e)
        .block([0.08, 0.06, 0.94], at(0.42, 0.79, 0.0), lacquer)
        .block([0.12, 0.045, 1.06], at(0.42, 0.848, 0.0), INK);
}

pub(super) fn stepping_stones(mesh: &mut Mesh) {
    for (x, z, radius) in [
        (-0.17, -0.14, 0.16),
        (0.18, -0.05, 0.12),
        (-0.02, 0.21, 0.13),
    ] {
        mesh.post([radius, radius - 0.015], 0.015, at(x, 0.0, z), 0xebdfc2);
    }
}
