//! Playing the world by hand: the panels of where the player is and what he has found.

use std::sync::Arc;

use bevy_egui::egui::{self, RichText, Ui};

use super::{Analysis, Part, graph::needs, inspector::row};
use crate::{
    editor::{landmarks, theme, widgets},
    logic::{Logic, Spot, play::Play},
};

/// The journal lists no more finds than this, nor more of what one of them opened.
const LISTED: usize = 12;

pub(super) struct Playtest {
    analysis: Arc<Analysis>,
    pub play: Play,
}

impl Playtest {
    pub fn new(analysis: Arc<Analysis>) -> Result<Self, String> {
        let logic =
            Logic::new(&analysis.world).map_err(|fault| format!("It cannot be played: {fault}"))?;
        if !analysis.is_playable {
            return Err("Place its items first: Shuffle, on the Fill page, does that.".to_owned());
        }
        let play = Play::new(&logic);
        Ok(Self { analysis, play })
    }

    /// Walks to a region, or to a location and checks it.
    pub fn click(&mut self, part: Part) {
        let (play, world) = (&mut self.play, &self.analysis.world);
        match part {
            Part::Region(region) => play.travel(world, region),
            Part::Location(spot) => {
                play.travel(world, spot.region);
                play.check(world, spot);
            }
            Part::Exit(_) => {}
        }
    }

    pub fn surroundings(&mut self, ui: &mut Ui) {
        let (analysis, here) = (self.analysis.clone(), self.play.region);
        let (world, region) = (&analysis.world, &analysis.world.regions[here]);
        let mut chosen = Vec::new();
        ui.add(egui::Label::new(RichText::new(&region.name).heading()).truncate());
        landmarks::fact(ui.ctx(), "here", &region.name);
        widgets::heading(ui, "Check");
        let spots = || {
            (0..region.locations.len()).map(|index| Spot {
                region: here,
                index,
            })
        };
        for spot in spots() {
            let (location, is_open) = (&world[spot], self.play.can_check(spot));
            let note = match &location.item {
                _ if is_open => "open".to_owned(),
                _ if !self.play.checked.contains(&spot) => format!("🔒 {}", location.rule),
                item => item
                    .as_ref()
                    .map_or("empty".to_owned(), |item| item.name.clone()),
            };
            let entry = ui
                .add_enabled_ui(is_open, |ui| row(ui, &location.name, &note, false))
                .inner;
            chosen.extend(
                entry
                    .on_disabled_hover_text(needs(&location.rule))
                    .clicked()
                    .then_some(Part::Location(spot)),
            );
        }
        if ui
            .add_enabled(
                spots().any(|spot| self.play.can_check(spot)),
                egui::Button::new("Check all"),
            )
            .clicked()
        {
            chosen.extend(spots().map(Part::Location));
        }
        widgets::heading(ui, "Travel");
        for (index, exit) in region.exits.iter().enumerate() {
            let is_open = self.play.try_exit(index).is_ok();
            let note = if is_open {
                "open".to_owned()
            } else {
                format!("🔒 {}", exit.rule)
            };
            let entry = ui
                .add_enabled_ui(is_open, |ui| {
                    row(ui, &format!("to {}", exit.to), &note, false)
                })
                .inner;
            if entry.on_disabled_hover_text(needs(&exit.rule)).clicked() {
                chosen.extend(world.region_index(&exit.to).map(Part::Region));
            }
        }
        if ui
            .button("Return to the start")
            .on_hover_text("Keep what you hold, as when saving and loading")
            .clicked()
        {
            self.play.return_to_start(world);
        }
        chosen.into_iter().for_each(|part| self.click(part));
    }

    pub fn journal(&self, ui: &mut Ui) {
        let (play, world) = (&self.play, &self.analysis.world);
        let state = if play.has_won() {
            RichText::new("You have won").color(theme::GOOD)
        } else if play.open.len() == play.checked.len() {
            RichText::new("Nothing is left in reach").color(theme::BAD)
        } else {
            RichText::new(format!("Find {}", world.goal))
        };
        landmarks::fact(ui.ctx(), "playtest", state.text());
        ui.label(state.heading());
        widgets::figure(ui, "Steps", "The exits that you have taken", play.steps);
        widgets::figure(
            ui,
            "Checked",
            "",
            format_args!("{} of {}", play.checked.len(), world.locations().count()),
        );
        widgets::figure(
            ui,
            "Open now",
            "Locations in reach that you have not checked",
            play.open.len() - play.checked.len(),
        );
        widgets::heading(ui, "You hold");
        let counted = |(name, count): (&str, u32)| {
            if count == 1 {
                name.to_owned()
            } else {
                format!("{name} ×{count}")
            }
        };
        let held: Vec<_> = play.held().into_iter().map(counted).collect();
        ui.label(if held.is_empty() {
            "nothing".to_owned()
        } else {
            held.join(", ")
        });
        widgets::heading(ui, "Found");
        for (age, find) in play.finds.iter().rev().take(LISTED).enumerate() {
            if find.opened.is_empty() {
                ui.weak(&find.item);
                continue;
            }
            ui.colored_label(
                theme::GOOD,
                format!("{} opens {} more", find.item, find.opened.len()),
            );
            let is_latest = play
                .finds
                .iter()
                .rev()
                .take(age)
                .all(|later| later.opened.is_empty());
            for &spot in find.opened.iter().take(LISTED).filter(|_| is_latest) {
                let place = format!(
                    "   {}: {}",
                    world.regions[spot.region].name, world[spot].name
                );
                ui.add(egui::Label::new(RichText::new(place).small()).truncate());
            }
        }
    }
}
