//! A layout's fitness, and the charts of its rooms.

use std::collections::VecDeque;

use egui_plot::{Corner, Line, PlotPoints, Points};

use super::controls::FITNESS_TERMS;
use crate::{
    dungeon::{layout::Trace, survey::main_only},
    editor::{
        dungeon::{analysis::Analysis, prelude::*, timeline::trace::LayoutTrace},
        widgets::plots,
    },
};

const REBUILDS_PLOTTED: usize = 50;

/// The fitness of the recent levels, oldest first.
#[derive(Component, Default)]
struct History {
    fitness: VecDeque<f64>,
    noted: Version,
}

pub fn plugin(app: &mut App) {
    app.register_required_components::<IsDungeon, History>()
        .add_to(Phase::Update, note_fitness.after(ShownSystems))
        .add_panel(Pane::Analysis, show.run_if(on_page(Page::Layout)));
}

fn note_fitness(shown: Current<&Shown>, mut history: Current<&mut History>) {
    if let Some(analysis) = shown.fresh_analysis()
        && std::mem::replace(&mut history.noted, shown.version) != shown.version
    {
        history.fitness.extend(analysis.metrics.number("fitness"));
        if history.fitness.len() > REBUILDS_PLOTTED {
            history.fitness.pop_front();
        }
    }
}

fn show(mut ui: ResMut<PaneUi>, active: Current<(&Shown, &History, &LayoutTrace)>) {
    let (shown, history, trace) = *active;
    let (ui, Some(analysis)) = (&mut **ui, &shown.analysis) else {
        return;
    };
    widgets::heading(ui, "Fitness: higher is better");
    let fitness = analysis.metrics.number("fitness").unwrap_or(0.0);
    let tooltip = "The mean of these terms, by the weights that you set";
    widgets::meter(ui, "Overall", tooltip, fitness);
    for ((name, tooltip), term) in FITNESS_TERMS.into_iter().zip(analysis.fitness_terms) {
        widgets::meter(ui, name, tooltip, term);
    }
    plot_fitness(ui, &history.fitness);
    if let Some(trace) = trace.get() {
        widgets::heading(ui, "Room sizes");
        plot_sizes(ui, trace);
    }
    widgets::heading(ui, "Valency");
    plot_valency(ui, analysis);
}

fn plot_fitness(ui: &mut Ui, history: &VecDeque<f64>) {
    let point = |(rebuild, &fitness)| [f64::from(rebuild), fitness];
    let points: Vec<_> = (1..).zip(history).map(point).collect();
    let line = Line::new("fitness", points.clone()).color(theme::ACCENT);
    let dots = Points::new("fitness", points).color(theme::ACCENT);
    let plot = plots::plot(ui, "fitness", "recent rebuilds", "fitness").height(104.0);
    let plot = plot.include_y(0.4).include_y(1.0).include_x(10.0);
    plot.show(ui, |plot| {
        plot.line(line);
        plot.points(dots.radius(2.0));
    });
}

fn plot_sizes(ui: &mut Ui, trace: &Trace) {
    const BINS: f64 = 20.0;
    let areas = trace.areas.iter().copied();
    let largest = areas.clone().fold(1.0, f64::max);
    let width = largest / BINS;
    let expected = |area| trace.wald.density(area) * width * trace.areas.len() as f64;
    let curve: PlotPoints = (1..=120)
        .map(|step| f64::from(step) * largest / 120.0)
        .map(|area| [area, expected(area)])
        .collect();
    let bars = plots::histogram("spawned", areas, width / 2.0, width, theme::ACCENT);
    let legend = plots::legend(Corner::RightTop);
    let plot = plots::plot(ui, "room sizes", "area in tiles", "rooms").legend(legend);
    plot.show(ui, |plot| {
        plot.bar_chart(bars);
        plot.line(Line::new("Wald curve", curve).color(theme::COOL).width(2.0));
    });
}

fn plot_valency(ui: &mut Ui, analysis: &Analysis) {
    let valencies = main_only(&analysis.dungeon, &analysis.survey.valencies).map(f64::from);
    let bars = plots::histogram("main rooms", valencies, 0.0, 1.0, theme::ACCENT);
    let plot = plots::plot(ui, "valency", "ways out", "main rooms").height(112.0);
    let plot = plot.include_x(0.0).include_x(6.0);
    plot.show(ui, |plot| plot.bar_chart(bars));
}
