//! The image of a tabletop map, which the players see.

use std::{collections::BTreeMap, io::Write};

use crate::{
    art::{
        CELL, Image, Look, Sprite,
        look::{Part, Piece},
        paint_ground, palette,
    },
    dungeon::{Door, Dungeon, Icon, Prop},
    formats::player_view::wall_up_secret_doors,
};

/// Walls, furniture and light, with tiles of `side` pixels. Every door is plain, or else is wall.
pub(in crate::formats) fn picture(dungeon: &Dungeon, side: u32) -> Image {
    let mut dungeon = dungeon.clone();
    wall_up_secret_doors(&mut dungeon);
    dungeon.props.retain(|prop| prop.kind != Prop::HINT);
    for door in &mut dungeon.doors {
        *door = Door::new(door.pos, None);
    }
    let (tiles, [r, g, b]) = (&dungeon.tiles, palette::VOID);
    let mut image = Image::clear(tiles.width() as u32 * side, tiles.height() as u32 * side);
    image.pixels.fill([r, g, b, 255]);
    paint_ground(&mut image, &dungeon, side, 0);
    let (Look { pieces, skin, .. }, mut scaled) = (Look::of(&dungeon), BTreeMap::new());
    for piece in pieces.iter().filter(|piece| is_shown(piece)) {
        let [x, y] = [(piece.pos.x, 0), (piece.pos.y, 1)].map(|(tiles, axis)| {
            let shift = i32::from(piece.shift[axis]) * side as i32 / CELL as i32;
            (tiles as u32 * side).saturating_add_signed(shift)
        });
        let sprites = piece.sprites.iter().copied().chain(piece.emblem);
        // A footprint is a symbol for the designer.
        for sprite in sprites.filter(|&sprite| sprite != Sprite::Footprint) {
            let art = scaled.entry(sprite);
            image.paint(art.or_insert_with(|| skin.image(sprite).scaled(side)), x, y);
        }
    }
    image
}

/// Whether it is part of the place, and not for the game master to bring out.
fn is_shown(piece: &Piece) -> bool {
    match piece.part {
        Part::Prop(_) | Part::Door(_) | Part::Start => true,
        Part::Stair(..) => piece.face != Sprite::Landing,
        Part::Object(_) => piece.face == Sprite::Icon(Icon::Torch),
        Part::Item(_) | Part::Goal => false,
    }
}

/// The [`picture`] as a PNG. It is enlarged a row at a time where that gives the same pixels.
pub(super) fn png(dungeon: &Dungeon, side: u32) -> Vec<u8> {
    // A designer's own tiles may be finer than ours.
    let zoom = if side.is_multiple_of(CELL) && dungeon.painter.is_none() {
        side / CELL
    } else {
        1
    };
    let (image, mut bytes) = (picture(dungeon, side / zoom), Vec::new());
    write_enlarged(&image, zoom, &mut bytes).expect("an image can be encoded into memory");
    bytes
}

fn write_enlarged(image: &Image, zoom: u32, out: &mut Vec<u8>) -> Result<(), png::EncodingError> {
    let mut encoder = png::Encoder::new(out, image.width * zoom, image.height * zoom);
    encoder.set_color(png::ColorType::Rgb);
    // A repeated row then costs next to nothing.
    encoder.set_filter(png::Filter::Up);
    let mut writer = encoder.write_header()?;
    let mut stream = writer.stream_writer_with_size(1 << 20)?;
    for row in image.pixels.chunks(image.width as usize) {
        let wide = |&[r, g, b, _]: &[u8; 4]| std::iter::repeat_n([r, g, b], zoom as usize);
        let row = Vec::from_iter(row.iter().flat_map(wide));
        (0..zoom).try_for_each(|_| stream.write_all(row.as_flattened()))?;
    }
    stream.finish()
}
