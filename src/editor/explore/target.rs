//! Search by target: the designer gives ranges, and gets levels that lie within them.

use bevy_egui::egui::{self, RichText, Ui};

use super::{batch::Batch, cards, choose, thumbnails::Thumbnails, words};
use crate::{
    Kind, Seed,
    editor::{
        job::Job,
        landmarks::{self, Landmark},
        theme, widgets,
    },
    study::{
        Comparison, Condition,
        explore::{Dial, Findings, Sample, Search},
        stats,
    },
};

const COUNT: usize = 10;
const MAX_WISHES: usize = 5;

/// The range wanted of one metric.
#[derive(Clone, Copy)]
struct Wish {
    metric: &'static str,
    least: Option<f64>,
    most: Option<f64>,
}

impl Wish {
    fn conditions(self) -> impl Iterator<Item = Condition> {
        let bounds = [
            (Comparison::AtLeast, self.least),
            (Comparison::AtMost, self.most),
        ];
        bounds.into_iter().filter_map(move |(comparison, value)| {
            Some(Condition {
                metric: self.metric.to_owned(),
                comparison,
                value: value?,
            })
        })
    }

    /// A wish for at least the middle value that `metric` has in `batch`.
    fn typical(metric: &'static str, batch: &Batch) -> Self {
        let median = stats::median(
            batch
                .samples
                .iter()
                .filter_map(|sample| sample.metrics.number(metric)),
        );
        let rounded = if median > 10.0 {
            median.round()
        } else {
            (median * 100.0).round() / 100.0
        };
        Self {
            metric,
            least: Some(rounded.max(0.0)),
            most: None,
        }
    }

    fn show(&mut self, ui: &mut Ui, batch: &Batch) {
        if choose(ui, "Wish", &mut self.metric, &batch.metrics()) {
            *self = Self::typical(self.metric, batch);
        }
        let start = self.least.or(self.most).unwrap_or(0.0);
        for (label, bound) in [("at least", &mut self.least), ("at most", &mut self.most)] {
            let (mut is_set, mut value) = (bound.is_some(), bound.unwrap_or(start));
            ui.checkbox(&mut is_set, label);
            let speed = (value.abs() / 100.0).max(0.01);
            let field = egui::DragValue::new(&mut value)
                .speed(speed)
                .max_decimals(2)
                .custom_formatter(|value, _| ((value * 100.0).round() / 100.0).to_string());
            ui.add_enabled_ui(is_set, |ui| ui.add_sized([64.0, 20.0], field));
            *bound = is_set.then_some(value);
        }
    }
}

pub(super) struct Target {
    wishes: Vec<Wish>,
    /// Each setting, and whether the search may change it.
    dials: Vec<(Dial, bool)>,
    /// What the findings were sought for.
    sought: Vec<Wish>,
    tried: u32,
    met: usize,
    thumbnails: Thumbnails,
    /// The levels that meet the target, and then the nearest of the rest.
    pub found: Vec<Sample>,
    pub job: Job<Findings>,
}

impl Target {
    pub fn new(kind: Kind) -> Self {
        let wish = |metric, least, most| Wish {
            metric,
            least: Some(least),
            most,
        };
        Self {
            wishes: match kind {
                Kind::Dungeon => vec![
                    wish("cycles", 3.0, Some(5.0)),
                    wish("path_length", 300.0, None),
                ],
                Kind::Cube => vec![wish("par", 9.0, Some(10.0))],
                Kind::World => vec![wish("interestingness", 0.6, None)],
            },
            dials: Dial::all(kind)
                .into_iter()
                .map(|dial| (dial, true))
                .collect(),
            sought: Vec::new(),
            tried: 0,
            met: 0,
            thumbnails: Thumbnails::default(),
            found: Vec::new(),
            job: Job::default(),
        }
    }

    pub fn update(&mut self) {
        if let Some(Findings {
            tried,
            matches,
            nearest,
        }) = self.job.latest()
        {
            (self.tried, self.met) = (tried, matches.len());
            self.found = [matches, nearest].concat();
        }
    }

