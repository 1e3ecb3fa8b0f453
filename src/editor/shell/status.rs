//! The status line: the verdict, the seed, the time taken, and what to try.

use bevy_egui::egui::{self, RichText, Ui};

use crate::{
    editor::{
        landmarks, theme,
        view::{Status, Verdict},
    },
    level::Document,
};

pub(super) fn show(ui: &mut Ui, status: Status, document: &Document) {
    let (colour, verdict) = match &status.verdict {
        Verdict::Working => (theme::FAINT, "Working…"),
        Verdict::Sound => (theme::GOOD, "Proved finishable"),
        Verdict::Unsound(_) => (theme::BAD, "Not sound"),
    };
    let seed = document.level().seed();
    landmarks::fact(ui.ctx(), "verdict", verdict);
    landmarks::fact(ui.ctx(), "seed", seed.unwrap_or_default());
    ui.horizontal(|ui| {
        let (dot, _) = ui.allocate_exact_size(egui::vec2(10.0, 10.0), egui::Sense::hover());
        ui.painter().circle_filled(dot.center(), 4.0, colour);
        ui.colored_label(colour, verdict);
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
        let rest = match status.verdict {
            Verdict::Unsound(cause) => RichText::new(cause).color(theme::BAD),
            _ => RichText::new(status.hint).weak(),
        };
        ui.add(egui::Label::new(rest).truncate());
    });
}
