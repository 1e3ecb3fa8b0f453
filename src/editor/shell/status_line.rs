//! The status line: the verdict, the seed, the time taken, and what to try.

use egui::RichText;

use crate::editor::prelude::*;

pub fn plugin(app: &mut App) {
    app.add_panel(Pane::StatusLine, show);
}

fn show(mut ui: ResMut<PaneUi>, active: Current<(&Status, &Document)>, mode: Res<State<Mode>>) {
    let (status, document) = *active;
    let (colour, (verdict, meaning)) = (status.verdict.colour(), status.verdict.text());
    let seed = document.level().seed();
    let seed = seed.map(|seed| format!("seed {seed}"));
    let time = status.milliseconds.map(|time| format!("{time:.0} ms"));
    ui.horizontal(|ui| {
        let (dot, light) = ui.allocate_exact_size(egui::vec2(10.0, 10.0), egui::Sense::hover());
        light.named("Verdict").valued(verdict);
        ui.painter().circle_filled(dot.center(), 4.0, colour);
        ui.colored_label(colour, verdict).on_hover_text(meaning);
        for fact in seed.into_iter().chain(time) {
            ui.separator();
            ui.weak(fact);
        }
        ui.separator();
        // A player is shown the hint even where the level has a fault.
        let rest = match status.verdict.cause().filter(|_| *mode != Mode::Play) {
            Some(cause) => RichText::new(cause).color(colour),
            None => RichText::new(status.hint).weak(),
        };
        ui.add(egui::Label::new(rest).truncate());
    });
}
