//! The spoiler log: the keys of each sphere, and which of them a winner needs.

use bevy_egui::egui::{RichText, Ui};

use super::{Desk, Part, inspector::row, moment::sphere_colour};
use crate::{
    editor::{theme, widgets},
    logic::Spot,
};

pub(super) fn show(ui: &mut Ui, desk: &mut Desk) {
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
