//! The settings that are being explored, and their levels for consecutive seeds.
//!
//! The batch's entity also holds what each page has learnt, and outlasts the window's closing.

use std::sync::Arc;

use super::thumbnails::Thumbnails;
use crate::{
    Level, Seed,
    editor::{job::Job, prelude::*},
    study::explore::{Generator, Sample, sample_seeds},
};

const SEEDS: u32 = 1000;

/// Few enough that the first levels show at once.
const SEEDS_PER_REPORT: u32 = 20;

#[derive(Component)]
pub struct Batch {
    pub generator: Arc<Generator>,
    pub first: Seed,
    pub samples: Vec<Sample>,
    pub thumbnails: Thumbnails,
    pub job: Job<Vec<Result<Sample, String>>>,
    failures: Vec<String>,
}

/// Trigger it to make the sample's level, and show that in a new tab.
#[derive(Event)]
pub struct OpenSample(pub Sample);

/// The settings of the level that was last opened from here, and the work on it.
#[derive(Component)]
struct Opened(Arc<Generator>, Job<Result<Level, String>>);

pub fn plugin(app: &mut App) {
    app.on_command(Command::Explore, begin)
        .add_observer(open)
        .add_to(Phase::Update, (take_samples, take_level));
}

fn begin(
    ctx: Res<UiContext>,
    document: Current<&Document>,
    old: Query<(Entity, &Batch, Option<&Opened>)>,
    mut mode: ResMut<NextState<Mode>>,
    mut commands: Commands,
) {
    mode.set(Mode::Explore);
    let generator = Arc::new(Generator::of(document.level()));
    if let Ok((entity, batch, opened)) = old.single() {
        // A designer who comes back expects to find things as they were.
        if batch.generator == generator || opened.is_some_and(|opened| opened.0 == generator) {
            return;
        }
        commands.entity(entity).despawn();
    }
    let mut batch = Batch {
        generator,
        first: document.level().seed().unwrap_or_default(),
        samples: default(),
        thumbnails: default(),
        job: default(),
        failures: default(),
    };
    batch.extend(&ctx);
    commands.spawn(batch);
}

fn take_samples(mut batch: Single<&mut Batch>) {
    let results = Vec::from_iter(std::iter::from_fn(|| batch.job.poll()).flatten());
    for result in results {
        match result {
            Ok(sample) => batch.samples.push(sample),
            Err(cause) => batch.failures.push(cause),
        }
    }
}

fn open(
    asked: On<OpenSample>,
    batch: Single<Entity, With<Batch>>,
    ctx: Res<UiContext>,
    mut commands: Commands,
) {
    let sample = asked.0.clone();
    let mut opened = Opened(sample.generator.clone(), default());
    (opened.1).start(&ctx.0, move |worker| Some(sample.level(worker.cancel())));
    commands.entity(*batch).insert(opened);
}

fn take_level(
    mut opened: Single<&mut Opened>,
    mut mode: ResMut<NextState<Mode>>,
    mut commands: Commands,
) {
    match opened.1.latest() {
        Some(Ok(level)) => {
            commands.spawn(Document::new(level));
            mode.set(Mode::Edit);
        }
        Some(Err(cause)) => commands.trigger(Notice::error(cause)),
        None => {}
    }
}

impl Batch {
    /// The seeds that take it to the next thousand.
    fn next_seeds(&self) -> std::ops::Range<u32> {
        let tried = (self.samples.len() + self.failures.len()) as u32;
        tried..(tried + 1).next_multiple_of(SEEDS)
    }

    fn extend(&mut self, ctx: &egui::Context) {
        let (generator, first, steps) = (self.generator.clone(), self.first, self.next_seeds());
        self.job.start(ctx, move |worker| {
            worker.progress.expect(steps.len() as u64);
            for from in steps.step_by(SEEDS_PER_REPORT as usize) {
                let some = from..from + SEEDS_PER_REPORT;
                worker.send(sample_seeds(&generator, first, some, &worker.progress).ok()?);
            }
            None
        });
    }

    /// The names of the metrics that these levels have.
    pub fn metrics(&self) -> Vec<&'static str> {
        let figures = self.samples.iter().take(1).flat_map(|it| it.metrics.iter());
        figures.map(|(name, _)| name).collect()
    }

    /// How many levels there are, and the way to stop or to get more. It fills the rest of a row.
    pub fn status(&mut self, ui: &mut Ui) {
        ui.separator();
        ui.colored_label(theme::FAINT, format!("{} levels", self.samples.len()));
        if let Some(last) = self.failures.last() {
            let warning = format!("{} seeds failed", self.failures.len());
            ui.colored_label(theme::WARNING, warning)
                .on_hover_text(last);
        }
        widgets::progress(ui, &mut self.job);
        let more = format!("Go on to {}", self.next_seeds().end);
        if !self.job.is_running() && ui.button(more).clicked() {
            self.extend(ui.ctx());
        }
    }
}
