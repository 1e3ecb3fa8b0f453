//! The models of objects and items. Each stands on the origin and faces +z.

use std::f32::consts::{FRAC_PI_2, PI};

use glam::{Affine3A, Vec3, vec3, vec4};

use super::{
    lettering::plates,
    mesh::{Mesh, at, glowing, linear, relief, scale, tilt, turn},
    model::{Model, Movement},
};
use crate::{
    art::{
        Rgb, Sprite,
        faces::normal,
        look::Piece,
        palette::{self, GOLD, INK},
    },
    dungeon::Icon,
};

// As the sprites have them.
pub(super) const WOOD: Rgb = [146, 90, 46];
pub(super) const DARK_WOOD: Rgb = [94, 55, 34];
pub(super) const STEEL: Rgb = [190, 196, 208];
pub(super) const IRON: Rgb = [120, 126, 140];
pub(super) const DARK_IRON: Rgb = [70, 72, 88];
pub(super) const BONE: Rgb = [196, 186, 170];
pub(super) const RED: Rgb = [200, 60, 58];

const FLOOR: Affine3A = Affine3A::IDENTITY;
pub(super) const SIDES: [f32; 2] = [-1.0, 1.0];

/// A flame of `radius` that stands on `place`.
pub(super) fn flame(mesh: &mut Mesh, radius: f32, place: Affine3A) {
    let (mut flame, core, tip) = (
        Mesh::default(),
        linear([255, 232, 120]) * vec4(2.0, 1.5, 1.0, 1.0),
        linear([255, 96, 16]),
    );
    (flame.round(
        &[[0.4, 0.0], [1.0, 0.8], [0.0, 3.0]],
        4,
        FLOOR,
        glowing(INK),
    ))
    .recolour(|corner| core.lerp(tip, corner.y / 3.0));
    mesh.join(&flame, place * scale([radius; 3]));
}

pub(super) fn barrel(mesh: &mut Mesh, height: f32) -> &mut Mesh {
    let place = scale([height; 3]);
    let staves = [
        [0.33, 0.0],
        [0.42, 0.3],
        [0.42, 0.7],
        [0.33, 1.0],
        [0.0, 0.97],
    ];
    mesh.round(&staves, 8, place, "planks")
        .round(&[[0.41, 0.22], [0.435, 0.3]], 8, place, IRON)
        .round(&[[0.435, 0.7], [0.41, 0.78]], 8, place, IRON)
}

pub(super) fn slime(mesh: &mut Mesh, colour: Rgb) -> &mut Mesh {
    for side in SIDES {
        let eye = at(side * 0.13, 0.36, 0.29) * turn(side * 0.35) * tilt(-0.4, 0.0);
        mesh.block([0.13, 0.13, 0.08], eye, glowing(palette::TEXT))
            .panel([0.06, 0.08], eye * at(0.0, 0.05, 0.045), INK);
    }
    let body = [
        [0.42, 0.0],
        [0.4, 0.2],
        [0.32, 0.45],
        [0.16, 0.6],
        [0.0, 0.63],
    ];
    mesh.round(&body, 8, FLOOR, colour)
        .panel([0.2, 0.05], at(0.0, 0.2, 0.375), INK)
}

pub(super) fn skull() -> Mesh {
    let mut mesh = Mesh::default();
    for side in SIDES {
        mesh.block([0.08, 0.08, 0.04], at(side * 0.07, 0.16, 0.16), INK);
    }
    mesh.ball([0.19, 0.17, 0.19], at(0.0, 0.21, 0.0), palette::TEXT)
        .block([0.18, 0.1, 0.16], at(0.0, 0.0, 0.08), BONE);
    mesh
}

