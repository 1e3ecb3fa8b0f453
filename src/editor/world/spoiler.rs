//! The rest of the left panel: the figures, or else the spoiler log with a solution and the spheres.

use bevy_egui::egui::RichText;

use super::{
    analysis::Analysis, edits::WorldEdits, fields::row, moment::sphere_colour, rows,
    search::Search, selection::Part, timeline::Timeline,
};
use crate::{
    editor::prelude::*,
    logic::{Spoiler, Spot},
    wording::{sentence, tallied},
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
    search: Current<&Search>,
    mut edits: WorldEdits,
) {
    if search.found.is_some() {
        return;
    }
    let (ui, analysis) = (&mut ui, edits.shown().analysis);
    let pages = [(false, "Report"), (true, "Spoiler")];
    widgets::segments(ui, &mut shows_spoiler.0, &pages);
    match (&analysis.figures, &analysis.spoiler) {
        (_, Some(spoiler)) if shows_spoiler.0 => {
            if timeline.moment().sphere().is_none() {
                solution(ui, &analysis, spoiler, &mut timeline);
            }
            spheres(ui, &analysis, spoiler, &mut timeline, &mut edits);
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
        ui.label(tallied(items));
        if !spoiler.is_shortest {
            let (found, bound) = (spoiler.needed.len(), spoiler.fewest_possible);
            ui.weak(format!(
                "These are {found}. Fewer may win, but not fewer than {bound}."
            ));
        }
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

/// The keys of each sphere, or all the locations of the one that is shown.
fn spheres(
    ui: &mut Ui,
    analysis: &Analysis,
    spoiler: &Spoiler,
    timeline: &mut Timeline,
    edits: &mut WorldEdits,
) {
    if analysis.proof.order_matters {
        widgets::heading(ui, "Spheres");
        ui.weak("The soonest that each could come, if no key were used up and every step could be taken back.");
    }
    let (shown, mut lines) = (timeline.moment().sphere(), Vec::new());
    let spheres = (0..).map(Some).zip(&spoiler.spheres);
    for (sphere, spots) in spheres.chain([(None, &spoiler.unreached)]) {
        if !spots.is_empty() && (shown.is_none() || shown == sphere) {
            let (keys, rest): (Vec<Spot>, _) =
                (spots.iter()).partition(|&spot| analysis.locations[spot].is_major);
            let rest = rest.into_iter().filter(|_| shown.is_some());
            lines.push(Line::Title(sphere, spots.len()));
            lines.extend(keys.into_iter().chain(rest).map(Line::Location));
        }
    }
    ui.add_space(6.0);
    ui.spacing_mut().item_spacing.y = 1.0;
    rows::show(ui, 0..lines.len(), None, |ui, index| match lines[index] {
        Line::Title(None, count) => {
            ui.colored_label(theme::BAD, format!("Never reached ({count})"));
        }
        Line::Title(Some(sphere), count) => {
            let colour =
                sphere_colour(sphere, analysis.last_sphere).lerp_to_gamma(theme::TEXT, 0.4);
            let title = RichText::new(format!("Sphere {sphere} ({count})")).color(colour);
            let title = ui.add(egui::Button::new(title).frame(false));
            if title
                .on_hover_text("Show this sphere alone, or all again")
                .clicked()
            {
                timeline.show_sphere(shown.xor(Some(sphere)));
            }
        }
        Line::Location(spot) => {
            let (world, part) = (&analysis.world, Some(Part::Location(spot)));
            let (name, item) = (&world[spot].name, analysis.item_at(spot));
            let entry = row(ui, name, item, edits.selected() == part);
            if (entry.on_hover_text(&world.regions[spot.region].name)).clicked() {
                edits.select(part);
            }
        }
    });
}

enum Line {
    /// Of a sphere or of what is never reached, with its number of locations.
    Title(Option<u32>, usize),
    Location(Spot),
}
