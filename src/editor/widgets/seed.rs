//! The seed, with a button for a new one and a history to step through.

use bevy::prelude::Component;
use bevy_egui::egui::{self, Ui};

use super::{form::entered, frames::at_right};
use crate::{
    Seed,
    editor::{accessibility::Named, command::Command, theme},
    formats::ShareCode,
};

#[derive(Component, Default)]
pub struct SeedField {
    /// Every seed that has been shown, oldest first.
    history: Vec<Seed>,
    /// Whether a share code was typed, which as a seed would give another level.
    has_refused_code: bool,
}

impl SeedField {
    /// Says whether `seed` changed.
    pub fn show(&mut self, ui: &mut Ui, seed: &mut Seed) -> bool {
        let before = *seed;
        let known = self.history.iter().position(|&known| known == before);
        let place = known.unwrap_or(self.history.len());
        self.history.extend(known.is_none().then_some(before));
        ui.horizontal(|ui| {
            ui.label("Seed").on_hover_text("A number, or any words");
            at_right(ui, |ui| self.controls(ui, seed, place));
        });
        self.has_refused_code &= *seed == before;
        if self.has_refused_code {
            let advice = "That is a share code. In a dungeon, use Share > Enter a share code.";
            ui.colored_label(theme::BAD, advice);
        }
        *seed != before
    }

    fn controls(&mut self, ui: &mut Ui, seed: &mut Seed, place: usize) {
        let new = ui.button("🎲 New").named(Command::NewSeed.label());
        let tooltip = format!("{} (N)", Command::NewSeed.tooltip());
        if new.on_hover_text(tooltip).clicked() {
            *seed = Seed::fresh();
        }
        let steps = [
            ("⏵", "The next seed", place + 1),
            ("⏴", "The seed before", place.wrapping_sub(1)),
        ];
        for (arrow, name, place) in steps {
            let other = self.history.get(place);
            let button = ui.add_enabled(other.is_some(), egui::Button::new(arrow));
            if button.named(name).on_hover_text(name).clicked() {
                *seed = other.copied().unwrap_or(*seed);
            }
        }
        let typed = entered(ui, ui.next_auto_id(), "Seed", &seed.to_string());
        if let Some(text) = typed.filter(|text| !text.trim().is_empty()) {
            self.has_refused_code = ShareCode::is_meant_by(&text);
            if !self.has_refused_code {
                *seed = Seed::from_text(&text);
            }
        }
    }
}
