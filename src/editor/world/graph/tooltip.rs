//! What a part of the graph says when it is pointed at.

use bevy_egui::egui::Ui;

use super::painter::GraphPainter;
use crate::{
    editor::world::{moment::Moment, selection::Part},
    logic::Rule,
};

pub fn show(ui: &mut Ui, graph: &GraphPainter, part: Part) {
    let (analysis, world) = (&graph.analysis, &graph.analysis.world);
    let name = &world.regions[part.region()].name;
    ui.set_max_width(320.0);
    let sphere = match part {
        Part::Region(region) => {
            ui.strong(name);
            Some(analysis.region_spheres[region])
        }
        Part::Exit(at) => {
            let (exit, spends) = (graph.exit(at), graph.spends(at));
            ui.strong(format!("{name} to {}", exit.to));
            if spends.is_none() || !exit.rule.is_free() {
                ui.label(needs(&exit.rule));
            }
            if let Some(item) = spends {
                ui.label(format!("Spends one {item}, once for both directions"));
            }
            if world.way_back(at).is_none() {
                ui.label("One-way");
            }
            None
        }
        Part::Location(spot) => {
            let item = world[spot].item.as_ref().map_or("empty", |item| &item.name);
            let item = Some(item).filter(|_| graph.moment.reveals(spot));
            ui.strong(format!("{}: {}", world[spot].name, item.unwrap_or("?")));
            ui.label(needs(&world[spot].rule));
            analysis.locations.get(&spot).map(|facts| facts.sphere)
        }
    };
    if let Some(sphere) = sphere.filter(|_| !matches!(graph.moment, Moment::Play(_))) {
        ui.weak(sphere.map_or("Not reached".to_owned(), |it| format!("Sphere {it}")));
    }
}

/// A rule as a sentence.
pub fn needs(rule: &Rule) -> String {
    match rule.is_free() {
        true => "Needs nothing".to_owned(),
        false => format!("Needs {rule}"),
    }
}
