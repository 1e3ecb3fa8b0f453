//! The five sliders, and the raw parameters that they drive.

use bevy_egui::egui::Ui;

use crate::dungeon::LayoutSettings;

pub(super) fn show(ui: &mut Ui, settings: &mut LayoutSettings) {
    crate::editor::widgets::slider(
        ui,
        "Length",
        "The number of rooms",
        &mut settings.length,
        Default::default()..=100u8.into(),
    );
}
