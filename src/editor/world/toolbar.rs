//! The bar over the graph.

use bevy_egui::egui::{Align, Layout, RichText};

use super::{
    edits::WorldEdits,
    graph::geometry::Graph,
    search::Search,
    selection::{Page, Part},
    shown::Shown,
    view::Folds,
};
use crate::{editor::prelude::*, logic::WorldEdit};

/// That of the switch between the views, which all else is level with.
const HEIGHT: f32 = 27.0;

pub fn plugin(app: &mut App) {
    app.add_panel(Pane::Toolbars, show);
}

fn show(
    mut ui: ResMut<PaneUi>,
    mut edits: WorldEdits,
    active: Current<(Entity, &mut Search, Option<&Graph>, Has<Playing>)>,
) {
    let ((document, mut search, graph, is_playing), is_plan) =
        (active.into_inner(), edits.is_plan());
    if is_playing || is_plan {
        search.clear();
    }
    let buttons = |ui: &mut Ui| {
        let (play, commands) = (["⏵ Play", "⏹ Stop"], &mut edits.document.commands);
        let play = RichText::new(play[usize::from(is_playing)]).color(theme::GOOD);
        // A plan is played from its dungeon's side.
        if !is_plan {
            Command::Play.button(ui, play, commands);
        }
        ui.add_enabled_ui(!is_playing, |ui| dungeon_switch(ui, document, &mut edits));
        ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
            if !is_plan {
                view_switch(ui, &mut edits);
            }
            ui.add_enabled_ui(!is_playing, |ui| add_button(ui, &mut edits));
            match graph.and_then(|graph| graph.sheet.as_ref()) {
                Some(sheet) => outline_tools(ui, sheet.shows_rules, &mut edits),
                None => graph_tools(ui, is_playing, &mut edits),
            }
            if !is_plan && !is_playing {
                search.field(ui, &mut edits);
            }
        });
    };
    let bar = egui::Panel::top("tools").frame(theme::bar());
    bar.show(&mut ui, |ui| {
        ui.allocate_ui(egui::vec2(ui.available_width(), HEIGHT), |ui| {
            widgets::at_right(ui, buttons)
        })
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

fn view_switch(ui: &mut Ui, edits: &mut WorldEdits) {
    let graph = "Regions as boxes that can be arranged, with a line for every exit";
    let outline = "A row for each region, under the one that leads to it. It suits a large world.";
    let views = [(false, "Graph", graph), (true, "Outline", outline)];
    let (mut is_outline, selected) = (edits.is_outline(), edits.selected());
    ui.allocate_ui(egui::vec2(116.0, HEIGHT), |ui| {
        if widgets::described_segments(ui, &mut is_outline, &views) {
            edits.view.is_outline = Some(is_outline);
            edits.view.wanted.extend(selected);
            ui.ctx().request_repaint();
        }
    });
}

fn add_button(ui: &mut Ui, edits: &mut WorldEdits) {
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
}

fn graph_tools(ui: &mut Ui, is_playing: bool, edits: &mut WorldEdits) {
    let is_arranged = (edits.shown().world.regions.iter()).any(|region| region.cell.is_some());
    let tip = "Let the regions arrange themselves again";
    if widgets::button_if(ui, is_arranged && !is_playing, "Tidy", tip) {
        edits.view.is_outline = Some(false);
        edits.apply(WorldEdit::Arrange(Vec::new()));
    }
    Command::Fit.button(ui, "Fit", &mut edits.document.commands);
}

fn outline_tools(ui: &mut Ui, shows_rules: bool, edits: &mut WorldEdits) {
    let (analysis, view) = (edits.shown().analysis, &mut edits.view);
    let rules = ui.add(egui::Button::new("Rules").selected(shows_rules));
    if rules
        .on_hover_text("Show what it takes to enter each region")
        .clicked()
    {
        view.shows_rules = Some(!shows_rules);
    }
    if !view.folds.folded.is_empty() {
        if widgets::button(ui, "Unfold", "Show every region") {
            view.folds = Folds::default();
        }
    } else if widgets::button(ui, "Fold", "Fold every side branch and list of locations") {
        view.folds.fold_branches(&analysis);
    }
}
