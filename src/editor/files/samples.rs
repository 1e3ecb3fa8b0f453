//! The sample levels, which are built into the program.

use bevy_egui::egui::Ui;

use crate::{
    editor::view::{Outbox, Request},
    formats,
};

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

pub(in crate::editor) fn menu(ui: &mut Ui, outbox: &mut Outbox) {
    for &(title, bytes) in SAMPLES {
        if ui.button(title).clicked() {
            match formats::parse(title, bytes) {
                Ok(level) => outbox.requests.push(Request::Open(Box::new(level))),
                Err(error) => outbox.error(error),
            }
        }
    }
}
