//! Painting the tiles of a dungeon.

use bevy_egui::egui::{Color32, ColorImage};

use crate::{
    Pos, Rect,
    art::{self, Image, Skin},
    dungeon::Dungeon,
    editor::{
        dungeon::canvas::Canvas,
        sprites::{self, Batch},
        theme,
    },
};

/// The pixels that the picture of a whole map may have, since it is made again for every edit.
const PICTURE_BUDGET: f32 = 1_200_000.0;

/// The tint of a tile, which is none if it is not seen.
pub type Light<'a> = &'a dyn Fn(Pos) -> Option<Color32>;

/// Paints the tiles on screen as one mesh.
pub fn paint(canvas: &Canvas, dungeon: &Dungeon, light: Light) {
    let ctx = canvas.painter.ctx();
    let (skin, mut batch) = (sprites::wear(ctx, dungeon), Batch::new(ctx, canvas.zoom));
    art::ground(dungeon, &skin, canvas.visible(), |pos, sprite| {
        if let Some(tint) = light(pos) {
            batch.add(canvas.screen_rect(Rect::at(pos)), sprite, tint);
        }
    });
    batch.paint(&canvas.painter);
}

/// The whole map, with as much of the art as the budget allows.
pub fn picture(dungeon: &Dungeon) -> ColorImage {
    let tiles = &dungeon.tiles;
    let size = [tiles.width() as usize, tiles.height() as usize];
    let side = ((PICTURE_BUDGET / tiles.cells().len() as f32).sqrt() as usize).min(8);
    if side < 4 {
        let skin = Skin::of(dungeon);
        let flat = |&tile| theme::colour(skin.tile_colour(tile));
        return ColorImage::new(size, tiles.cells().iter().map(flat).collect());
    }
    let size = size.map(|tiles| tiles * side);
    let mut image = Image::clear(size[0] as u32, size[1] as u32);
    image.pixels.fill(theme::CANVAS.to_array());
    art::paint_ground(&mut image, dungeon, side as u32, 0);
    ColorImage::from_rgba_premultiplied(size, image.rgba())
}
