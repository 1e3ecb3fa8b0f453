//! The figures that tell a designed dungeon from a generated one.

use super::prelude::*;
use crate::{
    dungeon::design::{Design, Ratio},
    editor::widgets::figure,
};

pub fn plugin(app: &mut App) {
    app.add_panel(Pane::Analysis, rooms.run_if(on_page(Page::Layout)))
        .add_panel(Pane::Analysis, puzzle.run_if(on_page(Page::Locks)));
}

/// Begins a part of the report, if there are figures for it.
fn begin<'a>(ui: &mut Ui, title: &str, shown: &'a Shown) -> Option<&'a Design> {
    let design = &shown.analysis.as_ref()?.design;
    ui.spacing_mut().item_spacing.y = 3.0;
    widgets::heading(ui, title);
    Some(design)
}

fn rooms(mut ui: ResMut<PaneUi>, shown: Current<&Shown>) {
    let Some(design) = begin(&mut ui, "Design", &shown) else {
        return;
    };
    let tooltip = "Of the large rooms, those that are not rectangles";
    share(&mut ui, "Shaped rooms", tooltip, design.shaped);
    let tooltip = "Those with no furniture, loot, monster, key or stair";
    share(&mut ui, "Empty rooms", tooltip, design.empty);
    let tooltip = "Of the rooms with one way in, those with a key or a chest";
    share(&mut ui, "Dead ends rewarded", tooltip, design.rewarded);
}

fn puzzle(mut ui: ResMut<PaneUi>, shown: Current<&Shown>) {
    let (ui, shown) = (&mut **ui, &**shown);
    let Some(design) = begin(ui, "Design", shown) else {
        return;
    };
    let tooltip = "Of the keys on the route, those whose door it has passed by then";
    share(ui, "Lock met before its key", tooltip, design.met_first);
    let each = |ratio: Ratio| format!("{:.1}", ratio.value());
    let tooltip = "With one, each key has a door to remember. Levers count as keys";
    figure(ui, "Doors to a key", tooltip, each(design.locks));
    if design.small_locks.whole > 0 {
        let tooltip = "Over one, some door stays shut";
        figure(
            ui,
            "Doors to a small key",
            tooltip,
            each(design.small_locks),
        );
    }
    let counts = [
        (
            "Small keys to find",
            "Each is used up by one door",
            design.small_locks.whole,
        ),
        ("Levers", "Each opens a gate elsewhere", design.levers),
        (
            "Barred doors",
            "Shortcuts, which open from the far side",
            design.shortcuts,
        ),
        (
            "One-way doors",
            "They lead back, and never on",
            design.one_way_doors,
        ),
        (
            "Secret doors",
            "Finishing never depends on one",
            design.secrets,
        ),
    ];
    for (name, tooltip, count) in counts.into_iter().filter(|&(.., count)| count > 0) {
        figure(ui, name, tooltip, count);
    }
}

fn share(ui: &mut Ui, name: &str, tooltip: &str, Ratio { part, whole }: Ratio) {
    figure(ui, name, tooltip, format_args!("{part} of {whole}"));
}
