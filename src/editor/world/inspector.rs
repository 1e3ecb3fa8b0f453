//! The selected region, with its exits and locations. The selected one of those opens for editing.

use bevy_egui::egui::{self, RichText, Ui, vec2};

use super::{Desk, Part, exit, fields::Draft};
use crate::{
    editor::{
        landmarks::{self, Landmark},
        theme, widgets,
    },
    logic::{Region, Spot, WorldEdit, edit::ExitAt},
};

pub(super) fn show(ui: &mut Ui, draft: &mut Draft, desk: &mut Desk) {
    let (world, Some(index)) = (desk.world, desk.selected.map(Part::region)) else {
        ui.add_space(6.0);
        ui.weak("Click a region, an exit or a location's dot to edit it. Double-click the graph to add a region.");
        return;
    };
    let region = &world.regions[index];
    widgets::heading(ui, "Region");
    let renamed = draft.name(ui, "Region's name", &region.name, ui.available_width());
    desk.edits
        .extend(renamed.map(|name| WorldEdit::RenameRegion(index, name)));
    ui.horizontal(|ui| {
        let is_start = region.name == world.start;
        if ui
            .add_enabled(!is_start, egui::Button::new("Start here"))
            .clicked()
        {
            desk.edits.push(WorldEdit::SetStart(index));
        }
        ui.add_enabled_ui(!is_start, |ui| remove_button(ui, Part::Region(index), desk));
    });
    exits(ui, draft, index, region, desk);
    locations(ui, draft, index, region, desk);
}

fn exits(ui: &mut Ui, draft: &mut Draft, from: usize, region: &Region, desk: &mut Desk) {
    widgets::heading(ui, "Exits");
    for (index, exit) in region.exits.iter().enumerate() {
        let at = ExitAt {
            region: from,
            index,
        };
        let needs = (!exit.rule.is_free()).then(|| exit.rule.to_string());
        let spends = exit.spends.as_ref().map(|item| format!("−1 {item}"));
        let lock = Vec::from_iter(spends.into_iter().chain(needs)).join(", ");
        entry(
            ui,
            &format!("to {}", exit.to),
            &lock,
            Part::Exit(at),
            desk,
            |ui, desk| exit::show(ui, draft, at, desk),
        );
    }
    let menu = ui.menu_button("+ Exit ⏷", |ui| {
        egui::ScrollArea::vertical()
            .max_height(300.0)
            .show(ui, |ui| {
                for (name, to) in desk.world.region_indices() {
                    if to != from
                        && region.exits.iter().all(|exit| exit.to != name)
                        && ui.button(name).clicked()
                    {
                        desk.edits.push(WorldEdit::AddExit {
                            from,
                            to,
                            both_ways: false,
                        });
                        desk.selected = Some(Part::Exit(ExitAt {
                            region: from,
                            index: region.exits.len(),
                        }));
                    }
                }
            });
    });
    menu.response
        .on_hover_text("Add a one-way exit to another region");
}

fn locations(ui: &mut Ui, draft: &mut Draft, within: usize, region: &Region, desk: &mut Desk) {
    widgets::heading(ui, "Locations");
    for (index, location) in region.locations.iter().enumerate() {
        let spot = Spot {
            region: within,
            index,
        };
        let item = location.item.as_ref().map_or("", |item| &item.name);
        entry(
            ui,
            &location.name,
            item,
            Part::Location(spot),
            desk,
            |ui, desk| {
                edit_location(ui, draft, spot, desk);
                total_rule(ui, spot, desk);
            },
        );
    }
    if ui.button("+ Location").landmark("Add a location").clicked() {
        desk.edits.push(WorldEdit::AddLocation(within));
        desk.selected = Some(Part::Location(Spot {
            region: within,
            index: region.locations.len(),
        }));
    }
}

