//! How evenly one kind of object falls over many runs: a heat map, and a plot by multiplier.

use std::sync::Arc;

use bevy_egui::egui::{self, Color32, Ui};
use egui_plot::{Line, Points, VLine};

use crate::{
    Grid, Method, Metric, Pos, Rect, Seed,
    dungeon::Dungeon,
    editor::{
        dungeon::{Canvas, Shown, Version, canvas::Layer},
        job::{Derived, Job, Worker},
        landmarks::Landmark,
        theme,
        widgets::{self, plots},
    },
    scatter::{Distance, ObjectKind, ScatterError, ScatterSettings},
    study::{
        scatter::{Bed, DEFAULT_RUNS, Occupancy, SWEEP_POINTS, Sweep},
        stats::mean,
    },
};

/// Tiles of floor times runs. A large level gets fewer runs, so that it is measured in seconds.
const EFFORT: u32 = 2_000_000;
const FEWEST_RUNS: u32 = 20;

/// One kind of object, with all that decides how it is scattered.
#[derive(Clone, PartialEq)]
pub(super) struct Subject {
    kind: ObjectKind,
    method: Method,
    distance: Distance,
}

impl Subject {
    pub fn of(settings: &ScatterSettings, index: usize) -> Option<Self> {
        Some(Self {
            kind: settings.kinds.get(index)?.clone(),
            method: settings.method,
            distance: settings.distance,
        })
    }

    pub fn name(&self) -> &str {
        &self.kind.name
    }

    /// Its slots in `dungeon`, and how many objects each run scatters.
    fn bed(&self, dungeon: &Dungeon) -> (Bed, u32) {
        let floor = dungeon.floor().count().max(1) as u32;
        let runs = (EFFORT / floor).clamp(FEWEST_RUNS, DEFAULT_RUNS);
        let bed = Bed::of(dungeon, &self.kind, self.distance, runs, Seed(1));
        let count = self.kind.count_on(bed.slots(), self.method);
        (bed, count)
    }
}

type HeatKey = (Version, Option<Subject>);

#[derive(Default)]
pub(super) struct HeatMap {
    measured: Derived<HeatKey, Option<Heat>>,
    layer: Layer<HeatKey>,
}

struct Heat {
    key: HeatKey,
    runs: u32,
    occupancy: Occupancy,
    colours: Grid<Color32>,
}

impl HeatMap {
    pub fn paint(&mut self, canvas: &Canvas, shown: &Shown, subject: Option<Subject>) {
        if shown.is_building {
            return;
        }
        let key = (shown.version, subject);
        self.measured.update(canvas.painter.ctx(), key.clone(), || {
            let (dungeon, key) = (shown.dungeon.clone(), key.clone());
            move |worker: &Worker<_>| Some(Heat::measure(&dungeon, key, worker))
        });
        if let Some(Some(heat)) = self.measured.value()
            && heat.key == key
        {
            self.layer.paint(canvas, key, || heat.colours.clone());
        }
    }

    pub fn figures(&self, ui: &mut Ui) {
        if self.measured.is_stale() {
            ui.weak("Scattering many times…");
        } else if let Some(Some(Heat {
            runs, occupancy, ..
        })) = self.measured.value()
        {
            widgets::figure(ui, "Runs", "How often the objects were scattered", runs);
            let tooltip = "Of how often each tile got an object. Lower is more even.";
            widgets::figure(
                ui,
                "Deviation",
                tooltip,
                format_args!("{:.2}", occupancy.deviation),
            );
            let tooltip = "The mean distance from one to the nearest other. Higher is wider.";
            widgets::figure(ui, "Mean gap", tooltip, Metric::from(occupancy.nearest));
        }
    }
}

impl Heat {
    fn measure<T>(dungeon: &Dungeon, key: HeatKey, worker: &Worker<T>) -> Option<Self> {
        let subject = key.1.as_ref()?;
        let (bed, count) = subject.bed(dungeon);
        let multipliers = [subject.kind.multiplier];
        let occupancy = bed
            .occupancy(subject.method, count, &multipliers, &worker.progress)
            .ok()?;
        Some(Self {
            key,
            runs: bed.runs,
            colours: heat_colours(dungeon, &occupancy.counts),
            occupancy,
        })
    }
}

