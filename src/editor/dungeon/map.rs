//! The tiles of a dungeon, and the things on them.

use bevy_egui::egui::{self, Align2, Color32, ColorImage, FontId, Vec2, vec2};

use super::{
    Version,
    canvas::{Canvas, Layer, SPRITE_ZOOM},
};
use crate::{
    Pos, Rect,
    art::{self, Facing, Sprite, palette},
    dungeon::Dungeon,
    editor::{
        sprites::{Batch, key_colour},
        theme,
    },
};

/// The pixels that the picture of a whole map may have, since it is made again for every edit.
const PICTURE_BUDGET: f32 = 1_200_000.0;
/// Below this many points a tile, objects would bury the map.
const OBJECT_ZOOM: f32 = 2.5;

#[derive(Default)]
pub(super) struct Terrain(Layer<Version>);

impl Terrain {
    pub fn paint(&mut self, canvas: &Canvas, dungeon: &Dungeon, version: Version) {
        if canvas.zoom < SPRITE_ZOOM {
            self.0.paint_picture(canvas, version, || {
                (dungeon.tiles.bounds(), picture(dungeon))
            });
        } else {
            paint_tiles(canvas, dungeon, |_, sprite| Some((sprite, Color32::WHITE)));
        }
    }
}

/// Paints each tile on screen as one mesh. `look` may change its sprite, tint it or hide it.
pub(super) fn paint_tiles(
    canvas: &Canvas,
    dungeon: &Dungeon,
    look: impl Fn(Pos, Sprite) -> Option<(Sprite, Color32)>,
) {
    let mut batch = Batch::new(canvas.painter.ctx(), canvas.zoom);
    let mut add = |pos, sprite: Option<Sprite>| {
        if let Some((sprite, tint)) = sprite.and_then(|sprite| look(pos, sprite)) {
            batch.add(canvas.screen_rect(Rect::at(pos)), sprite, tint);
        }
    };
    let visible = canvas.visible().intersection(dungeon.tiles.bounds());
    for pos in visible.positions() {
        add(pos, art::terrain(&dungeon.tiles, pos));
    }
    for (pos, _) in dungeon.locks().filter(|&(pos, _)| visible.contains(pos)) {
        add(
            pos,
            Some(Sprite::LockedDoor(Facing::at(&dungeon.tiles, pos))),
        );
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

/// Paints the objects, locks, keys, start and boss on the tiles for which `is_shown`. The last
/// four keep a readable size however far the map is zoomed out.
pub(super) fn paint_things(canvas: &Canvas, dungeon: &Dungeon, is_shown: impl Fn(Pos) -> bool) {
    let visible = canvas.visible();
    let is_shown = |pos| visible.contains(pos) && is_shown(pos);
    let square = |pos, side: f32| {
        egui::Rect::from_center_size(canvas.screen_from_tile(pos), Vec2::splat(side))
    };
    if canvas.zoom >= OBJECT_ZOOM {
        let side = canvas.zoom.max((canvas.zoom * 1.8).min(12.0)).round();
        let mut batch = Batch::new(canvas.painter.ctx(), side);
        let mut icons = std::collections::BTreeMap::new();
        for object in dungeon.objects.iter().filter(|object| is_shown(object.pos)) {
            let icon = *icons
                .entry(&object.kind)
                .or_insert_with(|| dungeon.icon(&object.kind));
            batch.add(square(object.pos, side), Sprite::Icon(icon), Color32::WHITE);
        }
        batch.paint(&canvas.painter);
    }
    paint_locks(canvas, dungeon, is_shown);

    let side = canvas.zoom.max(16.0);
    let mut batch = Batch::new(canvas.painter.ctx(), side);
    let halo = |pos, colour| {
        if canvas.zoom < side {
            canvas.painter.circle(
                canvas.screen_from_tile(pos),
                side * 0.72,
                theme::INK,
                (1.5, colour),
            );
        }
    };
    let ends = [
        (dungeon.start, Sprite::Start, theme::GOOD),
        (dungeon.goal, Sprite::Boss, theme::BAD),
    ];
    for (pos, sprite, colour) in ends.into_iter().filter(|&(pos, ..)| is_shown(pos)) {
        halo(pos, colour);
        batch.add(square(pos, side), sprite, Color32::WHITE);
    }
    let items = || dungeon.items.iter().filter(|item| is_shown(item.pos));
    for item in items() {
        if item.shrine.is_some() {
            halo(item.pos, theme::colour(palette::SHRINE));
            batch.add(square(item.pos, side), Sprite::Shrine, Color32::WHITE);
        } else {
            halo(item.pos, key_colour(&item.name));
            batch.add(square(item.pos, side), Sprite::Key, key_colour(&item.name));
        }
    }
    batch.paint(&canvas.painter);
    for item in items() {
        let corner = canvas.screen_from_tile(item.pos) + vec2(side, -side) * 0.55;
        canvas.badge(
            corner,
            7.0,
            art::key_letter(&item.name),
            key_colour(&item.name),
        );
    }
}

/// A key's badge is round, and its doors' are square.
fn paint_locks(canvas: &Canvas, dungeon: &Dungeon, is_shown: impl Fn(Pos) -> bool) {
    let side = (canvas.zoom * 2.5).clamp(5.0, 14.0).round();
    for (pos, rule) in dungeon.locks().filter(|&(pos, _)| is_shown(pos)) {
        let names = rule.names();
        let colour = if let [name] = names[..] {
            key_colour(name)
        } else {
            theme::TEXT
        };
        let letters: String = names
            .iter()
            .take(3)
            .map(|name| art::key_letter(name))
            .collect();
        // Close up, the badge moves aside to show the door.
        let aside = if canvas.zoom > 2.0 * side {
            vec2(0.5, -0.5) * canvas.zoom
        } else {
            Vec2::ZERO
        };
        let size = vec2(
            side * (0.5 + 0.5 * letters.chars().count().max(1) as f32),
            side,
        );
        let plate = egui::Rect::from_center_size(canvas.screen_from_tile(pos) + aside, size);
        canvas.painter.rect(
            plate,
            2.0,
            colour,
            (1.0, theme::INK),
            egui::StrokeKind::Outside,
        );
        if side >= 9.0 {
            let font = FontId::monospace(side - 2.0);
            canvas.painter.text(
                plate.center(),
                Align2::CENTER_CENTER,
                letters,
                font,
                theme::INK,
            );
        }
    }
}
