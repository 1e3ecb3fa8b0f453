//! The view of a dungeon: a map that rebuilds as its settings move.

mod analysis;
mod builder;
mod camera;
mod canvas;
mod findings;
mod generator_controls;
mod hover;
mod layout_controls;
mod locks;
mod logic;
mod loot;
mod map;
mod overlays;
mod playtest;
mod report;
mod settings;
mod shrine;
mod soft_lock;
mod timeline;
mod tools;

use std::sync::Arc;

use bevy::prelude::App;
use bevy_egui::egui::{self, Align2, Ui};

use super::{
    command::Command,
    theme,
    view::{Cx, Status, View},
    widgets,
};
use crate::{
    Level, Place, Seed,
    dungeon::{Dungeon, Recipe, layout::Trace},
    locks::Generation,
};
use analysis::{Analysis, Analyst};
use builder::{Builder, Version};
use camera::Camera;
use canvas::Canvas;
use overlays::Overlays;
use playtest::Playtest;
pub(super) use shrine::EditShrine;

pub(super) fn plugin(app: &mut App) {
    super::view::adapt::<super::document::IsDungeon, DungeonView>(app, crate::Kind::Dungeon);
    app.add_plugins(shrine::plugin);
}

/// The stage whose controls and report the panels show.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Focus {
    #[default]
    Layout,
    Locks,
    Loot,
    Logic,
}

/// The dungeon on screen and what is known of it, for one frame.
struct Shown {
    /// The document's, or the early stages of the one that is being built.
    dungeon: Arc<Dungeon>,
    /// Changes whenever `dungeon` does, so it is the key for anything derived from it.
    version: Version,
    /// Whether a rebuild is under way. Edits made now would be to a level that is about to go.
    is_building: bool,
    /// Of this dungeon, or of the one before until the new one is ready.
    analysis: Option<Arc<Analysis>>,
    /// How the layout came about, if it was generated.
    trace: Option<Arc<Trace>>,
    /// The search for locks so far.
    generations: Arc<Vec<Generation>>,
}

impl Shown {
    /// The analysis, only if it is of this very dungeon.
    fn fresh_analysis(&self) -> Option<&Analysis> {
        self.analysis
            .as_deref()
            .filter(|analysis| analysis.version == self.version)
    }
}

#[derive(Default)]
pub(super) struct DungeonView {
    builder: Builder,
    analyst: Analyst,
    camera: Camera,
    map: map::Map,
    overlays: Overlays,
    focus: Focus,
    generator: generator_controls::GeneratorControls,
    report: report::Report,
    soft_lock: soft_lock::SoftLockPanel,
    tools: tools::Tools,
    timeline: timeline::Timeline,
    locks: locks::LocksPanel,
    loot: loot::LootPanel,
    logic: logic::LogicPanel,
    playtest: Option<Playtest>,
}

impl DungeonView {
    fn shown(&self) -> Option<Shown> {
        let (dungeon, version) = self.builder.shown()?;
        Some(Shown {
            dungeon,
            version,
            is_building: self.builder.is_building(),
            analysis: self.analyst.analysis(),
            trace: self.analyst.trace(),
            generations: self.builder.generations.clone(),
        })
    }

    fn draw_map(&mut self, ui: &mut Ui, shown: &Shown, cx: &mut Cx) {
        let (rect, response) =
            ui.allocate_exact_size(ui.available_size(), egui::Sense::click_and_drag());
        self.camera.frame(rect, &shown.dungeon, &response);
        let canvas = self.camera.canvas(ui, rect);
        widgets::describe(
            ui,
            "Map",
            canvas.screen_rect(shown.dungeon.tiles.bounds()),
            "",
        );
        if self.timeline.covers_map() {
            self.timeline.paint(&canvas, shown, &self.overlays);
            self.camera.steer(&response, true);
        } else {
            self.map
                .paint_ground(&canvas, &shown.dungeon, shown.version);
            self.overlays.paint_distance(&canvas, shown);
            self.locks.paint(&canvas, shown, &self.overlays);
            self.loot.paint(&canvas, shown, &self.overlays);
            self.timeline.paint(&canvas, shown, &self.overlays);
            self.overlays.paint_route(&canvas, shown);
            self.report.findings.paint(&canvas, shown);
            self.map.paint_things(&canvas);
            self.soft_lock.paint(&canvas, &mut self.camera, shown);
            let took_drag = self
                .tools
                .interact(&response, &canvas, &mut self.camera, shown, cx);
            self.camera.steer(&response, !took_drag);
            hover::show(&response, &canvas, shown);
        }
        self.float_controls(ui, rect, cx);
    }

