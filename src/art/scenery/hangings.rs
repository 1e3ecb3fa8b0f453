//! The torches and banners on walls that no theme has furnished.

use glam::Affine3A;

use crate::{
    Direction, Pos,
    art::{
        faces::{Face, Surface},
        models::{
            Mesh, Setting,
            mesh::at,
            model::{facing, middle},
        },
        palette,
        terrain::noise,
    },
    dungeon::Tile,
};

/// About how many tiles of wall one torch serves.
const TORCH_SPACING: usize = 7;

/// What hangs on a wall.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Hanging {
    Torch,
    Banner,
}

/// Torches at even gaps along `face`, with banners between those of a room. Each has the tile that
/// it hangs over, and its place on the wall at the level of the floor.
pub(crate) fn hangings(face: Face) -> Vec<(Hanging, Pos, Affine3A)> {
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
    /// On a wall that lies behind the origin.
    pub fn mesh(self, setting: Setting) -> Mesh {
        if self == Self::Torch {
            return setting.sconce();
        }
        let (mut mesh, top, length) = (
            Mesh::default(),
            setting.height * 0.84,
            setting.height * 0.52,
        );
        mesh.panel([0.7, length], at(0.0, top - length / 2.0, 0.03), "banner")
            .block([0.86, 0.05, 0.05], at(0.0, top, 0.03), palette::GOLD);
        mesh
    }
}
