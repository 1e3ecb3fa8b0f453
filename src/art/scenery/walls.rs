//! Floors, walls and ceilings, a tile at a time so that each corner can be lit, and what hangs on
//! the walls.

use glam::{Affine3A, vec2, vec4};

use super::{
    mesh::{Mesh, at, tilt},
    model::{facing, middle},
    things::{DARK_IRON, DARK_WOOD, flame},
};
use crate::{
    Direction, Pos, Rect,
    art::{
        faces::{Face, Surface, WALL_HEIGHT},
        palette,
        terrain::{flagstone, noise},
    },
    dungeon::Tile,
};

/// About how many tiles of wall one torch serves.
const TORCH_SPACING: usize = 7;

/// Adds the `surface` of the tile at `pos`, among walls of `height`.
pub(super) fn tile(mesh: &mut Mesh, surface: Surface, pos: Pos, height: f32) {
    let rect = Rect::at(pos);
    let corners = |bottom, top| Face { surface, rect }.corners(bottom, top);
    let first = mesh.quads.len();
    match surface {
        Surface::Floor => {
            let names = ["floor_0", "floor_1", "floor_2", "floor_3"];
            mesh.quad(corners(0.0, 0.0), names[usize::from(flagstone(pos))])
        }
        Surface::Corridor => {
            let names = ["corridor_0", "corridor_1"];
            mesh.quad(corners(0.0, 0.0), names[noise(pos) % 2])
        }
        Surface::WallTop => mesh.quad(corners(0.0, height), "wall"),
        Surface::Wall(..) if height < WALL_HEIGHT => mesh.quad(corners(0.0, height), "wall_low"),
        Surface::Wall(..) => {
            let bricks = match noise(pos) {
                0..8 => "bricks_0",
                8..14 => "bricks_1",
                _ => "bricks_2",
            };
            mesh.quad(corners(0.0, 1.0), "wall_foot")
                .quad(corners(1.0, 2.0), bricks)
                .quad(corners(2.0, height), "wall_head")
        }
    };
    // The map's stone is drawn dark, for symbols to show on it.
    let gain = match surface {
        Surface::Floor => 1.55,
        Surface::Corridor => 2.3,
        Surface::WallTop => 0.9,
        Surface::Wall(..) => 1.15,
    };
    // A level with no ceiling is seen from further off.
    let gain = gain * if height < WALL_HEIGHT { 1.35 } else { 1.0 };
    for quad in &mut mesh.quads[first..] {
        quad.colours = [vec4(gain, gain, gain, 1.0); 4];
    }
}

/// It is seen only from below.
pub(super) fn ceiling(mesh: &mut Mesh, pos: Pos) {
    let (surface, rect) = (Surface::WallTop, Rect::at(pos));
    let [a, b, c, d] = Face { surface, rect }.corners(0.0, WALL_HEIGHT);
    mesh.picture([d, c, b, a], vec2(1.0, 1.0), "ceiling");
}

/// What hangs on a wall.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Hanging {
    Torch,
    Banner,
}

/// Torches at even gaps along `face`, with banners between those of a room. Each has the tile that
/// it hangs over, and its place on the wall at the level of the floor.
pub(super) fn hangings(face: Face) -> Vec<(Hanging, Pos, Affine3A)> {
    let Surface::Wall(side, front) = face.surface else {
        return Vec::new();
    };
    let length = face.rect.area() as usize;
    // One side of a corridor is enough.
    let is_lit = front == Tile::Floor
        || front == Tile::Corridor && matches!(side, Direction::South | Direction::East);
    let count = match length {
        _ if !is_lit => 0,
        0..5 => usize::from(noise(face.rect.corner()) < 2 * length),
        _ => (length + 2) / TORCH_SPACING,
    };
    let kinds = (1..2 * count).zip([Hanging::Torch, Hanging::Banner].into_iter().cycle());
    let hang = |(nth, kind)| {
        let wall = face.rect.positions().nth(nth * length / (2 * count))?;
        let place = Affine3A::from_translation(middle(wall)) * facing(side) * at(0.0, 0.0, 0.5);
        (kind == Hanging::Torch || front == Tile::Floor).then_some((kind, wall.step(side), place))
    };
    kinds.filter_map(hang).collect()
}

impl Hanging {
    /// On a wall of `height` that lies behind the origin.
    pub fn mesh(self, height: f32) -> Mesh {
        let mut mesh = Mesh::default();
        match self {
            Self::Torch => {
                let foot = at(0.0, height * 0.7 - 0.35, 0.02);
                mesh.panel([0.14, 0.26], foot * at(0.0, 0.06, 0.0), DARK_IRON)
                    .post([0.025, 0.055], 0.36, foot * tilt(0.45, 0.0), DARK_WOOD);
                flame(&mut mesh, 0.13, foot * at(0.0, 0.3, 0.18));
            }
            Self::Banner => {
                let (top, length) = (height * 0.84, height * 0.52);
                mesh.panel([0.7, length], at(0.0, top - length / 2.0, 0.03), "banner")
                    .block([0.86, 0.05, 0.05], at(0.0, top, 0.03), palette::GOLD);
            }
        }
        mesh
    }
}
