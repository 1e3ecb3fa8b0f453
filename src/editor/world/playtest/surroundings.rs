//! The playtest's right panel: what there is to check in the player's region, and its exits.

use bevy_egui::egui::{self, RichText, Ui};

use super::Playtest;
use crate::{
    editor::{
        landmarks::{self, Landmark},
        widgets,
        world::{Part, graph::needs, inspector::row},
    },
    logic::{Spot, edit::ExitAt, play::Play},
    progress::Refusal,
};

impl Playtest {
    pub fn surroundings(&mut self, ui: &mut Ui) {
        let name = &self.analysis.world.regions[self.play.region].name;
        ui.add(egui::Label::new(RichText::new(name).heading()).truncate());
        landmarks::fact(ui.ctx(), "here", name);
        self.locations(ui);
        self.exits(ui);
    }

    fn locations(&mut self, ui: &mut Ui) {
        let (analysis, region) = (self.analysis.clone(), self.play.region);
        let count = analysis.world.regions[region].locations.len();
        let spots = || (0..count).map(|index| Spot { region, index });
        if count == 0 {
            return;
        }
        widgets::heading(ui, "Check");
        for spot in spots() {
            let (location, is_open) = (&analysis.world[spot], self.play.can_check(spot));
            let note = match &location.item {
                _ if is_open => "open".to_owned(),
                _ if !self.play.checked.contains(&spot) => format!("🔒 {}", location.rule),
                Some(item) => item.name.clone(),
                None => "empty".to_owned(),
            };
            if choice(
                ui,
                &location.name,
                &note,
                (!is_open).then(|| needs(&location.rule)),
            ) {
                self.click(Part::Location(spot));
            }
        }
        let any_is_open = spots().any(|spot| self.play.can_check(spot));
        if (ui.add_enabled(any_is_open, egui::Button::new("Check all"))).clicked() {
            self.act(|play, world| spots().for_each(|spot| play.check(world, spot)));
        }
    }

    fn exits(&mut self, ui: &mut Ui) {
        let (analysis, region) = (self.analysis.clone(), self.play.region);
        let world = &analysis.world;
        let mut chosen = None;
        widgets::heading(ui, "Travel");
        for (index, exit) in world.regions[region].exits.iter().enumerate() {
            let (at, spends) = (
                ExitAt { region, index },
                exit.spends.as_deref().unwrap_or_default(),
            );
            let (note, refusal) = match self.play.try_exit(index) {
                Ok(Some(key)) => (format!("−1 {key}"), None),
                Ok(None) if world.way_back(at).is_none() => ("one-way".to_owned(), None),
                Ok(None) => ("open".to_owned(), None),
                Err(Refusal::NothingToSpend(_)) => (
                    format!("🔒 {spends}"),
                    Some(format!("You have no {spends} to spend")),
                ),
                Err(_) => (format!("🔒 {}", exit.rule), Some(needs(&exit.rule))),
            };
            if choice(ui, &format!("to {}", exit.to), &note, refusal) {
                chosen = Some(Part::Exit(at));
            }
        }
        if self.play.may_return {
            let back = ui
                .button("Return to the start")
                .landmark("Return to the start");
            if (back.on_hover_text("Keep what you hold, as when saving and loading")).clicked() {
                self.act(Play::return_to_start);
            }
        } else {
            ui.weak("This world has no return to the start.");
        }
        chosen.into_iter().for_each(|exit| self.click(exit));
    }
}

/// A row that can be clicked, unless there is a `refusal`. Says whether it was.
fn choice(ui: &mut Ui, name: &str, note: &str, refusal: Option<String>) -> bool {
    let entry = ui.add_enabled_ui(refusal.is_none(), |ui| row(ui, name, note, false));
    let entry = entry
        .inner
        .on_disabled_hover_text(refusal.unwrap_or_default());
    entry.clicked()
}
