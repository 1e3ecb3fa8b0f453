//! The controls, report and overlays of the loot.

use bevy_egui::egui::Ui;

use super::{Canvas, Overlays, Shown};
use crate::dungeon::Recipe;

#[derive(Default)]
pub(super) struct LootPanel {}

impl LootPanel {
    pub fn controls(&mut self, _ui: &mut Ui, _recipe: &mut Recipe, _shown: &Shown) {}

    pub fn analysis(
        &mut self,
        _ui: &mut Ui,
        _recipe: &mut Recipe,
        _shown: &Shown,
        _overlays: &mut Overlays,
    ) {
    }

    pub fn paint(&mut self, _canvas: &Canvas, _shown: &Shown, _overlays: &Overlays) {}
}
