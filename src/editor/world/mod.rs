//! The view of a logic world: a graph of regions, tinted by sphere, that is edited in place.

mod analysis;
mod builder;
mod camera;
mod compare;
pub(super) mod controls;
mod edges;
mod exit;
mod fields;
pub(super) mod figures;
mod graph;
mod inspector;
mod items;
mod moment;
mod playtest;
mod pointer;
mod proof;
mod spoiler;
mod timeline;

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
    Level, Place,
    logic::{Spot, World, WorldEdit, edit::ExitAt},
};
use analysis::{Analysis, Analyst};
use graph::Graph;
use moment::Moment;
use playtest::Playtest;

pub(super) fn plugin(app: &mut App) {
    super::view::adapt::<super::document::IsWorld, WorldView>(app, crate::Kind::World);
}

/// Something in the graph that can be pointed at and selected.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Part {
    Region(usize),
    Exit(ExitAt),
    Location(Spot),
}

impl Part {
    fn region(self) -> usize {
        match self {
            Self::Region(region)
            | Self::Exit(ExitAt { region, .. })
            | Self::Location(Spot { region, .. }) => region,
        }
    }

    fn removal(self) -> WorldEdit {
        match self {
            Self::Region(region) => WorldEdit::RemoveRegion(region),
            Self::Exit(exit) => WorldEdit::RemoveExit(exit),
            Self::Location(spot) => WorldEdit::RemoveLocation(spot),
        }
    }
}

/// What the panels and the pointer work on in one frame, and what they ask for.
struct Desk<'a> {
    /// The document's.
    world: &'a World,
    /// Of this world, or of the one before until the new one is ready.
    analysis: &'a Analysis,
    selected: Option<Part>,
    edits: Vec<WorldEdit>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Page {
    #[default]
    Generate,
    Fill,
    Items,
    Edit,
}

#[derive(Default)]
pub(super) struct WorldView {
    builder: builder::Builder,
    analyst: Analyst,
    camera: camera::Camera,
    pointer: pointer::Pointer,
    timeline: timeline::Timeline,
    controls: controls::Controls,
    draft: fields::Draft,
    comparison: compare::Comparison,
    playtest: Option<Playtest>,
    soft_lock: widgets::SoftLockView,
    page: Page,
    shows_spoiler: bool,
    selected: Option<Part>,
}

impl WorldView {
    /// Runs `panel`, then carries out what it asked for.
    fn at_desk(&mut self, cx: &mut Cx, panel: impl FnOnce(&mut Self, &mut Desk, &mut Cx)) {
        let (level, Some(analysis)) = (cx.level(), self.analyst.analysis()) else {
            return;
        };
        let Level::World(world) = &*level else { return };
        let selected = self
            .selected
            .filter(|part| part.region() < world.regions.len());
        let mut desk = Desk {
            world,
            analysis: &analysis,
            selected,
            edits: Vec::new(),
        };
        panel(self, &mut desk, cx);
        if desk.selected != selected {
            self.draft = fields::Draft::default();
            self.page = desk.selected.map_or(self.page, |_| Page::Edit);
            cx.ctx.request_repaint();
        }
        self.selected = desk.selected;
        // The drawing must not rearrange itself under the designer's hand.
        let is_loose = world.regions.iter().all(|region| region.cell.is_none());
        if is_loose && desk.edits.iter().any(WorldEdit::changes_the_graph) {
            cx.edit(WorldEdit::Arrange(analysis.layout.cells.clone()));
        }
        desk.edits.into_iter().all(|edit| cx.edit(edit));
    }

