//! Headings, cards and other ways to set the parts of a panel or a canvas apart.

use bevy_egui::egui::{self, RichText, Ui};

use crate::editor::theme;

/// The title of a part of a panel.
pub fn heading(ui: &mut Ui, title: &str) {
    ui.add_space(6.0);
    ui.label(
        RichText::new(title.to_uppercase())
            .size(11.5)
            .extra_letter_spacing(1.0)
            .color(theme::ACCENT),
    );
}

/// A part of a panel that stands out from it.
pub fn card<R>(ui: &mut Ui, contents: impl FnOnce(&mut Ui) -> R) -> R {
    let frame = egui::Frame::new().fill(theme::CARD).corner_radius(6);
    let card = frame.inner_margin(8).show(ui, |ui| {
        ui.set_width(ui.available_width());
        contents(ui)
    });
    card.inner
}

/// A part of a panel that begins folded away, such as "Advanced".
pub fn folded(ui: &mut Ui, title: &str, contents: impl FnOnce(&mut Ui)) {
    egui::CollapsingHeader::new(title).show_unindented(ui, contents);
}

/// Lays `contents` out from the right end of a row.
pub fn at_right<R>(ui: &mut Ui, contents: impl FnOnce(&mut Ui) -> R) -> R {
    let layout = egui::Layout::right_to_left(egui::Align::Center);
    ui.with_layout(layout, contents).inner
}

/// Shows `contents` in a card that floats at one corner or edge of `canvas`.
pub fn float<R>(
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
pub fn dashes(painter: &egui::Painter, ends: [egui::Pos2; 2], stroke: egui::Stroke) {
    let dash = (ends[0].distance(ends[1]) / 400.0).max(6.0);
    painter.extend(egui::Shape::dashed_line(&ends, stroke, dash, dash));
}
