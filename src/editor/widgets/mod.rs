//! The widgets that every view is built from, so that all panels look alike.

mod dialog;
mod form;
pub(super) mod plots;
mod report;
mod seed;
mod soft_lock;

use bevy_egui::egui::{self, RichText, Ui};

pub use super::accessibility::describe;
use super::{job::Job, landmarks::Landmark, theme};
pub(super) use dialog::{ask, dialog};
pub(super) use form::{choice, draft, optional, row, slider, tick};
pub(super) use report::{figure, meter, problems};
pub(super) use seed::SeedField;
pub(super) use soft_lock::SoftLockView;

/// The title of a part of a panel.
pub(super) fn heading(ui: &mut Ui, title: &str) {
    ui.add_space(6.0);
    ui.label(
        RichText::new(title.to_uppercase())
            .size(11.5)
            .extra_letter_spacing(1.0)
            .color(theme::ACCENT),
    );
}

/// A part of a panel that stands out from it.
pub(super) fn card<R>(ui: &mut Ui, contents: impl FnOnce(&mut Ui) -> R) -> R {
    let frame = egui::Frame::new().fill(theme::CARD).corner_radius(6);
    let card = frame.inner_margin(8).show(ui, |ui| {
        ui.set_width(ui.available_width());
        contents(ui)
    });
    card.inner
}

/// A part of a panel that begins folded away, such as "Advanced".
pub(super) fn folded(ui: &mut Ui, title: &str, contents: impl FnOnce(&mut Ui)) {
    let header = egui::CollapsingHeader::new(title).show_unindented(ui, contents);
    header.header_response.landmark(title);
}

/// A row of buttons of equal width, of which one is chosen. Says whether that changed.
pub(super) fn segments<T: PartialEq + Copy>(
    ui: &mut Ui,
    chosen: &mut T,
    choices: &[(T, &str)],
) -> bool {
    let bare = choices.iter().map(|&(choice, label)| (choice, label, ""));
    described_segments(ui, chosen, &bare.collect::<Vec<_>>())
}

/// The same, where each choice has a label and a tooltip.
pub(super) fn described_segments<T: PartialEq + Copy>(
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
        let size = egui::vec2((ui.available_width() / choices.len() as f32).floor(), 23.0);
        ui.horizontal(|ui| {
            for &(choice, label, tooltip) in choices {
                let button = egui::Button::selectable(*chosen == choice, label);
                let mut button = ui.add_sized(size, button).landmark(label);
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
pub(super) fn progress<T: Send + 'static>(ui: &mut Ui, job: &mut Job<T>) {
    let Some(fraction) = job.progress().map(|progress| progress.fraction()) else {
        return;
    };
    ui.horizontal(|ui| {
        if ui.button("Cancel").clicked() {
            job.cancel();
        }
        ui.add(
            egui::ProgressBar::new(fraction)
                .show_percentage()
                .corner_radius(4),
        );
    });
    ui.ctx().request_repaint();
}

/// Shows `contents` in a card that floats at one corner or edge of `canvas`.
pub(super) fn float<R>(
    ui: &Ui,
    name: &str,
    canvas: egui::Rect,
    at: egui::Align2,
    contents: impl FnOnce(&mut Ui) -> R,
) -> R {
    let area = egui::Area::new(ui.id().with(name))
        .pivot(at)
        .constrain_to(canvas)
        .order(egui::Order::Middle);
    let area = area
        .fixed_pos(at.pos_in_rect(&canvas.shrink(8.0)))
        .fade_in(false);
    area.show(ui.ctx(), |ui| theme::floating().show(ui, contents).inner)
        .inner
}

/// A dashed line. A long one has longer dashes, so that zooming in does not multiply them.
pub(super) fn dashes(painter: &egui::Painter, ends: [egui::Pos2; 2], stroke: egui::Stroke) {
    let dash = (ends[0].distance(ends[1]) / 400.0).max(6.0);
    painter.extend(egui::Shape::dashed_line(&ends, stroke, dash, dash));
}
