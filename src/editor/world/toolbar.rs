//! The bar over the graph.

use bevy_egui::egui::{Align, Layout, RichText};

use super::{edits::WorldEdits, selection::Part, shown::Shown};
use crate::{editor::prelude::*, logic::WorldEdit};

pub fn plugin(app: &mut App) {
    app.add_panel(Pane::Toolbars, show);
}

fn show(mut ui: ResMut<PaneUi>, mut edits: WorldEdits, is_playing: Current<Has<Playing>>) {
    let buttons = |ui: &mut Ui| {
        let (play, commands) = (["⏵ Play", "⏹ Stop"], &mut edits.document.commands);
        let play = RichText::new(play[usize::from(*is_playing)]).color(theme::GOOD);
        Command::Play.button(ui, play, commands);
        Command::Fit.button(ui, "Fit", commands);
        ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
            ui.add_enabled_ui(!*is_playing, |ui| tools(ui, &mut edits));
        });
    };
    let bar = egui::Panel::top("tools").frame(theme::bar());
    bar.show(&mut ui, |ui| {
        ui.horizontal(|ui| widgets::at_right(ui, buttons))
    });
}

fn tools(ui: &mut Ui, edits: &mut WorldEdits) {
    let Shown { world, analysis } = edits.shown();
    let tip = "Add a region, joined to the selected one or to the start";
    if widgets::button(ui, "+ Region", tip) {
        let from = (edits.selected().map(Part::region)).or(world.region_index(&world.start));
        let near = from.and_then(|from| analysis.layout.cells.get(from));
        edits.add_region(near.copied().unwrap_or_default(), from);
    }
    let is_arranged = world.regions.iter().any(|region| region.cell.is_some());
    let tip = "Let the regions arrange themselves again";
    if widgets::button_if(ui, is_arranged, "Tidy", tip) {
        edits.apply(WorldEdit::Arrange(Vec::new()));
    }
    let legend = "Dots are locations, letters keys. On exits, + is and, / is or, − is spent.";
    ui.add(egui::Label::new(RichText::new(legend).weak()).truncate());
}
