//! The sample levels, which are built into the program.

use crate::{editor::prelude::*, formats};

/// Each one's title, and its file in `levels/`.
macro_rules! samples {
    ($($title:literal: $file:literal,)*) => {
        &[$(($title, include_bytes!(concat!("../../../levels/", $file)))),*]
    };
}

const SAMPLES: &[(&str, &[u8])] = samples! {
    "Crypt with two shrines": "crypt-with-shrines.ron",
    "Abbey with every kind of gate": "abbey.ron",
    "Tower": "tower.ron",
    "Labyrinth": "labyrinth.ron",
    "Cube: first turns": "cube-first-turns.ron",
    "Cube: ambush": "cube-ambush.ron",
    "Cube: the long way": "cube-long-way.ron",
    "World: the lighthouse": "lighthouse-world.json",
    "Plan: a castle of hand-drawn rooms": "castle-plan.json",
    "Plan: a tomb with two wings": "tomb-plan.json",
    "Plan: a mine, in DOT": "mine-plan.dot",
};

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
