//! How one setting moves one metric.

use bevy_egui::egui::{self, Ui};
use egui_plot::{Corner, FilledArea, Line, Points};

use super::{
    batch::Batch,
    choose,
    range::{Dot, chart, pick, usual_axes},
    thumbnails::Thumbnails,
};
use crate::{
    Kind,
    editor::{job::Job, theme, widgets},
    study::explore::{Dial, Sample, Spread, spreads, sweep},
};

/// The levels made at each value of the setting.
const SEEDS: u32 = 20;

pub(super) struct Sweep {
    dial: Dial,
    metric: &'static str,
    is_begun: bool,
    thumbnails: Thumbnails,
    pub samples: Vec<Sample>,
    pub job: Job<Vec<Sample>>,
}

impl Sweep {
    pub fn new(kind: Kind) -> Self {
        Self {
            dial: Dial::all(kind)[0],
            metric: usual_axes(kind)[0],
            is_begun: false,
            thumbnails: Thumbnails::default(),
            samples: Vec::new(),
            job: Job::default(),
        }
    }

    pub fn update(&mut self) {
        self.samples
            .extend(std::iter::from_fn(|| self.job.poll()).flatten());
    }

    fn start(&mut self, ctx: &egui::Context, batch: &Batch) {
        (self.is_begun, self.samples, self.thumbnails) = (true, Vec::new(), Thumbnails::default());
        let (base, dial, seeds) = (batch.generator.clone(), self.dial, (batch.first, SEEDS));
        self.job.start(ctx, move |worker| {
            sweep(&base, dial, seeds, &worker.progress, |samples| {
                worker.send(samples)
            })
            .ok()?;
            None
        });
    }

    pub fn show(&mut self, ui: &mut Ui, batch: &Batch) -> Option<Sample> {
        ui.horizontal(|ui| self.controls(ui, batch));
        ui.weak(format!("{SEEDS} levels at each value, with the other settings as they are. Click a dot to open it."));
        let (dial, metric) = (self.dial, self.metric);
        let dots: Vec<Dot> = (self.samples.iter())
            .filter_map(|sample| {
                Some((
                    [
                        dial.get(&sample.generator)?.into(),
                        sample.metrics.number(metric)?,
                    ],
                    sample,
                ))
            })
            .collect();
        let spreads = spreads(&self.samples, dial, metric);
        let column = |part: fn(&Spread) -> f64| spreads.iter().map(part).collect::<Vec<_>>();
        let (least, most) = dial.range().into_inner();
        let chart = chart(ui, "sweep", [dial.name(), metric])
            .include_x(least)
            .include_x(most);
        let plot = chart
            .legend(widgets::plots::legend(Corner::LeftTop))
            .show(ui, |plot| {
                if spreads.len() > 1 {
                    let (values, low, high) = (
                        column(|at| at.value.into()),
                        column(|at| at.least),
                        column(|at| at.most),
                    );
                    let band = FilledArea::new("", &values, &low, &high).allow_hover(false);
                    plot.add(band.fill_color(theme::COOL.gamma_multiply(0.08)));
                }
                let points: Vec<_> = dots.iter().map(|&(point, _)| point).collect();
                plot.points(
                    Points::new("one level", points)
                        .color(theme::COOL)
                        .radius(2.0)
                        .allow_hover(false),
                );
                let means: Vec<_> = spreads
                    .iter()
                    .map(|at| [at.value.into(), at.mean])
                    .collect();
                plot.line(
                    Line::new("mean", means)
                        .color(theme::ACCENT)
                        .width(2.5)
                        .allow_hover(false),
                );
            });
        pick(ui, plot, &dots, &[metric], &mut self.thumbnails)
    }

    fn controls(&mut self, ui: &mut Ui, batch: &Batch) {
        let dials = Dial::all(batch.generator.kind());
        let (mut name, names): (_, Vec<_>) = (
            self.dial.name(),
            dials.iter().map(|dial| dial.name()).collect(),
        );
        ui.label("How");
        if choose(ui, "Setting", &mut name, &names) || !self.is_begun {
            self.dial = dials
                .into_iter()
                .find(|dial| dial.name() == name)
                .unwrap_or(self.dial);
            self.start(ui.ctx(), batch);
        }
        ui.label("moves");
        choose(ui, "Metric", &mut self.metric, &batch.metrics());
        if self.job.is_running() {
            widgets::progress(ui, &mut self.job);
        } else if ui.button("Run again").clicked() {
            self.start(ui.ctx(), batch);
        }
    }
}
