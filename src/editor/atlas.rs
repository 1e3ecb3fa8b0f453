//! A texture of the sprites that have been drawn so far. A theme's walls have too many shapes to
//! draw them all beforehand.

use bevy::platform::collections::HashMap;
use bevy_egui::egui::{self, Color32, ColorImage, Rect, TextureHandle, TextureOptions, pos2, vec2};

use crate::art::{CELL, Image, Skin, Sprite};

/// The pixels along each side of a full texture, which every graphics card can hold.
const FULL_SIDE: u32 = 2048;

#[derive(Clone, Default)]
pub struct Atlas {
    skin: Skin,
    /// Of a cell, in pixels.
    side: u32,
    /// The cells along each side of a full texture.
    columns: u32,
    /// Each sprite's, counted row by row.
    cells: HashMap<Sprite, u32>,
    image: Image,
    texture: Option<TextureHandle>,
}

impl Atlas {
    pub fn new(skin: Skin, side: u32) -> Self {
        let columns = FULL_SIDE / side.max(CELL);
        Self {
            skin,
            side,
            columns,
            image: Image::clear(columns * side, 0),
            ..Self::default()
        }
    }

    /// Whether it shows `skin`, and has room for another screenful of it.
    pub fn suits(&self, skin: &Skin) -> bool {
        self.skin.is(skin.theme(), skin.painter())
            && self.cells.len() as u32 <= self.columns.pow(2) / 2
    }

    pub fn mesh(&mut self, ctx: &egui::Context, sprites: &[(Rect, Sprite, Color32)]) -> egui::Mesh {
        let known = self.cells.len();
        let cells = Vec::from_iter(sprites.iter().map(|&(_, sprite, _)| self.cell(sprite)));
        let size = [self.image.width, self.image.height].map(|pixels| pixels as usize);
        // A mesh that was painted earlier in this frame keeps the old texture, which lasts it out.
        if self.cells.len() > known {
            let image = ColorImage::from_rgba_unmultiplied(size, self.image.rgba());
            self.texture = Some(ctx.load_texture("atlas", image, TextureOptions::NEAREST));
        }
        let texture = self.texture.as_ref().map(TextureHandle::id);
        let mut mesh = egui::Mesh::with_texture(texture.unwrap_or_default());
        let extent = vec2(1.0 / self.columns as f32, self.side as f32 / size[1] as f32);
        for (&(rect, _, tint), cell) in sprites.iter().zip(cells) {
            let Some(cell) = cell else { continue };
            let corner = pos2(
                (cell % self.columns) as f32 * extent.x,
                (cell / self.columns) as f32 * extent.y,
            );
            // Rounding must not pick a pixel of the next cell.
            let uv = Rect::from_min_size(corner, extent).shrink2(extent * 0.002);
            mesh.add_rect_with_uv(rect, uv, tint);
        }
        mesh
    }

    /// That of `sprite`, which is drawn there if it is new and there is room.
    fn cell(&mut self, sprite: Sprite) -> Option<u32> {
        if let Some(&cell) = self.cells.get(&sprite) {
            return Some(cell);
        }
        let cell = Some(self.cells.len() as u32).filter(|&cell| cell < self.columns.pow(2))?;
        let [x, y] = [cell % self.columns, cell / self.columns].map(|cells| cells * self.side);
        self.image.height = y + self.side;
        let pixels = (self.image.width * self.image.height) as usize;
        self.image.pixels.resize(pixels, [0; 4]);
        self.image
            .paint(&self.skin.image(sprite).scaled(self.side), x, y);
        self.cells.insert(sprite, cell);
        Some(cell)
    }
}
