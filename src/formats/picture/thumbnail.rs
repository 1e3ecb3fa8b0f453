//! A small picture of a level, with no legend.

use super::{cube, world};
use crate::{
    Level, Pos, Rect,
    art::{Image, Look, Rgb, look::Part, paint_ground, palette},
    dungeon::{Dungeon, Tile},
};

/// The most pixels along either side.
const SIDE: u32 = 288;

pub(crate) fn thumbnail(level: &Level) -> Image {
    match level {
        Level::Dungeon(dungeon) if dungeon.theme().is_some() => miniature(dungeon),
        Level::Dungeon(dungeon) => plan(dungeon),
        Level::Cube(cube) => cube::net(cube).image_within(SIDE),
        Level::World(world) => world::silhouette(world).image_within(SIDE),
    }
}

/// The theme's own art, if there are a few pixels for each tile.
fn miniature(dungeon: &Dungeon) -> Image {
    match SIDE / dungeon.tiles.width().max(dungeon.tiles.height()) as u32 {
        ..2 => plan(dungeon),
        side => art_alone(dungeon, side),
    }
}

/// The tiles and what stands on them. Where they are too small to tell, a landmark is its colour.
pub(crate) fn art_alone(dungeon: &Dungeon, side: u32) -> Image {
    let [width, height] = [dungeon.tiles.width(), dungeon.tiles.height()].map(|tiles| tiles as u32);
    let mut image = Image::clear(width * side, height * side);
    paint_ground(&mut image, dungeon, side, 0);
    let look = Look::of(dungeon);
    for piece in &look.pieces {
        let picture = match piece.colour.filter(|_| side < 8) {
            Some([r, g, b]) => Image::from_fn(|_, _| [r, g, b, 255]),
            None => look
                .skin
                .stack(piece.sprites.iter().copied().chain(piece.emblem)),
        };
        let [x, y] = [piece.pos.x, piece.pos.y].map(|tiles| tiles as u32 * side);
        image.paint(&picture.scaled(side), x, y);
    }
    image
}

/// The floor in flat colours, with a dot for each landmark.
fn plan(dungeon: &Dungeon) -> Image {
    let bounds = dungeon.tiles.bounds();
    let stride = (bounds.w.max(bounds.h) as u32).div_ceil(SIDE) as i32;
    let frame = Rect::new(0, 0, bounds.w / stride + 1, bounds.h / stride + 1);
    let mut image = Image::clear(frame.w as u32, frame.h as u32);
    let mut dab = |pos: Pos, radius: i32, [r, g, b]: Rgb| {
        let spot = Rect::at(Pos::new(pos.x / stride, pos.y / stride)).grown(radius);
        for Pos { x, y } in spot.intersection(frame).positions() {
            image.pixels[(y * frame.w + x) as usize] = [r, g, b, 255];
        }
    };
    // Thin walls would turn to noise at this size, so the floor takes their light colour.
    for pos in dungeon.floor() {
        let is_room = dungeon.tiles[pos] == Tile::Floor;
        dab(
            pos,
            0,
            if is_room {
                palette::WALL
            } else {
                palette::BRICK
            },
        );
    }
    let radius = frame.w.max(frame.h) / 70 + 1;
    let pieces = Look::of(dungeon).pieces.into_iter();
    let landmarks = pieces.filter(|piece| !matches!(piece.part, Part::Door(_)));
    for (pos, colour) in landmarks.filter_map(|piece| Some((piece.pos, piece.colour?))) {
        dab(pos, radius + 1, palette::INK);
        dab(pos, radius, colour);
    }
    image
}
