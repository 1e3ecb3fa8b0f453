//! The selected region, with its exits and locations. The selected one of those opens for editing.

use super::{
    edits::WorldEdits,
    exit, fields, rows,
    selection::{Page, Part, on_page},
};
use crate::{
    editor::prelude::*,
    logic::{Spot, World, WorldEdit, edit::ExitAt},
};

/// A list of more than this says how many it has.
const SHORT_LIST: usize = 12;

pub fn plugin(app: &mut App) {
    app.add_panel(Pane::Controls, show.run_if(on_page(Page::Edit)));
}

fn show(mut ui: ResMut<PaneUi>, mut edits: WorldEdits) {
    let (ui, world) = (&mut ui, edits.shown().world);
    let Some(region) = edits.selected().map(Part::region) else {
        ui.add_space(6.0);
        ui.weak("Click a region, an exit or a location's dot to edit it. Double-click the graph to add a region.");
        return;
    };
    let name = &world.regions[region].name;
    widgets::heading(ui, "Region");
    if let Some(name) = fields::name(ui, "Region's name", name) {
        edits.apply(WorldEdit::RenameRegion(region, name));
    }
    ui.horizontal(|ui| {
        if *name == world.start {
            ui.disable();
        }
        if ui.button("Start here").clicked() {
            edits.apply(WorldEdit::SetStart(region));
        }
        fields::remove_button(ui, Part::Region(region), &mut edits);
    });
    exits(ui, &world, region, &mut edits);
    locations(ui, &world, region, &mut edits);
}

fn exits(ui: &mut Ui, world: &World, region: usize, edits: &mut WorldEdits) {
    let exits = &world.regions[region].exits;
    let row = |index: usize| {
        let exit = &exits[index];
        let needs = (!exit.rule.is_free()).then(|| exit.rule.to_string());
        let spends = exit.spends.as_ref().map(|item| format!("−1 {item}"));
        let lock = Vec::from_iter(spends.into_iter().chain(needs)).join(", ");
        (
            Part::Exit(ExitAt { region, index }),
            format!("to {}", exit.to),
            lock,
        )
    };
    let controls = |ui: &mut Ui, index, edits: &mut WorldEdits| {
        exit::show(ui, ExitAt { region, index }, edits);
    };
    heading(ui, "Exits", exits.len());
    if exits.len() <= SHORT_LIST {
        list(ui, exits.len(), row, controls, edits);
    } else {
        // A hub's exits must leave room for its locations.
        let height = ui.ctx().viewport_rect().height() * 0.4;
        let scroll = egui::ScrollArea::vertical().id_salt(("exits", region));
        (scroll.max_height(height)).show(ui, |ui| list(ui, exits.len(), row, controls, edits));
    }
    let others = |ui: &mut Ui| {
        let mut others = world.region_indices();
        for name in exits
            .iter()
            .map(|exit| &exit.to)
            .chain([&world.regions[region].name])
        {
            others.remove(name.as_str());
        }
        let others = Vec::from_iter(others);
        ui.set_width(240.0);
        rows::show(ui, 0..others.len(), None, |ui, other| {
            let (name, to) = others[other];
            if fields::row(ui, name, "", false).clicked() {
                let (from, index, both_ways) = (region, exits.len(), false);
                edits.apply(WorldEdit::AddExit {
                    from,
                    to,
                    both_ways,
                });
                edits.select(Some(Part::Exit(ExitAt { region, index })));
            }
        });
    };
    let list = egui::ScrollArea::vertical().max_height(300.0);
    let menu = ui.menu_button("+ Exit ⏷", |ui| list.show(ui, others));
    (menu.response).on_hover_text("Add a one-way exit to another region");
}

fn locations(ui: &mut Ui, world: &World, region: usize, edits: &mut WorldEdits) {
    let locations = &world.regions[region].locations;
    let row = |index: usize| {
        let (spot, location) = (Spot { region, index }, &locations[index]);
        let item = location.item.as_ref().map(|item| item.name.clone());
        (
            Part::Location(spot),
            location.name.clone(),
            item.unwrap_or_default(),
        )
    };
    let controls = |ui: &mut Ui, index, edits: &mut WorldEdits| {
        edit_location(ui, world, Spot { region, index }, edits);
        total_rule(ui, Spot { region, index }, edits);
    };
    heading(ui, "Locations", locations.len());
    list(ui, locations.len(), row, controls, edits);
    if ui.button("+ Location").clicked() {
        edits.apply(WorldEdit::AddLocation(region));
        let index = locations.len();
        edits.select(Some(Part::Location(Spot { region, index })));
    }
}

