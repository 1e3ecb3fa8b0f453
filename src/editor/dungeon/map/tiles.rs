//! Painting the tiles of a dungeon.

use bevy_egui::egui::{Color32, ColorImage};

use crate::{
    Pos, Rect,
    art::{self, Sprite},
    dungeon::Dungeon,
    editor::{dungeon::canvas::Canvas, sprites::Batch, theme},
};

/// The pixels that the picture of a whole map may have, since it is made again for every edit.
const PICTURE_BUDGET: f32 = 1_200_000.0;

/// The tint of a tile, which is none if it is not seen.
pub type Light<'a> = &'a dyn Fn(Pos) -> Option<Color32>;

/// Paints the tiles on screen as one mesh.
pub fn paint(canvas: &Canvas, dungeon: &Dungeon, light: Light) {
    let mut batch = Batch::new(canvas.painter.ctx(), canvas.zoom);
    let visible = canvas.visible().intersection(dungeon.tiles.bounds());
    for pos in visible.positions() {
        if let Some((sprite, tint)) = art::terrain(&dungeon.tiles, pos).zip(light(pos)) {
            batch.add(canvas.screen_rect(Rect::at(pos)), sprite, tint);
        }
    }
    batch.paint(&canvas.painter);
}

/// The whole map, with as much of the art as the budget allows.
pub fn picture(dungeon: &Dungeon) -> ColorImage {
    let tiles = &dungeon.tiles;
    let size = [tiles.width() as usize, tiles.height() as usize];
    let side = ((PICTURE_BUDGET / tiles.cells().len() as f32).sqrt() as usize).min(8);
    if side < 4 {
        let flat = tiles
            .cells()
            .iter()
            .map(|&tile| theme::colour(art::tile_colour(tile)));
        return ColorImage::new(size, flat.collect());
    }
    let atlas = art::atlas(side as u32);
    let atlas_pixels: Vec<_> = atlas
        .pixels
        .iter()
        .map(|&[r, g, b, _]| Color32::from_rgb(r, g, b))
        .collect();
    let mut image = ColorImage::filled(size.map(|tiles| tiles * side), theme::CANVAS);
    for pos in tiles.bounds().positions() {
        let Some([column, row]) = art::terrain(tiles, pos).map(Sprite::cell) else {
            continue;
        };
        for line in 0..side {
            let from = (row as usize * side + line) * atlas.width as usize + column as usize * side;
            let to = ((pos.y as usize * side + line) * size[0] + pos.x as usize) * side;
            image.pixels[to..][..side].copy_from_slice(&atlas_pixels[from..][..side]);
        }
    }
    image
}
