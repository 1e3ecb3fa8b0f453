//! The report of complexity and interest, with its plots. Dungeons show it too.

use bevy_egui::egui::Ui;
use egui_plot::{Corner, Line, Points};

use crate::{
    Metric,
    editor::{
        theme,
        widgets::{self, plots},
    },
    logic::{
        Logic,
        measure::{Complexity, Interest, Summary},
        search::{Playthrough, Spheres},
    },
};

/// The name and meaning of each of [`Interest::shares`].
pub const SHARES: [(&str, &str); 6] = [
    (
        "Bias",
        "How unevenly keys are spread over the spheres. Lower is better.",
    ),
    (
        "Fun",
        "The share of the game in which locations come at one a step or faster",
    ),
    (
        "Challenge",
        "The share of keys that come neither too soon nor too late",
    ),
    (
        "Satisfyingness",
        "The share of keys that open at least their part of the world",
    ),
    (
        "Boredom",
        "The share of regions that are visited more than most. Lower is better.",
    ),
    (
        "Interestingness",
        "The mean of the five, with bias and boredom turned round",
    ),
];

/// The name and meaning of each of [`Summary::ALL`].
const SUMMARIES: [(&str, &str); 6] = [
    (
        "Complexity",
        "The mean score of the higher half of the locations' total rules",
    ),
    (
        "Top three quarters",
        "The mean score of the higher three quarters",
    ),
    ("Mean", "The mean score of all locations"),
    ("Highest", "The score of the hardest location"),
    ("Sum", "The scores added up"),
    (
        "Sum of squares",
        "The squares of the scores' distances from their mean, added up",
    ),
];

type Curve = Vec<[f64; 2]>;

pub struct Figures {
    summaries: [f64; 6],
    scores: Vec<f64>,
    is_bounded: bool,
    is_filled: bool,
    /// Whether moves can cost something, which the thesis's measures do not know of.
    order_matters: bool,
    interest: Option<Interest>,
    /// The percentages of the keys, and of the locations, that are open by each sphere.
    opened: [Curve; 2],
    /// The locations checked by each step, and those points of it at which a key is found.
    pace: [Curve; 2],
}

impl Figures {
    pub fn of(logic: &Logic, complexity: &Complexity, played: &Playthrough) -> Self {
        let (placed, spheres) = (&logic.placed, Spheres::of(logic, &logic.placed));
        let is_key = |at: &&_| logic.major_at(placed, **at).is_some();
        let keys = spheres.iter().map(|it| it.iter().filter(is_key).count());
        let percent = |curve: Curve, all: usize| {
            Curve::from_iter(curve.into_iter().map(|[x, y]| [x, 100.0 * y / all as f64]))
        };
        let all_keys = logic.key_count() as usize + logic.goals.len();
        let locations = running_total(spheres.iter().map(<[_]>::len));
        let checked = running_total(played.steps.iter().map(|step| step.checked as usize));
        let finds = Curve::from_iter(played.finds.iter().map(|find| checked[find.step as usize]));
        let totals = complexity.totals.iter().flatten();
        let is_filled = logic.world.is_filled();
        Self {
            summaries: Summary::ALL.map(|summary| complexity.summary(summary)),
            scores: totals.map(|total| total.score()).collect(),
            is_bounded: complexity.is_bounded,
            is_filled,
            order_matters: logic.order_matters(),
            interest: (is_filled && logic.is_finishable(placed))
                .then(|| Interest::of(logic, placed, &spheres, played)),
            opened: [
                percent(running_total(keys), all_keys),
                percent(locations, logic.locations.len()),
            ],
            pace: [checked, finds],
        }
    }

    pub fn complexity(&self) -> f64 {
        self.summaries[0]
    }

    pub fn show(&self, ui: &mut Ui) {
        if self.order_matters {
            ui.weak("These measures count every key as kept, and let the player out of any trap.");
        }
        self.show_complexity(ui);
        widgets::heading(ui, "Interest");
        let Some(interest) = &self.interest else {
            ui.weak(match self.is_filled {
                true => "Only a filling that can be finished has a score.",
                false => "Some items are not placed yet. Shuffle, on the Fill page, places them.",
            });
            return;
        };
        self.show_interest(ui, interest);
    }

    fn show_complexity(&self, ui: &mut Ui) {
        widgets::heading(ui, "Complexity");
        let figure = |ui: &mut Ui, index: usize| {
            let (name, meaning) = SUMMARIES[index];
            widgets::figure(ui, name, meaning, Metric::from(self.summaries[index]));
        };
        figure(ui, 0);
        if self.is_bounded {
            let text = "Some rules can be met in too many ways to list. Only the shortest count.";
            ui.colored_label(theme::WARNING, text);
        }
        let width = (self.summaries[3] / 20.0).ceil().max(1.0);
        let scores = self.scores.iter().copied();
        let bars = plots::histogram("Locations", scores, 1.0, width, theme::ACCENT);
        let plot = plots::plot(ui, "scores", "Score of the total rule", "Locations");
        plot.height(104.0).show(ui, |plot| plot.bar_chart(bars));
        widgets::folded(ui, "Other summaries", |ui| {
            (1..SUMMARIES.len()).for_each(|index| figure(ui, index))
        });
    }

    fn show_interest(&self, ui: &mut Ui, interest: &Interest) {
        for index in [5, 0, 1, 2, 3, 4] {
            let (name, meaning) = SHARES[index];
            widgets::meter(ui, name, meaning, interest.shares()[index]);
        }
        let lean = ["the start", "the end"][usize::from(interest.leans_late)];
        widgets::figure(ui, "Keys lean toward", "The direction of the bias", lean);
        let [keys, locations] = self.opened.clone();
        let plot = plots::plot(ui, "opened", "Sphere", "% open")
            .legend(plots::legend(Corner::RightBottom));
        plot.height(116.0).include_y(0.0).show(ui, |plot| {
            plot.line(Line::new("Locations", locations).color(theme::COOL));
            plot.line(Line::new("Keys", keys).color(theme::ACCENT));
        });
        let [checked, finds] = self.pace.clone();
        let plot = plots::plot(ui, "pace", "Step of the simulated player", "Checked")
            .legend(plots::legend(Corner::RightBottom));
        plot.height(116.0).include_y(0.0).show(ui, |plot| {
            plot.line(Line::new("Locations", checked).color(theme::COOL));
            plot.points(Points::new("Keys", finds).color(theme::ACCENT).radius(2.0));
        });
    }
}

fn running_total(counts: impl Iterator<Item = usize>) -> Curve {
    let mut total = 0;
    let point = |(index, count)| {
        total += count;
        [index as f64, total as f64]
    };
    counts.enumerate().map(point).collect()
}
