//! The timeline of a layout's stages, and the overlays of its graph.

use bevy_egui::egui::Ui;

use super::{Canvas, Overlays, Shown};

#[derive(Default)]
pub(super) struct Timeline {}

impl Timeline {
    /// The bar under the map.
    pub fn show(&mut self, _ui: &mut Ui, _shown: &Shown) {}

    /// Whether an early stage is drawn in place of the map.
    pub fn covers_map(&self) -> bool {
        false
    }

    /// Paints that stage, or the graph's overlays on the finished map.
    pub fn paint(&mut self, _canvas: &Canvas, _shown: &Shown, _overlays: &Overlays) {}
}
