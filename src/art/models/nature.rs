//! What grows, lies about or covers the floor in a theme. Each stands on the origin.

use std::f32::consts::{FRAC_PI_2, TAU};

use glam::Affine3A;

use super::{
    mesh::{Mesh, at, glowing, tilt, turn},
    model::Setting,
    things::{BONE, flame, skull},
};
use crate::art::{
    Furniture, Pose, Sprite,
    palette::{self, GOLD},
};

/// The place and the size of each of a cluster of three.
const CLUSTER: [(f32, f32, f32); 3] = [(-0.04, -0.08, 1.0), (0.24, 0.18, 0.6), (-0.26, 0.22, 0.42)];

impl Setting<'_> {
    pub(super) fn nature(self, whole: &mut Mesh, kind: Furniture, pose: Pose) {
        use Furniture::*;
        let [dark, stone, deep, leaf, bark] = b"78hew".map(|letter| self.skin.colour(letter));
        let cluster = CLUSTER.map(|(x, z, size)| (at(x, 0.0, z), size));
        let mut mesh = Mesh::default();
        for (place, size) in cluster {
            let raised = |y: f32| place * at(0.0, y * size, 0.0);
            let sized = |radii: [f32; 3]| radii.map(|radius| radius * size);
            match kind {
                Stalagmite => mesh.round(
                    &[
                        [0.3 * size, 0.0],
                        [0.15 * size, 0.5 * size],
                        [0.0, 1.35 * size],
                    ],
                    6,
                    place,
                    stone,
                ),
                Boulder => mesh.stone(sized([0.46, 0.48, 0.42]), raised(0.24), stone),
                Rubble => mesh.stone(sized([0.2, 0.15, 0.18]), raised(0.05), stone),
                Bush => mesh.stone(
                    sized([0.42, 0.4, 0.42]),
                    raised(0.3),
                    if size < 1.0 { leaf } else { deep },
                ),
                Tree => mesh.stone(
                    [0.3 + 0.25 * size; 3],
                    place * at(0.0, 0.75 + 0.6 * size, 0.0),
                    if size < 1.0 { deep } else { leaf },
                ),
                Crystal => {
                    let lean = place * tilt(place.translation.z, -place.translation.x * 1.4);
                    let [shaft, tip] = b"56".map(|letter| glowing(self.skin.colour(letter)));
                    let rings = [[0.12, 0.0], [0.2, 0.7], [0.0, 1.05]]
                        .map(|ring| ring.map(|it: f32| it * size));
                    (mesh.round(&rings[..2], 5, lean, shaft)).round(&rings[1..], 5, lean, tip)
                }
                Mushrooms => (mesh.post([0.05 * size; 2], 0.26 * size, place, BONE)).post(
                    [0.22 * size, 0.07 * size],
                    0.12 * size,
                    raised(0.24),
                    palette::SHRINE,
                ),
                Gold => mesh.post([0.34 * size, 0.04], 0.24 * size, place, GOLD),
                Skulls => mesh.join(
                    &skull(),
                    place * Affine3A::from_scale([0.5 + 0.4 * size; 3].into()),
                ),
                _ => break,
            };
        }
        match kind {
            Tree => _ = mesh.post([0.2, 0.09], 1.1, at(0.0, 0.0, 0.0), bark),
            Campfire => {
                for around in (0..7_u8).map(|nth| turn(f32::from(nth) * TAU / 7.0)) {
                    mesh.stone([0.12, 0.1, 0.1], around * at(0.0, 0.04, 0.34), dark)
                        .post(
                            [0.04; 2],
                            0.3,
                            around * at(0.0, 0.0, 0.24) * tilt(-0.8, 0.0),
                            bark,
                        );
                }
                flame(&mut mesh, 0.2, at(0.0, 0.08, 0.0));
            }
            Nest => {
                let ring = [[0.42, 0.0], [0.36, 0.16], [0.22, 0.06], [0.0, 0.05]];
                mesh.round(&ring, 8, at(0.0, 0.0, 0.0), self.skin.colour(b'G'))
                    .ball([0.08, 0.11, 0.08], at(-0.08, 0.14, 0.0), palette::TEXT)
                    .ball([0.08, 0.11, 0.08], at(0.09, 0.14, 0.05), BONE);
            }
            // The rest is flat, and wears its picture from the map.
            _ if mesh.quads.is_empty() => {
                let height = if kind.is_flat() { 0.012 } else { 0.024 };
                let flat = at(0.0, height, 0.0) * tilt(-FRAC_PI_2, 0.0);
                whole.panel([1.0; 2], flat, Sprite::Posed(kind, pose));
            }
            _ => {}
        }
        whole.join(&mesh, turn(if pose.is_varied { 2.2 } else { 0.0 }));
    }
}
