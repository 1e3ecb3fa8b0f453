//! The window that compares the fill algorithms over thousands of fills.

use bevy_egui::egui::{self, Color32, RichText, Ui};
use egui_plot::{Line, LineStyle, VLine};

use super::figures::SHARES;
use crate::{
    Level, Metric, Seed,
    editor::{
        files::request::FileRequest,
        job::Job,
        landmarks::{self, Landmark},
        theme,
        view::{Cx, Request},
        widgets::{self, plots},
    },
    level::Revision,
    logic::FillError,
    study::{
        fill::{Trial, compare, table},
        stats::mean,
    },
};

const COLOURS: [Color32; 5] = [
    theme::BAD,
    theme::WARNING,
    theme::COOL,
    theme::GOOD,
    theme::TEXT,
];
const BINS: usize = 50;

pub(super) struct Comparison {
    is_open: bool,
    is_due: bool,
    runs: u32,
    /// An index into [`SHARES`].
    measure: usize,
    job: Job<Result<Vec<Summary>, FillError>>,
    result: Option<Result<Vec<Summary>, FillError>>,
    /// The state of the document that was last compared.
    revision: Revision,
}

/// A trial, boiled down once so that drawing it is cheap.
struct Summary {
    trial: Trial,
    means: [f64; 6],
    /// For each measure, the outline of its histogram, in percent of the finished fills.
    outlines: [Vec<[f64; 2]>; 6],
}

impl Default for Comparison {
    fn default() -> Self {
        Self {
            is_open: false,
            is_due: false,
            runs: 2000,
            measure: 5,
            job: Job::default(),
            result: None,
            revision: Revision::default(),
        }
    }
}

impl Comparison {
    pub fn open(&mut self) {
        (self.is_open, self.is_due) = (true, true);
    }

    pub fn show(&mut self, cx: &mut Cx) {
        self.result = self.job.latest().or(self.result.take());
        let (ctx, mut is_open) = (cx.ctx.clone(), self.is_open);
        is_open &= !ctx.input(|input| input.key_pressed(egui::Key::Escape));
        let window = egui::Window::new("Compare the algorithms")
            .collapsible(false)
            .resizable(false);
        let window = window
            .pivot(egui::Align2::CENTER_CENTER)
            .default_pos(ctx.viewport_rect().center());
        window.open(&mut is_open).show(&ctx, |ui| {
            ui.set_width(760.0);
            self.controls(ui, cx);
            match &self.result {
                Some(Ok(summaries)) => results(ui, summaries, &mut self.measure),
                Some(Err(error)) => _ = ui.colored_label(theme::BAD, error.to_string()),
                None => ui.add_space(400.0),
            }
        });
        self.is_open = is_open;
        if !is_open {
            self.job.cancel();
        } else if std::mem::take(&mut self.is_due) {
            self.start(cx);
        }
    }

    fn controls(&mut self, ui: &mut Ui, cx: &mut Cx) {
        ui.horizontal(|ui| {
            ui.set_min_height(24.0);
            ui.label("Fills by each");
            ui.add(egui::Slider::new(&mut self.runs, 100..=100_000).logarithmic(true));
            if self.job.is_running() {
                return widgets::progress(ui, &mut self.job);
            }
            self.is_due |= ui.button("Run").landmark("Run the comparison").clicked();
            let Some(Ok(summaries)) = &self.result else {
                return;
            };
            if ui.button("Save as CSV…").clicked() {
                let trials: Vec<_> = summaries
                    .iter()
                    .map(|summary| summary.trial.clone())
                    .collect();
                match table("", &trials).to_csv() {
                    Ok(bytes) => cx.request(Request::File(FileRequest::SaveBytes {
                        name: "fills.csv".into(),
                        bytes,
                    })),
                    Err(error) => cx.outbox.error(error),
                }
            }
            if self.revision != cx.revision() {
                ui.colored_label(theme::WARNING, "The world has changed since.");
            }
        });
    }

