//! Painting sprites, in the theme of the dungeon that is shown.

use bevy_egui::egui::{self, Color32, Rect, vec2};

use super::{accessibility::Named, atlas::Atlas, theme};
use crate::{
    art::{self, CELL, Skin, Sprite},
    dungeon::Dungeon,
};

/// The most pixels along a side of a sprite in its texture.
const MAX_PIXELS: u32 = 64;

/// Sprites of one size, drawn as one mesh.
pub struct Batch {
    /// Of a sprite in its texture. One that is drawn larger is stretched, and keeps its hard pixels.
    pixels: u32,
    sprites: Vec<(Rect, Sprite, Color32)>,
}

impl Batch {
    /// For sprites that are `side` points wide.
    pub fn new(ctx: &egui::Context, side: f32) -> Self {
        let own = worn(ctx).painter().map(|it| it.crisp_tile_size(CELL));
        let most = own.unwrap_or(CELL).min(MAX_PIXELS);
        Self {
            pixels: match (side * ctx.pixels_per_point()).round() as u32 {
                // Larger art has one texture between its own size and ours, not one for each.
                pixels if pixels > CELL && pixels < most => pixels.next_power_of_two().min(most),
                pixels => pixels.clamp(1, most),
            },
            sprites: Vec::new(),
        }
    }

    pub fn add(&mut self, rect: Rect, sprite: Sprite, tint: Color32) {
        self.sprites.push((rect, sprite, tint));
    }

    pub fn paint(self, painter: &egui::Painter) {
        let (ctx, id) = (painter.ctx(), egui::Id::new(("atlas", self.pixels)));
        let (skin, kept) = (
            worn(ctx),
            ctx.data_mut(|data| data.remove_temp::<Atlas>(id)),
        );
        let kept = kept.filter(|atlas| atlas.suits(&skin));
        let mut atlas = kept.unwrap_or_else(|| Atlas::new(skin, self.pixels));
        painter.add(atlas.mesh(ctx, &self.sprites));
        ctx.data_mut(|data| data.insert_temp(id, atlas));
    }
}

/// Paints all sprites in the art of `dungeon` from now on, and gives its skin.
pub fn wear(ctx: &egui::Context, dungeon: &Dungeon) -> Skin {
    if !worn(ctx).is(dungeon.theme(), dungeon.painter.as_ref()) {
        ctx.data_mut(|data| data.insert_temp(egui::Id::NULL, Skin::of(dungeon)));
    }
    worn(ctx)
}

fn worn(ctx: &egui::Context) -> Skin {
    ctx.data(|data| data.get_temp(egui::Id::NULL))
        .unwrap_or_default()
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
pub fn palette<'a, T: Copy>(
    ui: &mut egui::Ui,
    kinds: &[T],
    chosen: &str,
    look: impl Fn(T) -> (Sprite, &'a str),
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
