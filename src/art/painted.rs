//! A dungeon's terrain in the designer's own tileset.

use super::{Image, Sprite};
use crate::{
    Pos, Rect,
    dungeon::Dungeon,
    wang::{Painter, Stamp, Tileset},
};

/// The most pixels along a side of a sprite. A larger tile is reduced.
const MAX_SIDE: u32 = 256;

/// How a tile of the designer's lies on a cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Cut {
    /// Stretched over it.
    Whole,
    /// With its middle on a corner of the cell: the right one or the left, the lower or the upper.
    Quarter(bool, bool),
    /// In its own proportions, and standing on the cell's lower edge.
    Fitted,
}

impl Cut {
    pub fn image(self, tileset: &Tileset, stamp: Stamp) -> Image {
        let size = tileset.size_of(stamp);
        let longest = size[0].max(size[1]);
        let side = longest.min(MAX_SIDE) as i32;
        let (size, [left, top]) = match self {
            Self::Whole => ([side; 2], [0; 2]),
            Self::Quarter(right, lower) => (
                [side; 2],
                [right, lower].map(|it| i32::from(it) * side - side / 2),
            ),
            Self::Fitted => {
                let [w, h] = size.map(|length| (length * side as u32 / longest).max(1) as i32);
                ([w, h], [(side - w) / 2, side - h])
            }
        };
        let (pixel, square) = (tileset.pixels(stamp, size), Rect::new(0, 0, side, side));
        Image {
            width: side as u32,
            height: side as u32,
            pixels: (square.positions().map(|at| pixel(at.x - left, at.y - top))).collect(),
        }
    }
}

/// Gives `put` the painter's tiles on each cell of `area`, from the bottom.
pub(super) fn terrain(
    dungeon: &Dungeon,
    painter: &Painter,
    area: Rect,
    mut put: impl FnMut(Pos, Sprite),
) {
    let ground = dungeon.ground_to_paint(area);
    for coat in 0..painter.coat_count() {
        let (mut brush, is_on_corners) =
            (painter.brush(coat, &ground), painter.is_on_corners(coat));
        let more = i32::from(is_on_corners);
        for pos in Rect::new(area.x, area.y, area.w + more, area.h + more).positions() {
            let Some(stamp) = brush(pos) else { continue };
            if !is_on_corners {
                put(pos, Sprite::Painted(stamp, Cut::Whole));
                continue;
            }
            for (right, lower) in [(false, false), (true, false), (false, true), (true, true)] {
                let cell = pos - Pos::new(right.into(), lower.into());
                if area.contains(cell) {
                    put(cell, Sprite::Painted(stamp, Cut::Quarter(right, lower)));
                }
            }
        }
    }
}
