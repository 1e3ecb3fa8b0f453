//! The tile art as egui textures, made for each size at which it is drawn so that it stays crisp.

use bevy_egui::egui::{self, Color32, ColorImage, Rect, TextureHandle, TextureOptions, pos2, vec2};

use super::theme;
use crate::art::{self, Sprite};

/// Larger sprites are stretched from this size.
const LARGEST_SIDE: f32 = 64.0;

/// Sprites of one size, drawn as one mesh.
pub(super) struct Batch(egui::Mesh);

impl Batch {
    /// For sprites that are `side` points wide.
    pub fn new(ctx: &egui::Context, side: f32) -> Self {
        let pixels = (side * ctx.pixels_per_point())
            .round()
            .clamp(1.0, LARGEST_SIDE) as u32;
        Self(egui::Mesh::with_texture(atlas(ctx, pixels).id()))
    }

    pub fn add(&mut self, rect: Rect, sprite: Sprite, tint: Color32) {
        let cell = vec2(1.0 / Sprite::COLUMNS as f32, 1.0 / Sprite::ROWS as f32);
        let [column, row] = sprite.cell().map(|index| index as f32);
        let uv = Rect::from_min_size(pos2(column * cell.x, row * cell.y), cell);
        // Rounding must not pick a pixel of the next cell.
        self.0.add_rect_with_uv(rect, uv.shrink(0.0002), tint);
    }

    pub fn paint(self, painter: &egui::Painter) {
        painter.add(self.0);
    }
}

pub(super) fn paint(painter: &egui::Painter, rect: Rect, sprite: Sprite, tint: Color32) {
    let mut batch = Batch::new(painter.ctx(), rect.width());
    batch.add(rect, sprite, tint);
    batch.paint(painter);
}

/// A sprite as a widget.
pub(super) fn icon(ui: &mut egui::Ui, sprite: Sprite, tint: Color32) -> egui::Response {
    let (rect, response) = ui.allocate_exact_size(vec2(16.0, 16.0), egui::Sense::hover());
    paint(ui.painter(), rect, sprite, tint);
    response
}

pub(super) fn key_colour(name: &str) -> Color32 {
    theme::colour(art::key_colour(name))
}

fn atlas(ctx: &egui::Context, side: u32) -> TextureHandle {
    let id = egui::Id::new(("atlas", side));
    ctx.data(|data| data.get_temp(id)).unwrap_or_else(|| {
        let image = art::atlas(side);
        let size = [image.width as usize, image.height as usize];
        let image = ColorImage::from_rgba_unmultiplied(size, image.rgba());
        let texture = ctx.load_texture("atlas", image, TextureOptions::NEAREST);
        ctx.data_mut(|data| data.insert_temp(id, texture.clone()));
        texture
    })
}
