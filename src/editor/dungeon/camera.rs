//! Which part of the map is on screen.

use bevy_egui::egui::{self, PointerButton, Response, Ui, Vec2, vec2};

use super::Canvas;
use crate::{Pos, Rect, dungeon::Dungeon};

pub(super) const SHORTCUTS: &[(&str, &str)] = &[("Wheel", "Zoom"), ("Right or middle drag", "Pan")];

/// The side of a tile, in points.
const ZOOMS: egui::Rangef = egui::Rangef {
    min: 0.1,
    max: 96.0,
};
const MAX_FITTED_ZOOM: f32 = 32.0;
/// Close enough to see a single tile.
const CLOSE_ZOOM: f32 = 20.0;

/// It fits each new level until the designer moves it, and then stays where it was left.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Camera {
    /// In tiles.
    centre: Vec2,
    zoom: f32,
    is_moved: bool,
    /// The size of the map that it fits.
    fitted: Option<Vec2>,
}

impl Camera {
    /// Fits the map to `rect`, unless it has been moved. Hand edits must not shift it.
    pub fn frame(&mut self, rect: egui::Rect, dungeon: &Dungeon, response: &Response) {
        if self.is_moved {
            return;
        }
        let size = vec2(dungeon.tiles.width() as f32, dungeon.tiles.height() as f32);
        if self.fitted.is_none() || !(dungeon.hand_edited || response.dragged()) {
            (self.fitted, self.centre) = (Some(size), size / 2.0);
        }
        let room = rect.size() - vec2(24.0, 24.0);
        self.zoom = (room / self.fitted.unwrap_or(size))
            .min_elem()
            .clamp(ZOOMS.min, MAX_FITTED_ZOOM);
    }

    pub fn canvas(&self, ui: &Ui, rect: egui::Rect) -> Canvas {
        Canvas::new(ui.painter_at(rect), rect, self.centre, self.zoom)
    }

    /// Pans and zooms. The left button pans too if no tool wants it.
    pub fn steer(&mut self, response: &Response, left_pans: bool) {
        if response.dragged() && (left_pans || !response.dragged_by(PointerButton::Primary)) {
            self.centre -= response.drag_delta() / self.zoom;
            self.is_moved = true;
            response.ctx.set_cursor_icon(egui::CursorIcon::Grabbing);
            response.ctx.request_repaint();
        }
        let factor = response
            .ctx
            .input(|input| input.zoom_delta() * (input.smooth_scroll_delta.y / 250.0).exp2());
        if let Some(pointer) = response.hover_pos().filter(|_| factor != 1.0) {
            let (offset, zoom) = (
                pointer - response.rect.center(),
                ZOOMS.clamp(self.zoom * factor),
            );
            self.centre += offset / self.zoom - offset / zoom;
            (self.zoom, self.is_moved) = (zoom, true);
            response.ctx.request_repaint();
        }
    }

    pub fn go_to(&mut self, pos: Pos) {
        self.centre = vec2(pos.x as f32 + 0.5, pos.y as f32 + 0.5);
        (self.zoom, self.is_moved) = (self.zoom.max(CLOSE_ZOOM), true);
    }

    /// Fits `area` to the canvas, unless it is all in view and large enough to follow.
    pub fn bring_into_view(&mut self, canvas: &Canvas, area: Rect) {
        let size = vec2(area.w as f32, area.h as f32);
        let zoom = (canvas.rect.size() / (size + Vec2::splat(8.0))).min_elem();
        let zoom = zoom.clamp(ZOOMS.min, CLOSE_ZOOM);
        if !canvas.rect.contains_rect(canvas.screen_rect(area)) || self.zoom < 0.7 * zoom {
            self.centre = vec2(area.x as f32, area.y as f32) + size / 2.0;
            (self.zoom, self.is_moved) = (zoom, true);
            canvas.painter.ctx().request_repaint();
        }
    }

    /// Keeps the picture still when every coordinate has grown by `by`.
    pub fn shift(&mut self, by: Pos) {
        self.centre += vec2(by.x as f32, by.y as f32);
    }
}
