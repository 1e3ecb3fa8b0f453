//! Questions that must be answered before anything else.

use bevy_egui::egui::{self, Ui};

use crate::editor::{accessibility::Named, theme};

/// Shows `question` until one of `choices` is made.
pub fn ask<T: Copy>(
    ctx: &egui::Context,
    title: &str,
    question: &str,
    choices: &[(&str, T)],
) -> Option<T> {
    dialog(ctx, title, choices, |ui| _ = ui.label(question))
}

/// Shows `contents` over a row of buttons. The first stands out, and Escape means the last.
pub fn dialog<T: Copy>(
    ctx: &egui::Context,
    title: &str,
    choices: &[(&str, T)],
    contents: impl FnOnce(&mut Ui),
) -> Option<T> {
    wide_dialog(ctx, title, 400.0, choices, contents)
}

/// The same, `width` points wide.
pub fn wide_dialog<T: Copy>(
    ctx: &egui::Context,
    title: &str,
    width: f32,
    choices: &[(&str, T)],
    contents: impl FnOnce(&mut Ui),
) -> Option<T> {
    let frame = theme::floating().fill(theme::PANEL).inner_margin(18);
    let modal = egui::Modal::new(egui::Id::new(title)).frame(frame);
    let mut answer = None;
    let modal = modal.show(ctx, |ui| {
        ui.set_width(width);
        ui.heading(title).named("Dialog");
        ui.add_space(6.0);
        contents(ui);
        ui.add_space(10.0);
        ui.horizontal(|ui| {
            for (index, &(label, choice)) in choices.iter().enumerate() {
                let button = egui::Button::new(label).selected(index == 0);
                if ui.add(button.min_size([72.0, 26.0].into())).clicked() {
                    answer = Some(choice);
                }
            }
        });
    });
    let escape =
        |input: &mut egui::InputState| input.consume_key(egui::Modifiers::NONE, egui::Key::Escape);
    if modal.is_top_modal && ctx.input_mut(escape) {
        answer = choices.last().map(|&(_, choice)| choice);
    }
    answer.inspect(|_| ctx.request_repaint())
}
