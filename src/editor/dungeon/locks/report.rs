//! The puzzle's fitness terms, the course of the search, and the curve of difficulty.

use bevy_egui::egui::Ui;
use egui_plot::{Corner, Line, Points, VLine};

use super::progression::Progression;
use crate::{
    editor::{
        dungeon::Analysis,
        sprites::key_colour,
        theme,
        widgets::{self, plots},
    },
    locks::{Generation, LockSettings},
};

const PLOT_HEIGHT: f32 = 116.0;

pub(super) fn terms(ui: &mut Ui, analysis: &Analysis) {
    let dungeon = &analysis.dungeon;
    let Some(route) = &analysis.survey.route else {
        ui.weak("No route reaches the boss without breaking a door.");
        return;
    };
    let settings = dungeon.recipe.as_ref().map(|recipe| &recipe.locks);
    let ideal = settings.unwrap_or(&LockSettings::default()).nonlinearity;
    let fitness = dungeon.lock_fitness(route, &analysis.survey.areas, ideal);
    let metric = |name| analysis.metrics.get(name);

    let visited = format_args!("{} of {}", fitness.visited, metric("main_rooms"));
    widgets::figure(
        ui,
        "Rooms visited",
        "The main rooms that the shortest solution enters",
        visited,
    );
    let tooltip = "The most times that it enters one main room, and the number that you asked for";
    let nonlinearity = format_args!("{} (ideal {ideal})", metric("nonlinearity"));
    widgets::figure(ui, "Nonlinearity", tooltip, nonlinearity);
    widgets::figure(ui, "Travel distance", "Its length in steps", fitness.steps);
    let tooltip = "The doors that it must break, which a finished puzzle never does";
    widgets::figure(ui, "Penalty", tooltip, fitness.keys_lacking);
    let tooltip = "Penalty + distance from the ideal + 1 / rooms visited + 1 / travel distance. Lower is better.";
    widgets::figure(
        ui,
        "Fitness",
        tooltip,
        format_args!("{:.4}", fitness.total()),
    );
}

/// Penalties put the mean thousands above the best, so the scale is logarithmic.
pub(super) fn plot_search(ui: &mut Ui, generations: &[Generation]) {
    let latest = generations
        .iter()
        .rposition(|generation| generation.number == 0);
    let Some(latest) = latest.map(|first| &generations[first..]) else {
        return;
    };
    let series = |of: fn(&Generation) -> f64| -> Vec<[f64; 2]> {
        let point =
            |generation: &Generation| [generation.number.into(), libm::log10(of(generation))];
        latest.iter().map(point).collect()
    };
    let plot = plots::plot(ui, "search", "generation", "log fitness").height(PLOT_HEIGHT);
    plot.legend(plots::legend(Corner::RightTop))
        .show(ui, |plot| {
            plot.line(Line::new("mean", series(|generation| generation.mean)).color(theme::COOL));
            plot.line(
                Line::new("best", series(|generation| generation.best))
                    .color(theme::ACCENT)
                    .width(2.0),
            );
        });
}

/// With a mark at each key, and a line at the step that the solution has `reached`.
pub(super) fn plot_difficulty(ui: &mut Ui, progression: &Progression, reached: Option<usize>) {
    let route = &progression.route;
    let point = |step: usize| [step as f64, route[step].difficulty.into()];
    let is_corner = |&step: &usize| {
        let beside = [step.wrapping_sub(1), step + 1].map(|step| route.get(step));
        beside
            .iter()
            .any(|other| other.is_none_or(|other| other.difficulty != route[step].difficulty))
    };
    let curve: Vec<[f64; 2]> = (0..route.len()).filter(is_corner).map(point).collect();
    let plot =
        plots::plot(ui, "difficulty", "steps along the route", "difficulty").height(PLOT_HEIGHT);
    plot.include_y(0.0).include_y(1.0).show(ui, |plot| {
        plot.line(
            Line::new("difficulty", curve)
                .color(theme::FAINT)
                .width(1.5),
        );
        for (step, key) in &progression.pickups {
            plot.points(
                Points::new(format!("key {key}"), vec![point(*step)])
                    .radius(3.5)
                    .color(key_colour(key)),
            );
        }
        if let Some(step) = reached {
            plot.vline(VLine::new("now", step as f64).color(theme::ACCENT));
        }
    });
}
