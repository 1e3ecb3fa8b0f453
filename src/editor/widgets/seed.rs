//! The seed, with a button for a new one and a history to step through.

use bevy_egui::egui::{self, Ui};

use crate::{
    Seed,
    editor::{accessibility::Named, command::Command, landmarks::Landmark},
};

#[derive(Default)]
pub(in crate::editor) struct SeedField {
    /// Every seed that has been shown, oldest first.
    history: Vec<Seed>,
    /// What is being typed.
    text: Option<String>,
}

impl SeedField {
    /// Says whether `seed` changed.
    pub fn show(&mut self, ui: &mut Ui, seed: &mut Seed) -> bool {
        let before = *seed;
        let place = self
            .history
            .iter()
            .position(|&known| known == before)
            .unwrap_or_else(|| {
                self.history.push(before);
                self.history.len() - 1
            });
        ui.horizontal(|ui| {
            ui.label("Seed");
            ui.with_layout(egui::Layout::right_to_left(egui::Align::Center), |ui| {
                let new = ui.button("🎲 New").named(Command::NewSeed.label());
                let tooltip = format!("{} (N)", Command::NewSeed.tooltip());
                if new.on_hover_text(tooltip).landmark("New seed").clicked() {
                    *seed = Seed::fresh();
                }
                let steps = [
                    ("⏵", "The next seed", place + 1),
                    ("⏴", "The seed before", place.wrapping_sub(1)),
                ];
                for (arrow, tooltip, place) in steps {
                    let other = self.history.get(place);
                    let button = ui.add_enabled(other.is_some(), egui::Button::new(arrow));
                    if button
                        .named(tooltip)
                        .on_hover_text(tooltip)
                        .landmark(tooltip)
                        .clicked()
                    {
                        *seed = other.copied().unwrap_or(before);
                    }
                }
                self.type_in(ui, seed);
            });
        });
        *seed != before
    }

    fn type_in(&mut self, ui: &mut Ui, seed: &mut Seed) {
        let mut text = self.text.take().unwrap_or_else(|| seed.to_string());
        let field =
            ui.add(egui::TextEdit::singleline(&mut text).desired_width(ui.available_width()));
        let field = field
            .named("Seed")
            .on_hover_text("A number, or any words")
            .landmark("Seed");
        let is_called_off = ui.input(|input| input.key_pressed(egui::Key::Escape));
        if field.has_focus() {
            self.text = Some(text);
        } else if field.lost_focus() && !is_called_off && !text.trim().is_empty() {
            *seed = Seed::from_text(&text);
        }
    }
}
