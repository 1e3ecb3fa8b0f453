//! The rows of a report.

use std::fmt::Display;

use bevy_egui::egui::{self, Align2, Response, RichText, Sense, TextStyle, Ui, vec2};

use crate::{
    Place, Problem,
    editor::{accessibility::Named, theme},
};

const ROW_HEIGHT: f32 = 17.0;

/// A name at the left and its value at the right. The whole row can be clicked.
pub fn figure(ui: &mut Ui, name: &str, tooltip: &str, value: impl Display) -> Response {
    let (rect, response) =
        ui.allocate_exact_size(vec2(ui.available_width(), ROW_HEIGHT), Sense::click());
    let (font, painter) = (TextStyle::Body.resolve(ui.style()), ui.painter());
    let (left, right) = (rect.left_center(), rect.right_center());
    painter.text(left, Align2::LEFT_CENTER, name, font.clone(), theme::FAINT);
    painter.text(right, Align2::RIGHT_CENTER, &value, font, theme::TEXT);
    let response = response.named(name).valued(value);
    if tooltip.is_empty() {
        response
    } else {
        response.on_hover_text(tooltip)
    }
}

/// A figure from 0 to 1, with a bar.
pub fn meter(ui: &mut Ui, name: &str, tooltip: &str, share: f64) -> Response {
    let response = figure(ui, name, tooltip, format_args!("{share:.2}"));
    let row = response.rect;
    let bar = row
        .with_min_x(row.center().x)
        .with_max_x(row.right() - 36.0)
        .shrink2(vec2(0.0, 6.0));
    let filled = bar.with_max_x(bar.left() + bar.width() * share.clamp(0.0, 1.0) as f32);
    ui.painter().rect_filled(bar, 2.0, theme::CANVAS);
    ui.painter().rect_filled(filled, 2.0, theme::ACCENT);
    response
}

/// The problems list, which is empty for a sound level. Gives the place of an entry that is clicked.
pub fn problems<'a>(ui: &mut Ui, problems: &'a [Problem]) -> Option<&'a Place> {
    if problems.is_empty() {
        return None;
    }
    super::frames::heading(ui, "Problems");
    problem_list(ui, problems, 150.0)
}

/// The same with no heading, at most `height` points tall.
pub fn problem_list<'a>(ui: &mut Ui, problems: &'a [Problem], height: f32) -> Option<&'a Place> {
    let entry = |ui: &mut Ui, problem: &'a Problem| {
        let (mark, colour) = match problem.is_fault() {
            true => ("✖", theme::BAD),
            false => ("⚠", theme::WARNING),
        };
        let text = RichText::new(format!("{mark} {}", problem.message)).color(colour);
        let button = egui::Button::new(text)
            .wrap()
            .fill(theme::CARD)
            .min_size(vec2(ui.available_width(), 0.0));
        let (entry, place) = (ui.add(button), problem.place.as_ref()?);
        let entry = entry.on_hover_text("Click to go there");
        entry.clicked().then_some(place)
    };
    let entries = |ui: &mut Ui| (problems.iter().map(|it| entry(ui, it))).fold(None, Option::or);
    let list = egui::ScrollArea::vertical().id_salt("problems");
    list.max_height(height).show(ui, entries).inner
}
