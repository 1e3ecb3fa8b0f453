//! The live report on a layout.

use std::collections::VecDeque;

use bevy_egui::egui::{self, Ui};
use egui_plot::{Corner, Line, PlotPoints, Points};

use super::{
    Analysis, Shown, Version,
    findings::{Finding, Findings},
    generator_controls::FITNESS_TERMS,
};
use crate::{
    dungeon::{layout::Trace, survey::main_only},
    editor::{
        theme,
        widgets::{self, plots},
    },
};

const REBUILDS_PLOTTED: usize = 50;
const LOOPS_LISTED: usize = 24;

#[derive(Default)]
pub(super) struct Report {
    pub findings: Findings,
    /// Of the recent levels, oldest first.
    fitness: VecDeque<f64>,
    noted: Version,
}

impl Report {
    pub fn update(&mut self, shown: &Shown) {
        let Some(analysis) = shown
            .analysis
            .as_ref()
            .filter(|analysis| analysis.version != self.noted)
        else {
            return;
        };
        self.noted = analysis.version;
        self.fitness.extend(analysis.metrics.number("fitness"));
        if self.fitness.len() > REBUILDS_PLOTTED {
            self.fitness.pop_front();
        }
    }

    pub fn show(&mut self, ui: &mut Ui, shown: &Shown) {
        let Some(analysis) = &shown.analysis else {
            return;
        };
        ui.spacing_mut().item_spacing.y = 3.0;
        widgets::heading(ui, "Shape");
        self.figures(ui, analysis);
        widgets::heading(ui, "Fitness: higher is better");
        let fitness = analysis.metrics.number("fitness").unwrap_or(0.0);
        widgets::meter(
            ui,
            "Overall",
            "The mean of these terms, by the weights that you set",
            fitness,
        );
        for ((name, tooltip), term) in FITNESS_TERMS.into_iter().zip(analysis.fitness_terms) {
            widgets::meter(ui, name, tooltip, term);
        }
        self.plot_fitness(ui);
        if let Some(trace) = &shown.trace {
            widgets::heading(ui, "Room sizes");
            plot_sizes(ui, trace);
        }
        widgets::heading(ui, "Valency");
        plot_valency(ui, analysis);
    }

    fn figures(&mut self, ui: &mut Ui, analysis: &Analysis) {
        let metric = |name| analysis.metrics.get(name);
        let findings = &mut self.findings;
        let rooms = format_args!("{} of {}", metric("main_rooms"), metric("rooms"));
        findings.row(
            ui,
            Finding::MainRooms,
            "Main rooms",
            "The large rooms, of all that were kept",
            rooms,
        );
        findings.row(
            ui,
            Finding::Tree,
            "Tree weight",
            "Steps in the shortest tree that joins every area",
            metric("tree_weight"),
        );
        findings.row(
            ui,
            Finding::Route,
            "Path length",
            "Steps from start to boss, fetching the keys",
            metric("path_length"),
        );
        widgets::figure(
            ui,
            "Fewest moves",
            "The exact least number of steps that wins, without a secret",
            metric("fewest_moves"),
        );
        widgets::figure(
            ui,
            "Mean valency",
            "Ways out of a main room",
            metric("mean_valency"),
        );
        findings.row(
            ui,
            Finding::DeadEnds,
            "Dead ends",
            "Areas with one way out",
            metric("dead_ends"),
        );
        let tooltip = "Areas that hold nothing and lead to nothing";
        findings.row(
            ui,
            Finding::Pointless,
            "No reason to visit",
            tooltip,
            metric("pointless_areas"),
        );
        findings.row(
            ui,
            Finding::Loops,
            "Cycles",
            "Independent loops; their lengths in steps follow",
            metric("cycles"),
        );
        let loops = &analysis.survey.loops.loops;
        ui.horizontal_wrapped(|ui| {
            ui.spacing_mut().item_spacing.x = 3.0;
            for (index, found) in loops.iter().enumerate().take(LOOPS_LISTED) {
                let chip =
                    egui::Button::new(egui::RichText::new(found.steps.to_string()).small()).small();
                let chip = ui.add(chip.selected(findings.is_shown(Finding::Loop(index))));
                if chip
                    .on_hover_text("A loop of this many steps. Click to see on the map.")
                    .clicked()
                {
                    findings.toggle(Finding::Loop(index));
                }
            }
            if loops.len() > LOOPS_LISTED {
                ui.small(format!("and {} more", loops.len() - LOOPS_LISTED));
            }
        });
    }

    fn plot_fitness(&self, ui: &mut Ui) {
        let points: Vec<_> = (1..)
            .zip(&self.fitness)
            .map(|(rebuild, &fitness)| [f64::from(rebuild), fitness])
            .collect();
        let plot = plots::plot(ui, "fitness", "recent rebuilds", "fitness").height(104.0);
        plot.include_y(0.4)
            .include_y(1.0)
            .include_x(10.0)
            .show(ui, |plot| {
                plot.line(Line::new("fitness", points.clone()).color(theme::ACCENT));
                plot.points(
                    Points::new("fitness", points)
                        .radius(2.0)
                        .color(theme::ACCENT),
                );
            });
    }
}

fn plot_sizes(ui: &mut Ui, trace: &Trace) {
    const BINS: f64 = 20.0;
    let largest = trace.areas.iter().copied().fold(1.0, f64::max);
    let width = largest / BINS;
    let expected = |area| trace.wald.density(area) * width * trace.areas.len() as f64;
    let curve: PlotPoints = (1..=120)
        .map(|step| f64::from(step) * largest / 120.0)
        .map(|area| [area, expected(area)])
        .collect();
    let plot = plots::plot(ui, "room sizes", "area in tiles", "rooms");
    plot.legend(plots::legend(Corner::RightTop))
        .show(ui, |plot| {
            plot.bar_chart(plots::histogram(
                "spawned",
                trace.areas.iter().copied(),
                width / 2.0,
                width,
                theme::ACCENT,
            ));
            plot.line(Line::new("Wald curve", curve).color(theme::COOL).width(2.0));
        });
}

fn plot_valency(ui: &mut Ui, analysis: &Analysis) {
    let valencies = main_only(&analysis.dungeon, &analysis.survey.valencies).map(f64::from);
    let plot = plots::plot(ui, "valency", "ways out", "main rooms").height(112.0);
    plot.include_x(0.0).include_x(6.0).show(ui, |plot| {
        plot.bar_chart(plots::histogram(
            "main rooms",
            valencies,
            0.0,
            1.0,
            theme::ACCENT,
        ));
    });
}
