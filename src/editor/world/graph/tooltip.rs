//! What a part of the graph says when it is pointed at.

use bevy_egui::egui::Ui;

use super::painter::GraphPainter;
use crate::{
    editor::world::{analysis::Analysis, moment::Moment, selection::Part},
    logic::Rule,
    wording::{counted, listed, shortened},
};

pub fn show(ui: &mut Ui, graph: &GraphPainter, part: Part) {
    let (analysis, world) = (&graph.analysis, &graph.analysis.world);
    let name = &world.regions[part.region()].name;
    ui.set_max_width(320.0);
    let sphere = match part {
        Part::Region(region) => {
            ui.strong(name);
            if graph.sheet.is_some() {
                ways(ui, analysis, region);
            }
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
    // Until its items are placed, most of a world is not reached.
    let sphere = sphere.filter(|it| it.is_some() || analysis.is_playable);
    if let Some(sphere) = sphere.filter(|_| !matches!(graph.moment, Moment::Play(_))) {
        ui.weak(sphere.map_or("Not reached".to_owned(), |it| format!("Sphere {it}")));
    }
}

/// What a card has no room to say: how it is entered, and where else it leads.
fn ways(ui: &mut Ui, analysis: &Analysis, region: usize) {
    let (world, entry) = (&analysis.world, &analysis.outline.entries[region]);
    let name = |region: usize| world.regions[region].name.clone();
    if let Some(entrance) = entry.entrance {
        let (from, rule) = (name(entrance.from), &entrance.exit(world).rule);
        ui.label(format!("From {from}. {}", needs(rule)));
    }
    if !entry.other_exits.is_empty() {
        let others = entry.other_exits.iter().map(|&(_, to)| name(to));
        ui.label(format!("Also leads to {}", listed(others, ", ")));
    }
    ui.weak(counted(world.regions[region].locations.len(), "location"));
}

/// A rule as a sentence.
pub fn needs(rule: &Rule) -> String {
    match rule.is_free() {
        true => "Needs nothing".to_owned(),
        false => shortened(&format!("Needs {rule}"), 600),
    }
}
