//! Editing on the graph itself: selecting, moving, joining, adding and removing.

use bevy_egui::egui::{Key, PointerButton, Pos2};

use super::{edits::WorldEdits, graph::geometry::Graph, selection::Part, shown::Analysed};
use crate::{
    Kind, Pos,
    editor::{camera::Camera, prelude::*},
    logic::{WorldEdit, edit::ExitAt},
};

const SHORTCUTS: &[(&str, &str)] = &[
    ("Click", "Select a region, an exit or a location"),
    ("Drag a region", "Move it"),
    (
        "Shift+drag",
        "Join two regions both ways, or draw a way to a new one",
    ),
    ("Double-click", "Add a region"),
    ("Delete", "Remove what is selected"),
    ("Escape", "Select nothing"),
    ("Wheel", "Zoom the graph, or scroll the outline"),
    ("Drag elsewhere", "Pan"),
];

pub fn plugin(app: &mut App) {
    app.register_required_components::<IsWorld, Drag>()
        .add_shortcuts(Kind::World, SHORTCUTS)
        .add_observer(|_: On<Analysed>, mut drag: Current<&mut Drag>| **drag = Drag::Idle)
        .add_panel(Pane::Canvas, (select, drag).chain().run_if(editing))
        .add_panel(Pane::Canvas, steer);
}

#[derive(Component, Clone, Copy, Default)]
pub enum Drag {
    #[default]
    Idle,
    Moving(usize, Pos2),
    /// It stays in its new cell until the analysis has it there too.
    Dropped(usize, Pos),
    Joining(usize),
}

fn select(graph: Current<&Graph>, ctx: Res<UiContext>, mut edits: WorldEdits) {
    if pressed(&ctx, Key::Delete)
        && let Some(part) = edits.selected()
    {
        edits.apply(match edits.is_plan() {
            true => WorldEdit::Redraw(part.removal_from_plan()),
            false => part.removal(),
        });
        edits.select(None);
    }
    if pressed(&ctx, Key::Escape) {
        edits.select(None);
    }
    let response = &graph.response;
    if let Some(point) = widgets::clicked_at(response) {
        match graph.part_at(point) {
            None if response.double_clicked() => edits.add_region(graph.cell_at(point), None),
            part => edits.select(part),
        }
    }
}

fn drag(
    ui: Res<PaneUi>,
    graph: Current<&Graph>,
    mut drag: Current<&mut Drag>,
    mut edits: WorldEdits,
) {
    let response = &graph.response;
    let Some(point) = response.interact_pointer_pos() else {
        return;
    };
    if response.drag_started_by(PointerButton::Primary) {
        let (origin, shift) = ui.input(|it| (it.pointer.press_origin(), it.modifiers.shift));
        **drag = match graph.region_at(origin.unwrap_or(point)) {
            Some(region) if shift => Drag::Joining(region),
            Some(region) if graph.sheet.is_none() => Drag::Moving(region, point),
            _ => Drag::Idle,
        };
    }
    **drag = match **drag {
        Drag::Moving(region, _) if response.drag_stopped() => {
            drop_at(region, graph.cell_at(point), &mut edits)
        }
        Drag::Moving(region, _) => Drag::Moving(region, point),
        Drag::Joining(from) if response.drag_stopped() => {
            match graph.region_at(point) {
                Some(to) if to != from => join(from, to, &mut edits),
                None if graph.screen.contains(point) => {
                    edits.add_region(graph.cell_at(point), Some(from))
                }
                _ => {}
            }
            Drag::Idle
        }
        Drag::Joining(from) => {
            let line = [graph.region_rect(from).center(), point];
            (ui.painter_at(graph.screen)).line_segment(line, (2.5, theme::COOL));
            Drag::Joining(from)
        }
        Drag::Idle | Drag::Dropped(..) => return,
    };
    ui.ctx().request_repaint();
}

/// A plan's new way is selected, since a lock is the likely next step.
fn join(from: usize, to: usize, edits: &mut WorldEdits) {
    let (world, both_ways) = (edits.shown().world, true);
    if edits.apply(WorldEdit::AddExit {
        from,
        to,
        both_ways,
    }) && edits.is_plan()
    {
        let exits = &world.regions[from].exits;
        let known = exits.iter().position(|it| it.to == world.regions[to].name);
        let (region, index) = (from, known.unwrap_or(exits.len()));
        edits.select(Some(Part::Exit(ExitAt { region, index })));
    }
}

/// A region that is already in `cell` trades places.
fn drop_at(region: usize, cell: Pos, edits: &mut WorldEdits) -> Drag {
    let mut cells = edits.shown().analysis.layout.cells.clone();
    match cells.iter().position(|&taken| taken == cell) {
        Some(other) if other == region => return Drag::Idle,
        Some(other) => cells.swap(region, other),
        None => cells[region] = cell,
    }
    edits.apply(WorldEdit::Arrange(cells));
    Drag::Dropped(region, cell)
}

fn steer(graph: Current<(&Graph, &Drag)>, mut camera: Current<&mut Camera>) {
    let (graph, drag) = *graph;
    let left_pans = matches!(drag, Drag::Idle | Drag::Dropped(..));
    if graph.sheet.is_none() {
        camera.steer(&graph.response, left_pans);
    }
}
