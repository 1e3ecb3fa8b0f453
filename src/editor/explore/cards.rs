//! A scrolling grid of levels, each a picture over a line or two of figures.

use egui::{Align2, Color32, CursorIcon, Sense, StrokeKind, TextStyle, vec2};

use super::{batch::OpenSample, page::words, thumbnails::Thumbnails};
use crate::{
    editor::prelude::*,
    study::explore::{Sample, Setting},
};

const LEAST_WIDTH: f32 = 170.0;
const LINE: f32 = 16.0;
const PADDING: f32 = 6.0;

/// A line under a picture.
type Caption = (String, Color32);

/// A click opens a level. Every card has as many captions as the first.
pub fn grid(
    ui: &mut Ui,
    samples: &[&Sample],
    thumbnails: &mut Thumbnails,
    commands: &mut Commands,
    captions: impl Fn(&Sample) -> Vec<Caption>,
) {
    let gap = ui.spacing().item_spacing.x;
    let room = ui.available_width() - ui.spacing().scroll.allocated_width() - 1.0;
    let columns = (room / (LEAST_WIDTH + gap)).floor().max(1.0);
    let width = (room + gap) / columns - gap;
    let lines = samples.first().map_or(0, |sample| captions(sample).len());
    let size = vec2(width, width * 0.8 + lines as f32 * LINE + PADDING);
    let numbered = Vec::from_iter((1..).zip(samples));
    let rows = Vec::from_iter(numbered.chunks(columns as usize));
    let mut show_row = |ui: &mut Ui, row: &[(u32, &&Sample)]| {
        for &(number, &sample) in row {
            let card = card(ui, size, sample, thumbnails, &captions(sample));
            let card = card.named(format_args!("Level {number}"));
            if card.valued(sample.seed).clicked() {
                commands.trigger(OpenSample(sample.clone()));
            }
        }
    };
    let scroll = egui::ScrollArea::vertical().auto_shrink(false);
    scroll.show_rows(ui, size.y, rows.len(), |ui, visible| {
        visible.for_each(|index| _ = ui.horizontal(|ui| show_row(ui, rows[index])));
    });
    thumbnails.update(ui.ctx());
}

fn card(
    ui: &mut Ui,
    size: egui::Vec2,
    sample: &Sample,
    thumbnails: &mut Thumbnails,
    captions: &[Caption],
) -> egui::Response {
    let (rect, card) = ui.allocate_exact_size(size, Sense::click());
    let border = if card.hovered() {
        theme::ACCENT
    } else {
        theme::LINE
    };
    (ui.painter()).rect(rect, 5, theme::CANVAS, (1.0, border), StrokeKind::Inside);
    let (inside, height) = (rect.shrink(PADDING), captions.len() as f32 * LINE);
    let (picture, text) = inside.split_top_bottom_at_y(inside.bottom() - height);
    thumbnails.paint(ui, sample, picture.shrink(2.0));
    for (row, (caption, colour)) in captions.iter().enumerate() {
        let at = text.center_top() + vec2(0.0, row as f32 * LINE + 2.0);
        let font = TextStyle::Small.resolve(ui.style());
        (ui.painter_at(inside)).text(at, Align2::CENTER_TOP, caption, font, *colour);
    }
    let card = card.on_hover_cursor(CursorIcon::PointingHand);
    card.on_hover_ui(|ui| {
        ui.strong(format!("Open seed {} in a new tab", sample.seed));
        for setting in Setting::of(&sample.generator) {
            if let Some(value) = setting.get(&sample.generator) {
                ui.small(format!("{} {value}", words(setting.name())));
            }
        }
    })
}
