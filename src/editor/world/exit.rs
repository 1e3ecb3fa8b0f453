//! The controls of the selected exit: which ways it leads, what it needs, and what it spends.

use super::{edits::WorldEdits, fields, selection::Part};
use crate::{
    editor::prelude::*,
    logic::{WorldEdit, edit::ExitAt},
};

/// Offered to a world that has no item of this name.
const SMALL_KEY: &str = "Small key";

pub fn show(ui: &mut Ui, at: ExitAt, edits: &mut WorldEdits) {
    let world = edits.shown().world;
    let Some(exit) = world.exit(at) else { return };
    let back = world.way_back(at).and_then(|back| world.exit(back));
    let (mut is_two_way, ways) = (back.is_some(), [(true, "Two-way"), (false, "One-way")]);
    if widgets::segments(ui, &mut is_two_way, &ways) {
        edits.apply(WorldEdit::SetTwoWay(at, is_two_way));
    }
    let parted = egui::Id::new(("parted", at));
    let both_ways = back.is_some_and(|back| back.costs_as(exit))
        && ui.data(|data| data.get_temp(parted)) != Some(true);
    let set_rule = |rule, both_ways| WorldEdit::SetExitRule {
        exit: at,
        rule,
        both_ways,
    };
    let set_spends = |item, both_ways| WorldEdit::SetExitSpends {
        exit: at,
        item,
        both_ways,
    };
    ui.weak("Needs");
    if let Some(rule) = fields::rule(ui, &exit.rule, edits) {
        edits.apply(set_rule(rule, both_ways));
    }
    if let Some(item) = spends(ui, exit.spends.as_deref(), edits) {
        edits.apply(set_spends(item, both_ways));
    }
    ui.horizontal(|ui| {
        let tip = "The exit back needs and spends what this one does";
        if let Some(same) = back.and_then(|_| widgets::tick(ui, "Same back", tip, both_ways)) {
            ui.data_mut(|data| data.insert_temp(parted, !same));
            edits.apply(set_rule(exit.rule.clone(), same));
            edits.apply(set_spends(exit.spends.clone(), same));
        }
        fields::remove_button(ui, Part::Exit(at), edits);
    });
}

/// Gives the new choice of what to spend, if one is made.
fn spends(ui: &mut Ui, spent: Option<&str>, edits: &mut WorldEdits) -> Option<Option<String>> {
    let world = edits.shown().world;
    let (supply, mut spent) = (world.supply(), spent);
    let mut choices = vec![(None, "nothing")];
    let is_new = !supply.contains_key(SMALL_KEY);
    choices.extend(is_new.then_some((Some(SMALL_KEY), "a new Small key")));
    let unknown = spent.filter(|name| !supply.contains_key(name));
    let names = supply.into_keys().filter(|&name| name != world.goal);
    choices.extend(names.chain(unknown).map(|name| (Some(name), name)));
    let tip = "Passing uses up one of this item. It is paid once, for both directions.";
    let is_chosen = widgets::choice(ui, "Spends", tip, &mut spent, &choices)
        && (!is_new || spent != Some(SMALL_KEY) || edits.add_key(SMALL_KEY));
    is_chosen.then(|| spent.map(str::to_owned))
}
