//! The card of the selected room: its name, role, template and items.

use std::collections::BTreeSet;

use super::settings::Settings;
use crate::{
    dungeon::{Item, Recipe, Templates},
    editor::{
        prelude::*,
        world::{
            edits::WorldEdits,
            fields,
            selection::{Page, Part, on_page},
        },
    },
    logic::{Region, Spot, World, WorldEdit, edit::PlanEdit},
};

const HOW_TO_DRAW: &str = "Shift-drag from a room to a free place for a new room, or to another \
    room for a way. Click a room or a way, on either side, to change it.";

pub fn plugin(app: &mut App) {
    app.add_panel(Pane::Controls, show.run_if(on_page(Page::Plan)));
}

fn show(mut ui: ResMut<PaneUi>, mut settings: Current<&mut Settings>, mut edits: WorldEdits) {
    let (world, edits) = (edits.shown().world, &mut edits);
    // Always one scope, so that the widgets below keep their ids as the card comes and goes.
    ui.scope(|ui| match edits.selected() {
        Some(Part::Exit(_)) => {}
        Some(part) => widgets::card(ui, |ui| {
            let room = part.region();
            header(ui, &world, room, edits);
            role(ui, &world, room, &settings.recipe, edits);
            template(ui, &world, room, &mut settings.recipe, edits);
            items(ui, &world, room, edits);
        }),
        None => widgets::card(ui, |ui| _ = ui.add(egui::Label::new(HOW_TO_DRAW).wrap())),
    });
}

fn header(ui: &mut Ui, world: &World, room: usize, edits: &mut WorldEdits) {
    let region = &world.regions[room];
    if let Some(name) = fields::name(ui, "Room's name", &region.name) {
        edits.apply(WorldEdit::RenameRegion(room, name));
    }
    let is_start = region.name == world.start;
    let is_goal = region.locations.iter().any(|at| at.holds(&world.goal));
    ui.horizontal(|ui| {
        ui.spacing_mut().item_spacing.x = 3.0;
        ui.spacing_mut().button_padding.x = 5.0;
        if widgets::button_if(
            ui,
            !is_start,
            "Start here",
            "The player begins in this room",
        ) {
            edits.apply(WorldEdit::SetStart(room));
        }
        if widgets::button_if(ui, !is_goal, "Goal here", "The player wins in this room") {
            edits.redraw(PlanEdit::MoveGoal(room));
        }
        if widgets::button_if(
            ui,
            !is_start,
            "Remove",
            "Its items go to a neighbour (Delete)",
        ) {
            edits.redraw(PlanEdit::RemoveRoom(room));
            edits.select(None);
        }
    });
}

fn role(ui: &mut Ui, world: &World, room: usize, recipe: &Recipe, edits: &mut WorldEdits) {
    let themed = recipe.theme.iter().flat_map(|it| &it.furnishing().roles);
    let drawn = recipe.templates.iter().flat_map(|it| it.all());
    let roles = (themed.map(|it| &*it.role)).chain(drawn.map(|it| it.role()));
    let tooltip = "What the room is for, which decides its furniture";
    let present = world.regions[room].field(Region::ROLE);
    if let Some(role) = one_of(ui, "Role", tooltip, &present, roles) {
        edits.redraw(PlanEdit::SetRole(room, role));
    }
}

fn template(ui: &mut Ui, world: &World, room: usize, recipe: &mut Recipe, edits: &mut WorldEdits) {
    let templates = recipe.templates.clone().unwrap_or_else(Templates::standard);
    let tooltip = "The hand-drawn room that it must be. Choosing one turns templates on";
    let present = world.regions[room].field(Region::TEMPLATE);
    if let Some(name) = one_of(ui, "Template", tooltip, &present, templates.names()) {
        if !name.is_empty() {
            recipe.templates = Some(templates);
        }
        edits.redraw(PlanEdit::SetTemplate(room, name));
    }
}

/// A list of `names`, with "any" for the empty one. Gives a new choice.
fn one_of<'a>(
    ui: &mut Ui,
    label: &str,
    tooltip: &str,
    mut chosen: &'a str,
    names: impl Iterator<Item = &'a str>,
) -> Option<String> {
    let names = BTreeSet::from_iter(names.chain(["", chosen])).into_iter();
    let choices = Vec::from_iter(names.map(|it| (it, if it.is_empty() { "any" } else { it })));
    widgets::choice(ui, label, tooltip, &mut chosen, &choices).then(|| chosen.to_owned())
}

fn items(ui: &mut Ui, world: &World, region: usize, edits: &mut WorldEdits) {
    ui.horizontal_wrapped(|ui| {
        ui.menu_button("+ Item ⏷", |ui| {
            egui::ScrollArea::vertical().show(ui, |ui| offer_items(ui, world, region, edits));
        });
        for (index, location) in world.regions[region].locations.iter().enumerate() {
            let Some(item) = location.item.as_ref().filter(|it| it.name != world.goal) else {
                continue;
            };
            let chip = ui.add(egui::Button::new(format!("{} ×", item.name)).truncate());
            let chip = chip.named(format_args!("Remove {}", item.name));
            if chip.on_hover_text("Take it out of the plan").clicked() {
                edits.redraw(PlanEdit::RemoveItem(Spot { region, index }));
                edits.select(Some(Part::Region(region)));
            }
        }
    });
}

/// New keys, those that a lock asks for in vain, and those that lie in other rooms.
fn offer_items(ui: &mut Ui, world: &World, room: usize, edits: &mut WorldEdits) {
    let (supply, needed) = (world.supply(), world.gates().flat_map(|gate| gate.names()));
    let missing = BTreeSet::from_iter(needed.filter(|name| !supply.contains_key(name)));
    let missing = (missing.into_iter().filter(|&name| name != Item::SMALL_KEY))
        .map(|name| (format!("{name}, which a lock needs"), name.to_owned()));
    let new = [
        ("A new key".to_owned(), world.new_key_name()),
        ("A small key".to_owned(), Item::SMALL_KEY.to_owned()),
    ];
    for (label, name) in missing.chain(new) {
        if ui.button(label).clicked() {
            edits.redraw(PlanEdit::AddItem(room, name));
        }
    }
    for (spot, location) in world.locations().filter(|(spot, _)| spot.region != room) {
        let from = &world.regions[spot.region].name;
        if let Some(item) = location.item.as_ref().filter(|it| it.name != world.goal)
            && ui.button(format!("{}, from {from}", item.name)).clicked()
        {
            edits.redraw(PlanEdit::MoveItem(spot, room));
        }
    }
}
