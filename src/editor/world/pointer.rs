//! Editing on the graph itself: selecting, moving, joining, adding and removing.

use bevy_egui::egui::{self, Key, PointerButton, Pos2, Response, Ui};

use super::{Desk, Graph, Part, camera::Frame};
use crate::{
    Pos,
    editor::{landmarks::Landmark, theme},
    logic::WorldEdit,
};

pub(super) const SHORTCUTS: &[(&str, &str)] = &[
    ("Click", "Select a region, an exit or a location"),
    ("Drag a region", "Move it"),
    ("Shift+drag", "Join two regions, both ways"),
    ("Double-click", "Add a region"),
    ("Delete", "Remove what is selected"),
    ("Escape", "Select nothing"),
    ("Wheel", "Zoom"),
    ("Drag elsewhere", "Pan"),
];

#[derive(Default)]
pub(super) enum Pointer {
    #[default]
    Idle,
    Moving(usize, Pos2),
    /// It stays in its new cell until the analysis has it there too.
    Dropped(usize, Pos),
    Joining(usize),
}

impl Pointer {
    pub fn moved(&self, frame: &Frame) -> Option<(usize, Pos2)> {
        match *self {
            Self::Moving(region, point) => Some((region, point)),
            Self::Dropped(region, cell) => Some((region, frame.screen_from_cell(cell))),
            Self::Idle | Self::Joining(_) => None,
        }
    }

    /// A new analysis has come, in which a region's index may mean another.
    pub fn settle(&mut self) {
        *self = Self::Idle;
    }

    /// Says whether the left button's drag is taken.
    pub fn interact(
        &mut self,
        ui: &Ui,
        response: &Response,
        graph: &Graph,
        desk: &mut Desk,
        has_keyboard: bool,
    ) -> bool {
        if has_keyboard {
            keys(ui, desk);
        }
        let Some(point) = response.interact_pointer_pos() else {
            return false;
        };
        if response.clicked() {
            let part = graph.part_at(point);
            if response.double_clicked() && part.is_none() {
                add_region(desk, graph.frame.cell_from_screen(point), None);
            } else {
                desk.selected = part;
            }
        }
        if response.drag_started_by(PointerButton::Primary) {
            let (origin, shift) =
                ui.input(|input| (input.pointer.press_origin(), input.modifiers.shift));
            *self = match graph.region_at(origin.unwrap_or(point)) {
                Some(region) if shift => Self::Joining(region),
                Some(region) => Self::Moving(region, point),
                None => Self::Idle,
            };
        }
        let is_taken = matches!(self, Self::Moving(..) | Self::Joining(_));
        match *self {
            Self::Moving(region, _) if response.drag_stopped() => {
                self.drop_at(region, graph.frame.cell_from_screen(point), desk)
            }
            Self::Moving(region, _) => *self = Self::Moving(region, point),
            Self::Joining(from) if response.drag_stopped() => {
                *self = Self::Idle;
                let to = graph.region_at(point).filter(|&to| to != from);
                desk.edits.extend(to.map(|to| WorldEdit::AddExit {
                    from,
                    to,
                    both_ways: true,
                }));
            }
            Self::Joining(from) => {
                let line = [graph.region_rect(from).center(), point];
                ui.painter_at(response.rect)
                    .line_segment(line, (2.5, theme::COOL));
            }
            Self::Idle | Self::Dropped(..) => {}
        }
        if is_taken {
            ui.ctx().request_repaint();
        }
        is_taken
    }

    /// A region that is already in `cell` trades places.
    fn drop_at(&mut self, region: usize, cell: Pos, desk: &mut Desk) {
        let mut cells = desk.analysis.layout.cells.clone();
        match cells.iter().position(|&taken| taken == cell) {
            Some(other) if other == region => return *self = Self::Idle,
            Some(other) => cells.swap(region, other),
            None => cells[region] = cell,
        }
        *self = Self::Dropped(region, cell);
        desk.edits.push(WorldEdit::Arrange(cells));
    }
}

fn keys(ui: &Ui, desk: &mut Desk) {
    if ui.input(|input| input.key_pressed(Key::Delete)) {
        desk.edits.extend(desk.selected.take().map(Part::removal));
    }
    if ui.input(|input| input.key_pressed(Key::Escape)) {
        desk.selected = None;
    }
}

fn add_region(desk: &mut Desk, near: Pos, from: Option<usize>) {
    let cell = Some(desk.analysis.layout.free_cell_near(near));
    desk.edits.push(WorldEdit::AddRegion { cell, from });
    desk.selected = Some(Part::Region(desk.world.regions.len()));
}

/// The toolbar's buttons.
pub(super) fn buttons(ui: &mut Ui, desk: &mut Desk) {
    let add = ui
        .button("+ Region")
        .on_hover_text("Add a region, joined to the selected one or to the start");
    if add.landmark("Add a region").clicked() {
        let from = desk
            .selected
            .map(Part::region)
            .or(desk.world.region_index(&desk.world.start));
        let near = from.and_then(|from| desk.analysis.layout.cells.get(from));
        add_region(desk, near.copied().unwrap_or_default(), from);
    }
    let is_arranged = desk
        .world
        .regions
        .iter()
        .any(|region| region.cell.is_some());
    let tidy = ui.add_enabled(is_arranged, egui::Button::new("Tidy"));
    if tidy
        .on_hover_text("Let the regions arrange themselves again")
        .clicked()
    {
        desk.edits.push(WorldEdit::Arrange(Vec::new()));
    }
    let legend = "Dots are locations, letters keys. On exits, + is and, / is or, − is spent.";
    ui.add(egui::Label::new(egui::RichText::new(legend).weak()).truncate());
}
