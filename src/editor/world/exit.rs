//! The controls of the selected exit: which ways it leads, what it needs, and what it spends.

use bevy_egui::egui::{self, Ui};

use super::{Desk, Part, fields::Draft, inspector::remove_button};
use crate::{
    editor::{landmarks::Landmark, widgets},
    logic::{Importance, WorldEdit, edit::ExitAt},
};

/// Offered to a world that has no item of this name.
const SMALL_KEY: &str = "Small key";

pub(super) fn show(ui: &mut Ui, draft: &mut Draft, at: ExitAt, desk: &mut Desk) {
    let (world, Some(exit)) = (desk.world, desk.world.exit(at)) else {
        return;
    };
    let back = world.way_back(at).and_then(|back| world.exit(back));
    let mut is_two_way = back.is_some();
    if widgets::segments(
        ui,
        &mut is_two_way,
        &[(true, "Two-way"), (false, "One-way")],
    ) {
        desk.edits.push(WorldEdit::SetTwoWay(at, is_two_way));
    }
    let parted = egui::Id::new(("parted", at));
    let mut both_ways = back.is_some_and(|back| back.costs_as(exit))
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
    let typed = draft.rule(ui, &exit.rule, desk);
    (desk.edits).extend(typed.map(|rule| set_rule(rule, both_ways)));
    if let Some(item) = spends(ui, exit.spends.as_deref(), desk) {
        desk.edits.push(set_spends(item, both_ways));
    }
    ui.horizontal(|ui| {
        if back.is_some() {
            let same = ui.checkbox(&mut both_ways, "Same back");
            let same = same.on_hover_text("The exit back needs and spends what this one does");
            if same.landmark("Same back").changed() {
                ui.data_mut(|data| data.insert_temp(parted, !both_ways));
                desk.edits.push(set_rule(exit.rule.clone(), both_ways));
                desk.edits.push(set_spends(exit.spends.clone(), both_ways));
            }
        }
        remove_button(ui, Part::Exit(at), desk);
    });
}

/// Gives the new choice of what to spend, if one is made.
fn spends<'a>(
    ui: &mut Ui,
    mut spent: Option<&'a str>,
    desk: &mut Desk<'a>,
) -> Option<Option<String>> {
    let world = desk.world;
    let supply = world.supply();
    let mut choices = vec![(None, "nothing")];
    let is_new = !supply.contains_key(SMALL_KEY);
    choices.extend(is_new.then_some((Some(SMALL_KEY), "a new Small key")));
    let unknown = spent.filter(|name| !supply.contains_key(name));
    let names = supply.into_keys().filter(|&name| name != world.goal);
    choices.extend(names.chain(unknown).map(|name| (Some(name), name)));
    let tooltip = "Passing uses up one of this item. It is paid once, for both directions.";
    if !widgets::choice(ui, "Spends", tooltip, &mut spent, &choices) {
        return None;
    }
    if is_new && spent == Some(SMALL_KEY) {
        desk.edits.push(WorldEdit::SetItem {
            name: SMALL_KEY.to_owned(),
            importance: Importance::Key,
            copies: 1,
        });
    }
    Some(spent.map(str::to_owned))
}