    fn start(&mut self, cx: &Cx) {
        let (level, runs) = (cx.level(), self.runs);
        (self.revision, self.result) = (cx.revision(), None);
        self.job.start(&cx.ctx, move |worker| {
            let Level::World(mut world) = Level::clone(&level) else {
                return None;
            };
            world.clear();
            let trials = compare(&world, runs, Seed(1), &worker.progress);
            Some(trials.map(|trials| trials.into_iter().map(Summary::of).collect()))
        });
        cx.ctx.request_repaint();
    }
}

impl Summary {
    fn of(trial: Trial) -> Self {
        let outline = |index| {
            let mut percents = [0.0; BINS];
            for share in trial.shares(index) {
                percents[((share * BINS as f64) as usize).min(BINS - 1)] +=
                    100.0 / trial.finished.len() as f64;
            }
            let Some(used) = percents
                .iter()
                .position(|&y| y > 0.0)
                .zip(percents.iter().rposition(|&y| y > 0.0))
            else {
                return Vec::new();
            };
            let corner = |bin: usize, y| [bin as f64 / BINS as f64, y];
            let tops = (used.0..=used.1)
                .flat_map(|bin| [corner(bin, percents[bin]), corner(bin + 1, percents[bin])]);
            [corner(used.0, 0.0)]
                .into_iter()
                .chain(tops)
                .chain([corner(used.1 + 1, 0.0)])
                .collect()
        };
        Self {
            means: std::array::from_fn(|index| mean(trial.shares(index))),
            outlines: std::array::from_fn(outline),
            trial,
        }
    }
}

fn results(ui: &mut Ui, summaries: &[Summary], measure: &mut usize) {
    let figure = |value: f64| {
        if value.is_finite() {
            format!("{value:.3}")
        } else {
            Metric::Missing.to_string()
        }
    };
    egui::Grid::new("trials")
        .striped(true)
        .spacing([13.0, 2.0])
        .show(ui, |ui| {
            let costs = [
                ("", ""),
                ("Fills", ""),
                ("Failed", "The share that cannot be finished"),
                ("ms", "The time of one attempt"),
                (
                    "To succeed",
                    "The expected milliseconds to a filling that can be finished",
                ),
            ];
            for (title, meaning) in costs.into_iter().chain(SHARES) {
                let title = ui.weak(title);
                (!meaning.is_empty()).then(|| title.on_hover_text(meaning));
            }
            ui.end_row();
            for (Summary { trial, means, .. }, colour) in summaries.iter().zip(COLOURS) {
                let failed = format!("{:.1}%", trial.failure_percent());
                landmarks::fact(ui.ctx(), &format!("{} failed", trial.name()), &failed);
                ui.label(RichText::new(trial.name()).color(colour));
                let times = [trial.milliseconds, trial.expected_milliseconds()];
                let figures = times.iter().chain(means).map(|&value| figure(value));
                [trial.runs.to_string(), failed]
                    .into_iter()
                    .chain(figures)
                    .for_each(|text| _ = ui.label(text));
                ui.end_row();
            }
        });
    ui.add_space(6.0);
    widgets::segments(
        ui,
        measure,
        &Vec::from_iter(SHARES.iter().map(|&(name, _)| name).enumerate()),
    );
    let plot = plots::plot(
        ui,
        "histograms",
        SHARES[*measure].0,
        "% of finishable fills",
    );
    plot.height(230.0).show(ui, |plot| {
        // Safe mostly gives Assumed's very fillings, so the earlier line is the wider, and shows round it.
        for ((summary, colour), width) in
            summaries.iter().zip(COLOURS).zip([1.5, 1.5, 4.0, 1.5, 1.5])
        {
            let name = summary.trial.name();
            if summary.trial.settings.improve {
                // Too few for a histogram.
                plot.vline(
                    VLine::new(name, summary.means[*measure])
                        .color(colour)
                        .style(LineStyle::dashed_loose()),
                );
            } else {
                plot.line(
                    Line::new(name, summary.outlines[*measure].clone())
                        .color(colour)
                        .width(width),
                );
            }
        }
    });
}
