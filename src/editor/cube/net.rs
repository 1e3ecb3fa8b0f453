//! The unfolded cube.

use egui::{Align2, FontId, Rect, Response, Sense, StrokeKind, vec2};

use super::{garden::Scene, tile};
use crate::{
    cube::{Cell, Face},
    editor::prelude::*,
};

/// Between two faces, in points.
const GAP: f32 = 4.0;
const LARGEST_TILE: f32 = 27.0;

/// The net's place in a panel.
pub struct Net {
    pub response: Response,
    side: f32,
}

impl Net {
    pub fn new(ui: &mut Ui) -> Self {
        let width = ui.available_width();
        let side = ((width - 2.0 * GAP) / 9.0).floor().min(LARGEST_TILE);
        let size = vec2(width, 12.0 * side + 3.0 * GAP);
        let response = ui.allocate_response(size, Sense::click_and_drag());
        Self { response, side }
    }

    fn rect(&self, cell: Cell) -> Rect {
        let origin = (self.response.rect.center_top() - vec2(4.5 * self.side + GAP, 0.0)).round();
        let offset = |tiles: i32| tiles as f32 * self.side + (tiles / 3) as f32 * GAP;
        let corner = origin + vec2(offset(cell.in_net().x), offset(cell.in_net().y));
        Rect::from_min_size(corner, egui::Vec2::splat(self.side))
    }

    pub fn pointed(&self) -> Option<Cell> {
        let pointer = self.response.hover_pos()?;
        Cell::all().find(|&cell| self.rect(cell).contains(pointer))
    }

    pub fn paint(&self, ui: &Ui, scene: &Scene) {
        let painter = ui.painter();
        for (cell, shown) in scene.board.iter() {
            let rect = self.rect(cell);
            tile::paint(painter, rect.shrink(0.5), shown);
            widgets::describe(ui, format!("{cell} in the net"), rect, tile::name(shown));
        }
        tile::paint_gate(painter, self.rect(Cell::EXIT));
        for &(cell, tint) in &scene.marks {
            let stroke = (2.0, tile::hex(tint.colour()));
            painter.rect_stroke(self.rect(cell), 3.0, stroke, StrokeKind::Inside);
        }
        // The top face is the one in the middle, and has no room for a name.
        for face in Face::ALL.into_iter().skip(1) {
            let area = (face.cells()).fold(Rect::NOTHING, |area, cell| area.union(self.rect(cell)));
            let (at, anchor) = match face {
                Face::Left | Face::Right => {
                    (area.center_top() - vec2(0.0, 2.0), Align2::CENTER_BOTTOM)
                }
                _ => (area.right_center() + vec2(6.0, 0.0), Align2::LEFT_CENTER),
            };
            let colour = if face.is_visible() {
                theme::TEXT
            } else {
                theme::FAINT
            };
            painter.text(at, anchor, face, FontId::proportional(11.0), colour);
        }
    }
}
