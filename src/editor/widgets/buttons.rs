//! Buttons, and the controls of what runs or plays.

use bevy_egui::egui::{self, Response, Ui, emath::Numeric};

use crate::editor::{accessibility::Named, job::Job, theme};

pub(super) const SEGMENT_HEIGHT: f32 = 23.0;

/// Says whether it was clicked.
pub fn button(ui: &mut Ui, text: &str, tooltip: &str) -> bool {
    button_if(ui, true, text, tooltip)
}

pub fn button_if(ui: &mut Ui, is_enabled: bool, text: &str, tooltip: &str) -> bool {
    let button = ui.add_enabled(is_enabled, egui::Button::new(text));
    button.on_hover_text(tooltip).clicked()
}

/// Starts or pauses something.
pub fn play_button(ui: &mut Ui, is_playing: bool, name: &str) -> bool {
    let button = egui::Button::new(if is_playing { "⏸" } else { "⏵" });
    let button = ui.add_sized([28.0, 22.0], button);
    button.named(name).on_hover_text(name).clicked()
}

/// A slider from 0 to `last`, which leaves only `spare` points of its row.
pub fn scrubber<N: Numeric>(ui: &mut Ui, value: &mut N, last: N, spare: f32) -> Response {
    ui.spacing_mut().slider_width = (ui.available_width() - spare).max(30.0);
    let slider = egui::Slider::new(value, N::from_f64(0.0)..=last).show_value(false);
    ui.add(slider.handle_shape(egui::style::HandleShape::Circle))
}

pub fn clicked_at(response: &Response) -> Option<egui::Pos2> {
    (response.interact_pointer_pos()).filter(|_| response.clicked())
}

/// A row of buttons of equal width, of which one is chosen. Says whether that changed.
pub fn segments<T: PartialEq + Copy>(ui: &mut Ui, chosen: &mut T, choices: &[(T, &str)]) -> bool {
    let bare = choices.iter().map(|&(choice, label)| (choice, label, ""));
    described_segments(ui, chosen, &bare.collect::<Vec<_>>())
}

/// The same, where each choice has a label and a tooltip.
pub fn described_segments<T: PartialEq + Copy>(
    ui: &mut Ui,
    chosen: &mut T,
    choices: &[(T, &str, &str)],
) -> bool {
    let before = *chosen;
    let frame = egui::Frame::new()
        .fill(theme::CANVAS)
        .corner_radius(5)
        .inner_margin(2);
    frame.show(ui, |ui| {
        ui.spacing_mut().item_spacing.x = 0.0;
        ui.spacing_mut().button_padding.x = 2.0;
        let size = egui::vec2(
            (ui.available_width() / choices.len() as f32).floor(),
            SEGMENT_HEIGHT,
        );
        ui.horizontal(|ui| {
            for &(choice, label, tooltip) in choices {
                let button = egui::Button::selectable(*chosen == choice, label);
                let mut button = ui.add_sized(size, button);
                if !tooltip.is_empty() {
                    button = button.on_hover_text(tooltip);
                }
                if button.clicked() {
                    *chosen = choice;
                }
            }
        });
    });
    *chosen != before
}

/// A progress bar with a Cancel button, while `job` runs.
pub fn progress<T: Send + 'static>(ui: &mut Ui, job: &mut Job<T>) {
    let Some(fraction) = job.progress().map(|progress| progress.fraction()) else {
        return;
    };
    ui.horizontal(|ui| {
        if ui.button("Cancel").clicked() {
            job.cancel();
        }
        let bar = egui::ProgressBar::new(fraction).show_percentage();
        ui.add(bar.corner_radius(4));
    });
    ui.ctx().request_repaint();
}