    fn conditions(&self) -> Vec<Condition> {
        self.wishes
            .iter()
            .copied()
            .flat_map(Wish::conditions)
            .collect()
    }

    fn start(&mut self, ctx: &egui::Context, batch: &Batch) {
        let search = Search {
            base: (*batch.generator).clone(),
            target: self.conditions(),
            dials: self
                .dials
                .iter()
                .filter_map(|&(dial, is_free)| is_free.then_some(dial))
                .collect(),
            first: Seed::fresh(),
            count: COUNT,
            tries: Search::USUAL_TRIES,
        };
        (self.tried, self.met, self.found) = (0, 0, Vec::new());
        (self.sought, self.thumbnails) = (self.wishes.clone(), Thumbnails::default());
        self.job.start(ctx, move |worker| {
            search
                .run(&worker.progress, |so_far| worker.send(so_far.clone()))
                .ok()
        });
    }

    pub fn show(&mut self, ui: &mut Ui, batch: &Batch) -> Option<Sample> {
        self.wish_list(ui, batch);
        ui.horizontal_wrapped(|ui| {
            ui.label("The search may change");
            for (dial, is_free) in &mut self.dials {
                ui.checkbox(is_free, words(dial.name()));
            }
        });
        ui.horizontal(|ui| self.status(ui, batch));
        ui.separator();
        landmarks::fact(ui.ctx(), "matches", self.met);
        cards::grid(
            ui,
            &Vec::from_iter(&self.found),
            &mut self.thumbnails,
            |sample| {
                let caption = |wish: &Wish| {
                    let is_met = wish
                        .conditions()
                        .all(|condition| condition.is_met(&sample.metrics));
                    let (mark, colour) = if is_met {
                        ("", theme::GOOD)
                    } else {
                        ("missed: ", theme::BAD)
                    };
                    (
                        format!("{mark}{}", cards::figure(sample, wish.metric)),
                        colour,
                    )
                };
                self.sought.iter().map(caption).collect()
            },
        )
    }

    fn wish_list(&mut self, ui: &mut Ui, batch: &Batch) {
        let mut row = 0;
        self.wishes.retain_mut(|wish| {
            row += 1;
            let line = |ui: &mut Ui| {
                wish.show(ui, batch);
                !ui.button("Remove").clicked()
            };
            ui.push_id(row, |ui| ui.horizontal(line).inner).inner
        });
    }

    fn status(&mut self, ui: &mut Ui, batch: &Batch) {
        let is_backward = |wish: &Wish| {
            wish.least
                .zip(wish.most)
                .is_some_and(|(least, most)| least > most)
        };
        let (conditions, is_backward) = (self.conditions(), self.wishes.iter().any(is_backward));
        let search =
            egui::Button::new(RichText::new("Search").color(theme::INK)).fill(theme::ACCENT);
        if ui
            .add_enabled(!conditions.is_empty() && !is_backward, search)
            .landmark("Search")
            .clicked()
        {
            self.start(ui.ctx(), batch);
        }
        let is_new = |name: &&str| self.wishes.iter().all(|wish| wish.metric != *name);
        let next = batch
            .metrics()
            .into_iter()
            .find(is_new)
            .filter(|_| self.wishes.len() < MAX_WISHES);
        if ui
            .add_enabled(next.is_some(), egui::Button::new("Add a range"))
            .clicked()
        {
            self.wishes
                .extend(next.map(|metric| Wish::typical(metric, batch)));
        }
        if is_backward {
            ui.colored_label(theme::WARNING, "A range ends before it begins.");
        } else {
            let meets = |sample: &&Sample| {
                conditions
                    .iter()
                    .all(|condition| condition.is_met(&sample.metrics))
            };
            let (some, all) = (
                batch.samples.iter().filter(meets).count(),
                batch.samples.len(),
            );
            ui.weak(format!(
                "{some} of {all} seeds meet this as the settings stand."
            ));
        }
        if self.tried > 0 {
            let rest = if self.met < self.found.len() {
                "; the rest came nearest"
            } else {
                ""
            };
            ui.label(format!("Found {} in {} tries{rest}.", self.met, self.tried));
        }
        widgets::progress(ui, &mut self.job);
    }
}
