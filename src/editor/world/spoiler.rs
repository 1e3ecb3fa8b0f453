//! The spoiler log: a solution, the keys of each sphere, and which of them a winner needs.

use bevy_egui::egui::{self, RichText, Ui};

use super::{Desk, Part, inspector::row, moment::sphere_colour, timeline::Timeline};
use crate::{
    editor::{theme, widgets},
    logic::Spot,
    wording::sentence,
};

pub(super) fn show(ui: &mut Ui, timeline: &mut Timeline, desk: &mut Desk) {
    let (analysis, Some(spoiler)) = (desk.analysis, &desk.analysis.spoiler) else {
        return;
    };
    let item = |spot: Spot| {
        analysis.world[spot]
            .item
            .as_ref()
            .map_or("", |item| &item.name)
    };
    if !spoiler.needed.is_empty() {
        widgets::heading(
            ui,
            if spoiler.is_shortest {
                "The fewest items that win"
            } else {
                "Items that win"
            },
        );
        ui.label(
            spoiler
                .needed
                .iter()
                .map(|&spot| item(spot))
                .collect::<Vec<_>>()
                .join(", "),
        );
    }
    if let Some(win) = &analysis.proof.solution {
        widgets::heading(ui, "A solution");
        for (number, beat) in (1..).zip(&win.story) {
            let text = format!("{number}. {}", sentence(&beat.words));
            let turn = ui.add(egui::Button::selectable(false, text).wrap());
            if turn.on_hover_text("Show this on the graph").clicked() {
                timeline.go_to(beat.step);
            }
        }
    }
    if analysis.proof.order_matters {
        widgets::heading(ui, "Spheres");
        ui.weak("The soonest that each could come, if no key were used up and every step could be taken back.");
    }
    let last = analysis.last_sphere;
    let title = |number| {
        (
            format!("Sphere {number}"),
            sphere_colour(number, last).lerp_to_gamma(theme::TEXT, 0.4),
        )
    };
    let spheres = (0..).map(title).zip(&spoiler.spheres);
    let lost = (("Never reached".to_owned(), theme::BAD), &spoiler.unreached);
    ui.spacing_mut().item_spacing.y = 1.0;
    for ((title, colour), spots) in spheres.chain([lost]).filter(|(_, spots)| !spots.is_empty()) {
        ui.add_space(6.0);
        ui.label(RichText::new(format!("{title} ({})", spots.len())).color(colour));
        for &spot in spots
            .iter()
            .filter(|spot| analysis.locations[spot].is_major)
        {
            let part = Part::Location(spot);
            let entry = row(
                ui,
                &analysis.world[spot].name,
                item(spot),
                desk.selected == Some(part),
            );
            if entry
                .on_hover_text(&analysis.world.regions[spot.region].name)
                .clicked()
            {
                desk.selected = Some(part);
            }
        }
    }
}
