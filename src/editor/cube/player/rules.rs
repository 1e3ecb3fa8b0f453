//! The rules, for a player who is new to them.

use bevy_egui::egui::{self, Ui};

use crate::{
    cube::{Look, Tile},
    editor::{cube::net, widgets},
};

pub fn how_to_play(ui: &mut Ui) {
    widgets::heading(ui, "How to play");
    for (tile, text) in [
        (
            Tile::Monk,
            "The monk walks on the top face. Steps are free, and turns count against par.",
        ),
        (
            Tile::Karma,
            "Collect seven karma to light the gate, then walk to it.",
        ),
        (
            Tile::Obstacle(Look::Pine),
            "Trees and rocks block the way. Turn any row or column but the monk's own.",
        ),
        (
            Tile::Soldier,
            "Soldiers attack as soon as a turn opens a way to the monk.",
        ),
    ] {
        ui.horizontal_top(|ui| {
            let (rect, _) = ui.allocate_exact_size(egui::Vec2::splat(28.0), egui::Sense::hover());
            net::paint_tile(ui.painter(), rect, tile);
            ui.add(egui::Label::new(text).wrap());
        });
        ui.add_space(3.0);
    }
}
