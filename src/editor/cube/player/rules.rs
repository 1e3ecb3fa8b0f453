//! The rules, for a player who is new to them.

use crate::{
    cube::{Look, Tile},
    editor::{cube::tile, prelude::*},
};

pub const PLAY_HINT: &str =
    "Click a tile to walk there. Drag a slice, click its arrow or press 1 to 6 to turn it.";

pub fn how_to_play(ui: &mut Ui) {
    let tiles = [
        Tile::Monk,
        Tile::Karma,
        Tile::Obstacle(Look::Pine),
        Tile::Soldier,
    ];
    let rules = [
        "The monk walks on the top face. Steps are free, and turns count against par.",
        "Collect seven karma to light the gate, then walk to it.",
        "Trees and rocks block the way. Turn any row or column but the monk's own.",
        "Soldiers attack as soon as a turn opens a way to the monk.",
    ];
    widgets::heading(ui, "How to play");
    for (shown, rule) in tiles.into_iter().zip(rules) {
        ui.horizontal_top(|ui| {
            let (_, rect) = ui.allocate_space(egui::Vec2::splat(28.0));
            tile::paint(ui.painter(), rect, shown);
            ui.add(egui::Label::new(rule).wrap());
        });
        ui.add_space(3.0);
    }
}
