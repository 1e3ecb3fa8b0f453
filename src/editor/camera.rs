//! Which part of a map or a graph is on screen.

use bevy_egui::egui::{Context, PointerButton, Pos2, Rangef, Response, Vec2, vec2};

use super::prelude::*;
use crate::{Pos, Rect};

pub fn plugin(app: &mut App) {
    let fit = |mut camera: Current<&mut Camera>| (camera.is_moved, camera.fitted) = (false, None);
    app.on_command(Command::Fit, fit);
}

pub const SHORTCUTS: &[(&str, &str)] = &[("Wheel", "Zoom"), ("Right or middle drag", "Pan")];

/// How near and far a camera goes.
#[derive(Clone, Copy, Debug)]
pub struct Zooms {
    pub range: Rangef,
    /// The most that fitting zooms in.
    pub fitted: f32,
    /// Close enough to make out one cell.
    pub close: f32,
}

/// Looks at a grid of cells. It fits each new level until the designer moves it, and then stays
/// where it was left.
#[derive(Component, Clone, Copy, Debug)]
pub struct Camera {
    /// In cells, from the top left corner of cell (0, 0).
    pub centre: Vec2,
    pub zoom: f32,
    /// The size of a cell at a zoom of 1, in points.
    pub cell: Vec2,
    pub is_moved: bool,
    zooms: Zooms,
    fitted: Option<Rect>,
}

impl Camera {
    pub fn new(zooms: Zooms) -> Self {
        Self {
            centre: Vec2::ZERO,
            zoom: zooms.close,
            cell: Vec2::ONE,
            is_moved: false,
            zooms,
            fitted: None,
        }
    }

    /// Fits `bounds` to `screen`, unless it has been moved. While it `holds_still`, as it must
    /// under hand edits, it keeps to the bounds that it had.
    pub fn frame(&mut self, screen: egui::Rect, bounds: Rect, holds_still: bool) {
        if self.is_moved {
            return;
        }
        if self.fitted.is_none() || !holds_still {
            (self.fitted, self.centre) = (Some(bounds), middle(bounds));
        }
        let room = screen.size() - vec2(24.0, 24.0);
        let zoom = (room / (size(self.fitted.unwrap_or(bounds)) * self.cell)).min_elem();
        self.zoom = zoom.clamp(self.zooms.range.min, self.zooms.fitted);
    }

    /// Where the middle of `cell` is on `screen`.
    pub fn screen_from_cell(&self, screen: egui::Rect, cell: Pos) -> Pos2 {
        screen.center() + (middle(Rect::at(cell)) - self.centre) * self.cell * self.zoom
    }

    pub fn cell_from_screen(&self, screen: egui::Rect, point: Pos2) -> Pos {
        let cell = (self.centre + (point - screen.center()) / (self.cell * self.zoom)).floor();
        Pos::new(cell.x as i32, cell.y as i32)
    }

    /// Pans and zooms. The left button pans too if no tool wants it.
    pub fn steer(&mut self, response: &Response, left_pans: bool) {
        let (ctx, before) = (&response.ctx, (self.centre, self.zoom));
        if response.dragged() && (left_pans || !response.dragged_by(PointerButton::Primary)) {
            self.centre -= response.drag_delta() / (self.cell * self.zoom);
            ctx.set_cursor_icon(egui::CursorIcon::Grabbing);
        }
        let factor = ctx.input(|it| it.zoom_delta() * (it.smooth_scroll_delta.y / 250.0).exp2());
        if let Some(pointer) = response.hover_pos().filter(|_| factor != 1.0) {
            let offset = (pointer - response.rect.center()) / self.cell;
            self.zoom = self.zooms.range.clamp(self.zoom * factor);
            self.centre += offset / before.1 - offset / self.zoom;
        }
        if (self.centre, self.zoom) != before {
            self.is_moved = true;
            ctx.request_repaint();
        }
    }

    pub fn go_to(&mut self, cell: Pos) {
        self.centre = middle(Rect::at(cell));
        (self.zoom, self.is_moved) = (self.zoom.max(self.zooms.close), true);
    }

    /// Fits `area` to `screen`, unless it is all in view and large enough to follow.
    pub fn bring_into_view(&mut self, ctx: &Context, screen: egui::Rect, area: Rect) {
        let screen = screen.size() / self.cell;
        let zoom = (screen / size(area.grown(4))).min_elem();
        let zoom = zoom.clamp(self.zooms.range.min, self.zooms.close);
        let spare = screen / self.zoom - size(area) - 2.0 * (middle(area) - self.centre).abs();
        if spare.min_elem() < 0.0 || self.zoom < 0.7 * zoom {
            (self.centre, self.zoom, self.is_moved) = (middle(area), zoom, true);
            ctx.request_repaint();
        }
    }

    /// Goes from one floor to the same place on another, which lies `by` so much away.
    pub fn change_floor(&mut self, by: Pos) {
        self.shift(by);
        self.fitted = self.fitted.map(|fitted| fitted.moved(by));
    }

    /// Keeps the picture still when every coordinate has grown by `by`.
    pub fn shift(&mut self, by: Pos) {
        self.centre += vec2(by.x as f32, by.y as f32);
    }
}

/// For a dungeon, whose zoom is the side of a tile in points.
impl Default for Camera {
    fn default() -> Self {
        Self::new(Zooms {
            range: Rangef::new(0.1, 96.0),
            fitted: 32.0,
            close: 20.0,
        })
    }
}

fn size(area: Rect) -> Vec2 {
    vec2(area.w as f32, area.h as f32)
}

fn middle(area: Rect) -> Vec2 {
    vec2(area.x as f32, area.y as f32) + size(area) / 2.0
}
