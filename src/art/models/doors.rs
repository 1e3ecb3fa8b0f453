//! A door's frame and leaf. As on the map, iron is locked, and plates name the keys.

use std::f32::consts::{FRAC_PI_2, PI};

use glam::{Vec3, vec3};

use super::{
    lettering::plates,
    mesh::{Mesh, at, glowing, tilt, turn},
    model::{Model, Movement, Setting, facing, middle},
    things::{DARK_IRON, STEEL},
};
use crate::{
    Direction, Pos,
    art::{
        Sprite,
        faces::{Surface, WALL_HEIGHT},
        look::Piece,
        palette,
    },
    dungeon::Tile,
};

const LEAF_WIDTH: f32 = 0.8;

/// The door `piece` in a wall of `height`, for one who passes it to or from `front`.
pub(super) fn door(piece: &Piece, front: Direction, height: f32) -> Model {
    let mut model = Model::default();
    let top = (height - 0.1).min(2.0);
    frame(&mut model.fixed, piece, top, height);
    let hinge = vec3(-LEAF_WIDTH / 2.0, 0.0, 0.0);
    leaf(model.part(Movement::Swing, hinge), piece, top);
    let heading = |heading| facing(front).inverse() * facing(heading);
    match piece.emblem {
        Some(Sprite::OneWay(way)) => _ = model.fixed.join(&arrows(), heading(way)),
        Some(Sprite::Barred(way)) => {
            let bar = heading(way) * at(0.0, top * 0.36, -0.2);
            (model.part(Movement::Vanish, Vec3::ZERO))
                .block([0.98, 0.15, 0.1], bar, palette::GOLD)
                .block([0.07, 0.25, 0.14], bar * at(-0.3, -0.05, 0.0), DARK_IRON)
                .block([0.07, 0.25, 0.14], bar * at(0.3, -0.05, 0.0), DARK_IRON);
        }
        _ => {}
    }
    model
}

/// A piece of wall like any other at `pos`, which sinks when it is found.
pub(super) fn secret(pos: Pos, setting: Setting) -> Model {
    let mut wall = Mesh::default();
    let sides = Direction::ALL.map(|side| Surface::Wall(side, Tile::Floor));
    for surface in sides.into_iter().chain([Surface::WallTop]) {
        setting.tile(&mut wall, surface, pos);
    }
    let (mut model, middle) = (Model::default(), middle(pos));
    (model.part(Movement::Sink, Vec3::ZERO)).join(&wall, at(-middle.x, 0.0, -middle.z));
    model
}

/// A gate's has its key's colour. In a low wall it has no lintel, which would hide the leaf.
fn frame(mesh: &mut Mesh, piece: &Piece, top: f32, height: f32) {
    let is_low = height < WALL_HEIGHT;
    for x in [-0.45, 0.45] {
        mesh.block([0.1, top, 0.4], at(x, 0.0, 0.0), "masonry");
        if let Some(colour) = piece.colour.filter(|_| is_low) {
            mesh.block([0.22, 0.26, 0.44], at(x, top, 0.0), glowing(colour));
        }
    }
    if !is_low {
        mesh.block(
            [1.0, height - top - 0.02, 0.42],
            at(0.0, top, 0.0),
            "masonry",
        );
    }
    if let Some(colour) = piece.colour.filter(|_| !is_low) {
        mesh.block([0.9, 0.07, 0.46], at(0.0, top - 0.01, 0.0), glowing(colour));
    }
}

/// It hangs on the origin, and reaches along x.
fn leaf(mesh: &mut Mesh, piece: &Piece, top: f32) {
    let is_locked = (piece.sprites.iter()).any(|sprite| matches!(sprite, Sprite::LockedDoor(_)));
    let (texture, edge) = match is_locked {
        true => ("door_iron", piece.colour.unwrap_or(STEEL)),
        false => ("door_planks", palette::DOOR),
    };
    let middle = at(LEAF_WIDTH / 2.0, 0.0, 0.0);
    mesh.block([LEAF_WIDTH, top, 0.13], middle, edge);
    let panels = top.round();
    for (angle, latch) in [(0.0, 0.28), (PI, -0.28)] {
        let face = middle * turn(angle) * at(0.0, 0.0, 0.07);
        for panel in 0..panels as u8 {
            let y = (f32::from(panel) + 0.5) * top / panels;
            mesh.panel([LEAF_WIDTH, top / panels], face * at(0.0, y, 0.0), texture);
        }
        let handle = face * at(latch, top * 0.45, 0.012);
        if piece.sprites.contains(&Sprite::SmallLock) {
            mesh.block([0.2, 0.18, 0.06], handle * at(0.0, -0.1, 0.0), STEEL)
                .block([0.12, 0.1, 0.02], handle * at(0.0, 0.08, 0.0), DARK_IRON)
                .panel([0.035, 0.09], handle * at(0.0, -0.01, 0.035), palette::INK);
        } else {
            mesh.panel([0.07, 0.12], handle, palette::GOLD);
        }
        plates(mesh, &piece.badges, 0.05, face * at(0.0, top * 0.72, 0.02));
    }
}

/// On the floor either side of a door, pointing along +z.
fn arrows() -> Mesh {
    let mut mesh = Mesh::default();
    for z in [-0.75, -0.45, 0.45, 0.75] {
        for side in [-1.0, 1.0] {
            let arm = at(side * 0.12, 0.02, z) * turn(side * 0.7) * tilt(-FRAC_PI_2, 0.0);
            mesh.panel([0.4, 0.09], arm, glowing(palette::STAIRS));
        }
    }
    mesh
}
