//! The built-in drawings, and the colour that each of their letters has where no theme says.

use std::sync::LazyLock;

use super::palette;
use crate::dungeon::theme::drawings::{self, Drawings};

/// The side of a sprite as drawn, in pixels.
pub(crate) const CELL: u32 = drawings::SIDE as u32;

/// Those of a level with no theme, on which every theme falls back.
pub(super) static PLAIN: LazyLock<Drawings> =
    LazyLock::new(|| read(include_str!("../../assets/sprites.txt")));

/// The furniture and monsters that all themes share.
pub(super) static SHARED: LazyLock<Drawings> =
    LazyLock::new(|| read(include_str!("../../assets/furniture.txt")));

fn read(sheet: &str) -> Drawings {
    drawings::read(sheet).expect("a test reads every built-in drawing")
}

/// A capital is the lit shade of its small letter.
pub(super) fn colour(letter: char) -> [u8; 4] {
    let [r, g, b] = match letter {
        '~' => return [12, 8, 14, 96],
        '-' => return [12, 8, 14, 52],
        'k' => palette::INK,
        // Flagstones and cobbles.
        'f' => palette::FLOOR,
        'F' => [93, 81, 79],
        'g' => [70, 60, 62],
        'c' => palette::CORRIDOR,
        'C' => [84, 67, 55],
        'd' => [59, 46, 41],
        // The top of a wall, and its bricks.
        't' => palette::WALL,
        'T' => [200, 180, 148],
        'u' => [142, 121, 99],
        'b' => palette::BRICK,
        'B' => [136, 101, 82],
        'm' => [70, 49, 46],
        // Wood, gold and iron.
        'w' => [146, 90, 46],
        'W' => palette::DOOR,
        'v' => [94, 55, 34],
        'y' => palette::GOLD,
        'Y' => palette::ROUTE,
        'o' => [190, 126, 40],
        'i' => [120, 126, 140],
        'I' => [190, 196, 208],
        'j' => [70, 72, 88],
        // Red, green, blue, purple and pink.
        'r' => [200, 60, 58],
        'R' => palette::GOAL,
        'q' => palette::RUG,
        'e' => [96, 168, 76],
        'E' => palette::START,
        'h' => [50, 108, 60],
        'l' => palette::WATER,
        'L' => palette::STAIRS,
        'n' => [58, 66, 140],
        'p' => [146, 86, 190],
        'P' => palette::SHRINE,
        'a' => [232, 140, 176],
        'A' => [252, 200, 216],
        // Skin and bone.
        's' => [240, 192, 150],
        'X' => palette::TEXT,
        'x' => [196, 186, 170],
        'z' => [140, 130, 122],
        // Cloth, water, stone and sand, from dark to light.
        '1' => [98, 26, 42],
        '2' => [150, 38, 50],
        '3' => [196, 62, 62],
        '4' => [44, 92, 160],
        '5' => [56, 112, 184],
        '6' => [134, 192, 232],
        '7' => [104, 104, 116],
        '8' => [152, 152, 160],
        '9' => [204, 202, 204],
        'G' => [176, 140, 84],
        'H' => [204, 170, 106],
        'J' => [228, 200, 138],
        _ => return [0; 4],
    };
    [r, g, b, 255]
}
