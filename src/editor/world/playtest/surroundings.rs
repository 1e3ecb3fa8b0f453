//! The playtest's right panel: what there is to check in the player's region, and its exits.

use super::state::Playtest;
use crate::{
    editor::{
        prelude::*,
        world::{fields::row, graph::tooltip::needs, rows, selection::Part},
    },
    logic::{Spot, World, edit::ExitAt, play::Play},
    progress::Refusal,
};

pub fn plugin(app: &mut App) {
    app.add_panel(Pane::Controls, show);
}

fn show(mut ui: ResMut<PaneUi>, mut playtest: Current<&mut Playtest>) {
    let (world, region) = (playtest.world.clone(), playtest.play.region);
    let name = egui::RichText::new(&world.regions[region].name).heading();
    ui.add(egui::Label::new(name).truncate()).named("Here");
    if !world.regions[region].locations.is_empty() {
        locations(&mut ui, &world, region, &mut playtest);
    }
    exits(&mut ui, &world, region, &mut playtest);
}

fn locations(ui: &mut Ui, world: &World, region: usize, playtest: &mut Playtest) {
    let spots = || (0..world.regions[region].locations.len()).map(|index| Spot { region, index });
    widgets::heading(ui, "Check");
    let any_is_open = spots().any(|spot| playtest.play.can_check(spot));
    if (ui.add_enabled(any_is_open, egui::Button::new("Check all"))).clicked() {
        playtest.act(|play, world| spots().for_each(|spot| play.check(world, spot)));
    }
    let count = world.regions[region].locations.len();
    rows::show(ui, 0..count, None, |ui, index| {
        let spot = Spot { region, index };
        let (location, is_open) = (&world[spot], playtest.play.can_check(spot));
        let note = match &location.item {
            _ if is_open => "open".to_owned(),
            _ if !playtest.play.checked.contains(&spot) => format!("🔒 {}", location.rule),
            Some(item) => item.name.clone(),
            None => "empty".to_owned(),
        };
        let refusal = (!is_open).then(|| needs(&location.rule));
        if choice(ui, &location.name, &note, refusal) {
            playtest.click(Part::Location(spot));
        }
    });
}

fn exits(ui: &mut Ui, world: &World, region: usize, playtest: &mut Playtest) {
    let mut chosen = None;
    widgets::heading(ui, "Travel");
    let exits = &world.regions[region].exits;
    rows::show(ui, 0..exits.len(), None, |ui, index| {
        let exit = &exits[index];
        let (at, key) = (ExitAt { region, index }, exit.spends.as_deref());
        let (note, refusal) = match (playtest.play.try_exit(index), key) {
            (Ok(Some(key)), _) => (format!("−1 {key}"), None),
            (Ok(None), _) if world.way_back(at).is_none() => ("one-way".to_owned(), None),
            (Ok(None), _) => ("open".to_owned(), None),
            (Err(Refusal::NothingToSpend(_)), Some(key)) => {
                let refusal = format!("You have no {key} to spend");
                (format!("🔒 {key}"), Some(refusal))
            }
            (Err(_), _) => (format!("🔒 {}", exit.rule), Some(needs(&exit.rule))),
        };
        if choice(ui, &format!("to {}", exit.to), &note, refusal) {
            chosen = Some(Part::Exit(at));
        }
    });
    let tip = "Keep what you hold, as when saving and loading";
    if !playtest.play.may_return {
        ui.weak("This world has no return to the start.");
    } else if widgets::button(ui, "Return to the start", tip) {
        playtest.act(Play::return_to_start);
    }
    chosen.into_iter().for_each(|exit| playtest.click(exit));
}

/// A row that can be clicked, unless there is a `refusal`. Says whether it was.
fn choice(ui: &mut Ui, name: &str, note: &str, refusal: Option<String>) -> bool {
    let entry = ui.add_enabled_ui(refusal.is_none(), |ui| row(ui, name, note, false));
    let refusal = refusal.unwrap_or_default();
    entry.inner.on_disabled_hover_text(refusal).clicked()
}
