//! The finding of the report that is highlighted on the map.

use bevy_egui::egui::{CursorIcon, Shape, Stroke, Ui};

use super::{Analysis, Canvas, Shown};
use crate::{
    Pos, Rect,
    dungeon::{
        AreaId,
        areas::{AreaKind, PassageId},
    },
    editor::{
        landmarks::{self, Landmark},
        theme, widgets,
    },
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Finding {
    MainRooms,
    Tree,
    Route,
    Loops,
    /// By its place in the survey's list.
    Loop(usize),
    DeadEnds,
    Pointless,
    Tile(Pos),
}

#[derive(Default)]
pub(super) struct Findings(Option<Finding>);

impl Findings {
    pub fn point_at(&mut self, pos: Pos) {
        self.0 = Some(Finding::Tile(pos));
    }

    pub fn is_shown(&self, finding: Finding) -> bool {
        self.0 == Some(finding)
    }

    pub fn toggle(&mut self, finding: Finding) {
        self.0 = Some(finding).filter(|_| !self.is_shown(finding));
    }

    /// A row of the report that highlights `finding` when it is clicked.
    pub fn row(
        &mut self,
        ui: &mut Ui,
        finding: Finding,
        name: &str,
        tooltip: &str,
        value: impl std::fmt::Display,
    ) {
        let ground = ui.painter().add(Shape::Noop);
        let row = widgets::figure(
            ui,
            name,
            &format!("{tooltip}. Click to see on the map."),
            value,
        )
        .landmark(name);
        if self.is_shown(finding) || row.hovered() {
            let fill = theme::COOL.gamma_multiply(if self.is_shown(finding) { 0.25 } else { 0.1 });
            let rect = row.rect.expand2([4.0, 1.0].into());
            ui.painter()
                .set(ground, Shape::rect_filled(rect, 3.0, fill));
        }
        if row.on_hover_cursor(CursorIcon::PointingHand).clicked() {
            self.toggle(finding);
        }
    }

    pub fn paint(&self, canvas: &Canvas, shown: &Shown) {
        let Some((finding, analysis)) = self.0.zip(shown.fresh_analysis()) else {
            return;
        };
        landmarks::fact(
            canvas.painter.ctx(),
            "highlight",
            format_args!("{finding:?}"),
        );
        let (survey, stroke) = (
            &analysis.survey,
            Stroke::new((canvas.zoom / 3.0).max(2.5), theme::COOL),
        );
        let area = |&id: &AreaId| paint_area(canvas, analysis, id);
        let passage = |&id: &PassageId| paint_passage(canvas, analysis, id, stroke);
        match finding {
            Finding::MainRooms => survey
                .areas
                .ids()
                .filter(|&id| survey.areas[id].main)
                .for_each(|id| area(&id)),
            Finding::Tree => survey.loops.tree.iter().for_each(passage),
            Finding::Route => survey
                .route
                .iter()
                .for_each(|route| canvas.path(&route.tiles, stroke)),
            Finding::Loops => survey
                .loops
                .loops
                .iter()
                .flat_map(|found| &found.passages)
                .for_each(passage),
            Finding::Loop(index) => survey
                .loops
                .loops
                .get(index)
                .into_iter()
                .flat_map(|found| &found.passages)
                .for_each(passage),
            Finding::DeadEnds => survey.dead_ends.iter().for_each(area),
            Finding::Pointless => survey.pointless.iter().for_each(area),
            Finding::Tile(_) if analysis.problems.is_empty() => {}
            Finding::Tile(pos) => {
                _ = canvas.painter.circle_stroke(
                    canvas.screen_from_tile(pos),
                    canvas.zoom.max(16.0) * 1.3,
                    (3.0, theme::COOL),
                )
            }
        }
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
