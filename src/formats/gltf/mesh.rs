//! Meshes of upright and level quads.

use crate::{Direction, Pos, Rect};

/// Four corners for each quad, anticlockwise as seen from outside.
#[derive(Default)]
pub(super) struct Mesh {
    pub positions: Vec<[f32; 3]>,
    pub normals: Vec<[f32; 3]>,
}

impl Mesh {
    /// A one-metre block that stands on the origin.
    pub fn block() -> Self {
        let mut mesh = Self::default();
        mesh.add_top(Rect::new(0, 0, 1, 1), 1.0);
        for side in Direction::ALL {
            mesh.add_side(Pos::default(), side, 1.0);
        }
        for [x, _, z] in &mut mesh.positions {
            (*x, *z) = (*x - 0.5, *z - 0.5);
        }
        mesh
    }

    /// Four steps that fill the block's place, rising to the east.
    pub fn steps() -> Self {
        let mut mesh = Self::default();
        for step in [1.0, 2.0, 3.0, 4.0] {
            let block = Self::block();
            let place = |[x, y, z]: [f32; 3]| [(x + step - 2.5) / 4.0, y * step / 4.0, z];
            mesh.positions
                .extend(block.positions.into_iter().map(place));
            mesh.normals.extend(block.normals);
        }
        mesh
    }

    pub fn is_empty(&self) -> bool {
        self.positions.is_empty()
    }

    pub fn add_top(&mut self, rect: Rect, height: f32) {
        let [left, back, right, front] =
            [rect.x, rect.y, rect.right(), rect.bottom()].map(|n| n as f32);
        let corners = [(left, back), (left, front), (right, front), (right, back)];
        self.positions.extend(corners.map(|(x, z)| [x, height, z]));
        self.normals.extend([[0.0, 1.0, 0.0]; 4]);
    }

    pub fn add_side(&mut self, tile: Pos, side: Direction, height: f32) {
        let corner = |index: usize, y| {
            let (x, z) = [(0, 0), (1, 0), (1, 1), (0, 1)][(side as usize + index) % 4];
            [(tile.x + x) as f32, y, (tile.y + z) as f32]
        };
        let out = Pos::default().step(side);
        self.positions.extend([
            corner(1, 0.0),
            corner(0, 0.0),
            corner(0, height),
            corner(1, height),
        ]);
        self.normals.extend([[out.x as f32, 0.0, out.y as f32]; 4]);
    }

    pub fn indices(&self) -> impl Iterator<Item = u32> {
        let firsts = (0..self.positions.len() as u32).step_by(4);
        firsts.flat_map(|first| [0, 1, 2, 0, 2, 3].map(|corner| first + corner))
    }

    /// The least or the greatest of each coordinate.
    pub fn extreme(&self, pick: fn(f32, f32) -> f32) -> Option<[f32; 3]> {
        let both = |a: [f32; 3], b: [f32; 3]| [0, 1, 2].map(|axis| pick(a[axis], b[axis]));
        self.positions.iter().copied().reduce(both)
    }
}
