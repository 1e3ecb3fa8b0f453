//! Laying the graph out on the canvas, and painting it.

use bevy_egui::egui::{Rangef, Sense, Vec2, emath::easing, vec2};

use super::{
    geometry::{Graph, TEXT_ZOOM},
    outline,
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
            analysis::Analysis, moment::Moment, playtest::state::Playtest, pointer::Drag,
            search::Search, selection::Selection, shown::Shown, timeline::Timeline, view::View,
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

/// Where a name is longer than this, boxes have room for two lines.
const LONGEST_LINE: usize = 17;

/// A plan keeps this many points free all round, to draw new rooms in.
const PLAN_MARGIN: f32 = 24.0;

pub fn plugin(app: &mut App) {
    app.register_required_components_with::<IsWorld, Camera>(|| Camera::new(ZOOMS))
        .register_required_components::<IsWorld, outline::Cache>()
        .add_panel(Pane::Canvas, (lay_out, paint, outline::switches).chain());
}

fn lay_out(
    mut ui: ResMut<PaneUi>,
    world: Current<(Entity, &Shown, &mut Camera, &Drag, Option<&Graph>)>,
    viewing: Current<(&mut View, &mut outline::Cache, &Search, Has<IsPlan>)>,
    mut commands: Commands,
) {
    let (entity, Shown { analysis, .. }, mut camera, drag, before) = world.into_inner();
    let (mut view, mut cache, search, is_plan) = viewing.into_inner();
    if view.is_outline(analysis, is_plan) {
        let sheet = cache.sheet(&ui, analysis, &view, search.found.as_ref());
        let drag_pans = matches!(drag, Drag::Idle);
        let (response, screen) = outline::lay_out(&mut ui, &sheet, analysis, &mut view, drag_pans);
        commands.entity(entity).insert(Graph {
            analysis: analysis.clone(),
            response: response.named("Outline"),
            screen,
            sheet: Some(sheet),
            camera: *camera,
            stretch: 1.0,
            box_size: vec2(20.0, 20.0),
            moved: None,
        });
        return;
    }
    let size = ui.available_size();
    let (screen, response) = ui.allocate_exact_size(size, Sense::click_and_drag());
    let (cell, region) = sizes(analysis);
    let cells = analysis.layout.cells.iter().copied().map(Rect::at);
    let bounds = cells.reduce(Rect::union).unwrap_or(Rect::new(0, 0, 1, 1));
    let room = screen.shrink(if is_plan { PLAN_MARGIN } else { 0.0 });
    camera.cell = cell;
    camera.frame(room, bounds, false);
    let spare = room.width() / (bounds.w as f32 * cell.x * camera.zoom);
    let stretch = match before.filter(|_| camera.is_moved) {
        Some(before) => before.stretch,
        None => spare.clamp(1.0, MAX_STRETCH),
    };
    camera.cell.x *= stretch;
    let cells = view
        .wanted
        .drain(..)
        .filter_map(|part| analysis.layout.cells.get(part.region()));
    // What was clicked on the graph is in sight already.
    let is_clicked = before.is_some_and(|before| before.response.clicked());
    if let Some(wanted) = cells.copied().map(Rect::at).reduce(Rect::union)
        && !is_clicked
        && (camera.is_moved || camera.zoom < TEXT_ZOOM)
    {
        camera.bring_into_view(ui.ctx(), screen, wanted);
    }
    commands.entity(entity).insert(Graph {
        analysis: analysis.clone(),
        response: response.named("Graph"),
        screen,
        sheet: None,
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

/// The size of a cell, and of the box in it.
fn sizes(analysis: &Analysis) -> (Vec2, Vec2) {
    let mut regions = analysis.world.regions.iter();
    // Numbered rooms with few items get small boxes, which leaves more room for their exits.
    let is_small = |region: &Region| region.name.len() <= 4 && region.locations.len() <= 3;
    if regions.clone().all(is_small) {
        (vec2(76.0, 64.0), vec2(42.0, 37.0))
    } else if regions.any(|region| region.name.chars().count() > LONGEST_LINE) {
        (vec2(108.0, 76.0), vec2(86.0, 48.0))
    } else {
        (vec2(100.0, 68.0), vec2(76.0, 39.0))
    }
}

/// The regions and exits, then the player.
fn paint(
    ui: Res<PaneUi>,
    world: Current<(
        &Graph,
        &Selection,
        &Search,
        &Timeline,
        Option<&Playtest>,
        &Build,
    )>,
) {
    let (graph, selection, search, timeline, playtest, build) = *world;
    let (analysis, response, screen) = (&graph.analysis, &graph.response, graph.screen);
    let hovered = response.hover_pos().and_then(|point| graph.part_at(point));
    let painter = GraphPainter {
        graph,
        ui: &ui,
        painter: ui.painter_at(screen),
        moment: Moment::of(timeline, playtest),
        found: search.found.as_deref(),
        marks: [(selection.part, theme::COOL), (hovered, theme::TEXT)],
    };
    match &graph.sheet {
        Some(sheet) => painter.paint_outline(sheet),
        None => paint_graph(&painter),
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

/// Exits, then regions with their locations, then rules.
fn paint_graph(graph: &GraphPainter) {
    let (analysis, screen) = (&graph.analysis, graph.screen);
    let is_on_screen =
        |edge: &_| screen.intersects(egui::Rect::from_points(&graph.span(edge)).expand(20.0));
    let edges = || analysis.edges.iter().filter(|edge| is_on_screen(edge));
    edges().for_each(|edge| graph.paint_edge(edge));
    let regions = 0..analysis.layout.cells.len();
    for region in regions.filter(|&region| screen.intersects(graph.region_rect(region))) {
        graph.paint_region(region);
    }
    if graph.camera.zoom >= TEXT_ZOOM {
        edges().for_each(|edge| graph.paint_rules(edge));
    }
}
