//! The puzzle's fitness terms, and the course of the search for it.

use egui_plot::{Corner, Line};

use crate::{
    editor::{
        builder::Build,
        dungeon::{analysis::Analysis, prelude::*},
        widgets::{figure, plots},
    },
    locks::{Generation, LockSettings},
};

pub fn plugin(app: &mut App) {
    app.add_panel(Pane::Analysis, show.run_if(on_page(Page::Locks)));
}

fn show(mut ui: ResMut<PaneUi>, shown: Current<&Shown>, build: Current<&Build>) {
    ui.spacing_mut().item_spacing.y = 3.0;
    widgets::heading(&mut ui, "Fitness: lower is better");
    if let Some(analysis) = &shown.analysis {
        terms(&mut ui, analysis);
    }
    if let Some(first) = build.generations.iter().rposition(|it| it.number == 0) {
        plot_search(&mut ui, &build.generations[first..]);
    }
}

fn terms(ui: &mut Ui, analysis: &Analysis) {
    let dungeon = &analysis.dungeon;
    let Some(route) = &analysis.survey.route else {
        ui.weak("No route reaches the boss without breaking a door.");
        return;
    };
    let settings = dungeon.recipe.as_ref().map(|recipe| &recipe.locks);
    let ideal = settings.unwrap_or(&LockSettings::default()).nonlinearity;
    let fitness = dungeon.lock_fitness(route, &analysis.survey.areas, ideal);
    let metric = |name| analysis.metrics.get(name);

    let tooltip = "The main rooms that the shortest solution enters";
    let visited = format_args!("{} of {}", fitness.visited, metric("main_rooms"));
    figure(ui, "Rooms visited", tooltip, visited);
    let tooltip = "The most times that it enters one main room, and the number that you asked for";
    let nonlinearity = format_args!("{} (ideal {ideal})", metric("nonlinearity"));
    figure(ui, "Nonlinearity", tooltip, nonlinearity);
    figure(ui, "Travel distance", "Its length in steps", fitness.steps);
    let tooltip = "The doors that it must break, which a finished puzzle never does";
    figure(ui, "Penalty", tooltip, fitness.keys_lacking);
    let tooltip = "Penalty + distance from the ideal + 1 / rooms visited + 1 / travel distance. Lower is better.";
    figure(ui, "Fitness", tooltip, format!("{:.4}", fitness.total()));
}

/// Penalties put the mean thousands above the best, so the scale is logarithmic.
fn plot_search(ui: &mut Ui, generations: &[Generation]) {
    let line = |name, fitness: fn(&Generation) -> f64| {
        let point = |it: &Generation| [it.number.into(), libm::log10(fitness(it))];
        Line::new(name, Vec::from_iter(generations.iter().map(point)))
    };
    let plot = plots::plot(ui, "search", "generation", "log fitness").height(116.0);
    let plot = plot.legend(plots::legend(Corner::RightTop));
    plot.show(ui, |plot| {
        plot.line(line("mean", |it| it.mean).color(theme::COOL));
        plot.line(line("best", |it| it.best).color(theme::ACCENT).width(2.0));
    });
}
