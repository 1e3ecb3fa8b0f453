//! A theme's furniture of wood, cloth and iron. Each stands on the origin, with its back to -z.

use std::f32::consts::{FRAC_PI_2, PI};

use glam::{Affine3A, vec3};

use super::{
    furniture::furniture,
    joins::Joins,
    mesh::{Mesh, at, glowing, tilt},
    model::Setting,
    things::{BONE, DARK_IRON, IRON, SIDES, STEEL, flame},
};
use crate::art::{
    Form, Furniture, Pose, Sprite,
    palette::{self, GOLD, INK},
};

const FLOOR: Affine3A = Affine3A::IDENTITY;

impl Setting<'_> {
    /// The model of `kind` in a theme, before it is turned.
    pub fn furniture(self, kind: Furniture, pose: Pose) -> Mesh {
        use Furniture::*;
        let (mut model, joins) = (Mesh::default(), Joins::of(pose));
        let [dark, wood, pale, cloth] = b"vwW2".map(|letter| self.skin.colour(letter));
        let mesh = &mut model;
        match kind {
            Table | Desk => {
                joins.legs(mesh, [0.36, 0.32], 0.56, dark);
                joins.slab(mesh, [0.92, 0.08, 0.84], [0.56, 0.0], "planks");
                if kind == Desk {
                    mesh.block([0.28, 0.5, 0.7], at(0.28, 0.06, 0.0), wood)
                        .block([0.34, 0.02, 0.26], at(-0.1, 0.64, 0.08), palette::TEXT)
                        .post([0.03; 2], 0.14, at(0.26, 0.64, -0.2), BONE);
                }
            }
            Chair => {
                joins.legs(mesh, [0.18; 2], 0.32, dark);
                mesh.block([0.48, 0.06, 0.48], at(0.0, 0.32, 0.0), wood)
                    .block([0.38, 0.04, 0.36], at(0.0, 0.38, 0.03), cloth)
                    .block([0.48, 0.46, 0.06], at(0.0, 0.38, -0.21), "planks");
            }
            Bench | Pew => {
                joins.legs(mesh, [0.38, 0.13], 0.3, dark);
                joins.slab(mesh, [0.92, 0.07, 0.4], [0.3, 0.0], pale);
                if kind == Pew {
                    joins.slab(mesh, [0.84, 0.03, 0.28], [0.37, 0.03], cloth);
                    joins.slab(mesh, [0.92, 0.5, 0.07], [0.3, -0.21], "planks");
                }
            }
            Throne => {
                for x in SIDES.map(|side| side * 0.35) {
                    mesh.block([0.12, 0.62, 0.6], at(x, 0.0, -0.05), GOLD).post(
                        [0.07, 0.0],
                        0.25,
                        at(x, 1.3, -0.33),
                        GOLD,
                    );
                }
                mesh.block([0.6, 0.42, 0.56], at(0.0, 0.0, -0.05), cloth)
                    .block([0.82, 1.3, 0.12], at(0.0, 0.0, -0.34), GOLD)
                    .block([0.52, 0.75, 0.04], at(0.0, 0.45, -0.27), cloth);
            }
            Lectern => {
                let top = at(0.0, 0.78, 0.0) * tilt(0.5, 0.0);
                mesh.round(&[[0.26, 0.0], [0.07, 0.12], [0.07, 0.8]], 6, FLOOR, dark)
                    .block([0.6, 0.04, 0.42], top, wood)
                    .block([0.5, 0.08, 0.32], top, palette::TEXT)
                    .block([0.03, 0.09, 0.36], top, cloth);
            }
            Shelf | Bookshelf => {
                let rows = if self.height > 2.0 { 2_u8 } else { 1 };
                joins.slab(
                    mesh,
                    [0.96, f32::from(rows) * 1.02, 0.5],
                    [0.0, -0.24],
                    "planks",
                );
                let front = Sprite::Posed(
                    kind,
                    Pose {
                        joins: 0b1010,
                        ..Pose::ALONE
                    },
                );
                for y in (0..rows).map(|row| 0.5 + f32::from(row)) {
                    mesh.panel([0.96, 1.0], at(0.0, y, 0.02), front);
                }
            }
            Rack => {
                joins.legs(mesh, [0.42, 0.0], 0.9, dark);
                [0.15, 0.75]
                    .into_iter()
                    .for_each(|y| joins.slab(mesh, [0.92, 0.08, 0.1], [y, 0.0], wood));
                for (x, haft) in [(-0.3, 0.3), (0.0, 0.95), (0.3, 0.3)] {
                    mesh.block([0.04, haft, 0.04], at(x, 0.0, 0.08), pale)
                        .block([0.18, 0.04, 0.05], at(x, haft, 0.08), GOLD)
                        .post([0.06, 0.02], 1.1 - haft * 0.85, at(x, haft, 0.08), STEEL);
                }
            }
            Bed | Bunk => {
                let (blanket, rise) = if kind == Bed {
                    (cloth, 0.6)
                } else {
                    ([122, 116, 110], 0.38)
                };
                joins.slab(mesh, [0.76, 0.22, 0.94], [0.0, 0.0], dark);
                joins.slab(mesh, [0.68, 0.12, 0.86], [0.22, 0.0], blanket);
                if !joins.0[0] {
                    mesh.block([0.78, rise, 0.07], at(0.0, 0.0, -0.46), "planks")
                        .block([0.7, 0.125, 0.4], at(0.0, 0.22, -0.24), BONE)
                        .block([0.52, 0.08, 0.24], at(0.0, 0.34, -0.28), palette::TEXT);
                }
            }
            Coffin => {
                joins.slab(mesh, [0.56, 0.32, 0.9], [0.0, 0.0], dark);
                joins.slab(mesh, [0.62, 0.07, 0.94], [0.32, 0.0], "planks");
                if !joins.0[0] {
                    mesh.block([0.07, 0.02, 0.6], at(0.0, 0.39, 0.1), GOLD)
                        .block([0.32, 0.018, 0.07], at(0.0, 0.39, -0.03), GOLD);
                }
            }
            Bucket => {
                let pail = [[0.15, 0.0], [0.2, 0.32], [0.17, 0.32], [0.16, 0.25]];
                (mesh.round(&pail, 8, FLOOR, "planks")).post(
                    [0.16; 2],
                    0.26,
                    FLOOR,
                    self.skin.colour(b'5'),
                );
            }
            Anvil => {
                mesh.post([0.3, 0.27], 0.3, FLOOR, "planks")
                    .post([0.2, 0.11], 0.18, at(0.0, 0.3, 0.0), DARK_IRON)
                    .block([0.52, 0.14, 0.24], at(0.05, 0.47, 0.0), IRON)
                    .post(
                        [0.08, 0.0],
                        0.26,
                        at(-0.2, 0.54, 0.0) * tilt(0.0, FRAC_PI_2),
                        IRON,
                    );
            }
            Cauldron => {
                let pot = [
                    [0.2, 0.08],
                    [0.4, 0.28],
                    [0.36, 0.55],
                    [0.4, 0.6],
                    [0.32, 0.58],
                ];
                mesh.round(&pot, 8, FLOOR, DARK_IRON)
                    .post([0.32; 2], 0.02, at(0.0, 0.54, 0.0), glowing(0x60b858))
                    .post([0.24, 0.2], 0.1, FLOOR, glowing(0xff8030));
            }
            Cage => {
                for bar in 0..12_u8 {
                    let (x, z) = (f32::from(bar) * PI / 6.0).sin_cos();
                    mesh.post([0.022; 2], 1.2, at(x * 0.38, 0.0, z * 0.38), IRON);
                }
                mesh.post([0.44; 2], 0.06, FLOOR, DARK_IRON)
                    .post([0.44, 0.1], 0.14, at(0.0, 1.2, 0.0), DARK_IRON)
                    .ball([0.11; 3], at(0.05, 0.16, 0.05), BONE);
            }
            Stocks => {
                for x in SIDES {
                    mesh.block([0.1, 1.0, 0.14], at(x * 0.42, 0.0, 0.0), dark)
                        .block([0.09, 0.09, 0.1], at(x * 0.25, 0.71, 0.0), INK);
                }
                mesh.block([0.84, 0.34, 0.08], at(0.0, 0.58, 0.0), "planks")
                    .block([0.17, 0.17, 0.1], at(0.0, 0.67, 0.0), INK);
            }
            Candles => {
                for (x, z, height) in [(-0.18, 0.05, 0.22), (0.05, -0.15, 0.36), (0.16, 0.14, 0.14)]
                {
                    mesh.post([0.05; 2], height, at(x, 0.0, z), palette::TEXT);
                    flame(mesh, 0.04, at(x, height, z));
                }
            }
            Torch => _ = mesh.join(&self.sconce(), at(0.0, 0.0, -0.5)),
            Cobweb => {
                // From the top of one wall to the top of the other.
                let (top, low) = (self.height.min(2.4), self.height.min(2.4) - 0.4);
                let corners = [
                    (-0.49, top, -0.49),
                    (-0.49, low, 0.5),
                    (0.5, low, 0.5),
                    (0.5, low, -0.49),
                ];
                let [a, b, c, d] = corners.map(|(x, y, z)| vec3(x, y, z));
                mesh.quad([a, b, c, d], Sprite::Furniture(kind))
                    .quad([a, d, c, b], Sprite::Furniture(kind));
            }
            _ if kind.form() == Form::Hung => {
                let side = (self.height * 0.9).min(1.4);
                let middle = at(0.0, self.height * 0.94 - side / 2.0, -0.47);
                mesh.panel([1.0, side], middle, Sprite::Furniture(kind));
            }
            Barrel | Crate | Brazier | Sack => furniture(mesh, kind, self.height),
            _ => self.stonework(mesh, kind, pose, joins),
        }
        model
    }

    /// A lone tile of wall.
    pub fn pillar(self) -> Mesh {
        if self.skin.is_themed() {
            return self.furniture(Furniture::Pillar, Pose::ALONE);
        }
        let mut mesh = Mesh::default();
        furniture(&mut mesh, Furniture::Pillar, self.height);
        mesh
    }

    /// A torch on a wall that lies behind the origin.
    pub fn sconce(self) -> Mesh {
        let (mut mesh, foot) = (Mesh::default(), at(0.0, self.height * 0.7 - 0.35, 0.02));
        mesh.panel([0.14, 0.26], foot * at(0.0, 0.06, 0.0), DARK_IRON)
            .post(
                [0.025, 0.055],
                0.36,
                foot * tilt(0.45, 0.0),
                self.skin.colour(b'v'),
            );
        flame(&mut mesh, 0.13, foot * at(0.0, 0.3, 0.18));
        mesh
    }
}
