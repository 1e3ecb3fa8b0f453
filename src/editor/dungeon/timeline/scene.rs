//! Pictures of a layout in the making, and of its graph.

use egui::{Align2, Color32, Mesh, Vec2, vec2};
use rustc_hash::FxHashSet;

use super::{
    moment::{Moment, Step, Timeline},
    trace::LayoutTrace,
};
use crate::{
    Rect,
    art::palette,
    dungeon::layout::{Edge, Trace},
    editor::{dungeon::prelude::*, theme::colour},
};

const MAIN_FLOOR: Color32 = Color32::from_rgb(140, 96, 52);

pub fn plugin(app: &mut App) {
    app.add_systems(Pane::Canvas, paint_moment.in_set(Layer::Cover))
        .add_systems(Pane::Canvas, paint_overlays.in_set(Layer::Lines));
}

/// The three sets of edges, each with its step, its overlay and its line.
fn layers(trace: &Trace) -> [(&[Edge], Step, Overlay, (f32, Color32)); 3] {
    let (edges, all) = (&trace.edges, &trace.edges.candidates);
    let faint = (1.0, theme::TEXT.gamma_multiply(0.55));
    let [green, blue] = [theme::GOOD, theme::COOL].map(|colour| (3.0, colour));
    [
        (all, Step::Graph, Overlay::Triangulation, faint),
        (&edges.tree, Step::Tree, Overlay::Tree, green),
        (&edges.extra, Step::Loops, Overlay::ExtraEdges, blue),
    ]
}

fn paint_moment(
    active: Current<(Entity, &Canvas, &LayoutTrace, &Timeline)>,
    mut commands: Commands,
) {
    let (document, canvas, trace, timeline) = *active;
    let Some((trace, moment)) = trace.get().zip(timeline.moment) else {
        return;
    };
    commands.entity(document).remove::<Canvas>();
    let carved = moment.progress(Step::Corridors);
    for corridor in first_part(&trace.corridors, carved) {
        canvas.path(corridor, (canvas.zoom.max(2.0), colour(palette::DOOR)));
    }
    paint_rooms(canvas, trace, moment);
    for (edges, step, _, (width, colour)) in layers(trace) {
        let colour = colour.gamma_multiply(1.0 - 0.85 * carved);
        let edges = first_part(edges, moment.progress(step));
        paint_edges(canvas, trace, edges.iter(), (width, colour));
    }
    let text = caption(trace, moment);
    canvas.caption(canvas.rect.min, Align2::LEFT_TOP, text, theme::TEXT);
}

/// The edges between the rooms that still lie where they were generated.
fn paint_overlays(active: Current<(&Canvas, &Shown, &LayoutTrace, &Overlays)>) {
    let (canvas, Shown { dungeon, .. }, trace, overlays) = *active;
    let Some(trace) = trace.get() else { return };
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
    let rooms = first_part(&trace.rooms, moment.progress(Step::Spawn));
    let chosen = moment.progress(Step::MainRooms);
    let carved = moment.progress(Step::Corridors);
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
    let step = moment.progress(Step::Separation) * trace.frames.len() as f32;
    let (from, to) = (frame(step as usize), frame(step as usize + 1));
    egui::lerp(from..=to, step.fract())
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
    let (spawned, candidates) = (trace.areas.len(), edges.candidates.len());
    match moment.step() {
        Step::Spawn => format!("{spawned} rooms spawn, with Wald-distributed areas"),
        Step::Separation => {
            let steps = trace.frames.len();
            let step = (moment.progress(Step::Separation) * steps as f32).ceil();
            format!("Collisions push them apart: step {step} of {steps}")
        }
        Step::MainRooms => {
            let main = rooms.iter().filter(|room| room.main).count();
            format!("The {main} largest become main rooms")
        }
        Step::Graph => format!("{candidates} edges join them without crossing"),
        Step::Tree => format!("The shortest tree keeps {} edges", edges.tree.len()),
        Step::Loops if edges.extra.len() == 1 => "1 more edge makes a loop".to_owned(),
        Step::Loops => format!("{} more edges make loops", edges.extra.len()),
        Step::Corridors => {
            let small = rooms.iter().filter(|room| room.kept && !room.main).count();
            format!("Corridors follow the edges, and take in {small} small rooms")
        }
    }
}
