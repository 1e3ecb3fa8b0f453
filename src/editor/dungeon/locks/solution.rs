//! The solution, walked on the map. Where it doubles back, it changes colour.

use bevy_egui::egui::{self, Color32, Ui};

use super::progression::Progression;
use crate::{
    Pos,
    art::palette,
    editor::{
        dungeon::{Canvas, Version},
        landmarks::{self, Landmark},
        sprites::key_colour,
        theme,
    },
};

const FRESH: Color32 = theme::colour(palette::ROUTE);
const RETRACED: Color32 = theme::COOL;
const STEPS_A_SECOND: f32 = 45.0;
/// A long route is walked faster, to end within this many seconds.
const LONGEST_WALK: f32 = 25.0;

#[derive(Default)]
pub(super) struct Solution {
    version: Version,
    steps: f32,
    is_paused: bool,
}

impl Solution {
    pub fn step(&self) -> usize {
        self.steps as usize
    }

    pub fn controls(&mut self, ui: &mut Ui, progression: &Progression) {
        let last = progression.route.len().saturating_sub(1);
        ui.horizontal(|ui| {
            let is_walking = !self.is_paused && self.step() < last;
            let button = ui.button(if is_walking { "⏸" } else { "⏵" });
            if button
                .on_hover_text("Walk or pause")
                .landmark("Walk the solution")
                .clicked()
            {
                self.is_paused = is_walking;
                if self.step() >= last {
                    self.steps = 0.0;
                }
            }
            ui.spacing_mut().slider_width = ui.available_width();
            let slider = egui::Slider::new(&mut self.steps, 0.0..=last as f32).show_value(false);
            self.is_paused |= ui
                .add(slider.handle_shape(egui::style::HandleShape::Circle))
                .dragged();
        });
        let retraced = progression
            .route
            .iter()
            .filter(|stride| stride.is_retraced)
            .count();
        ui.horizontal(|ui| {
            ui.label(
                egui::RichText::new(format!("{} new steps", last - retraced))
                    .small()
                    .color(FRESH),
            );
            ui.label(
                egui::RichText::new(format!("{retraced} retraced"))
                    .small()
                    .color(RETRACED),
            );
        });
    }

    pub fn paint(&mut self, canvas: &Canvas, progression: &Progression) {
        let Some(last) = progression.route.len().checked_sub(1) else {
            return;
        };
        self.advance(canvas.painter.ctx(), progression.version, last as f32);
        let walked = &progression.route[..=self.step()];
        let width = (canvas.zoom / 2.5).max(3.0);
        let mut trail: Vec<Pos> = Vec::new();
        for run in walked.chunk_by(|a, b| a.is_retraced == b.is_retraced) {
            // Each run begins where the last ended.
            trail.drain(..trail.len().saturating_sub(1));
            trail.extend(run.iter().map(|stride| stride.pos));
            canvas.path(
                &trail,
                (width, if run[0].is_retraced { RETRACED } else { FRESH }),
            );
        }
        let mut taken = progression
            .pickups
            .iter()
            .filter(|(step, _)| *step <= self.step());
        let colour = taken
            .next_back()
            .map_or(theme::TEXT, |(_, key)| key_colour(key));
        let walker = canvas.screen_from_tile(walked[self.step()].pos);
        canvas
            .painter
            .circle(walker, width + 3.0, colour, (2.0, theme::INK));
        landmarks::fact(canvas.painter.ctx(), "solution walked", self.step() == last);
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
