//! Search by target: the designer gives ranges, and gets levels that lie within them.

use super::{
    batch::Batch,
    cards,
    page::{Page, choose, figure, words},
    thumbnails::Thumbnails,
};
use crate::{
    Kind, Seed,
    editor::{job::Job, prelude::*},
    study::{
        Comparison, Condition,
        explore::{Findings, Sample, Search, Setting},
        stats,
    },
};

const COUNT: usize = 10;
const MAX_RANGES: usize = 5;

/// A metric, and the least and the most that is wanted of it.
#[derive(Clone, Copy)]
struct Wanted(&'static str, Option<f64>, Option<f64>);

impl Wanted {
    fn conditions(self) -> impl Iterator<Item = Condition> {
        let bounds = [(Comparison::AtLeast, self.1), (Comparison::AtMost, self.2)];
        bounds.into_iter().filter_map(move |(comparison, value)| {
            Some(Condition {
                metric: self.0.to_owned(),
                comparison,
                value: value?,
            })
        })
    }

    fn is_met(self, sample: &Sample) -> bool {
        self.conditions().all(|it| it.is_met(&sample.metrics))
    }

    /// At least the middle value that `metric` has in `batch`.
    fn typical(metric: &'static str, batch: &Batch) -> Self {
        let values = batch.samples.iter().map(|it| it.metrics.number(metric));
        let median = stats::median(values.flatten());
        let steps = if median > 10.0 { 1.0 } else { 100.0 };
        Self(
            metric,
            Some((median * steps).round().max(0.0) / steps),
            None,
        )
    }

    /// Says whether it is to stay.
    fn show(&mut self, ui: &mut Ui, batch: &Batch) -> bool {
        if choose(ui, "Metric", &mut self.0, &batch.metrics()) {
            *self = Self::typical(self.0, batch);
        }
        let start = self.1.or(self.2).unwrap_or(0.0);
        for (label, bound) in [("at least", &mut self.1), ("at most", &mut self.2)] {
            let (mut is_set, mut value) = (bound.is_some(), bound.unwrap_or(start));
            ui.checkbox(&mut is_set, label);
            let speed = (value.abs() / 100.0).max(0.01);
            let field = egui::DragValue::new(&mut value)
                .speed(speed)
                .max_decimals(2)
                .custom_formatter(|value, _| ((value * 100.0).round() / 100.0).to_string());
            let field = ui.add_enabled_ui(is_set, |ui| ui.add_sized([64.0, 20.0], field));
            field.inner.named(format_args!("{} {label}", words(self.0)));
            *bound = is_set.then_some(value);
        }
        !ui.button("Remove").clicked()
    }
}

#[derive(Component, Default)]
pub struct Target {
    ranges: Vec<Wanted>,
    /// Each setting, and whether the search may change it.
    settings: Vec<(Setting, bool)>,
    /// What the findings were sought for.
    sought: Vec<Wanted>,
    tally: String,
    thumbnails: Thumbnails,
    /// The levels that meet the target, and then the nearest of the rest.
    pub found: Vec<Sample>,
    pub job: Job<Findings>,
}

pub fn plugin(app: &mut App) {
    let new = |kind| Target {
        ranges: match kind {
            Kind::Dungeon => vec![
                Wanted("cycles", Some(3.0), Some(5.0)),
                Wanted("path_length", Some(300.0), None),
            ],
            Kind::Cube => vec![Wanted("par", Some(9.0), Some(10.0))],
            Kind::World => vec![Wanted("interestingness", Some(0.6), None)],
        },
        settings: Setting::all(kind)
            .into_iter()
            .map(|it| (it, true))
            .collect(),
        ..default()
    };
    Page::Target.add(app, new, (ranges, buttons, findings).chain());
    app.add_to(Phase::Update, take_findings);
}

fn take_findings(mut target: Single<&mut Target>) {
    if let Some(found) = target.job.latest() {
        let (met, tried) = (found.matches.len(), found.tried);
        let rest = (!found.nearest.is_empty()).then_some("; the rest came nearest");
        target.tally = format!("Found {met} in {tried} tries{}.", rest.unwrap_or_default());
        target.found = [found.matches, found.nearest].concat();
    }
}

fn ranges(mut ui: ResMut<PaneUi>, mut target: Single<&mut Target>, batch: Single<&Batch>) {
    let mut rows = 0..;
    target.ranges.retain_mut(|range| {
        let row = |ui: &mut Ui| ui.horizontal(|ui| range.show(ui, &batch)).inner;
        ui.push_id(rows.next(), row).inner
    });
    ui.horizontal_wrapped(|ui| {
        ui.label("The search may change");
        for (setting, is_free) in &mut target.settings {
            if setting.bears_on(&batch.generator) {
                ui.checkbox(is_free, words(setting.name()));
            }
        }
    });
}

fn buttons(mut ui: ResMut<PaneUi>, mut target: Single<&mut Target>, batch: Single<&Batch>) {
    let ranges = target.ranges.clone();
    let conditions = Vec::from_iter(ranges.iter().flat_map(|range| range.conditions()));
    let is_backward = (ranges.iter()).any(|it| it.2.is_some() && it.1 > it.2);
    ui.horizontal(|ui| {
        let search = egui::Button::new(egui::RichText::new("Search").color(theme::INK));
        let search = search.fill(theme::ACCENT);
        if (ui.add_enabled(!conditions.is_empty() && !is_backward, search)).clicked() {
            target.search(ui.ctx(), conditions, &batch);
        }
        let is_new =
            |name: &&str| ranges.len() < MAX_RANGES && ranges.iter().all(|it| it.0 != *name);
        let next = batch.metrics().into_iter().find(is_new);
        if (ui.add_enabled(next.is_some(), egui::Button::new("Add a range"))).clicked() {
            (target.ranges).extend(next.map(|metric| Wanted::typical(metric, &batch)));
        }
        let meets = |sample: &&Sample| ranges.iter().all(|range| range.is_met(sample));
        let (some, all) = (
            batch.samples.iter().filter(meets).count(),
            batch.samples.len(),
        );
        match is_backward {
            true => ui.colored_label(theme::WARNING, "A range ends before it begins."),
            false => ui.weak(format!(
                "{some} of {all} seeds meet this as the settings stand."
            )),
        };
        ui.label(&target.tally);
        widgets::progress(ui, &mut target.job);
    });
    ui.separator();
}

impl Target {
    fn search(&mut self, ctx: &egui::Context, target: Vec<Condition>, batch: &Batch) {
        let free = self.settings.iter().filter(|(_, is_free)| *is_free);
        let search = Search {
            base: (*batch.generator).clone(),
            target,
            settings: free.map(|&(setting, _)| setting).collect(),
            first: Seed::fresh(),
            count: COUNT,
            tries: Search::USUAL_TRIES,
        };
        (self.tally, self.found, self.thumbnails) = default();
        self.sought = self.ranges.clone();
        self.job.start(ctx, move |worker| {
            (search.run(&worker.progress, |so_far| worker.send(so_far.clone()))).ok()
        });
    }
}

fn findings(mut ui: ResMut<PaneUi>, mut target: Single<&mut Target>, mut commands: Commands) {
    let target = &mut **target;
    let captions = |sample: &Sample| {
        let caption = |range: &Wanted| match range.is_met(sample) {
            true => (figure(sample, range.0), theme::GOOD),
            false => (format!("missed: {}", figure(sample, range.0)), theme::BAD),
        };
        target.sought.iter().map(caption).collect()
    };
    let (found, thumbnails) = (Vec::from_iter(&target.found), &mut target.thumbnails);
    cards::grid(&mut ui, &found, thumbnails, &mut commands, captions);
}
