//! Pictures of a layout in the making, and of its graph.

use bevy_egui::egui::{self, Align2, Color32, FontId, Mesh, Vec2, vec2};
use rustc_hash::FxHashSet;

use super::{Moment, Stage};
use crate::{
    Rect,
    art::palette,
    dungeon::{
        Dungeon,
        layout::{Edge, Trace},
    },
    editor::{
        dungeon::{
            Canvas,
            overlays::{Overlay, Overlays},
        },
        theme::{self, colour},
    },
};

const MAIN_FLOOR: Color32 = Color32::from_rgb(140, 96, 52);

/// The three sets of edges, each with its stage, its overlay and its line.
fn layers(trace: &Trace) -> [(&[Edge], Stage, Overlay, (f32, Color32)); 3] {
    let edges = &trace.edges;
    let faint = theme::TEXT.gamma_multiply(0.55);
    [
        (
            &edges.candidates,
            Stage::Graph,
            Overlay::Triangulation,
            (1.0, faint),
        ),
        (&edges.tree, Stage::Tree, Overlay::Tree, (3.0, theme::GOOD)),
        (
            &edges.extra,
            Stage::Loops,
            Overlay::ExtraEdges,
            (3.0, theme::COOL),
        ),
    ]
}

pub(super) fn paint_moment(canvas: &Canvas, trace: &Trace, moment: Moment) {
    let carved = moment.progress(Stage::Corridors);
    for corridor in first_part(&trace.corridors, carved) {
        canvas.path(corridor, (canvas.zoom.max(2.0), colour(palette::DOOR)));
    }
    paint_rooms(canvas, trace, moment);
    for (edges, stage, _, (width, colour)) in layers(trace) {
        let colour = colour.gamma_multiply(1.0 - 0.85 * carved);
        let edges = first_part(edges, moment.progress(stage));
        paint_edges(canvas, trace, edges.iter(), (width, colour));
    }
    paint_caption(canvas, caption(trace, moment));
}

/// The edges between the rooms that still lie where they were generated.
pub(super) fn paint_overlays(
    canvas: &Canvas,
    trace: &Trace,
    dungeon: &Dungeon,
    overlays: &Overlays,
) {
    for (edges, _, overlay, line) in layers(trace) {
        if overlays.shows(overlay) {
            let floors: FxHashSet<Rect> = dungeon.rooms.iter().map(|room| room.rect).collect();
            let stands = |&room: &usize| floors.contains(&trace.rooms[room].rect);
            let edges = edges.iter().filter(|edge| edge.iter().all(stands));
            paint_edges(canvas, trace, edges, line);
        }
    }
}

fn first_part<T>(all: &[T], share: f32) -> &[T] {
    &all[..((all.len() as f32 * share).ceil() as usize).min(all.len())]
}

fn paint_rooms(canvas: &Canvas, trace: &Trace, moment: Moment) {
    let rooms = first_part(&trace.rooms, moment.progress(Stage::Spawn));
    let chosen = moment.progress(Stage::MainRooms);
    let carved = moment.progress(Stage::Corridors);
    let mut mesh = Mesh::default();
    for (index, room) in rooms.iter().enumerate() {
        let (mut wall, mut floor) = (colour(palette::WALL), colour(palette::FLOOR));
        if room.main {
            wall = wall.lerp_to_gamma(theme::ACCENT, chosen);
            floor = floor.lerp_to_gamma(MAIN_FLOOR, chosen);
        } else {
            let fate = if room.kept { 0.0 } else { 1.0 };
            let fade = egui::lerp(0.65 * chosen..=fate, carved);
            [wall, floor] = [wall, floor].map(|colour| colour.lerp_to_gamma(theme::CANVAS, fade));
            if fade == 1.0 {
                continue;
            }
        }
        let centre = canvas.screen_from_map(centre_at(trace, index, moment).into());
        let rect = egui::Rect::from_center_size(centre, canvas.screen_rect(room.rect).size());
        mesh.add_colored_rect(rect.expand((canvas.zoom * 0.35).max(0.5)), wall);
        mesh.add_colored_rect(rect, floor);
    }
    canvas.painter.add(mesh);
}

/// Where a room is at `moment`, in tiles. After its last frame it slides to its final place.
fn centre_at(trace: &Trace, room: usize, moment: Moment) -> Vec2 {
    let rest = middle(trace.rooms[room].rect);
    let frame = |step: usize| {
        let centre = trace.frames.get(step).and_then(|frame| frame.get(room));
        centre.map_or(rest, Vec2::from)
    };
    let step = moment.progress(Stage::Separation) * trace.frames.len() as f32;
    egui::lerp(
        frame(step as usize)..=frame(step as usize + 1),
        step.fract(),
    )
}

fn middle(Rect { x, y, w, h }: Rect) -> Vec2 {
    vec2(x as f32, y as f32) + vec2(w as f32, h as f32) / 2.0
}

fn paint_edges<'a>(
    canvas: &Canvas,
    trace: &Trace,
    edges: impl Iterator<Item = &'a Edge>,
    (width, colour): (f32, Color32),
) {
    let width = width.min(canvas.zoom.max(1.0));
    for edge in edges {
        let ends = edge.map(|room| canvas.screen_from_map(middle(trace.rooms[room].rect).into()));
        canvas.painter.line_segment(ends, (width, colour));
        for end in ends {
            canvas.painter.circle_filled(end, width * 1.5, colour);
        }
    }
}

fn caption(trace: &Trace, moment: Moment) -> String {
    let Trace { rooms, edges, .. } = trace;
    match moment.stage() {
        Stage::Spawn => format!(
            "{} rooms spawn, with Wald-distributed areas",
            trace.areas.len()
        ),
        Stage::Separation => {
            let steps = trace.frames.len();
            let step = (moment.progress(Stage::Separation) * steps as f32).ceil();
            format!("Collisions push them apart: step {step} of {steps}")
        }
        Stage::MainRooms => {
            let main = rooms.iter().filter(|room| room.main).count();
            format!("The {main} largest become main rooms")
        }
        Stage::Graph => format!(
            "{} edges join them without crossing",
            edges.candidates.len()
        ),
        Stage::Tree => format!("The shortest tree keeps {} edges", edges.tree.len()),
        Stage::Loops => format!("{} more edges make loops", edges.extra.len()),
        Stage::Corridors => {
            let small = rooms.iter().filter(|room| room.kept && !room.main).count();
            format!("Corridors follow the edges, and take in {small} small rooms")
        }
    }
}

fn paint_caption(canvas: &Canvas, text: String) {
    let painter = &canvas.painter;
    let galley = painter.layout_no_wrap(text, FontId::proportional(14.0), theme::TEXT);
    let rect = Align2::LEFT_TOP.anchor_size(canvas.rect.min + vec2(18.0, 16.0), galley.size());
    painter.add(theme::floating().paint(rect));
    painter.galley(rect.min, galley, theme::TEXT);
}