/// When it is met, a chest opens, a trap stays and anything else goes.
pub(super) fn object(icon: Icon) -> Model {
    let mut model = Model::default();
    let movement = match icon {
        Icon::Chest | Icon::Trap => Movement::Stay,
        _ => Movement::Vanish,
    };
    let mesh = model.part(movement, Vec3::ZERO);
    match icon {
        Icon::Chest => {
            let straps = |mesh: &mut Mesh, height, z| {
                for x in [-0.24, 0.24] {
                    mesh.block([0.08, height, 0.5], at(x, 0.0, z), GOLD);
                }
            };
            straps(mesh, 0.29, 0.0);
            mesh.block([0.72, 0.3, 0.46], FLOOR, "planks").block(
                [0.62, 0.01, 0.36],
                at(0.0, 0.3, 0.0),
                INK,
            );
            let lid = model.part(Movement::Lift, vec3(0.0, 0.31, -0.24));
            straps(lid, 0.21, 0.24);
            lid.block([0.74, 0.19, 0.48], at(0.0, 0.0, 0.24), WOOD)
                .panel(
                    [0.74, 0.48],
                    at(0.0, 0.0, 0.24) * tilt(FRAC_PI_2, 0.0),
                    DARK_WOOD,
                )
                .block([0.12, 0.15, 0.04], at(0.0, -0.08, 0.485), GOLD)
        }
        Icon::Monster => slime(mesh, [96, 184, 88]),
        Icon::Potion => {
            let flask = [[0.1, 0.0], [0.19, 0.1], [0.18, 0.22], [0.06, 0.32]];
            mesh.round(&flask, 8, FLOOR, glowing(RED))
                .post([0.06, 0.065], 0.12, at(0.0, 0.31, 0.0), palette::STAIRS)
                .post([0.045, 0.055], 0.07, at(0.0, 0.43, 0.0), WOOD)
        }
        Icon::Trap => {
            for spike in 0..9 {
                let [x, z] = [spike % 3, spike / 3].map(|nth| (nth - 1) as f32 * 0.26);
                mesh.post([0.06, 0.0], 0.28, at(x, 0.03, z), STEEL);
            }
            mesh.block([0.84, 0.03, 0.84], FLOOR, DARK_IRON)
        }
        Icon::Coins => mesh
            .post([0.1; 2], 0.26, at(0.0, 0.0, -0.08), GOLD)
            .post([0.1; 2], 0.14, at(-0.17, 0.0, 0.06), GOLD)
            .post([0.1; 2], 0.07, at(0.15, 0.0, 0.12), GOLD),
        Icon::Torch => {
            flame(mesh, 0.12, at(0.0, 0.92, 0.0));
            let stand = [
                [0.2, 0.0],
                [0.035, 0.1],
                [0.035, 0.8],
                [0.12, 0.95],
                [0.0, 0.93],
            ];
            mesh.round(&stand, 6, FLOOR, DARK_IRON)
        }
        Icon::Scroll => mesh
            .block([0.36, 0.02, 0.44], FLOOR, palette::TEXT)
            .block([0.44, 0.09, 0.09], at(0.0, 0.0, -0.22), BONE)
            .block([0.44, 0.09, 0.09], at(0.0, 0.0, 0.22), BONE)
            .post([0.05; 2], 0.03, at(0.06, 0.0, 0.06), RED),
        Icon::Skull => mesh.join(&skull(), FLOOR),
        Icon::Barrel => barrel(mesh, 0.65),
        Icon::Gem => {
            let cut = [[0.0, 0.05], [0.22, 0.33], [0.13, 0.45], [0.0, 0.45]];
            mesh.round(&cut, 6, FLOOR, palette::STAIRS)
        }
    };
    model
}

/// A key, a lever or a shrine, on a dais that stays when it is taken.
pub(super) fn item(piece: &Piece) -> Model {
    let (mut model, colour) = (Model::default(), piece.colour.unwrap_or(GOLD));
    (model.fixed.post([0.46, 0.42], 0.12, FLOOR, "masonry")).post([0.33; 2], 0.13, FLOOR, colour);
    let mut label = Mesh::default();
    for angle in [0.0, PI] {
        let place = turn(angle) * at(0.0, 0.0, 0.03);
        plates(&mut label, &piece.badges, 0.035, place);
    }
    match piece.face {
        Sprite::Lever => {
            (model.fixed.block([0.4, 0.3, 0.24], FLOOR, IRON)).join(&label, at(0.0, 0.26, 0.14));
            (model.part(Movement::Tip, vec3(0.0, 0.25, 0.0)))
                .post([0.035; 2], 0.6, tilt(0.0, 0.6), STEEL)
                .ball(
                    [0.1; 3],
                    tilt(0.0, 0.6) * at(0.0, 0.62, 0.0),
                    glowing(colour),
                )
        }
        Sprite::Shrine => (model.part(Movement::Vanish, vec3(0.0, 0.75, 0.0)))
            .block(
                [0.44; 3],
                tilt(0.62, 0.78) * at(0.0, -0.22, 0.0),
                palette::SHRINE,
            )
            .join(&label, at(0.0, 0.56, 0.0) * turn(PI / 4.0)),
        face => {
            let size = if face == Sprite::SmallKey { 0.7 } else { 1.0 };
            // Askew, so that it is never seen edge on by one who walks toward it.
            let askew = turn(PI / 4.0);
            let place = askew * tilt(-0.5, 0.9) * scale([size; 3]);
            (model.part(Movement::Vanish, vec3(0.0, 0.65, 0.0)))
                .join(&key(colour), place)
                .join(&label, askew * at(0.18, 0.36, 0.0))
        }
    };
    model
}

fn key(colour: Rgb) -> Mesh {
    let mut key = Mesh::default();
    let bow = [
        [0.18, -0.035],
        [0.18, 0.035],
        [0.09, 0.035],
        [0.09, -0.035],
        [0.18, -0.035],
    ];
    key.round(&bow, 8, at(0.0, 0.22, 0.0) * tilt(FRAC_PI_2, 0.0), colour)
        .block([0.07, 0.46, 0.07], at(0.0, -0.38, 0.0), colour)
        .block([0.15, 0.07, 0.06], at(-0.1, -0.37, 0.0), colour)
        .block([0.12, 0.07, 0.06], at(-0.09, -0.24, 0.0), colour);
    self_lit(key, 1.1)
}

/// Shaded to show its shape, but as bright in any light.
pub(super) fn self_lit(mut mesh: Mesh, brightness: f32) -> Mesh {
    for quad in &mut mesh.quads {
        let shade = Vec3::splat(brightness * relief(normal(quad.corners))).extend(1.0);
        (quad.colours, quad.glows) = (quad.colours.map(|colour| colour * shade), true);
    }
    mesh
}
