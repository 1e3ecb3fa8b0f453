//! The dungeon as a logic world: its report, and shuffling its keys.

use bevy_egui::egui::Ui;

use super::Shown;
use crate::editor::view::Cx;

#[derive(Default)]
pub(super) struct LogicPanel {}

impl LogicPanel {
    pub fn controls(&mut self, _ui: &mut Ui, _shown: &Shown, _cx: &mut Cx) {}

    pub fn analysis(&mut self, _ui: &mut Ui, _shown: &Shown, _cx: &mut Cx) {}
}
