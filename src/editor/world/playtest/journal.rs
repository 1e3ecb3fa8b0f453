//! The playtest's left panel: how the game stands, a hint, and what the player has found.

use bevy_egui::egui::RichText;

use super::state::Playtest;
use crate::{editor::prelude::*, wording::copies};

/// The journal lists no more finds than this, nor more of what one of them opened.
const LISTED: usize = 12;

pub fn plugin(app: &mut App) {
    app.add_panel(Pane::Analysis, (standing, holdings, finds).chain());
}

fn standing(mut ui: ResMut<PaneUi>, mut playtest: Current<&mut Playtest>) {
    let aim = RichText::new(format!("Find {}", playtest.world.goal));
    let (state, note) = match playtest.advice.value().map(|advice| advice.is_stuck) {
        _ if playtest.play.has_won() => (RichText::new("You have won").color(theme::GOOD), None),
        Some(Some(true)) => (
            RichText::new("You are stuck").color(theme::BAD),
            Some("Whatever you do now, you cannot win.".into()),
        ),
        Some(None) => (aim, Some("Whether you can still win is unknown.".into())),
        _ => (aim, hint(&playtest)),
    };
    ui.label(state.heading());
    ui.horizontal_wrapped(|ui| {
        let hints = ui.toggle_value(&mut playtest.wants_hints, "Hint");
        hints.on_hover_text("Show the next move of a way to win");
        let has_moved = playtest.before.is_some();
        if widgets::button_if(ui, has_moved, "Take back", "Undo your last move") {
            playtest.take_back();
        }
        if ui.button("Restart").clicked() {
            playtest.restart();
        }
    });
    if let Some(note) = note {
        ui.label(note);
    }
    ui.add_space(4.0);
}

fn hint(playtest: &Playtest) -> Option<String> {
    let Playtest { play, world, .. } = playtest;
    let (&here, ahead) = playtest.hinted().split_first()?;
    if play.open.iter().any(|&spot| play.can_check(spot)) {
        return Some("Check what is open here.".to_owned());
    }
    let next = &world.regions[*ahead.first()?].name;
    let mut exits = world.regions[here].exits.iter().enumerate();
    match exits.any(|(index, exit)| exit.to == *next && play.try_exit(index).is_ok()) {
        true => Some(format!("Go to {next}.")),
        false => Some("Return to the start.".to_owned()),
    }
}

fn holdings(mut ui: ResMut<PaneUi>, playtest: Current<&Playtest>) {
    let (ui, Playtest { play, world, .. }) = (&mut ui, *playtest);
    widgets::figure(ui, "Steps", "The exits that you have taken", play.steps);
    let checked = format!("{} of {}", play.checked.len(), world.locations().count());
    widgets::figure(ui, "Checked", "", checked);
    let tip = "Locations that you have not checked, and can reach for nothing";
    widgets::figure(ui, "Open now", tip, play.open.len() - play.checked.len());
    widgets::heading(ui, "You hold");
    let held = play.held().into_iter();
    let held = Vec::from_iter(held.map(|(name, count)| copies(name, count))).join(", ");
    (ui.label(if held.is_empty() { "nothing" } else { &held })).named("Held");
}

fn finds(mut ui: ResMut<PaneUi>, playtest: Current<&Playtest>) {
    let (Playtest { play, world, .. }, mut is_latest) = (*playtest, true);
    widgets::heading(&mut ui, "Found");
    for find in play.finds.iter().rev().take(LISTED) {
        if find.opened.is_empty() {
            ui.weak(&find.item);
            continue;
        }
        let opens = format!("{} opens {} more", find.item, find.opened.len());
        ui.colored_label(theme::GOOD, opens);
        for &spot in find.opened.iter().take(LISTED).filter(|_| is_latest) {
            let (region, location) = (&world.regions[spot.region].name, &world[spot].name);
            let place = RichText::new(format!("   {region}: {location}"));
            ui.add(egui::Label::new(place.small()).truncate());
        }
        is_latest = false;
    }
}
