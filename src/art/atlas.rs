//! Every sprite in one image.

use super::{Image, Sprite};

impl Sprite {
    /// The sprites in one row of the atlas.
    pub const COLUMNS: u32 = 8;

    /// The rows of the atlas.
    pub const ROWS: u32 = 10;

    /// Its column and row in the atlas.
    pub fn cell(self) -> [u32; 2] {
        [self.index() % Self::COLUMNS, self.index() / Self::COLUMNS]
    }
}

/// Every sprite in its [`Sprite::cell`] of `side` pixels, with no gaps. [`CELL`] is as drawn.
pub(crate) fn atlas(side: u32) -> Image {
    atlas_of(&Vec::from_iter(Sprite::all()), side)
}

/// As [`atlas`], with only the first `sprites`.
pub(crate) fn atlas_of(sprites: &[Sprite], side: u32) -> Image {
    let rows = (sprites.len() as u32).div_ceil(Sprite::COLUMNS);
    let mut atlas = Image::clear(Sprite::COLUMNS * side, rows * side);
    for sprite in sprites {
        let [column, row] = sprite.cell();
        atlas.paint(&sprite.image().scaled(side), column * side, row * side);
    }
    atlas
}
