//! The controls, report and overlays of the locks.

mod controls;
mod diagram;
mod progression;
mod report;
mod solution;

use bevy_egui::egui::{self, Ui};

use super::{Canvas, Overlays, Shown, Version, canvas::Layer, overlays::Overlay};
use crate::{
    dungeon::Recipe,
    editor::{job::Derived, widgets},
};
pub(super) use controls::method;
use progression::Progression;
use solution::Solution;

#[derive(Default)]
pub(super) struct LocksPanel {
    progression: Derived<Version, Progression>,
    key_levels: Layer<Version>,
    difficulty: Layer<Version>,
    solution: Solution,
}

impl LocksPanel {
    pub fn controls(&mut self, ui: &mut Ui, recipe: &mut Recipe, shown: &Shown) {
        controls::show(ui, recipe, &shown.dungeon);
    }

    pub fn analysis(&mut self, ui: &mut Ui, shown: &Shown, overlays: &mut Overlays) {
        self.follow(ui.ctx(), shown);
        ui.spacing_mut().item_spacing.y = 3.0;
        widgets::heading(ui, "Fitness: lower is better");
        if let Some(analysis) = &shown.analysis {
            report::terms(ui, analysis);
        }
        report::plot_search(ui, &shown.generations);
        let Some(progression) = self.progression.value() else {
            return;
        };
        widgets::heading(ui, "Which key opens what");
        diagram::show(ui, progression);
        overlays.switch(ui, Overlay::KeyLevels);
        overlays.switch(ui, Overlay::Solution);
        let is_playing = overlays.shows(Overlay::Solution);
        if is_playing {
            self.solution.controls(ui, progression);
        }
        widgets::heading(ui, "Difficulty");
        overlays.switch(ui, Overlay::Difficulty);
        report::plot_difficulty(ui, progression, is_playing.then(|| self.solution.step()));
    }

    pub fn paint(&mut self, canvas: &Canvas, shown: &Shown, overlays: &Overlays) {
        let [key_levels, difficulty, solution] =
            [Overlay::KeyLevels, Overlay::Difficulty, Overlay::Solution]
                .map(|one| overlays.shows(one));
        if !solution {
            self.solution = Solution::default();
        }
        if key_levels || difficulty || solution {
            self.follow(canvas.painter.ctx(), shown);
        }
        let fresh = self
            .progression
            .value()
            .filter(|known| known.version == shown.version);
        let Some(progression) = fresh else { return };
        if key_levels {
            self.key_levels
                .paint(canvas, shown.version, || progression.key_level_tints());
        }
        if difficulty {
            self.difficulty
                .paint(canvas, shown.version, || progression.difficulty_tints());
        }
        if solution {
            self.solution.paint(canvas, progression);
        }
    }

    fn follow(&mut self, ctx: &egui::Context, shown: &Shown) {
        if let Some(analysis) = &shown.analysis {
            self.progression.update(ctx, analysis.version, || {
                let analysis = analysis.clone();
                move |_: &_| Some(Progression::of(&analysis))
            });
        }
    }
}