    fn float_controls(&mut self, ui: &Ui, canvas: egui::Rect, cx: &mut Cx) {
        widgets::float(ui, "view", canvas, Align2::RIGHT_TOP, |ui| {
            ui.horizontal(|ui| {
                self.overlays.menu(ui);
                let play = egui::RichText::new("⏵ Play").color(theme::GOOD);
                for (command, text) in [(Command::Fit, "Fit".into()), (Command::Play, play)] {
                    command.button(ui, text, &mut cx.outbox.0);
                }
            });
        });
        self.overlays.legend(ui, canvas);
        if let Some(error) = &self.builder.error {
            widgets::float(ui, "error", canvas, Align2::CENTER_BOTTOM, |ui| {
                ui.set_max_width(canvas.width() * 0.7);
                ui.colored_label(
                    theme::BAD,
                    format!("These settings cannot be met: {error}."),
                );
                ui.weak("This is the last level that could be made.");
            });
        }
    }
}

impl View for DungeonView {
    fn use_recipe(&mut self, recipe: Recipe) {
        self.builder.recipe = recipe;
    }

    fn update(&mut self, cx: &mut Cx) {
        self.builder.update(cx);
        if let Some(shown) = self.shown() {
            self.analyst.update(&cx.ctx, &shown);
            self.report.update(&shown);
        }
    }

    fn controls(&mut self, ui: &mut Ui, cx: &mut Cx) {
        let Some(shown) = &self.shown() else { return };
        self.tools.cards(ui, shown, cx);
        self.generator.show(ui, &mut self.builder, cx);
        ui.add_space(4.0);
        let stages = [
            (Focus::Layout, "Layout"),
            (Focus::Locks, "Locks"),
            (Focus::Loot, "Loot"),
            (Focus::Logic, "Logic"),
        ];
        widgets::segments(ui, &mut self.focus, &stages);
        let recipe = &mut self.builder.recipe;
        match self.focus {
            Focus::Layout => {
                layout_controls::show(ui, &mut recipe.layout);
                generator_controls::fitness_weights(ui, &mut recipe.fitness);
            }
            Focus::Locks => self.locks.controls(ui, recipe, shown),
            Focus::Loot => self.loot.controls(ui, recipe, shown),
            Focus::Logic => self.logic.controls(ui, shown, cx),
        }
        generator_controls::rerolls(ui, recipe);
    }

    fn analysis(&mut self, ui: &mut Ui, cx: &mut Cx) {
        let Some(shown) = &self.shown() else { return };
        self.soft_lock.show(ui, shown, cx);
        let problems = shown
            .analysis
            .as_ref()
            .map_or(&[][..], |analysis| &analysis.problems);
        if let Some(&Place::Tile(pos)) = widgets::problems(ui, problems) {
            self.camera.go_to(pos);
            self.report.findings.point_at(pos);
        }
        let recipe = &mut self.builder.recipe;
        match self.focus {
            Focus::Layout => self.report.show(ui, shown),
            Focus::Locks => self.locks.analysis(ui, shown, &mut self.overlays),
            Focus::Loot => self.loot.analysis(ui, recipe, shown, &mut self.overlays),
            Focus::Logic => self.logic.analysis(ui, shown, cx),
        }
    }

    fn canvas(&mut self, ui: &mut Ui, cx: &mut Cx) {
        if let Some(playtest) = &mut self.playtest {
            let analysis = self.analyst.analysis();
            let par = analysis.and_then(|analysis| analysis.metrics.number("fewest_moves"));
            if playtest.show(ui, par.map(|par| par as u32), cx).is_break() {
                self.playtest = None;
            }
            return;
        }
        let Some(shown) = &self.shown() else { return };
        egui::Panel::top("tools")
            .frame(theme::bar())
            .show(ui, |ui| self.tools.toolbar(ui, shown, cx));
        egui::Panel::bottom("timeline")
            .frame(theme::bar())
            .show(ui, |ui| self.timeline.show(ui, shown));
        self.draw_map(ui, shown, cx);
        // The controls are drawn after the update, so what they changed needs another frame.
        if self.builder.is_behind() {
            cx.ctx.request_repaint();
        }
    }

    fn command(&mut self, command: Command, cx: &mut Cx) {
        match (command, &*cx.level(), &self.playtest) {
            (Command::Play, Level::Dungeon(dungeon), None) => {
                self.playtest = Some(Playtest::new(dungeon))
            }
            (Command::Play, ..) => self.playtest = None,
            (Command::NewSeed, _, None) => self.builder.seed = Seed::fresh(),
            (Command::Fit, ..) => self.camera = Camera::default(),
            _ => {}
        }
    }

    fn status(&self) -> Status {
        let shown = self.shown().filter(|shown| !shown.is_building);
        let verdict = shown.and_then(|shown| Some(shown.fresh_analysis()?.verdict.clone()));
        let hint = self
            .playtest
            .as_ref()
            .map(Playtest::hint)
            .or(self.tools.hint());
        let hint = hint.unwrap_or("Drag a slider and watch the level rebuild. P plays it, N rolls a new one, F1 lists the keys.");
        Status {
            verdict: verdict.unwrap_or_default(),
            milliseconds: self.builder.milliseconds,
            hint,
        }
    }

    fn shortcuts(&self) -> Vec<(&'static str, &'static str)> {
        [camera::SHORTCUTS, tools::SHORTCUTS, playtest::SHORTCUTS].concat()
    }

    fn hides_panels(&self) -> bool {
        self.playtest.is_some()
    }
}
