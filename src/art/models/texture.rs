//! The pictures that cover the meshes, all on one sheet.

use glam::{Vec2, vec2};

use crate::{
    Pos, Rect,
    art::{CELL, Image, Skin, Sprite, faces::Surface, terrain::noise},
    dungeon::theme::drawings::BRICKS,
};

/// The side of a [`repeating_texture`], in metres.
pub(crate) const REPEAT: u32 = 4;

/// The drawings on the sheet, after a first cell of faint grain for plain colours.
const NAMES: [&str; 23] = [
    "floor_0",
    "floor_1",
    "floor_2",
    "floor_3",
    "corridor_0",
    "corridor_1",
    "wall",
    "bricks_0",
    "bricks_1",
    "bricks_2",
    "wall_foot",
    "wall_head",
    "wall_low",
    "ceiling",
    "masonry",
    "planks",
    "door_planks",
    "door_iron",
    "crate_side",
    "books",
    "banner",
    "water",
    "rug",
];

/// The cells along each side of the sheet. The sprites of the atlas follow the named drawings.
const CELLS: u32 = 32;

/// A cell of the sheet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Texture(u32);

impl Texture {
    pub const GRAIN: Self = Self(0);

    pub fn named(name: &str) -> Self {
        let index = NAMES.iter().position(|&known| known == name);
        Self(1 + index.expect("the sheet has every texture that a model names") as u32)
    }

    pub fn of(sprite: Sprite) -> Self {
        Self(1 + NAMES.len() as u32 + sprite.index())
    }

    /// Where on the sheet `point` of the cell is. Both run from 0 to 1.
    pub fn uv(self, point: Vec2) -> Vec2 {
        let cell = vec2((self.0 % CELLS) as f32, (self.0 / CELLS) as f32);
        // Rounding must not pick a pixel of the next cell.
        (cell + point.clamp(Vec2::splat(0.004), Vec2::splat(0.996))) / CELLS as f32
    }
}

/// Where a pixel is less than half opaque, a model has a hole.
pub(crate) fn texture_sheet(skin: &Skin) -> Image {
    let mut sheet = Image::clear(CELLS * CELL, CELLS * CELL);
    let named = NAMES.map(|name| drawing(skin, name));
    let sprites = skin.sprites().iter().filter(|_| skin.is_themed());
    let cells = ([grain()].into_iter().chain(named)).chain(sprites.map(|&it| skin.image(it)));
    for (index, cell) in (0..).zip(cells) {
        sheet.paint(&cell, index % CELLS * CELL, index / CELLS * CELL);
    }
    sheet
}

/// For meshes that span many tiles. A wall's has its foot at the bottom.
pub(crate) fn repeating_texture(skin: &Skin, surface: Surface) -> Image {
    let mut texture = Image::clear(REPEAT * CELL, REPEAT * CELL);
    for pos in Rect::new(0, 0, REPEAT as i32, REPEAT as i32).positions() {
        let [x, y] = [pos.x, pos.y].map(|tiles| tiles as u32 * CELL);
        let (cell, y) = match (surface, REPEAT as i32 - pos.y) {
            (Surface::Floor, _) => (skin.image(Sprite::Floor(skin.flagstone(pos))), y),
            (Surface::Corridor, _) => (skin.image(Sprite::Corridor(noise(pos) as u8 % 2)), y),
            (Surface::WallTop, _) => (skin.drawing("wall"), y),
            (Surface::Wall(..), 1) => (skin.drawing("wall_foot"), y),
            // The wall ends halfway up this metre.
            (Surface::Wall(..), 3) => (drawing(skin, "wall_head"), y + CELL / 2),
            (Surface::Wall(..), _) => (skin.drawing(bricks(pos)), y),
        };
        texture.paint(&cell, x, y);
    }
    texture
}

/// The name of the drawing for the middle of the wall at `pos`.
pub(super) fn bricks(pos: Pos) -> &'static str {
    BRICKS[usize::from(noise(pos) >= 8) + usize::from(noise(pos) >= 14)]
}

fn drawing(skin: &Skin, name: &str) -> Image {
    match name {
        // A theme draws its walls once, for both the map and the models.
        "wall_low" if skin.is_themed() => skin.drawing("bricks_0"),
        "wall_head" if skin.is_themed() => skin.drawing("wall_foot"),
        _ => skin.drawing(name),
    }
}

fn grain() -> Image {
    let mut grain = Image::clear(CELL, CELL);
    for (index, pixel) in grain.pixels.iter_mut().enumerate() {
        let shade = [255, 255, 244, 255, 232][(index * index / 3 + index / 2) % 17 % 5];
        *pixel = [shade, shade, shade, 255];
    }
    grain
}
