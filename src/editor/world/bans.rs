//! The items that a location forbids.

use super::edits::WorldEdits;
use crate::{
    editor::prelude::*,
    logic::{Spot, World, WorldEdit},
};

pub fn show(ui: &mut Ui, world: &World, spot: Spot, edits: &mut WorldEdits) {
    let forbids = &world[spot].forbids;
    let allowed = world.pool().into_keys();
    let allowed = allowed.filter(|name| forbids.iter().all(|other| other != name));
    let mut choices = vec![(
        None,
        if forbids.is_empty() {
            "nothing"
        } else {
            "also…"
        },
    )];
    choices.extend(allowed.map(|name| (Some(name), name)));
    let mut chosen = None;
    widgets::choice(
        ui,
        "Forbids",
        "Shuffling never puts these here",
        &mut chosen,
        &choices,
    );
    if let Some(name) = chosen {
        edits.apply(WorldEdit::Forbid(spot, name.to_owned(), true));
    }
    if forbids.is_empty() {
        return;
    }
    ui.horizontal_wrapped(|ui| {
        for name in forbids {
            let button = ui
                .small_button(format!("{name} ✖"))
                .named(format_args!("Allow {name}"));
            if button.on_hover_text("Allow it here again").clicked() {
                edits.apply(WorldEdit::Forbid(spot, name.clone(), false));
            }
        }
    });
}
