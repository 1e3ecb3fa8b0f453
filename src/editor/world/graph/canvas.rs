//! Laying the graph out on the canvas, and painting it.

use bevy_egui::egui::{Rangef, Sense, emath::easing, vec2};

use super::{
    geometry::{Graph, TEXT_ZOOM},
    painter::GraphPainter,
    tooltip,
};
use crate::{
    Rect,
    editor::{
        builder::Build,
        camera::{Camera, Zooms},
        prelude::*,
        world::{
            moment::Moment, playtest::state::Playtest, pointer::Drag, selection::Selection,
            shown::Shown, timeline::Timeline,
        },
    },
    logic::Region,
};

const ZOOMS: Zooms = Zooms {
    range: Rangef {
        min: 0.03,
        max: 3.0,
    },
    fitted: 1.45,
    close: 0.8,
};

/// Where there is width to spare, cells widen by up to this much, which leaves room for names.
const MAX_STRETCH: f32 = 1.35;

/// A plan keeps this many points free all round, to draw new rooms in.
const PLAN_MARGIN: f32 = 24.0;

pub fn plugin(app: &mut App) {
    app.register_required_components_with::<IsWorld, Camera>(|| Camera::new(ZOOMS))
        .add_panel(Pane::Canvas, (lay_out, paint).chain());
}

fn lay_out(
    mut ui: ResMut<PaneUi>,
    world: Current<(Entity, &Shown, &mut Camera, &Drag, Option<&Graph>)>,
    is_plan: Current<Has<IsPlan>>,
    mut commands: Commands,
) {
    let (entity, Shown { analysis, .. }, mut camera, drag, before) = world.into_inner();
    let size = ui.available_size();
    let (screen, response) = ui.allocate_exact_size(size, Sense::click_and_drag());
    // Numbered rooms with few items get small boxes, which leaves more room for their exits.
    let is_small = |region: &Region| region.name.len() <= 4 && region.locations.len() <= 3;
    let (cell, region) = match analysis.world.regions.iter().all(is_small) {
        true => (vec2(76.0, 64.0), vec2(42.0, 37.0)),
        false => (vec2(100.0, 68.0), vec2(76.0, 39.0)),
    };
    let cells = analysis.layout.cells.iter().copied().map(Rect::at);
    let bounds = cells.reduce(Rect::union).unwrap_or(Rect::new(0, 0, 1, 1));
    let room = screen.shrink(if *is_plan { PLAN_MARGIN } else { 0.0 });
    camera.cell = cell;
    camera.frame(room, bounds, false);
    let spare = room.width() / (bounds.w as f32 * cell.x * camera.zoom);
    let stretch = match before.filter(|_| camera.is_moved) {
        Some(before) => before.stretch,
        None => spare.clamp(1.0, MAX_STRETCH),
    };
    camera.cell.x *= stretch;
    commands.entity(entity).insert(Graph {
        analysis: analysis.clone(),
        response: response.named("Graph"),
        camera: *camera,
        stretch,
        box_size: region * vec2(stretch, 1.0) * camera.zoom,
        moved: match *drag {
            Drag::Moving(region, point) => Some((region, point)),
            Drag::Dropped(region, cell) => Some((region, camera.screen_from_cell(screen, cell))),
            Drag::Idle | Drag::Joining(_) => None,
        },
    });
}

/// Exits, then regions with their locations, then rules, then the player.
fn paint(
    ui: Res<PaneUi>,
    world: Current<(&Graph, &Selection, &Timeline, Option<&Playtest>, &Build)>,
) {
    let (graph, selection, timeline, playtest, build) = *world;
    let (analysis, response, screen) = (&graph.analysis, &graph.response, graph.response.rect);
    let hovered = response.hover_pos().and_then(|point| graph.part_at(point));
    let painter = GraphPainter {
        graph,
        ui: &ui,
        painter: ui.painter_at(screen),
        moment: playtest.map_or(timeline.moment(), |it| Moment::Play(&it.play)),
        marks: [(selection.part, theme::COOL), (hovered, theme::TEXT)],
    };
    let is_on_screen =
        |edge: &_| screen.intersects(egui::Rect::from_points(&graph.span(edge)).expand(20.0));
    let edges = || analysis.edges.iter().filter(|edge| is_on_screen(edge));
    edges().for_each(|edge| painter.paint_edge(edge));
    let regions = 0..analysis.layout.cells.len();
    for region in regions.filter(|&region| screen.intersects(graph.region_rect(region))) {
        painter.paint_region(region);
    }
    if graph.camera.zoom >= TEXT_ZOOM {
        edges().for_each(|edge| painter.paint_rules(edge));
    }
    if let Some((from, to, along)) = painter.moment.player(analysis) {
        let [from, to] = [from, to].map(|region| graph.region_rect(region));
        let between = from.lerp_towards(&to, easing::cubic_in_out(along));
        painter.ring(between, (3.0, theme::ACCENT));
    }
    if let Some(&next) = playtest.and_then(|playtest| playtest.hinted().get(1)) {
        painter.ring(graph.region_rect(next), (2.5, theme::GOOD));
    }
    if let Some(part) = hovered.filter(|_| !response.dragged()) {
        let tooltip = |ui: &mut Ui| tooltip::show(ui, &painter, part);
        response.clone().on_hover_ui_at_pointer(tooltip);
    }
    build.show_error(&ui, screen);
}
