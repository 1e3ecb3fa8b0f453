//! The solution, walked on the map. Where it doubles back, it changes colour.

use egui::{Color32, RichText};

use super::progression::Progression;
use crate::{
    Pos,
    art::palette,
    editor::{dungeon::prelude::*, sprites::key_colour},
};

const FRESH: Color32 = theme::colour(palette::ROUTE);
const RETRACED: Color32 = theme::COOL;
const STEPS_A_SECOND: f32 = 45.0;
/// A long route is walked faster, to end within this many seconds.
const LONGEST_WALK: f32 = 25.0;

#[derive(Component, Default)]
pub struct Solution {
    version: Version,
    steps: f32,
    is_paused: bool,
}

impl Solution {
    pub fn step(&self) -> usize {
        self.steps as usize
    }

    /// The walk stops at the boss, so that the window can rest.
    fn advance(&mut self, ctx: &egui::Context, version: Version, last: f32) {
        if std::mem::replace(&mut self.version, version) != version {
            (self.steps, self.is_paused) = (0.0, false);
        }
        if !self.is_paused && self.steps < last {
            let seconds = ctx.input(|input| input.stable_dt).min(0.25);
            self.steps += seconds * STEPS_A_SECOND.max(last / LONGEST_WALK);
            ctx.request_repaint();
        }
        self.steps = self.steps.min(last);
    }
}

pub fn plugin(app: &mut App) {
    app.register_required_components::<IsDungeon, Solution>()
        .add_panel(Pane::Analysis, controls.run_if(on_page(Page::Locks)))
        .add_systems(Pane::Canvas, paint.in_set(Layer::Lines));
}

fn controls(
    mut ui: ResMut<PaneUi>,
    active: Current<(&Measured<Progression>, &mut Solution, &mut Overlays)>,
) {
    let (progression, mut solution, mut overlays) = active.into_inner();
    let Some(Progression { route, .. }) = progression.latest() else {
        return;
    };
    overlays.switch(&mut ui, Overlay::Solution);
    if !overlays.shows(Overlay::Solution) {
        return;
    }
    let last = route.len().saturating_sub(1);
    ui.horizontal(|ui| {
        let is_walking = !solution.is_paused && solution.step() < last;
        if widgets::play_button(ui, is_walking, "Walk or pause") {
            solution.is_paused = is_walking;
            if solution.step() >= last {
                solution.steps = 0.0;
            }
        }
        let slider = widgets::scrubber(ui, &mut solution.steps, last as f32, 0.0);
        solution.is_paused |= slider.named("Steps walked").dragged();
    });
    let retraced = route.iter().filter(|tile| tile.is_retraced).count();
    ui.horizontal(|ui| {
        let fresh = format!("{} new steps", last - retraced);
        for (text, colour) in [(fresh, FRESH), (format!("{retraced} retraced"), RETRACED)] {
            ui.label(RichText::new(text).small().color(colour));
        }
    });
}

fn paint(
    active: Current<(&Canvas, &Shown, &Measured<Progression>, &Overlays)>,
    mut solution: Current<&mut Solution>,
) {
    let (canvas, shown, progression, overlays) = *active;
    let fresh = progression.fresh(shown).filter(|it| !it.route.is_empty());
    let Some(Progression { route, pickups, .. }) =
        fresh.filter(|_| overlays.shows(Overlay::Solution))
    else {
        return **solution = default();
    };
    solution.advance(
        canvas.painter.ctx(),
        shown.version,
        (route.len() - 1) as f32,
    );
    let (step, width) = (solution.step(), (canvas.zoom / 2.5).max(3.0));
    let mut trail: Vec<Pos> = Vec::new();
    for run in route[..=step].chunk_by(|a, b| a.is_retraced == b.is_retraced) {
        // Each run begins where the last ended.
        trail.drain(..trail.len().saturating_sub(1));
        trail.extend(run.iter().map(|tile| tile.pos));
        let colour = if run[0].is_retraced { RETRACED } else { FRESH };
        canvas.path(&trail, (width, colour));
    }
    let taken = pickups.iter().rfind(|(at, _)| *at <= step);
    let colour = taken.map_or(theme::TEXT, |(_, key)| key_colour(key));
    let walker = canvas.screen_from_tile(route[step].pos);
    (canvas.painter).circle(walker, width + 3.0, colour, (2.0, theme::INK));
}
