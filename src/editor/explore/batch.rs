//! The levels of consecutive seeds, which the gallery and the range plot share.

use std::sync::Arc;

use bevy_egui::egui::{self, RichText, Ui};

use super::thumbnails::Thumbnails;
use crate::{
    Seed,
    editor::{job::Job, theme, widgets},
    study::explore::{Generator, Sample, sample_seeds},
};

const SEEDS: u32 = 1000;

/// Few enough that the first levels show at once.
const SEEDS_PER_REPORT: u32 = 20;

pub(super) struct Batch {
    pub generator: Arc<Generator>,
    pub first: Seed,
    pub samples: Vec<Sample>,
    pub thumbnails: Thumbnails,
    pub job: Job<Vec<Result<Sample, String>>>,
    tried: u32,
    last_failure: String,
}

impl Batch {
    pub fn start(ctx: &egui::Context, generator: Generator, first: Seed) -> Self {
        let mut batch = Self {
            generator: Arc::new(generator),
            first,
            samples: Vec::new(),
            thumbnails: Thumbnails::default(),
            job: Job::default(),
            tried: 0,
            last_failure: String::new(),
        };
        batch.extend(ctx);
        batch
    }

    fn goal(&self) -> u32 {
        (self.tried + 1).next_multiple_of(SEEDS)
    }

    fn extend(&mut self, ctx: &egui::Context) {
        let (generator, first, steps) =
            (self.generator.clone(), self.first, self.tried..self.goal());
        self.job.start(ctx, move |worker| {
            worker.progress.expect(steps.len() as u64);
            for from in steps.step_by(SEEDS_PER_REPORT as usize) {
                let some = from..from + SEEDS_PER_REPORT;
                worker.send(sample_seeds(&generator, first, some, &worker.progress).ok()?);
            }
            None
        });
    }

    pub fn update(&mut self) {
        for result in std::iter::from_fn(|| self.job.poll()).flatten() {
            self.tried += 1;
            match result {
                Ok(sample) => self.samples.push(sample),
                Err(cause) => self.last_failure = cause,
            }
        }
    }

    /// The names of the metrics that these levels have.
    pub fn metrics(&self) -> Vec<&'static str> {
        let figures = self
            .samples
            .iter()
            .take(1)
            .flat_map(|sample| sample.metrics.iter());
        figures.map(|(name, _)| name).collect()
    }

    /// How many levels there are, and the way to stop or to get more. It fills the rest of a row.
    pub fn status(&mut self, ui: &mut Ui) {
        ui.separator();
        ui.label(RichText::new(format!("{} levels", self.samples.len())).color(theme::FAINT));
        let failed = self.tried as usize - self.samples.len();
        if failed > 0 {
            let warning = RichText::new(format!("{failed} seeds failed")).color(theme::WARNING);
            ui.label(warning).on_hover_text(&self.last_failure);
        }
        if self.job.is_running() {
            widgets::progress(ui, &mut self.job);
        } else if ui.button(format!("Go on to {}", self.goal())).clicked() {
            self.extend(ui.ctx());
        }
    }
}
