//! Painting a dungeon: its tiles, and its [`Look`] over them.

mod labels;
mod pieces;

use bevy_egui::egui::{Color32, ColorImage};

use super::{
    Version,
    canvas::{Canvas, Layer, SPRITE_ZOOM},
};
use crate::{
    Pos, Rect,
    art::{self, DoorState, Look, Sprite},
    dungeon::{Door, Dungeon},
    editor::{sprites::Batch, theme},
};

/// The pixels that the picture of a whole map may have, since it is made again for every edit.
const PICTURE_BUDGET: f32 = 1_200_000.0;

/// The designer's map, which keeps what it works out until the dungeon changes.
#[derive(Default)]
pub(super) struct Map {
    picture: Layer<Version>,
    look: Look,
    version: Option<Version>,
}

impl Map {
    /// Paints what lies under the overlays: the tiles, the doors' leaves and the props.
    pub fn paint_ground(&mut self, canvas: &Canvas, dungeon: &Dungeon, version: Version) {
        if self.version.replace(version) != Some(version) {
            self.look = Look::of(dungeon);
        }
        if canvas.zoom < SPRITE_ZOOM {
            let make = || (dungeon.tiles.bounds(), picture(dungeon));
            self.picture.paint_picture(canvas, version, make);
        } else {
            paint_tiles(canvas, dungeon, &daylight);
        }
        pieces::paint_fixtures(canvas, &self.look, &daylight);
    }

    /// Paints the rest of the dungeon that [`Map::paint_ground`] was given.
    pub fn paint_things(&self, canvas: &Canvas) {
        labels::paint(canvas, &self.look);
        pieces::paint_things(canvas, &self.look, &daylight);
    }
}

/// The tint of a tile, which is none if it is not seen.
type Light<'a> = &'a dyn Fn(Pos) -> Option<Color32>;

fn daylight(_: Pos) -> Option<Color32> {
    Some(Color32::WHITE)
}

/// Paints what a player knows of `dungeon`: the tiles to which `light` gives a tint.
pub(super) fn paint_played(
    canvas: &Canvas,
    dungeon: &Dungeon,
    door_state: impl Fn(&Door) -> DoorState,
    light: impl Fn(Pos) -> Option<Color32>,
) {
    let look = Look::with_doors(dungeon, door_state);
    paint_tiles(canvas, dungeon, &light);
    pieces::paint_fixtures(canvas, &look, &light);
    pieces::paint_things(canvas, &look, &light);
}

/// Paints the tiles on screen as one mesh.
fn paint_tiles(canvas: &Canvas, dungeon: &Dungeon, light: Light) {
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
fn picture(dungeon: &Dungeon) -> ColorImage {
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
