//! The left panel: a cube's verdict and figures, and how they run with difficulty.

use std::sync::OnceLock;

use egui_plot::{Corner, Line, Plot, Points, uniform_grid_spacer};

use super::{
    activity::{ShownCube, in_series},
    paint::Painter,
    proof::Prover,
};
use crate::{
    Method, Place, Seed,
    cube::{Cell, Rating},
    editor::{job::Job, prelude::*, widgets::plots},
    platform,
    study::{
        cubes::{Batch, batches},
        stats::mean,
    },
};

/// The cubes behind each point of the plots.
const RUNS: u32 = 12;

/// Those of each method, which are the same for every cube.
static BATCHES: OnceLock<[Vec<Batch>; 2]> = OnceLock::new();

const FIGURES: [(&str, &str); 4] = [
    ("Par", "The fewest turns that win, proved"),
    ("Steps", "The steps of the solution; they are free"),
    ("Karma", "The monk needs seven"),
    ("Soldiers", ""),
];

pub fn plugin(app: &mut App) {
    let panels = (proof, rating, by_difficulty).chain();
    app.add_panel(Pane::Analysis, panels.run_if(not(in_series)));
}

fn proof(mut ui: ResMut<PaneUi>, mut cube: Current<(&ShownCube, &Prover, &mut Painter)>) {
    let (cube, prover, painter) = &mut *cube;
    widgets::heading(&mut ui, "Proof");
    let verdict = prover.of(cube).map_or("solving…", |it| it.verdict.name());
    let tooltip = "Solved, proved unwinnable, or undecided at the limit of memory";
    widgets::figure(&mut ui, "Result", tooltip, verdict);
    // The last figures stand in until the new ones come, so that nothing flickers.
    for (name, tooltip) in FIGURES {
        let value = (prover.value()).and_then(|it| it.metrics.number(&name.to_lowercase()));
        let value = value.map_or("-".to_owned(), |value| value.to_string());
        widgets::figure(&mut ui, name, tooltip, value);
    }
    let problems = prover.value().map_or(&[][..], |proof| &proof.problems);
    if let Some(&Place::Tile(pos)) = widgets::problems(&mut ui, problems) {
        painter.flagged = Cell::all().find(|cell| cell.in_net() == pos);
    }
}

fn rating(mut ui: ResMut<PaneUi>, cube: Current<&ShownCube>) {
    let (ui, rating) = (&mut **ui, Rating::of(&cube.board));
    widgets::heading(ui, "The thesis's rating");
    let tooltip = "The sum of the four parts. It compares cubes of one difficulty";
    widgets::figure(ui, "Rating", tooltip, format!("{:.2} of 4", rating.total()));
    let tooltip = "How far from the top the seven nearest karma are";
    widgets::meter(ui, "Karma distance", tooltip, rating.karma_distance);
    let tooltip = "The share of centre tiles that hold soldiers";
    widgets::meter(ui, "Centre soldiers", tooltip, rating.centre_soldiers);
    let tooltip = "The share of the soldiers that the player sees";
    widgets::meter(ui, "Visible soldiers", tooltip, rating.visible_soldiers);
    let tooltip = "The share of tiles that are not bare path";
    widgets::meter(ui, "Path scarcity", tooltip, rating.path_scarcity);
}

fn by_difficulty(
    mut ui: ResMut<PaneUi>,
    cube: Current<(&ShownCube, &Prover)>,
    mut job: Local<Job<()>>,
) {
    let ((cube, prover), ui) = (*cube, &mut **ui);
    if BATCHES.get().is_none() && !job.is_running() {
        job.start(ui.ctx(), |worker| {
            let of = |method| batches(method, RUNS, Seed(1), &worker.progress).ok();
            // On a thread of its own, since the proof would otherwise wait its turn behind it.
            let pool = platform::pool(1)?;
            pool.install(|| BATCHES.set([of(Method::Best)?, of(Method::Paper)?]).ok())
        });
    }
    widgets::heading(ui, "By difficulty");
    ui.small("Means for each method. The white dot is this cube.");
    let show = |ui: &mut Ui, plot: Plot, figure: fn(&Batch) -> f64, own: Option<f64>| {
        plot.show(ui, |plot| {
            let series = [("Best", theme::ACCENT), ("Paper", theme::COOL)];
            for (batches, (name, colour)) in BATCHES.get().into_iter().flatten().zip(series) {
                let points = batches.iter().map(|it| [it.difficulty.into(), figure(it)]);
                let line = Line::new(name, Vec::from_iter(points));
                plot.line(line.color(colour).width(1.6));
            }
            if let Some((settings, own)) = cube.settings.zip(own) {
                let point = Points::new("", vec![[settings.difficulty.into(), own]]);
                plot.points(point.color(theme::TEXT).radius(3.5));
            }
        });
    };
    let par = prover.of(cube).and_then(|proof| proof.verdict.turns());
    let pars = axes(ui, "Par", 5.0).include_y(0.0).include_y(16.0);
    let pars = pars.height(160.0).legend(plots::legend(Corner::LeftTop));
    show(ui, pars, |batch| mean(batch.pars()), par.map(f64::from));
    let (ratings, own) = (axes(ui, "Rating", 0.5), Rating::of(&cube.board).total());
    let ratings = ratings.include_y(1.5).include_y(2.5);
    show(ui, ratings, |batch| mean(batch.ratings()), Some(own));
}

fn axes<'a>(ui: &Ui, name: &str, tick: f64) -> Plot<'a> {
    let plot = plots::plot(ui, name, "Difficulty", name).include_x(1.0);
    let ticks = uniform_grid_spacer(move |_| [tick, tick * 2.0, tick * 4.0]);
    plot.include_x(10.0).y_grid_spacer(ticks)
}