    fn draw_graph(&mut self, ui: &mut Ui, desk: &mut Desk, cx: &mut Cx) {
        let (rect, response) =
            ui.allocate_exact_size(ui.available_size(), egui::Sense::click_and_drag());
        let frame = self.camera.frame(rect, desk.analysis);
        let moment = match &self.playtest {
            Some(playtest) => Moment::Play(&playtest.play),
            None => self.timeline.moment(),
        };
        let graph = Graph {
            analysis: desk.analysis,
            frame,
            moment,
            moved: self.pointer.moved(&frame),
        };
        let hovered = response.hover_pos().and_then(|point| graph.part_at(point));
        graph.paint(&ui.painter_at(rect), desk.selected, hovered);
        let painter = ui.painter_at(rect);
        match (&self.playtest, &desk.analysis.proof.soft_lock) {
            (Some(playtest), _) => graph.paint_hint(&painter, playtest.hinted()),
            (None, Some(lock)) => {
                let centre = |&region: &usize| graph.region_rect(region).center();
                let regions = &desk.analysis.world.regions;
                let is_return = |&from: &usize, &to: &usize| {
                    (regions[from].exits.iter()).all(|exit| exit.to != regions[to].name)
                };
                let radius = desk.analysis.sizes.region.y * frame.zoom * 0.6;
                self.soft_lock
                    .paint(&painter, lock, radius, centre, is_return);
            }
            (None, None) => {}
        }
        if let Some(part) = hovered.filter(|_| !response.dragged()) {
            response
                .clone()
                .on_hover_ui_at_pointer(|ui| graph.describe(ui, part));
        }
        let is_playing = self.playtest.is_some();
        let took_drag = !is_playing
            && self
                .pointer
                .interact(ui, &response, &graph, desk, cx.has_keyboard());
        self.camera.steer(&response, !took_drag);
        if let (Some(playtest), Some(part)) =
            (&mut self.playtest, hovered.filter(|_| response.clicked()))
        {
            playtest.click(part);
            ui.ctx().request_repaint();
        }
        if let Some(error) = &self.builder.error {
            widgets::float(ui, "error", rect, Align2::CENTER_BOTTOM, |ui| {
                ui.set_max_width(rect.width() * 0.7);
                ui.colored_label(theme::BAD, format!("Not done: {error}."));
            });
        }
    }

    fn toolbar(&mut self, ui: &mut Ui, desk: &mut Desk, cx: &mut Cx) {
        ui.horizontal(|ui| {
            ui.with_layout(egui::Layout::right_to_left(egui::Align::Center), |ui| {
                let play = if self.playtest.is_some() {
                    "⏹ Stop"
                } else {
                    "⏵ Play"
                };
                let play = egui::RichText::new(play).color(theme::GOOD);
                for (command, text) in [(Command::Play, play), (Command::Fit, "Fit".into())] {
                    command.button(ui, text, &mut cx.outbox.0);
                }
                ui.with_layout(egui::Layout::left_to_right(egui::Align::Center), |ui| {
                    ui.add_enabled_ui(self.playtest.is_none(), |ui| pointer::buttons(ui, desk));
                });
            });
        });
    }
}

impl View for WorldView {
    fn update(&mut self, cx: &mut Cx) {
        if self.analyst.analysis().is_none()
            && matches!(&*cx.level(), Level::World(world) if world.origin.is_none())
        {
            self.page = Page::Fill;
        }
        self.builder.update(cx);
        if self.analyst.update(cx) {
            self.playtest = None;
            self.pointer.settle();
        }
        if let Some(playtest) = &mut self.playtest {
            playtest.update(&cx.ctx);
        }
    }

    fn controls(&mut self, ui: &mut Ui, cx: &mut Cx) {
        if let Some(playtest) = &mut self.playtest {
            return playtest.surroundings(ui);
        }
        let pages = [
            (Page::Generate, "Generate"),
            (Page::Fill, "Fill"),
            (Page::Items, "Items"),
            (Page::Edit, "Edit"),
        ];
        widgets::segments(ui, &mut self.page, &pages);
        self.at_desk(cx, |view, desk, cx| match view.page {
            Page::Generate => view.controls.generator(ui, &mut view.builder, desk, cx),
            Page::Fill => view
                .controls
                .fill(ui, &mut view.builder, &mut view.comparison, desk),
            Page::Items => items::show(ui, &mut view.draft, desk),
            Page::Edit => inspector::show(ui, &mut view.draft, desk),
        });
    }

