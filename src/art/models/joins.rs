//! Parts of a model that run on into the next tile.

use super::mesh::{Mesh, Paint, at};
use crate::{Direction, art::Pose};

/// The sides on which a piece joins the next, as it sees them: back, +x, front and -x.
#[derive(Clone, Copy)]
pub(super) struct Joins(pub [bool; 4]);

impl Joins {
    pub fn of(pose: Pose) -> Self {
        Self(
            [2, 3, 0, 1]
                .map(|turns| pose.joins(Direction::ALL[(pose.facing as usize + turns) % 4])),
        )
    }

    /// Adds a box of `size` round `x`, `z` that stands at height `y`, and runs on into each join.
    pub fn slab(self, mesh: &mut Mesh, size: [f32; 3], [y, z]: [f32; 2], paint: impl Into<Paint>) {
        let ends = [
            z - size[2] / 2.0,
            size[0] / 2.0,
            z + size[2] / 2.0,
            -size[0] / 2.0,
        ];
        let edges = [-0.5, 0.5, 0.5, -0.5];
        let [back, right, front, left] =
            [0, 1, 2, 3].map(|n| if self.0[n] { edges[n] } else { ends[n] });
        let middle = at(left.midpoint(right), y, back.midpoint(front));
        mesh.block([right - left, size[1], front - back], middle, paint);
    }

    /// Adds a leg of `height` at each corner that joins nothing.
    pub fn legs(
        self,
        mesh: &mut Mesh,
        [x, z]: [f32; 2],
        height: f32,
        paint: impl Into<Paint> + Copy,
    ) {
        for (side, x, z) in [(0, x, -z), (1, x, z), (2, -x, z), (3, -x, -z)] {
            if !self.0[side] && !self.0[(side + 1) % 4] {
                mesh.block([0.09, height, 0.09], at(x, 0.0, z), paint);
            }
        }
    }
}
