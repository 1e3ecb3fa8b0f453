//! The tile art as egui textures, made for each size at which it is drawn so that it stays crisp.

use bevy_egui::egui::{self, Color32, ColorImage, Rect, TextureHandle, TextureOptions, pos2, vec2};

use super::{accessibility::Named, theme};
use crate::art::{self, Sprite};

/// Larger sprites are stretched from this size.
const LARGEST_SIDE: f32 = 64.0;

/// Sprites of one size, drawn as one mesh.
pub struct Batch(egui::Mesh);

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

pub fn paint(painter: &egui::Painter, rect: Rect, sprite: Sprite, tint: Color32) {
    let mut batch = Batch::new(painter.ctx(), rect.width());
    batch.add(rect, sprite, tint);
    batch.paint(painter);
}

/// A sprite as a widget.
pub fn icon(ui: &mut egui::Ui, sprite: Sprite, tint: Color32) -> egui::Response {
    let (rect, response) = ui.allocate_exact_size(vec2(16.0, 16.0), egui::Sense::hover());
    paint(ui.painter(), rect, sprite, tint);
    response
}

/// A square button with a sprite on it. Says whether it was clicked.
pub fn button(ui: &mut egui::Ui, sprite: Sprite, name: &str, is_chosen: bool, side: f32) -> bool {
    let button = ui.add_sized([side; 2], egui::Button::new("").selected(is_chosen));
    // The art is crisp only at multiples of 16.
    let size = egui::Vec2::splat((side / 16.0).floor().max(1.0) * 16.0);
    let picture = Rect::from_center_size(button.rect.center(), size);
    paint(ui.painter(), picture, sprite, Color32::WHITE);
    button.named(name).on_hover_text(name).clicked()
}

/// A button for each of `kinds`, with the sprite and name that `look` gives. Gives one that is clicked.
pub fn palette<T: Copy>(
    ui: &mut egui::Ui,
    kinds: &[T],
    chosen: &str,
    look: impl Fn(T) -> (Sprite, &'static str),
) -> Option<T> {
    let buttons = ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().item_spacing = vec2(1.0, 1.0);
        kinds.iter().fold(None, |clicked, &kind| {
            let (sprite, name) = look(kind);
            (button(ui, sprite, name, name == chosen, 34.0).then_some(kind)).or(clicked)
        })
    });
    buttons.inner
}

/// The same, where `look` also says what each does, which shows for the chosen one.
pub fn choose<T: Copy>(
    ui: &mut egui::Ui,
    chosen: &mut T,
    kinds: &[T],
    look: fn(T) -> (Sprite, &'static str, &'static str),
) {
    let (_, name, effect) = look(*chosen);
    *chosen = palette(ui, kinds, name, |kind| (look(kind).0, look(kind).1)).unwrap_or(*chosen);
    ui.colored_label(theme::ACCENT, name);
    ui.add(egui::Label::new(effect).wrap());
}

pub fn key_colour(name: &str) -> Color32 {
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
