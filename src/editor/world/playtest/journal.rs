//! The playtest's left panel: how the game stands, a hint, and what the player has found.

use bevy_egui::egui::{self, RichText, Ui};

use super::Playtest;
use crate::editor::{
    landmarks::{self, Landmark},
    theme, widgets,
};

/// The journal lists no more finds than this, nor more of what one of them opened.
const LISTED: usize = 12;

impl Playtest {
    pub fn journal(&mut self, ui: &mut Ui) {
        self.standing(ui);
        let (play, world) = (&self.play, &self.analysis.world);
        widgets::figure(ui, "Steps", "The exits that you have taken", play.steps);
        let checked = format!("{} of {}", play.checked.len(), world.locations().count());
        widgets::figure(ui, "Checked", "", checked);
        let open = play.open.len() - play.checked.len();
        let tooltip = "Locations that you have not checked, and can reach for nothing";
        widgets::figure(ui, "Open now", tooltip, open);
        widgets::heading(ui, "You hold");
        let counted = |(name, count): (&str, u32)| match count {
            1 => name.to_owned(),
            _ => format!("{name} ×{count}"),
        };
        let held = Vec::from_iter(play.held().into_iter().map(counted)).join(", ");
        let held = if held.is_empty() { "nothing" } else { &held };
        landmarks::fact(ui.ctx(), "held", held);
        ui.label(held);
        self.finds(ui);
    }

    fn standing(&mut self, ui: &mut Ui) {
        let is_stuck = self.advice.value().map(|advice| advice.is_stuck);
        let (state, note) = match is_stuck {
            _ if self.play.has_won() => (RichText::new("You have won").color(theme::GOOD), None),
            Some(Some(true)) => (
                RichText::new("You are stuck").color(theme::BAD),
                Some("Whatever you do now, you cannot win.".to_owned()),
            ),
            Some(None) => (
                self.errand(),
                Some("Whether you can still win is unknown.".to_owned()),
            ),
            _ => (self.errand(), self.hint()),
        };
        landmarks::fact(ui.ctx(), "playtest", state.text());
        ui.label(state.heading());
        ui.horizontal_wrapped(|ui| {
            let hints = ui.toggle_value(&mut self.wants_hints, "Hint");
            hints
                .on_hover_text("Show the next move of a way to win")
                .landmark("Hint");
            let back = ui.add_enabled(self.before.is_some(), egui::Button::new("Take back"));
            if back
                .on_hover_text("Undo your last move")
                .landmark("Take back")
                .clicked()
            {
                self.take_back();
            }
            if ui.button("Restart").landmark("Restart").clicked() {
                self.start_again();
            }
        });
        if let Some(note) = note {
            landmarks::fact(ui.ctx(), "advice", &note);
            ui.label(note);
        }
        ui.add_space(4.0);
    }

    fn errand(&self) -> RichText {
        RichText::new(format!("Find {}", self.analysis.world.goal))
    }

    fn hint(&self) -> Option<String> {
        let (play, world) = (&self.play, &self.analysis.world);
        let (&here, ahead) = self.hinted().split_first()?;
        if play.open.iter().any(|&spot| play.can_check(spot)) {
            return Some("Check what is open here.".to_owned());
        }
        let next = &world.regions[*ahead.first()?].name;
        let mut exits = world.regions[here].exits.iter().enumerate();
        Some(
            match exits.any(|(index, exit)| exit.to == *next && play.try_exit(index).is_ok()) {
                true => format!("Go to {next}."),
                false => "Return to the start.".to_owned(),
            },
        )
    }

    fn finds(&self, ui: &mut Ui) {
        let (world, mut is_latest) = (&self.analysis.world, true);
        widgets::heading(ui, "Found");
        for find in self.play.finds.iter().rev().take(LISTED) {
            if find.opened.is_empty() {
                ui.weak(&find.item);
                continue;
            }
            let opens = format!("{} opens {} more", find.item, find.opened.len());
            ui.colored_label(theme::GOOD, opens);
            for &spot in find.opened.iter().take(LISTED).filter(|_| is_latest) {
                let place = format!(
                    "   {}: {}",
                    world.regions[spot.region].name, world[spot].name
                );
                ui.add(egui::Label::new(RichText::new(place).small()).truncate());
            }
            is_latest = false;
        }
    }
}
