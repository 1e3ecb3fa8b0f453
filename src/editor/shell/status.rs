//! The status line: the verdict, the seed, the time taken, and what to try.

use bevy_egui::egui::{self, RichText, Ui};

use crate::{
    editor::{landmarks, view::Status},
    level::Document,
};

/// A player is shown the hint even where the level has a fault.
pub(super) fn show(ui: &mut Ui, status: Status, is_playing: bool, document: &Document) {
    let (colour, (verdict, meaning)) = (status.verdict.colour(), status.verdict.text());
    let seed = document.level().seed();
    landmarks::fact(ui.ctx(), "verdict", verdict);
    landmarks::fact(ui.ctx(), "seed", seed.unwrap_or_default());
    ui.horizontal(|ui| {
        let (dot, _) = ui.allocate_exact_size(egui::vec2(10.0, 10.0), egui::Sense::hover());
        ui.painter().circle_filled(dot.center(), 4.0, colour);
        ui.colored_label(colour, verdict).on_hover_text(meaning);
        let time = status.milliseconds.map(|time| format!("{time:.0} ms"));
        for fact in seed
            .map(|seed| format!("seed {seed}"))
            .into_iter()
            .chain(time)
        {
            ui.separator();
            ui.weak(fact);
        }
        ui.separator();
        let rest = match status.verdict.cause().filter(|_| !is_playing) {
            Some(cause) => RichText::new(cause).color(colour),
            None => RichText::new(status.hint).weak(),
        };
        ui.add(egui::Label::new(rest).truncate());
    });
}
