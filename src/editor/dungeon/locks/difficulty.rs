//! The suggested difficulty: along the route, and as a heat map.

use egui_plot::{Line, Points, VLine};

use super::{progression::Progression, solution::Solution};
use crate::editor::{dungeon::prelude::*, sprites::key_colour, widgets::plots};

pub fn plugin(app: &mut App) {
    let tint = tint.run_if(showing(Overlay::Difficulty));
    app.add_panel(Pane::Analysis, show.run_if(on_page(Page::Locks)))
        .add_systems(Pane::Canvas, tint.in_set(Layer::Tints));
}

/// With a mark at each key, and a line at the step that the solution has reached.
fn show(
    mut ui: ResMut<PaneUi>,
    active: Current<(&Measured<Progression>, &Solution, &mut Overlays)>,
) {
    let (progression, solution, mut overlays) = active.into_inner();
    let Some(Progression { route, pickups, .. }) = progression.latest() else {
        return;
    };
    widgets::heading(&mut ui, "Difficulty");
    overlays.switch(&mut ui, Overlay::Difficulty);
    let point = |step: usize| [step as f64, route[step].difficulty.into()];
    let is_corner = |&step: &usize| {
        let beside = [step.wrapping_sub(1), step + 1].map(|step| Some(route.get(step)?.difficulty));
        beside != [Some(route[step].difficulty); 2]
    };
    let curve: Vec<[f64; 2]> = (0..route.len()).filter(is_corner).map(point).collect();
    let plot = plots::plot(&ui, "difficulty", "steps along the route", "difficulty");
    let plot = plot.height(116.0).include_y(0.0).include_y(1.0);
    plot.show(&mut ui, |plot| {
        let line = Line::new("difficulty", curve);
        plot.line(line.color(theme::FAINT).width(1.5));
        for (step, key) in pickups {
            let mark = Points::new(format!("key {key}"), vec![point(*step)]);
            plot.points(mark.radius(3.5).color(key_colour(key)));
        }
        if overlays.shows(Overlay::Solution) {
            plot.vline(VLine::new("now", solution.step() as f64).color(theme::ACCENT));
        }
    });
}

fn tint(active: Current<(&Canvas, &Shown, &Measured<Progression>, &mut Tints)>) {
    let (canvas, shown, progression, mut tints) = active.into_inner();
    if let Some(Progression { difficulties, .. }) = progression.fresh(shown) {
        let tint = |pos| Some(theme::heat(difficulties[pos]?).gamma_multiply(0.75));
        tints.paint(canvas, shown, Overlay::Difficulty, tint);
    }
}