    fn analysis(&mut self, ui: &mut Ui, cx: &mut Cx) {
        if let Some(playtest) = &mut self.playtest {
            return playtest.journal(ui);
        }
        self.at_desk(cx, |view, desk, cx| {
            let proof = &desk.analysis.proof;
            proof.show(ui);
            let lock = proof.soft_lock.as_ref();
            // A cure that was found for an earlier revision would undo the edits since.
            if let Some(cured) = lock.and_then(|lock| view.soft_lock.show(ui, lock))
                && desk.analysis.world == *desk.world
            {
                let mut cured = cured.clone();
                cured.origin = None;
                cx.edit(Level::World(cured));
            }
            if let Some(Place::Region(name)) = widgets::problems(ui, &desk.analysis.problems) {
                desk.selected = desk.world.region_index(name).map(Part::Region);
                let cells = &desk.analysis.layout.cells;
                desk.selected
                    .and_then(|part| cells.get(part.region()))
                    .inspect(|&&cell| view.camera.reveal(cell));
            }
            widgets::segments(
                ui,
                &mut view.shows_spoiler,
                &[(false, "Report"), (true, "Spoiler")],
            );
            match &desk.analysis.figures {
                None => _ = ui.weak("There is no report until the faults above are put right."),
                Some(_) if view.shows_spoiler => spoiler::show(ui, &mut view.timeline, desk),
                Some(figures) => figures.show(ui),
            }
        });
    }

    fn canvas(&mut self, ui: &mut Ui, cx: &mut Cx) {
        self.at_desk(cx, |view, desk, cx| {
            egui::Panel::top("tools")
                .frame(theme::bar())
                .show(ui, |ui| view.toolbar(ui, desk, cx));
            if view.playtest.is_none() {
                egui::Panel::bottom("timeline")
                    .frame(theme::bar())
                    .show(ui, |ui| view.timeline.show(ui, desk.analysis));
            }
            view.draw_graph(ui, desk, cx);
        });
        self.comparison.show(cx);
        // The controls are drawn after the update, so what they changed needs another frame.
        if self.builder.is_behind() {
            cx.ctx.request_repaint();
        }
    }

    fn command(&mut self, command: Command, cx: &mut Cx) {
        match (command, &self.playtest) {
            (Command::Play, Some(_)) => self.playtest = None,
            (Command::Play, None) => {
                let begun = self.analyst.analysis().map(Playtest::new).transpose();
                self.playtest = begun.map_err(|why| cx.outbox.error(why)).ok().flatten();
                self.selected = None;
            }
            (Command::NewSeed, None) => self.builder.roll(self.page == Page::Generate),
            (Command::Fit, _) => self.camera = camera::Camera::default(),
            _ => {}
        }
    }

    fn status(&self) -> Status {
        let is_settled = !self.builder.is_building() && !self.analyst.is_stale();
        let analysis: Option<Arc<Analysis>> = self.analyst.analysis().filter(|_| is_settled);
        let hint = match self.playtest {
            Some(_) => {
                "Click a lit region or a door beside you to travel, and a bright dot to check it. P stops."
            }
            None => {
                "Click a region, an exit or a dot to edit it. Shift-drag joins two regions. P plays, N rolls again."
            }
        };
        Status {
            verdict: analysis
                .map(|analysis| analysis.proof.verdict.clone())
                .unwrap_or_default(),
            milliseconds: self.builder.milliseconds,
            hint,
        }
    }

    fn shortcuts(&self) -> Vec<(&'static str, &'static str)> {
        pointer::SHORTCUTS.to_vec()
    }
}
