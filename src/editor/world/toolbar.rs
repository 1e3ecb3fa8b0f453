//! The bar over the graph.

use bevy_egui::egui::{Align, Layout, RichText};

use super::{
    edits::WorldEdits,
    selection::{Page, Part},
    shown::Shown,
};
use crate::{editor::prelude::*, logic::WorldEdit};

pub fn plugin(app: &mut App) {
    app.add_panel(Pane::Toolbars, show);
}

fn show(mut ui: ResMut<PaneUi>, mut edits: WorldEdits, active: Current<(Entity, Has<Playing>)>) {
    let ((document, is_playing), is_plan) = (*active, edits.is_plan());
    let buttons = |ui: &mut Ui| {
        let (play, commands) = (["⏵ Play", "⏹ Stop"], &mut edits.document.commands);
        let play = RichText::new(play[usize::from(is_playing)]).color(theme::GOOD);
        // A plan is played from its dungeon's side.
        if !is_plan {
            Command::Play.button(ui, play, commands);
        }
        Command::Fit.button(ui, "Fit", commands);
        ui.add_enabled_ui(!is_playing, |ui| dungeon_switch(ui, document, &mut edits));
        ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
            ui.add_enabled_ui(!is_playing, |ui| tools(ui, &mut edits));
        });
    };
    let bar = egui::Panel::top("tools").frame(theme::bar());
    bar.show(&mut ui, |ui| {
        ui.horizontal(|ui| widgets::at_right(ui, buttons))
    });
}

fn dungeon_switch(ui: &mut Ui, document: Entity, edits: &mut WorldEdits) {
    let (is_plan, tip) = (
        edits.is_plan(),
        "Show the dungeon that is built to this graph, beside it",
    );
    let switch = ui.add(egui::Button::new("Dungeon").selected(is_plan));
    if switch
        .named("Show the dungeon")
        .on_hover_text(tip)
        .clicked()
    {
        edits.selection.page = if is_plan { Page::Edit } else { Page::Plan };
        let mut document = edits.document.commands.entity(document);
        match is_plan {
            true => document.remove::<IsPlan>(),
            false => document.insert(IsPlan),
        };
    }
}

fn tools(ui: &mut Ui, edits: &mut WorldEdits) {
    let Shown { world, analysis } = edits.shown();
    let tip = "Add a region, joined to the selected one or to the start";
    if widgets::button(
        ui,
        ["+ Region", "+ Room"][usize::from(edits.is_plan())],
        tip,
    ) {
        let from = (edits.selected().map(Part::region)).or(world.region_index(&world.start));
        let near = from.and_then(|from| analysis.layout.cells.get(from));
        edits.add_region(near.copied().unwrap_or_default(), from);
    }
    let is_arranged = world.regions.iter().any(|region| region.cell.is_some());
    let tip = "Let the regions arrange themselves again";
    if widgets::button_if(ui, is_arranged, "Tidy", tip) {
        edits.apply(WorldEdit::Arrange(Vec::new()));
    }
    if edits.is_plan() {
        return;
    }
    let legend = "Dots are locations, letters keys. On exits, + is and, / is or, − is spent.";
    ui.add(egui::Label::new(RichText::new(legend).weak()).truncate());
}
