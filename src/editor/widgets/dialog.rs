//! Questions that must be answered before anything else.

use bevy_egui::egui::{self, Ui};

use crate::editor::{
    accessibility::Named,
    landmarks::{self, Landmark},
    theme,
};

/// Shows `question` until one of `choices` is made.
pub(in crate::editor) fn ask<T: Copy>(
    ctx: &egui::Context,
    title: &str,
    question: &str,
    choices: &[(&str, T)],
) -> Option<T> {
    dialog(ctx, title, choices, |ui| _ = ui.label(question))
}

/// Shows `contents` over a row of buttons. The first stands out, and Escape means the last.
pub(in crate::editor) fn dialog<T: Copy>(
    ctx: &egui::Context,
    title: &str,
    choices: &[(&str, T)],
    contents: impl FnOnce(&mut Ui),
) -> Option<T> {
    landmarks::fact(ctx, "dialog", title);
    let frame = theme::floating().fill(theme::PANEL).inner_margin(18);
    let modal = egui::Modal::new(egui::Id::new(title))
        .frame(frame)
        .show(ctx, |ui| {
            ui.set_width(400.0);
            ui.heading(title).named("Dialog");
            ui.add_space(6.0);
            contents(ui);
            ui.add_space(10.0);
            ui.horizontal(|ui| {
                let button = |(index, &(label, choice)): (usize, &(&str, T))| {
                    let button = egui::Button::new(label)
                        .selected(index == 0)
                        .min_size([72.0, 26.0].into());
                    ui.add(button).landmark(label).clicked().then_some(choice)
                };
                choices
                    .iter()
                    .enumerate()
                    .map(button)
                    .fold(None, Option::or)
            })
        });
    let escaped = modal.is_top_modal
        && ctx.input_mut(|input| input.consume_key(egui::Modifiers::NONE, egui::Key::Escape));
    let answer = modal.inner.inner.or(choices
        .last()
        .filter(|_| escaped)
        .map(|&(_, choice)| choice));
    answer.inspect(|_| ctx.request_repaint())
}
