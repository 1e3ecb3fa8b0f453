//! The window that compares the fill algorithms over thousands of fills.

use bevy_egui::egui::{Color32, RichText};
use egui_plot::{Line, LineStyle, VLine};

use super::figures::SHARES;
use crate::{
    Level, Metric, Seed,
    editor::{job::Job, prelude::*, widgets::plots},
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

pub fn plugin(app: &mut App) {
    app.register_required_components::<IsWorld, Comparison>()
        .add_to(Phase::Windows, show);
}

#[derive(Component)]
pub struct Comparison {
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

fn show(world: Current<(&mut Comparison, &Document)>, ctx: Res<UiContext>, mut commands: Commands) {
    let (comparison, document) = world.into_inner();
    let comparison = comparison.into_inner();
    comparison.result = comparison.job.latest().or(comparison.result.take());
    let mut is_open = comparison.is_open && !ctx.input(|it| it.key_pressed(egui::Key::Escape));
    let window = egui::Window::new("Compare the algorithms")
        .collapsible(false)
        .resizable(false)
        .pivot(egui::Align2::CENTER_CENTER)
        .default_pos(ctx.viewport_rect().center());
    window.open(&mut is_open).show(&ctx, |ui| {
        ui.set_width(760.0);
        ui.horizontal(|ui| comparison.controls(ui, document, &mut commands));
        match &comparison.result {
            Some(Ok(summaries)) => {
                figures(ui, summaries);
                histograms(ui, summaries, &mut comparison.measure);
            }
            Some(Err(error)) => _ = ui.colored_label(theme::BAD, error.to_string()),
            None => ui.add_space(400.0),
        }
    });
    comparison.is_open = is_open;
    if !is_open {
        comparison.job.cancel();
    } else if std::mem::take(&mut comparison.is_due) {
        comparison.start(document, &ctx);
    }
}

impl Comparison {
    pub fn open(&mut self) {
        (self.is_open, self.is_due) = (true, true);
    }

    fn controls(&mut self, ui: &mut Ui, document: &Document, commands: &mut Commands) {
        ui.set_min_height(24.0);
        ui.label("Fills by each");
        let runs = egui::Slider::new(&mut self.runs, 100..=100_000).logarithmic(true);
        ui.add(runs).named("Fills by each");
        if self.job.is_running() {
            return widgets::progress(ui, &mut self.job);
        }
        self.is_due |= ui.button("Run").clicked();
        let Some(Ok(summaries)) = &self.result else {
            return;
        };
        if ui.button("Save as CSV…").clicked() {
            let trials = Vec::from_iter(summaries.iter().map(|summary| summary.trial.clone()));
            let name = "fills.csv".into();
            match table("", &trials).to_csv() {
                Ok(bytes) => _ = commands.write_message(FileRequest::SaveBytes { name, bytes }),
                Err(error) => commands.trigger(Notice::error(error)),
            }
        }
        if self.revision != document.revision() {
            ui.colored_label(theme::WARNING, "The world has changed since.");
        }
    }

    fn start(&mut self, document: &Document, ctx: &egui::Context) {
        let (Level::World(mut world), runs) = (Level::clone(document.level()), self.runs) else {
            return;
        };
        (self.revision, self.result) = (document.revision(), None);
        self.job.start(ctx, move |worker| {
            world.clear();
            let trials = compare(&world, runs, Seed(1), &worker.progress);
            Some(trials.map(|trials| trials.into_iter().map(Summary::of).collect()))
        });
        ctx.request_repaint();
    }
}

impl Summary {
    fn of(trial: Trial) -> Self {
        let outline = |index| {
            let (mut percents, each) = ([0.0; BINS], 100.0 / trial.finished.len() as f64);
            for share in trial.shares(index) {
                percents[((share * BINS as f64) as usize).min(BINS - 1)] += each;
            }
            let mut used = (0..BINS).filter(|&bin| percents[bin] > 0.0);
            let Some(first) = used.next() else {
                return Vec::new();
            };
            let end = used.next_back().unwrap_or(first) + 1;
            let tops = (first..end).flat_map(|bin| [bin, bin + 1].map(|x| (x, percents[bin])));
            let corners = [(first, 0.0)].into_iter().chain(tops).chain([(end, 0.0)]);
            corners.map(|(x, y)| [x as f64 / BINS as f64, y]).collect()
        };
        Self {
            means: std::array::from_fn(|index| mean(trial.shares(index))),
            outlines: std::array::from_fn(outline),
            trial,
        }
    }
}

fn figures(ui: &mut Ui, summaries: &[Summary]) {
    let expected = "The expected milliseconds to a filling that can be finished";
    let costs = [
        ("", ""),
        ("Fills", ""),
        ("Failed", "The share that cannot be finished"),
        ("ms", "The time of one attempt"),
        ("To succeed", expected),
    ];
    let grid = egui::Grid::new("trials").striped(true).spacing([13.0, 2.0]);
    grid.show(ui, |ui| {
        for (title, meaning) in costs.into_iter().chain(SHARES) {
            let title = ui.weak(title);
            (!meaning.is_empty()).then(|| title.on_hover_text(meaning));
        }
        ui.end_row();
        for (Summary { trial, means, .. }, colour) in summaries.iter().zip(COLOURS) {
            ui.label(RichText::new(trial.name()).color(colour));
            ui.label(trial.runs.to_string());
            let failed = ui.label(format!("{:.1}%", trial.failure_percent()));
            failed.named(format_args!("Failed by {}", trial.name()));
            let times = [trial.milliseconds, trial.expected_milliseconds()];
            for value in times.iter().chain(means) {
                ui.label(match value.is_finite() {
                    true => format!("{value:.3}"),
                    false => Metric::Missing.to_string(),
                });
            }
            ui.end_row();
        }
    });
}

fn histograms(ui: &mut Ui, summaries: &[Summary], measure: &mut usize) {
    ui.add_space(6.0);
    let names = SHARES.map(|(name, _)| name);
    widgets::segments(ui, measure, &Vec::from_iter(names.into_iter().enumerate()));
    let plot = plots::plot(ui, "histograms", names[*measure], "% of finishable fills");
    // Safe mostly gives Assumed's very fillings, so the earlier line is the wider, and shows round it.
    let styles = COLOURS.into_iter().zip([1.5, 1.5, 4.0, 1.5, 1.5]);
    plot.height(230.0).show(ui, |plot| {
        for (summary, (colour, width)) in summaries.iter().zip(styles) {
            let name = summary.trial.name();
            if summary.trial.settings.improve {
                // Too few for a histogram.
                let line = VLine::new(name, summary.means[*measure]);
                plot.vline(line.color(colour).style(LineStyle::dashed_loose()));
            } else {
                let line = Line::new(name, summary.outlines[*measure].clone());
                plot.line(line.color(colour).width(width));
            }
        }
    });
}
