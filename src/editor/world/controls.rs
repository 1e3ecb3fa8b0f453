//! The sliders of the generator and of the fill.

use bevy_egui::egui::{self, Ui};

use super::{Desk, builder::Builder, compare::Comparison};
use crate::{
    editor::{
        command::Command,
        landmarks::Landmark,
        theme,
        view::Cx,
        widgets::{self, SeedField},
    },
    logic::{Access, Algorithm, FillSettings, Returning, Weights, WorldEdit, WorldSettings},
};

#[derive(Default)]
pub(super) struct Controls {
    seed: SeedField,
    fill_seed: SeedField,
}

impl Controls {
    pub fn generator(&mut self, ui: &mut Ui, builder: &mut Builder, desk: &Desk, cx: &mut Cx) {
        let wish = &mut builder.wish;
        if self.seed.show(ui, &mut wish.seed) {
            wish.fill_seed = wish.seed;
        }
        let settings = &mut wish.settings;
        widgets::heading(ui, "Size");
        widgets::slider(
            ui,
            "Regions",
            "How many regions the world has",
            &mut settings.regions,
            WorldSettings::REGIONS,
        );
        widgets::slider(
            ui,
            "Key items",
            "How many items open the way. The goal needs them all.",
            &mut settings.items,
            WorldSettings::ITEMS,
        );
        widgets::slider(
            ui,
            "Locations",
            "How many places for items a region has, on average",
            &mut settings.locations,
            WorldSettings::LOCATIONS,
        );
        widgets::heading(ui, "Rules");
        widgets::slider(
            ui,
            "Locked exits",
            "The percentage of exits that need items",
            &mut settings.locked_exits,
            WorldSettings::PERCENT,
        );
        widgets::slider(
            ui,
            "Locked spots",
            "The percentage of locations that need items",
            &mut settings.locked_locations,
            WorldSettings::PERCENT,
        );
        let present = desk
            .analysis
            .figures
            .as_ref()
            .map_or(1.0, |figures| figures.complexity());
        let tooltip = "Choose, among many worlds of this size, one of about this complexity";
        widgets::optional(
            ui,
            "Complexity",
            tooltip,
            &mut settings.complexity,
            present,
            WorldSettings::COMPLEXITY,
        );
        ui.add_space(6.0);
        Command::Explore.button(ui, "Explore…", &mut cx.outbox.0);
        if desk.world.origin.is_none() {
            ui.weak("This world was made or changed by hand. These sliders would replace it, and ask first.");
        }
    }

    pub fn fill(
        &mut self,
        ui: &mut Ui,
        builder: &mut Builder,
        comparison: &mut Comparison,
        desk: &mut Desk,
    ) {
        self.fill_seed.show(ui, &mut builder.wish.fill_seed);
        fill_settings(ui, &mut builder.wish.fill);
        let (mut access, choices) = (
            desk.world.access,
            [
                (Access::Goal, "the goal"),
                (Access::Everything, "everything"),
            ],
        );
        if widgets::choice(
            ui,
            "Must reach",
            "What a filling must leave within the player's reach",
            &mut access,
            &choices,
        ) {
            desk.edits.push(WorldEdit::SetAccess(access));
        }
        returning(ui, desk);
        ui.add_space(6.0);
        ui.horizontal_wrapped(|ui| {
            let button = |ui: &mut Ui, label, tooltip| {
                ui.button(label)
                    .on_hover_text(tooltip)
                    .landmark(label)
                    .clicked()
            };
            if button(
                ui,
                "Shuffle",
                "Place all but the goal and the pinned items again",
            ) {
                builder.roll(false);
            }
            if button(
                ui,
                "Empty",
                "Return all but the goal and the pinned items to the pool",
            ) {
                desk.edits.push(WorldEdit::Clear);
            }
            if button(
                ui,
                "Compare…",
                "Fill this world thousands of times with each algorithm",
            ) {
                comparison.open();
            }
        });
        for warning in &builder.warnings {
            let text = format!("Warning: {}.", warning.message);
            ui.colored_label(theme::WARNING, text);
        }
    }
}

/// Whether the player can go back to the start from anywhere.
fn returning(ui: &mut Ui, desk: &mut Desk) {
    let mut returns = desk.world.returns_to_start;
    let choices = [
        (Some(true), "yes"),
        (Some(false), "no"),
        (None, "not stated"),
    ];
    let tooltip = "Whether one move leads from anywhere to the start, as saving and loading may";
    if widgets::choice(ui, "Can return", tooltip, &mut returns, &choices) {
        desk.edits.push(WorldEdit::SetReturnsToStart(returns));
    }
    match (returns, desk.world.returning()) {
        (Some(_), _) => {}
        (None, Returning::Assumed) => {
            _ = ui.weak("Returning is assumed, so a trap is only a warning.")
        }
        (None, _) => _ = ui.weak("A world that spends keys has no return unless it says so."),
    }
}

/// The choice of algorithm, and of what to improve.
pub(in crate::editor) fn fill_settings(ui: &mut Ui, fill: &mut FillSettings) {
    widgets::heading(ui, "Algorithm");
    let names = ["Random", "Forward", "Assumed", "Safe"];
    widgets::segments(
        ui,
        &mut fill.algorithm,
        &Vec::from_iter(Algorithm::ALL.into_iter().zip(names)),
    );
    let about = clap::ValueEnum::to_possible_value(&fill.algorithm)
        .and_then(|value| Some(value.get_help()?.to_string()));
    ui.weak(about.unwrap_or_default());
    ui.horizontal(|ui| {
        let improve = ui.checkbox(&mut fill.improve, "Improve");
        improve
            .on_hover_text("Rearrange the keys toward a higher score, keeping it finishable")
            .landmark("Improve");
        let may_fail = fill.algorithm != Algorithm::Safe && !fill.improve;
        let retry = ui.add_enabled(may_fail, egui::Checkbox::new(&mut fill.retry, "Retry"));
        retry.on_hover_text("Try again until the result can be finished");
    });
    if fill.improve {
        let names = ["Low bias", "Fun", "Challenge", "Satisfying", "Low boredom"];
        for (name, weight) in names.into_iter().zip(fill.weights.each_mut()) {
            widgets::slider(
                ui,
                name,
                "How much this counts. Below zero, its opposite is sought.",
                weight,
                Weights::RANGE,
            );
        }
    }
}
