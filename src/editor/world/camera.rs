//! Which part of the graph is on screen.

use bevy_egui::egui::{self, PointerButton, Pos2, Response, Vec2, vec2};

use super::Analysis;
use crate::{Pos, logic::World};

const ZOOMS: egui::Rangef = egui::Rangef {
    min: 0.03,
    max: 3.0,
};
const MAX_FITTED_ZOOM: f32 = 1.45;
/// Where there is width to spare, cells widen by up to this much, which leaves room for names.
const MAX_STRETCH: f32 = 1.35;
/// Close enough to read names.
const CLOSE_ZOOM: f32 = 0.8;

/// The sizes of a cell of the layout and of the region's box in it, in points at a zoom of 1.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Sizes {
    cell: Vec2,
    pub region: Vec2,
}

impl Sizes {
    /// Numbered rooms with few items get small boxes, which leaves more room for their exits.
    pub fn of(world: &World) -> Self {
        let mut regions = world.regions.iter();
        match regions.all(|region| region.name.len() <= 4 && region.locations.len() <= 3) {
            true => Self {
                cell: vec2(76.0, 64.0),
                region: vec2(42.0, 37.0),
            },
            false => Self {
                cell: vec2(100.0, 68.0),
                region: vec2(76.0, 39.0),
            },
        }
    }
}

/// It fits each new world until the designer moves it, and then stays where it was left.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Camera {
    /// In cells.
    centre: Vec2,
    zoom: f32,
    stretch: f32,
    /// The size of a cell at a zoom of 1.
    cell: Vec2,
    is_moved: bool,
}

/// Where the cells are on screen, for one frame.
#[derive(Clone, Copy, Debug)]
pub(super) struct Frame {
    pub zoom: f32,
    /// The zoom along each axis.
    pub scale: Vec2,
    cell: Vec2,
    origin: Pos2,
}

impl Frame {
    pub fn screen_from_cell(&self, cell: Pos) -> Pos2 {
        self.origin + vector(cell) * self.cell * self.scale
    }

    pub fn cell_from_screen(&self, point: Pos2) -> Pos {
        let cell = ((point - self.origin) / (self.cell * self.scale)).round();
        Pos::new(cell.x as i32, cell.y as i32)
    }
}

fn vector(cell: Pos) -> Vec2 {
    vec2(cell.x as f32, cell.y as f32)
}

impl Camera {
    pub fn frame(&mut self, rect: egui::Rect, analysis: &Analysis) -> Frame {
        let layout = &analysis.layout;
        self.cell = analysis.sizes.cell;
        if !self.is_moved {
            let mut bounds = egui::Rect::from_pos(
                layout
                    .cells
                    .first()
                    .copied()
                    .map(vector)
                    .unwrap_or_default()
                    .to_pos2(),
            );
            layout
                .cells
                .iter()
                .for_each(|&cell| bounds.extend_with(vector(cell).to_pos2()));
            let fit = rect.size() / ((bounds.size() + Vec2::splat(1.0)) * self.cell);
            (self.centre, self.zoom) = (
                bounds.center().to_vec2(),
                fit.min_elem().clamp(ZOOMS.min, MAX_FITTED_ZOOM),
            );
            self.stretch = (fit.x / self.zoom).clamp(1.0, MAX_STRETCH);
        }
        let scale = self.scale();
        Frame {
            zoom: self.zoom,
            scale,
            cell: self.cell,
            origin: rect.center() - self.centre * self.cell * scale,
        }
    }

    fn scale(&self) -> Vec2 {
        vec2(self.stretch, 1.0) * self.zoom
    }

    /// Pans and zooms. The left button pans too, unless it is moving a region.
    pub fn steer(&mut self, response: &Response, left_pans: bool) {
        let before = (self.centre, self.scale());
        if response.dragged() && (left_pans || !response.dragged_by(PointerButton::Primary)) {
            self.centre -= response.drag_delta() / (self.cell * self.scale());
        }
        let factor = response
            .ctx
            .input(|input| input.zoom_delta() * (input.smooth_scroll_delta.y / 250.0).exp2());
        if let Some(pointer) = response.hover_pos().filter(|_| factor != 1.0) {
            let offset = (pointer - response.rect.center()) / self.cell;
            self.zoom = ZOOMS.clamp(self.zoom * factor);
            self.centre += offset / before.1 - offset / self.scale();
        }
        if (self.centre, self.scale()) != before {
            self.is_moved = true;
            response.ctx.request_repaint();
        }
    }

    /// Moves to `cell`, unless the whole world is already in view and readable.
    pub fn reveal(&mut self, cell: Pos) {
        if self.is_moved || self.zoom < super::graph::TEXT_ZOOM {
            self.stretch = 1.0;
            (self.centre, self.zoom, self.is_moved) =
                (vector(cell), self.zoom.max(CLOSE_ZOOM), true);
        }
    }
}
