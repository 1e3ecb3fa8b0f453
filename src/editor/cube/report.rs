//! The left panel: a cube's verdict and figures, and how they run with difficulty.

use bevy_egui::egui::{self, Ui};
use egui_plot::{Corner, Line, Points, uniform_grid_spacer};

use crate::{
    Method, Metrics, Place, Problem, Seed,
    cube::{Cell, Cube, Rating, Verdict},
    editor::{
        job::Derived,
        theme,
        widgets::{self, plots},
    },
    study::{
        cubes::{self, Batch},
        stats::{mean, timed},
    },
};

/// The cubes behind each point of the plots.
const RUNS: u32 = 12;

/// What solving a cube has shown.
pub struct Proof {
    pub cube: Cube,
    pub verdict: Verdict,
    pub problems: Vec<Problem>,
    pub milliseconds: f64,
    metrics: Metrics,
}

#[derive(Default)]
pub struct Report {
    proof: Derived<Cube, Proof>,
    /// By each method.
    ranges: Derived<(), [Vec<Batch>; 2]>,
}

impl Report {
    pub fn update(&mut self, ctx: &egui::Context, cube: &Cube) {
        self.proof.update(ctx, cube.clone(), || {
            let cube = cube.clone();
            move |worker| {
                let (verdict, milliseconds) = timed(|| cube.solve(worker.cancel()));
                let verdict = verdict.ok()?;
                let (problems, metrics) =
                    (cube.problems_given(&verdict), cube.metrics_given(&verdict));
                Some(Proof {
                    cube,
                    verdict,
                    problems,
                    milliseconds,
                    metrics,
                })
            }
        });
        self.ranges.update(ctx, (), || {
            |worker| {
                let range = |method| cubes::batches(method, RUNS, Seed(1), &worker.progress).ok();
                Some([range(Method::Best)?, range(Method::Paper)?])
            }
        });
    }

    /// The proof, only if it is of a cube that plays as `cube` does.
    pub fn proof_of(&self, cube: &Cube) -> Option<&Proof> {
        self.proof
            .value()
            .filter(|proof| proof.cube.board.plays_like(&cube.board))
    }

    /// Gives the cell of a problem that is clicked.
    pub fn show(&self, ui: &mut Ui, cube: &Cube) -> Option<Cell> {
        let (proof, rating) = (self.proof_of(cube), Rating::of(&cube.board));
        widgets::heading(ui, "Proof");
        let verdict = proof.map_or("solving…", |proof| proof.verdict.name());
        widgets::figure(
            ui,
            "Verdict",
            "Solved, proved unwinnable, or undecided at the limit of memory",
            verdict,
        );
        for (name, metric, tooltip) in [
            ("Par", "par", "The fewest turns that win, proved"),
            ("Steps", "steps", "The steps of the solution; they are free"),
            ("Karma", "karma", "The monk needs seven"),
            ("Soldiers", "soldiers", ""),
        ] {
            // The last figures stand in until the new ones come, so that nothing flickers.
            let value = self
                .proof
                .value()
                .and_then(|proof| proof.metrics.number(metric));
            widgets::figure(
                ui,
                name,
                tooltip,
                value.map_or("-".to_owned(), |value| value.to_string()),
            );
        }
        let clicked =
            match widgets::problems(ui, self.proof.value().map_or(&[], |proof| &proof.problems)) {
                Some(&Place::Tile(pos)) => Cell::all().find(|cell| cell.in_net() == pos),
                _ => None,
            };
        show_rating(ui, rating);
        widgets::heading(ui, "By difficulty");
        ui.small("Means for each method. The white dot is this cube.");
        self.plot(
            ui,
            "Par",
            |batch| mean(batch.pars()),
            cube,
            proof.and_then(|proof| proof.verdict.turns()).map(f64::from),
        );
        self.plot(
            ui,
            "Rating",
            |batch| mean(batch.ratings()),
            cube,
            Some(rating.total()),
        );
        clicked
    }

    /// The mean of a figure for each method, and this cube's `own`.
    fn plot(
        &self,
        ui: &mut Ui,
        name: &str,
        figure: fn(&Batch) -> f64,
        cube: &Cube,
        own: Option<f64>,
    ) {
        let mut plot = plots::plot(ui, name, "Difficulty", name)
            .include_x(1.0)
            .include_x(10.0);
        let tick = if name == "Par" { 5.0 } else { 0.5 };
        plot = plot.y_grid_spacer(uniform_grid_spacer(move |_| [tick, tick * 2.0, tick * 4.0]));
        if name == "Par" {
            plot = plot
                .include_y(0.0)
                .include_y(16.0)
                .height(160.0)
                .legend(plots::legend(Corner::LeftTop));
        }
        plot.show(ui, |plot| {
            let series = [("Best", theme::ACCENT), ("Paper", theme::COOL)];
            for (batches, (method, colour)) in self.ranges.value().into_iter().flatten().zip(series)
            {
                let point = |batch: &Batch| [batch.difficulty.into(), figure(batch)];
                let points: Vec<[f64; 2]> = batches.iter().map(point).collect();
                plot.line(Line::new(method, points).color(colour).width(1.6));
            }
            if let Some((settings, own)) = cube.settings.zip(own) {
                let point = vec![[settings.difficulty.into(), own]];
                plot.points(Points::new("", point).color(theme::TEXT).radius(3.5));
            }
        });
    }
}

fn show_rating(ui: &mut Ui, rating: Rating) {
    widgets::heading(ui, "The thesis's rating");
    let tooltip = "The sum of the four parts. It compares cubes of one difficulty";
    widgets::figure(
        ui,
        "Rating",
        tooltip,
        format_args!("{:.2} of 4", rating.total()),
    );
    for (name, tooltip, share) in [
        (
            "Karma distance",
            "How far from the top the seven nearest karma are",
            rating.karma_distance,
        ),
        (
            "Centre soldiers",
            "The share of centre tiles that hold soldiers",
            rating.centre_soldiers,
        ),
        (
            "Visible soldiers",
            "The share of the soldiers that the player sees",
            rating.visible_soldiers,
        ),
        (
            "Path scarcity",
            "The share of tiles that are not bare path",
            rating.path_scarcity,
        ),
    ] {
        widgets::meter(ui, name, tooltip, share);
    }
}
