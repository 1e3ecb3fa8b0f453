//! The head of the left panel: the verdict, any soft lock with its replay, and the problems.

use super::{edits::WorldEdits, graph::geometry::Graph, selection::Part};
use crate::{
    Level, Place,
    editor::{prelude::*, widgets::SoftLockView},
    logic::World,
};

pub fn plugin(app: &mut App) {
    app.register_required_components::<IsWorld, Replay>()
        .add_panel(Pane::Analysis, (verdict, problems).chain().run_if(editing))
        .add_panel(
            Pane::Canvas,
            paint_replay.run_if(editing).run_if(not(planning)),
        );
}

#[derive(Component, Default, Deref, DerefMut)]
struct Replay(SoftLockView);

fn verdict(mut ui: ResMut<PaneUi>, mut replay: Current<&mut Replay>, mut edits: WorldEdits) {
    let shown = edits.shown();
    let proof = &shown.analysis.proof;
    let (name, meaning) = proof.verdict.text();
    let name = egui::RichText::new(name).heading();
    ui.label(name.color(proof.verdict.colour()));
    ui.weak(meaning);
    if let Some(moves) = proof.fewest_moves {
        let tip = "The fewest moves between regions that win";
        widgets::figure(&mut ui, "Fewest moves", tip, moves);
    }
    let cured = (proof.soft_lock.as_ref()).and_then(|lock| replay.show(&mut ui, lock));
    // A cure that was found for an earlier revision would undo the edits since.
    if let Some(cured) = cured.filter(|_| shown.is_analysed()) {
        let (origin, cured) = (None, cured.clone());
        (edits.document).apply(Level::World(World { origin, ..cured }));
    }
}

fn problems(mut ui: ResMut<PaneUi>, mut edits: WorldEdits) {
    let analysis = edits.shown().analysis;
    if let Some(Place::Region(name)) = widgets::problems(&mut ui, &analysis.problems)
        && let Some(region) = analysis.world.region_index(name)
    {
        edits.select(Some(Part::Region(region)));
        edits.view.wanted = vec![Part::Region(region)];
    }
}

fn paint_replay(ui: Res<PaneUi>, graph: Current<&Graph>, mut replay: Current<&mut Replay>) {
    let (analysis, painter) = (&graph.analysis, ui.painter_at(graph.screen));
    let Some(lock) = &analysis.proof.soft_lock else {
        return;
    };
    let centre = |&region: &usize| graph.region_rect(region).center();
    let regions = &analysis.world.regions;
    let is_return = |&from: &usize, &to: &usize| {
        (regions[from].exits.iter()).all(|exit| exit.to != regions[to].name)
    };
    let radius = graph.box_size.y * 0.6;
    replay.paint(&painter, lock, radius, centre, is_return);
}
