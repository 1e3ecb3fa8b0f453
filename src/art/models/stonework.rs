//! A theme's furniture of stone. Each stands on the origin, with its back to -z.

use glam::Affine3A;

use super::{
    creatures::armour,
    joins::Joins,
    mesh::{Mesh, at, glowing, scale, tilt},
    model::Setting,
    things::{BONE, SIDES, flame},
};
use crate::art::{
    Furniture, Pose,
    palette::{GOLD, INK},
};

const FLOOR: Affine3A = Affine3A::IDENTITY;

impl Setting<'_> {
    pub(super) fn stonework(self, mesh: &mut Mesh, kind: Furniture, pose: Pose, joins: Joins) {
        use Furniture::*;
        let [dark, stone, pale, cloth, water] = b"78925".map(|letter| self.skin.colour(letter));
        let basin = |height| [[0.5, 0.0], [0.5, height], [0.38, height], [0.38, 0.1]];
        match kind {
            Altar => {
                joins.slab(mesh, [0.78, 0.6, 0.5], [0.0, 0.0], stone);
                joins.slab(mesh, [0.96, 0.12, 0.66], [0.6, 0.0], pale);
                mesh.block([0.4, 0.45, 0.68], at(0.0, 0.28, 0.0), cloth);
                for x in SIDES.map(|side| side * 0.35) {
                    mesh.post([0.035; 2], 0.16, at(x, 0.72, -0.1), BONE);
                    flame(mesh, 0.035, at(x, 0.88, -0.1));
                }
            }
            Tomb => {
                joins.slab(mesh, [0.7, 0.42, 0.88], [0.0, 0.0], dark);
                joins.slab(mesh, [0.8, 0.1, 0.96], [0.42, 0.0], stone);
                joins.slab(mesh, [0.38, 0.1, 0.56], [0.52, 0.1], pale);
                if !joins.0[0] {
                    mesh.ball([0.17, 0.13, 0.17], at(0.0, 0.6, -0.25), GOLD)
                        .block([0.46, 0.13, 0.1], at(0.0, 0.52, 0.15), GOLD);
                }
            }
            Statue => {
                mesh.block([0.72, 0.3, 0.72], FLOOR, dark)
                    .post([0.27, 0.17], 0.8, at(0.0, 0.3, 0.0), pale)
                    .stone([0.31, 0.15, 0.19], at(0.0, 1.06, 0.0), pale)
                    .ball([0.14, 0.16, 0.14], at(0.0, 1.3, 0.0), pale)
                    .block([0.06, 0.7, 0.03], at(0.0, 0.3, 0.28), stone)
                    .block([0.26, 0.05, 0.05], at(0.0, 0.85, 0.28), GOLD);
            }
            Armour => {
                mesh.block([0.6, 0.08, 0.5], FLOOR, self.skin.colour(b'v'))
                    .join(&armour(cloth), at(0.0, 0.08, 0.0) * scale([0.95; 3]));
            }
            Pillar if self.skin.has_natural_walls() => {
                let waist = [
                    [0.5, 0.0],
                    [0.3, 0.3],
                    [0.24, 0.55],
                    [0.46, 1.0],
                    [0.0, 1.0],
                ];
                mesh.round(&waist, 7, scale([1.0, self.height, 1.0]), "bricks_0");
            }
            Pillar => {
                let top = self.height.max(1.5) - 0.16;
                let shaft = [[0.4, 0.14], [0.31, 0.26], [0.29, top - 0.12], [0.39, top]];
                mesh.block([0.84, 0.14, 0.84], FLOOR, stone)
                    .round(&shaft, 10, FLOOR, pale)
                    .block([0.76, 0.14, 0.76], at(0.0, top, 0.0), stone);
            }
            BrokenColumn => {
                mesh.block([0.84, 0.14, 0.84], FLOOR, stone)
                    .post([0.32, 0.3], 0.6, FLOOR, pale)
                    .stone(
                        [0.26, 0.24, 0.24],
                        at(-0.05, 0.6, -0.03) * tilt(0.3, 0.4),
                        stone,
                    );
            }
            Fountain => {
                let spout = [[0.14, 0.1], [0.07, 0.6], [0.26, 0.74], [0.0, 0.72]];
                mesh.round(&basin(0.3), 10, FLOOR, stone)
                    .post([0.42; 2], 0.24, FLOOR, water)
                    .round(&spout, 8, FLOOR, pale)
                    .post(
                        [0.1, 0.0],
                        0.36,
                        at(0.0, 0.72, 0.0),
                        glowing(self.skin.colour(b'6')),
                    );
            }
            Well => {
                let wood = self.skin.colour(b'w');
                for x in SIDES.map(|side| side * 0.42) {
                    mesh.block([0.08, 0.7, 0.08], at(x, 0.45, 0.0), wood);
                }
                mesh.round(&basin(0.48), 10, FLOOR, "masonry")
                    .post([0.42; 2], 0.2, FLOOR, self.skin.colour(b'4'))
                    .block([0.98, 0.08, 0.1], at(0.0, 1.12, 0.0), wood)
                    .post([0.015; 2], 0.9, at(0.0, 0.22, 0.0), BONE);
            }
            Forge | Hearth => {
                let (fire, flue) = (if kind == Forge { 0.4 } else { 0.08 }, self.height.max(1.3));
                for x in SIDES.map(|side| side * 0.39) {
                    mesh.block([0.18, 0.85, 0.5], at(x, 0.0, -0.24), "masonry");
                }
                mesh.block([0.94, fire, 0.8], at(0.0, 0.0, -0.08), dark)
                    .panel([0.7, 0.85], at(0.0, 0.42, -0.44), INK)
                    .block([1.0, 0.12, 0.58], at(0.0, 0.85, -0.21), pale)
                    .block([0.6, flue - 0.97, 0.4], at(0.0, 0.97, -0.29), "masonry");
                flame(mesh, 0.17, at(0.0, fire, -0.08));
            }
            Urn => {
                let [clay, rim] = b"wW".map(|letter| self.skin.colour(letter));
                mesh.round(&[[0.15, 0.0], [0.13, 0.07], [0.3, 0.38]], 8, FLOOR, clay)
                    .round(&[[0.3, 0.38], [0.3, 0.47]], 8, FLOOR, cloth)
                    .round(
                        &[[0.3, 0.47], [0.12, 0.64], [0.19, 0.74], [0.12, 0.73]],
                        8,
                        FLOOR,
                        rim,
                    )
                    .post([0.12; 2], 0.01, at(0.0, 0.72, 0.0), INK);
            }
            _ => self.nature(mesh, kind, pose),
        }
    }
}