/// The mean count is the middle of the scale. A tile gets only a few objects in all the runs, so
/// each is blended with those round it, or chance would hide the pattern.
fn heat_colours(dungeon: &Dungeon, counts: &[(Pos, u32)]) -> Grid<Color32> {
    let mut by_tile = dungeon.tiles.same_size(None);
    for &(pos, count) in counts {
        by_tile[pos] = Some(f64::from(count));
    }
    let usual = mean(counts.iter().map(|&(_, count)| count.into())).max(f64::MIN_POSITIVE);
    let mut colours = dungeon.tiles.same_size(Color32::TRANSPARENT);
    for &(pos, _) in counts {
        let near = Rect::at(pos).grown(1).positions();
        let here = mean(near.filter_map(|pos| *by_tile.get(pos)?));
        colours[pos] = theme::heat((here / usual / 2.0).min(1.0) as f32).gamma_multiply(0.8);
    }
    colours
}

#[derive(Default)]
pub(super) struct MultiplierPlot {
    job: Job<Result<Sweep, ScatterError>>,
    /// What is or was being measured.
    asked: Option<(Subject, Version, Arc<Dungeon>)>,
    sweep: Option<Result<Sweep, ScatterError>>,
}

impl MultiplierPlot {
    pub fn show(
        &mut self,
        ui: &mut Ui,
        shown: &Shown,
        mut subject: Subject,
        multiplier: &mut Option<f64>,
    ) {
        subject.kind.multiplier = None;
        self.forget_if_outdated(shown, &subject);
        self.sweep = self.job.latest().or(self.sweep.take());
        ui.add_space(4.0);
        match &self.sweep {
            _ if self.job.is_running() => widgets::progress(ui, &mut self.job),
            Some(Ok(sweep)) => plot(ui, sweep, multiplier),
            Some(Err(error)) => _ = ui.colored_label(theme::BAD, error.to_string()),
            None => {
                let tooltip =
                    "Scatter this kind many times at each multiplier, and plot how evenly it falls";
                let button =
                    ui.add_enabled(!shown.is_building, egui::Button::new("Compare multipliers"));
                if button
                    .on_hover_text(tooltip)
                    .landmark("Compare multipliers")
                    .clicked()
                {
                    self.start(ui.ctx(), shown, subject);
                }
            }
        }
    }

    /// The plot outlives new objects, as when its best is taken, but not new slots.
    fn forget_if_outdated(&mut self, shown: &Shown, subject: &Subject) {
        let Some((measured, version, old)) = &mut self.asked else {
            return;
        };
        let new = &shown.dungeon;
        let is_new_level = std::mem::replace(version, shown.version) != shown.version
            && (&old.tiles, &old.items) != (&new.tiles, &new.items);
        if is_new_level || measured != subject {
            *self = Self::default();
        }
    }

    fn start(&mut self, ctx: &egui::Context, shown: &Shown, subject: Subject) {
        let dungeon = shown.dungeon.clone();
        self.asked = Some((subject.clone(), shown.version, dungeon.clone()));
        self.job.start(ctx, move |worker| {
            let (bed, count) = subject.bed(&dungeon);
            worker.progress.expect((SWEEP_POINTS * bed.runs).into());
            Some(bed.sweep(subject.method, count, &worker.progress))
        });
    }
}

fn plot(ui: &mut Ui, sweep: &Sweep, multiplier: &mut Option<f64>) {
    let point = |(multiplier, occupancy): &(f64, Occupancy)| [*multiplier, occupancy.deviation];
    let best @ [most_even, _] = point(sweep.most_even());
    plots::plot(ui, "multipliers", "multiplier", "deviation").show(ui, |plot| {
        plot.line(
            Line::new("deviation", sweep.0.iter().map(point).collect::<Vec<_>>())
                .color(theme::ACCENT)
                .width(2.0),
        );
        plot.points(
            Points::new("most even", vec![best])
                .radius(4.0)
                .color(theme::GOOD),
        );
        if let Some(chosen) = *multiplier {
            plot.vline(VLine::new("chosen", chosen).color(theme::COOL));
        }
    });
    let button = egui::Button::new(format!("Take the best: {most_even:.1}"));
    let button = ui.add_enabled(*multiplier != Some(most_even), button);
    if button
        .on_hover_text("The multiplier at which this kind falls most evenly here")
        .landmark("Take the best")
        .clicked()
    {
        *multiplier = Some(most_even);
    }
}
