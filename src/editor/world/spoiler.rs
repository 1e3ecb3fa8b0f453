//! The rest of the left panel: the figures, or else the spoiler log with a solution and the spheres.

use bevy_egui::egui::RichText;

use super::{
    analysis::Analysis, edits::WorldEdits, fields::row, moment::sphere_colour, selection::Part,
    timeline::Timeline,
};
use crate::{
    editor::prelude::*,
    logic::{Spoiler, Spot},
    wording::sentence,
};

pub fn plugin(app: &mut App) {
    app.register_required_components::<IsWorld, ShowsSpoiler>()
        .add_panel(Pane::Analysis, show.run_if(editing));
}

#[derive(Component, Default)]
struct ShowsSpoiler(bool);

fn show(
    mut ui: ResMut<PaneUi>,
    mut shows_spoiler: Current<&mut ShowsSpoiler>,
    mut timeline: Current<&mut Timeline>,
    mut edits: WorldEdits,
) {
    let (ui, analysis) = (&mut ui, edits.shown().analysis);
    let pages = [(false, "Report"), (true, "Spoiler")];
    widgets::segments(ui, &mut shows_spoiler.0, &pages);
    match (&analysis.figures, &analysis.spoiler) {
        (_, Some(spoiler)) if shows_spoiler.0 => {
            solution(ui, &analysis, spoiler, &mut timeline);
            spheres(ui, &analysis, spoiler, &mut edits);
        }
        (Some(figures), _) => figures.show(ui),
        _ => _ = ui.weak("There is no report until the faults above are put right."),
    }
}

fn solution(ui: &mut Ui, analysis: &Analysis, spoiler: &Spoiler, timeline: &mut Timeline) {
    if !spoiler.needed.is_empty() {
        let title = match spoiler.is_shortest {
            true => "The fewest items that win",
            false => "Items that win",
        };
        widgets::heading(ui, title);
        let items = spoiler.needed.iter().map(|&spot| analysis.item_at(spot));
        ui.label(Vec::from_iter(items).join(", "));
    }
    if let Some(win) = &analysis.proof.solution {
        widgets::heading(ui, "A solution");
        for (number, event) in (1..).zip(&win.story) {
            let text = format!("{number}. {}", sentence(&event.words));
            let turn = ui.add(egui::Button::selectable(false, text).wrap());
            if turn.on_hover_text("Show this on the graph").clicked() {
                timeline.go_to(event.step);
            }
        }
    }
}

fn spheres(ui: &mut Ui, analysis: &Analysis, spoiler: &Spoiler, edits: &mut WorldEdits) {
    if analysis.proof.order_matters {
        widgets::heading(ui, "Spheres");
        ui.weak("The soonest that each could come, if no key were used up and every step could be taken back.");
    }
    let title = |number| {
        let colour = sphere_colour(number, analysis.last_sphere).lerp_to_gamma(theme::TEXT, 0.4);
        (format!("Sphere {number}"), colour)
    };
    let spheres = (0..).map(title).zip(&spoiler.spheres);
    let lost = (("Never reached".to_owned(), theme::BAD), &spoiler.unreached);
    ui.spacing_mut().item_spacing.y = 1.0;
    for ((title, colour), spots) in spheres.chain([lost]).filter(|(_, spots)| !spots.is_empty()) {
        ui.add_space(6.0);
        ui.label(RichText::new(format!("{title} ({})", spots.len())).color(colour));
        let is_major = |spot: &&Spot| analysis.locations[spot].is_major;
        for &spot in spots.iter().filter(is_major) {
            let (world, part) = (&analysis.world, Some(Part::Location(spot)));
            let (name, item) = (&world[spot].name, analysis.item_at(spot));
            let entry = row(ui, name, item, edits.selected() == part);
            if (entry.on_hover_text(&world.regions[spot.region].name)).clicked() {
                edits.select(part);
            }
        }
    }
}