fn edit_location(ui: &mut Ui, world: &World, spot: Spot, edits: &mut WorldEdits) {
    let location = &world[spot];
    if let Some(name) = fields::name(ui, "Location's name", &location.name) {
        edits.apply(WorldEdit::RenameLocation(spot, name));
    }
    ui.weak("Rule");
    if let Some(rule) = fields::rule(ui, &location.rule, edits) {
        edits.apply(WorldEdit::SetLocationRule(spot, rule));
    }
    let pool = world.pool().into_keys().map(|name| (Some(name), name));
    let choices: Vec<_> = [(None, "nothing")].into_iter().chain(pool).collect();
    let mut item = location.item.as_ref().map(|item| item.name.as_str());
    let tip = "Put an item here and pin it. It trades places with this one.";
    if widgets::choice(ui, "Item", tip, &mut item, &choices)
        && edits.apply(WorldEdit::Place(spot, item.map(str::to_owned)))
    {
        edits.apply(WorldEdit::Pin(spot, item.is_some()));
    }
    super::bans::show(ui, world, spot, edits);
    ui.horizontal_wrapped(|ui| {
        let tip = "Shuffling leaves this item here";
        let pin = |ui: &mut Ui| widgets::tick(ui, "Pinned", tip, location.pinned);
        if let Some(pinned) = ui.add_enabled_ui(location.item.is_some(), pin).inner {
            edits.apply(WorldEdit::Pin(spot, pinned));
        }
        let tip = "Shuffling puts no key here";
        if let Some(excluded) = widgets::tick(ui, "Excluded", tip, location.excluded) {
            edits.apply(WorldEdit::Exclude(spot, excluded));
        }
        fields::remove_button(ui, Part::Location(spot), edits);
    });
}

fn total_rule(ui: &mut Ui, spot: Spot, edits: &WorldEdits) {
    let analysis = edits.shown().analysis;
    let Some(facts) = analysis.locations.get(&spot) else {
        return;
    };
    ui.separator();
    let sphere = (facts.sphere).map_or("not reached".to_owned(), |sphere| sphere.to_string());
    let tip = "The round of collecting in which it opens";
    widgets::figure(ui, "Sphere", tip, sphere);
    let Some((rule, score)) = &facts.total else {
        ui.colored_label(theme::WARNING, "No items ever open it.");
        return;
    };
    let tip = "1, plus 1 for each item in the total rule, plus ½ for each and, less ½ for each or";
    widgets::figure(ui, "Score", tip, score);
    let tip = "Its own rule and those along any path to it, simplified";
    ui.weak("Total rule").on_hover_text(tip);
    let text = egui::Label::new(egui::RichText::new(rule.to_string()).color(theme::COOL));
    let list = egui::ScrollArea::vertical().max_height(110.0);
    list.show(ui, |ui| ui.add(text.wrap().selectable(true)));
}

fn heading(ui: &mut Ui, title: &str, count: usize) {
    match count {
        ..=SHORT_LIST => widgets::heading(ui, title),
        _ => widgets::heading(ui, &format!("{title} ({count})")),
    }
}

/// Rows of a part, its name and a note. Under the selected one are its `controls`, and a click on
/// it goes back to its region.
fn list(
    ui: &mut Ui,
    count: usize,
    row: impl Fn(usize) -> (Part, String, String),
    controls: impl FnOnce(&mut Ui, usize, &mut WorldEdits),
    edits: &mut WorldEdits,
) {
    let selected = edits.selected();
    let open = selected.and_then(Part::index);
    let open = open.filter(|&index| index < count && Some(row(index).0) == selected);
    let show_rows = |ui: &mut Ui, range, edits: &mut WorldEdits| {
        rows::show(ui, range, None, |ui, index| {
            let ((part, name, note), is_open) = (row(index), open == Some(index));
            if fields::row(ui, &name, &note, is_open).clicked() {
                edits.select(Some(if is_open {
                    Part::Region(part.region())
                } else {
                    part
                }));
            }
        });
    };
    let end = open.map_or(count, |open| open + 1);
    show_rows(ui, 0..end, edits);
    if let Some(open) = open.filter(|_| edits.selected() == selected) {
        let card = ui.scope(|ui| widgets::card(ui, |ui| controls(ui, open, edits)));
        if std::mem::take(&mut edits.selection.is_new) {
            let card = card.response.rect;
            ui.scroll_to_rect(card.with_min_y(card.top() - 30.0), None);
        }
    }
    show_rows(ui, end..count, edits);
}