fn edit_location(ui: &mut Ui, draft: &mut Draft, spot: Spot, desk: &mut Desk) {
    let (world, location) = (desk.world, &desk.world[spot]);
    let renamed = draft.name(ui, "Location's name", &location.name, ui.available_width());
    desk.edits
        .extend(renamed.map(|name| WorldEdit::RenameLocation(spot, name)));
    ui.weak("Rule");
    let typed = draft.rule(ui, &location.rule, desk);
    desk.edits
        .extend(typed.map(|rule| WorldEdit::SetLocationRule(spot, rule)));
    let pool = world.pool().into_keys().map(|name| (Some(name), name));
    let choices: Vec<_> = [(None, "nothing")].into_iter().chain(pool).collect();
    let mut item = location.item.as_ref().map(|item| item.name.as_str());
    if widgets::choice(
        ui,
        "Item",
        "Put an item here and pin it. It trades places with this one.",
        &mut item,
        &choices,
    ) {
        desk.edits
            .push(WorldEdit::Place(spot, item.map(str::to_owned)));
        desk.edits.push(WorldEdit::Pin(spot, item.is_some()));
    }
    ui.horizontal_wrapped(|ui| {
        let (mut pinned, mut excluded) = (location.pinned, location.excluded);
        let pin = ui.add_enabled(
            location.item.is_some(),
            egui::Checkbox::new(&mut pinned, "Pinned"),
        );
        if pin
            .on_hover_text("Shuffling leaves this item here")
            .landmark("Pinned")
            .changed()
        {
            desk.edits.push(WorldEdit::Pin(spot, pinned));
        }
        if ui
            .checkbox(&mut excluded, "Excluded")
            .on_hover_text("Shuffling puts no key here")
            .changed()
        {
            desk.edits.push(WorldEdit::Exclude(spot, excluded));
        }
        remove_button(ui, Part::Location(spot), desk);
    });
}

fn total_rule(ui: &mut Ui, spot: Spot, desk: &Desk) {
    let Some(facts) = desk.analysis.locations.get(&spot) else {
        return;
    };
    ui.separator();
    let sphere = facts
        .sphere
        .map_or("not reached".to_owned(), |sphere| sphere.to_string());
    widgets::figure(
        ui,
        "Sphere",
        "The round of collecting in which it opens",
        sphere,
    );
    let Some((rule, score)) = &facts.total else {
        ui.colored_label(theme::WARNING, "No items ever open it.");
        return;
    };
    let scoring =
        "1, plus 1 for each item in the total rule, plus ½ for each and, less ½ for each or";
    widgets::figure(ui, "Score", scoring, score);
    ui.weak("Total rule")
        .on_hover_text("Its own rule and those along any path to it, simplified");
    landmarks::fact(ui.ctx(), "Total rule", rule);
    egui::ScrollArea::vertical()
        .max_height(110.0)
        .show(ui, |ui| {
            ui.add(
                egui::Label::new(RichText::new(rule.to_string()).color(theme::COOL))
                    .wrap()
                    .selectable(true),
            );
        });
}

/// A row that selects `part`, with `editor` under it while it is selected.
fn entry(
    ui: &mut Ui,
    name: &str,
    note: &str,
    part: Part,
    desk: &mut Desk,
    editor: impl FnOnce(&mut Ui, &mut Desk),
) {
    let is_open = desk.selected == Some(part);
    if row(ui, name, note, is_open).clicked() {
        desk.selected = Some(if is_open {
            Part::Region(part.region())
        } else {
            part
        });
    }
    if is_open {
        let card = egui::Frame::new()
            .fill(theme::CARD)
            .corner_radius(4)
            .inner_margin(6);
        card.show(ui, |ui| {
            ui.set_width(ui.available_width());
            editor(ui, desk);
        });
    }
}

/// A button as wide as the panel, with `name` at the left and the start of `note` at the right.
pub(super) fn row(ui: &mut Ui, name: &str, note: &str, is_selected: bool) -> egui::Response {
    let short: String = note
        .chars()
        .take(14)
        .chain((note.chars().count() > 14).then_some('…'))
        .collect();
    let button = egui::Button::selectable(is_selected, name)
        .truncate()
        .right_text(RichText::new(short).color(theme::ACCENT));
    ui.add(button.min_size(vec2(ui.available_width(), 0.0)))
        .landmark(name)
}

pub(super) fn remove_button(ui: &mut Ui, part: Part, desk: &mut Desk) {
    if ui.button("Remove").clicked() {
        desk.edits.push(part.removal());
        desk.selected = Some(Part::Region(part.region())).filter(|&region| region != part);
    }
}
