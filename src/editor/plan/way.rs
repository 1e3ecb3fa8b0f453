//! The card of the selected way: where it leads, its lock, and where the key lies.

use crate::{
    editor::{
        prelude::*,
        world::{
            edits::WorldEdits,
            fields,
            selection::{Page, Part, on_page},
        },
    },
    logic::{
        Exit, World, WorldEdit,
        edit::{ExitAt, Lock, PlanEdit},
    },
};

const LOCKS: [(Lock, &str, &str); 3] = [
    (Lock::None, "Open", "Anyone may pass"),
    (
        Lock::Key,
        "Locked",
        "A door, with a new key that lies before it",
    ),
    (
        Lock::SmallKey,
        "Small key",
        "A door that uses up a small key, and one more such key",
    ),
];
/// A rule may name more keys than a card has room for.
const MOST_KEYS: usize = 6;

pub fn plugin(app: &mut App) {
    app.add_panel(Pane::Controls, show.run_if(on_page(Page::Plan)));
}

fn show(mut ui: ResMut<PaneUi>, mut edits: WorldEdits) {
    let (world, edits) = (edits.shown().world, &mut edits);
    // Always one scope, so that the widgets below keep their ids as the card comes and goes.
    ui.scope(|ui| {
        if let Some(Part::Exit(at)) = edits.selected()
            && let Some(exit) = world.exit(at)
        {
            widgets::card(ui, |ui| {
                directions(ui, &world, at, exit, edits);
                lock(ui, &world, at, exit, edits);
            });
        }
    });
}

fn directions(ui: &mut Ui, world: &World, at: ExitAt, exit: &Exit, edits: &mut WorldEdits) {
    let (from, mut is_two_way) = (&world.regions[at.region].name, world.way_back(at).is_some());
    let title = match is_two_way {
        true => format!("Between {from} and {}", exit.to),
        false => format!("From {from} to {}", exit.to),
    };
    let title = egui::RichText::new(title).color(theme::COOL);
    ui.add(egui::Label::new(title).wrap()).named("Selection");
    let ways = [(true, "Two-way"), (false, "One-way")];
    if widgets::segments(ui, &mut is_two_way, &ways) {
        edits.apply(WorldEdit::SetTwoWay(at, is_two_way));
    }
    ui.horizontal(|ui| {
        if widgets::button_if(ui, !is_two_way, "Turn round", "Let it lead the other way")
            && let Some(region) = world.region_index(&exit.to)
        {
            let index = world.regions[region].exits.len();
            edits.redraw(PlanEdit::Reverse(at));
            edits.select(Some(Part::Exit(ExitAt { region, index })));
        }
        if widgets::button(ui, "Remove", "Its key goes too (Delete)") {
            edits.redraw(PlanEdit::RemoveWay(at));
            edits.select(None);
        }
    });
}

fn lock(ui: &mut Ui, world: &World, at: ExitAt, exit: &Exit, edits: &mut WorldEdits) {
    let mut lock = exit.lock();
    if widgets::described_segments(ui, &mut lock, &LOCKS) {
        edits.redraw(PlanEdit::SetLock(at, lock));
        return;
    }
    if !exit.rule.is_free() || edits.selection.typed_rule.is_some() {
        ui.weak("Needs");
        if let Some(rule) = fields::rule(ui, &exit.rule, edits) {
            let (exit, both_ways) = (at, true);
            edits.apply(WorldEdit::SetExitRule {
                exit,
                rule,
                both_ways,
            });
        }
    }
    let rooms = world.regions.iter().map(|region| &*region.name);
    let rooms = Vec::from_iter(rooms.enumerate());
    let keys = exit.rule.names().into_iter().chain(exit.spends.as_deref());
    let copies = keys.flat_map(|key| world.spots_of(key).into_iter().map(move |spot| (key, spot)));
    for (number, (key, spot)) in copies.take(MOST_KEYS).enumerate() {
        let (label, mut room) = (format!("{key} is in"), spot.region);
        let tooltip = "The room where this key lies";
        let choose = |ui: &mut Ui| widgets::choice(ui, &label, tooltip, &mut room, &rooms);
        if ui.push_id(number, choose).inner {
            edits.redraw(PlanEdit::MoveItem(spot, room));
        }
    }
}
