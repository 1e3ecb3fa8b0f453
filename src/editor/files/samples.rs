//! The sample levels, which are built into the program.

use crate::{editor::prelude::*, formats};

/// Each one's title and its file in `levels/`.
const SAMPLES: &[(&str, &[u8])] = &[
    (
        "Crypt with two shrines",
        include_bytes!("../../../levels/crypt-with-shrines.ron"),
    ),
    (
        "Abbey with every kind of gate",
        include_bytes!("../../../levels/abbey.ron"),
    ),
    ("Tower", include_bytes!("../../../levels/tower.ron")),
    ("Labyrinth", include_bytes!("../../../levels/labyrinth.ron")),
    (
        "Cube: first turns",
        include_bytes!("../../../levels/cube-first-turns.ron"),
    ),
    (
        "Cube: ambush",
        include_bytes!("../../../levels/cube-ambush.ron"),
    ),
    (
        "Cube: the long way",
        include_bytes!("../../../levels/cube-long-way.ron"),
    ),
    (
        "World: the lighthouse",
        include_bytes!("../../../levels/lighthouse-world.json"),
    ),
    (
        "World: a plan of a mine, in DOT",
        include_bytes!("../../../levels/mine-plan.dot"),
    ),
];

pub fn menu(ui: &mut Ui, commands: &mut Commands) {
    for &(title, bytes) in SAMPLES {
        if ui.button(title).clicked() {
            match formats::parse(title, bytes) {
                Ok(level) => _ = commands.spawn(Document::new(level)),
                Err(error) => commands.trigger(Notice::error(error)),
            }
        }
    }
}
