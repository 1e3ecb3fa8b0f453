//! The figures of a layout's shape. A click on one highlights it on the map.

use egui::{CursorIcon, RichText, Shape, Stroke};

use crate::{
    Rect,
    dungeon::{
        AreaId,
        areas::{AreaKind, PassageId},
    },
    editor::dungeon::{analysis::Analysis, prelude::*},
};

const LOOPS_LISTED: usize = 24;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Finding {
    MainRooms,
    Tree,
    Route,
    Loops,
    /// By its place in the survey's list.
    Loop(usize),
    DeadEnds,
    Pointless,
}

#[derive(Component, Default)]
struct Highlight(Option<Finding>);

impl Highlight {
    fn toggle(&mut self, finding: Finding) {
        self.0 = Some(finding).filter(|_| self.0 != Some(finding));
    }
}

pub fn plugin(app: &mut App) {
    app.register_required_components::<IsDungeon, Highlight>()
        .add_panel(Pane::Analysis, figures.run_if(on_page(Page::Layout)))
        .add_systems(Pane::Canvas, paint.in_set(Layer::Highlights));
}

fn figures(mut ui: ResMut<PaneUi>, shown: Current<&Shown>, mut lit: Current<&mut Highlight>) {
    let (ui, Some(analysis)) = (&mut **ui, &shown.analysis) else {
        return;
    };
    ui.spacing_mut().item_spacing.y = 3.0;
    widgets::heading(ui, "Shape");
    let metric = |name| analysis.metrics.get(name).to_string();
    let mut row = |name, tooltip, value, finding| match finding {
        Some(finding) => finding_row(ui, name, tooltip, value, finding, &mut lit),
        None => _ = widgets::figure(ui, name, tooltip, value),
    };
    use Finding::*;
    let rooms = format!("{} of {}", metric("main_rooms"), metric("rooms"));
    let tooltip = "The large rooms, of all that were kept";
    row("Main rooms", tooltip, rooms, Some(MainRooms));
    let tooltip = "Steps in the shortest tree that joins every area";
    row("Tree weight", tooltip, metric("tree_weight"), Some(Tree));
    let tooltip = "Steps from start to boss, fetching the keys";
    row("Path length", tooltip, metric("path_length"), Some(Route));
    let tooltip = "The exact least number of steps that wins, without a secret";
    row("Fewest moves", tooltip, metric("fewest_moves"), None);
    let tooltip = "Ways out of a main room";
    row("Mean valency", tooltip, metric("mean_valency"), None);
    let tooltip = "Areas with one way out";
    row("Dead ends", tooltip, metric("dead_ends"), Some(DeadEnds));
    let tooltip = "Areas that hold nothing and lead to nothing";
    let pointless = metric("pointless_areas");
    row("No reason to visit", tooltip, pointless, Some(Pointless));
    let tooltip = "Independent loops; their lengths in steps follow";
    row("Cycles", tooltip, metric("cycles"), Some(Loops));
    ui.horizontal_wrapped(|ui| list_loops(ui, analysis, &mut lit));
}

fn finding_row(
    ui: &mut Ui,
    name: &str,
    tooltip: &str,
    value: String,
    finding: Finding,
    lit: &mut Highlight,
) {
    let ground = ui.painter().add(Shape::Noop);
    let tooltip = format!("{tooltip}. Click to see on the map.");
    let (row, is_lit) = (
        widgets::figure(ui, name, &tooltip, value),
        lit.0 == Some(finding),
    );
    if is_lit || row.hovered() {
        let fill = theme::COOL.gamma_multiply(if is_lit { 0.25 } else { 0.1 });
        let rect = row.rect.expand2([4.0, 1.0].into());
        (ui.painter()).set(ground, Shape::rect_filled(rect, 3.0, fill));
    }
    if row.on_hover_cursor(CursorIcon::PointingHand).clicked() {
        lit.toggle(finding);
    }
}

fn list_loops(ui: &mut Ui, analysis: &Analysis, lit: &mut Highlight) {
    ui.spacing_mut().item_spacing.x = 3.0;
    let loops = &analysis.survey.loops.loops;
    for (index, found) in loops.iter().enumerate().take(LOOPS_LISTED) {
        let chip = egui::Button::new(RichText::new(found.steps.to_string()).small()).small();
        let chip = ui.add(chip.selected(lit.0 == Some(Finding::Loop(index))));
        let tooltip = "A loop of this many steps. Click to see on the map.";
        if chip.on_hover_text(tooltip).clicked() {
            lit.toggle(Finding::Loop(index));
        }
    }
    if loops.len() > LOOPS_LISTED {
        ui.small(format!("and {} more", loops.len() - LOOPS_LISTED));
    }
}

fn paint(active: Current<(&Canvas, &Shown, &Highlight)>) {
    let (canvas, shown, lit) = *active;
    let Some((finding, analysis)) = lit.0.zip(shown.fresh_analysis()) else {
        return;
    };
    let (survey, loops) = (&analysis.survey, &analysis.survey.loops.loops);
    let stroke = Stroke::new((canvas.zoom / 3.0).max(2.5), theme::COOL);
    let area = |&id: &AreaId| paint_area(canvas, analysis, id);
    let passage = |&id: &PassageId| paint_passage(canvas, analysis, id, stroke);
    let main_rooms = survey.areas.ids().filter(|&id| survey.areas[id].main);
    let in_loop = |index: usize| loops.get(index).into_iter().flat_map(|it| &it.passages);
    match finding {
        Finding::MainRooms => main_rooms.for_each(|id| area(&id)),
        Finding::Tree => survey.loops.tree.iter().for_each(passage),
        Finding::Route => (survey.route.iter()).for_each(|it| canvas.path(&it.tiles, stroke)),
        Finding::Loops => (0..loops.len()).flat_map(in_loop).for_each(passage),
        Finding::Loop(index) => in_loop(index).for_each(passage),
        Finding::DeadEnds => survey.dead_ends.iter().for_each(area),
        Finding::Pointless => survey.pointless.iter().for_each(area),
    }
}

fn paint_area(canvas: &Canvas, analysis: &Analysis, id: AreaId) {
    let area = &analysis.survey.areas[id];
    let rect = match area.kind {
        AreaKind::Room(room) => analysis.dungeon.rooms[room].rect,
        AreaKind::Junction | AreaKind::Door => Rect::at(area.centre),
    };
    canvas.fill(rect, theme::COOL.gamma_multiply(0.35));
    canvas.outline(rect, (2.0, theme::COOL));
}

/// From the centre of one end to that of the other.
fn paint_passage(canvas: &Canvas, analysis: &Analysis, id: PassageId, stroke: Stroke) {
    let areas = &analysis.survey.areas;
    let passage = &areas[id];
    let [from, to] = passage.mouths;
    canvas.path(&[&[from], &passage.tiles[..], &[to]].concat(), stroke);
    for (end, mouth) in passage.ends.into_iter().zip(passage.mouths) {
        let ends = [mouth, areas[end].centre].map(|pos| canvas.screen_from_tile(pos));
        canvas.painter.line_segment(ends, stroke);
    }
}
