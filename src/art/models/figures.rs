//! The models of the boss and the player. Each stands on the origin and faces +z.

use super::{
    mesh::{Mesh, at, glowing, tilt},
    things::{DARK_IRON, RED, SIDES},
};
use crate::art::palette;

pub(super) fn boss(mesh: &mut Mesh) {
    for side in SIDES {
        let horn = at(side * 0.2, 1.45, 0.05) * tilt(0.0, -side * 0.5);
        mesh.post([0.16, 0.13], 0.4, at(side * 0.2, 0.0, 0.0), palette::RUG)
            .ball([0.15, 0.36, 0.16], at(side * 0.47, 0.78, 0.08), RED)
            .post([0.08, 0.0], 0.4, horn, palette::TEXT)
            .block(
                [0.11, 0.06, 0.05],
                at(side * 0.11, 1.34, 0.29),
                glowing(palette::ROUTE),
            )
            .post(
                [0.035, 0.0],
                0.12,
                at(side * 0.09, 1.14, 0.32),
                palette::TEXT,
            );
    }
    mesh.ball([0.43, 0.48, 0.33], at(0.0, 0.75, 0.0), RED)
        .post([0.38, 0.4], 0.1, at(0.0, 0.42, 0.0), DARK_IRON)
        .ball([0.27, 0.25, 0.26], at(0.0, 1.32, 0.07), palette::GOAL);
}

/// The player, who is lit wherever he goes.
#[cfg(feature = "meshes")]
pub(crate) fn hero() -> Mesh {
    use std::f32::consts::FRAC_PI_2;

    use palette::{GOLD, INK};

    use super::{
        mesh::turn,
        things::{DARK_WOOD, STEEL, self_lit},
    };

    let mut hero = Mesh::default();
    for side in SIDES {
        hero.block([0.13, 0.26, 0.16], at(side * 0.1, 0.0, 0.0), DARK_WOOD)
            .stone([0.1; 3], at(side * 0.23, 0.62, 0.0), STEEL)
            .block([0.04, 0.05, 0.02], at(side * 0.06, 0.82, 0.155), INK);
    }
    let shield = at(0.29, 0.46, 0.08) * turn(0.9) * tilt(FRAC_PI_2, 0.0);
    hero.post([0.25, 0.18], 0.46, at(0.0, 0.24, 0.0), palette::WATER)
        .post([0.235, 0.23], 0.06, at(0.0, 0.38, 0.0), DARK_WOOD)
        .ball([0.16; 3], at(0.0, 0.83, 0.0), 0xf0c096)
        .round(
            &[[0.19, 0.88], [0.14, 1.02], [0.0, 1.07]],
            8,
            at(0.0, 0.0, 0.0),
            STEEL,
        )
        .stone([0.05, 0.09, 0.13], at(0.0, 1.1, -0.03), RED)
        .post([0.21; 2], 0.04, shield, GOLD)
        .post([0.15; 2], 0.055, shield, RED)
        .block([0.06, 0.6, 0.025], at(-0.3, 0.45, 0.14), palette::TEXT)
        .block([0.2, 0.04, 0.05], at(-0.3, 0.48, 0.14), GOLD);
    self_lit(hero, 1.15)
}
