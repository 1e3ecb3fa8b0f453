//! The pictures that cover the meshes, all on one sheet.

use glam::{Vec2, vec2};

use crate::art::{CELL, Image, Skin, Sprite};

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
    let named = NAMES.map(|name| match name {
        // A theme draws its walls once, for both the map and the models.
        "wall_low" if skin.is_themed() => skin.drawing("bricks_0"),
        "wall_head" if skin.is_themed() => skin.drawing("wall_foot"),
        _ => skin.drawing(name),
    });
    let sprites = skin.sprites().iter().filter(|_| skin.is_themed());
    let cells = ([grain()].into_iter().chain(named)).chain(sprites.map(|&it| skin.image(it)));
    for (index, cell) in (0..).zip(cells) {
        sheet.paint(&cell, index % CELLS * CELL, index / CELLS * CELL);
    }
    sheet
}

fn grain() -> Image {
    let mut grain = Image::clear(CELL, CELL);
    for (index, pixel) in grain.pixels.iter_mut().enumerate() {
        let shade = [255, 255, 244, 255, 232][(index * index / 3 + index / 2) % 17 % 5];
        *pixel = [shade, shade, shade, 255];
    }
    grain
}
