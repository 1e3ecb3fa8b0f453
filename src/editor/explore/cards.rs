//! A scrolling grid of levels, each a picture over a line or two of figures.

use bevy_egui::egui::{
    self, Align2, Color32, CursorIcon, Sense, Stroke, StrokeKind, TextStyle, Ui, Vec2,
};

use super::{thumbnails::Thumbnails, words};
use crate::{
    editor::{landmarks::Landmark, theme},
    study::explore::{Dial, Sample},
};

const LEAST_WIDTH: f32 = 170.0;
const LINE: f32 = 16.0;
const PADDING: f32 = 6.0;

/// A line under a picture.
pub(super) type Caption = (String, Color32);

/// Gives the sample that was clicked. Every card has as many captions as the first.
pub(super) fn grid(
    ui: &mut Ui,
    samples: &[&Sample],
    thumbnails: &mut Thumbnails,
    captions: impl Fn(&Sample) -> Vec<Caption>,
) -> Option<Sample> {
    let gap = ui.spacing().item_spacing.x;
    let room = ui.available_width() - ui.spacing().scroll.allocated_width() - 1.0;
    let columns = (room / (LEAST_WIDTH + gap)).floor().max(1.0);
    let width = (room + gap) / columns - gap;
    let lines = samples.first().map_or(0, |sample| captions(sample).len());
    let size = egui::vec2(width, width * 0.8 + lines as f32 * LINE + PADDING);
    let rows: Vec<_> = samples.chunks(columns as usize).collect();
    let mut clicked = None;
    let scroll = egui::ScrollArea::vertical().auto_shrink(false);
    scroll.show_rows(ui, size.y, rows.len(), |ui, visible| {
        for index in visible {
            ui.horizontal(|ui| {
                for (place, &sample) in (index * columns as usize..).zip(rows[index]) {
                    let card = card(ui, size, sample, thumbnails, &captions(sample));
                    if card.landmark(format_args!("card {place}")).clicked() {
                        clicked = Some(sample.clone());
                    }
                }
            });
        }
    });
    thumbnails.update(ui.ctx());
    clicked
}

fn card(
    ui: &mut Ui,
    size: Vec2,
    sample: &Sample,
    thumbnails: &mut Thumbnails,
    captions: &[Caption],
) -> egui::Response {
    let (rect, response) = ui.allocate_exact_size(size, Sense::click());
    let border = Stroke::new(
        1.0,
        if response.hovered() {
            theme::ACCENT
        } else {
            theme::LINE
        },
    );
    ui.painter()
        .rect(rect, 5, theme::CANVAS, border, StrokeKind::Inside);
    let inside = rect.shrink(PADDING);
    let (picture, text) =
        inside.split_top_bottom_at_y(inside.bottom() - captions.len() as f32 * LINE);
    thumbnails.paint(ui, sample, picture.shrink(2.0));
    for (row, (caption, colour)) in captions.iter().enumerate() {
        let at = text.center_top() + egui::vec2(0.0, row as f32 * LINE + 2.0);
        let font = TextStyle::Small.resolve(ui.style());
        ui.painter_at(inside)
            .text(at, Align2::CENTER_TOP, caption, font, *colour);
    }
    response
        .on_hover_cursor(CursorIcon::PointingHand)
        .on_hover_ui(|ui| settings(ui, sample))
}

fn settings(ui: &mut Ui, sample: &Sample) {
    ui.strong(format!("Open seed {} in a new tab", sample.seed));
    for dial in Dial::all(sample.generator.kind()) {
        if let Some(value) = dial.get(&sample.generator) {
            ui.small(format!("{} {value}", words(dial.name())));
        }
    }
}

/// As in "cycles 4".
pub(super) fn figure(sample: &Sample, metric: &str) -> String {
    let found = sample.metrics.iter().find(|&(name, _)| name == metric);
    found
        .map(|(name, value)| format!("{} {value}", words(name)))
        .unwrap_or_default()
}
