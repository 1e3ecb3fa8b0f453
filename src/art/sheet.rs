//! The drawings in `assets/sprites.txt`: bands of names, each over 16 rows of colour letters.

use super::{Image, palette};

/// The side of a sprite as drawn, in pixels.
pub(crate) const CELL: u32 = 16;

const SHEET: &str = include_str!("../../assets/sprites.txt");

/// The drawing called `name`.
pub(super) fn drawing(name: &str) -> Image {
    let mut lines = SHEET.lines();
    let column = lines.find_map(|line| line.split_whitespace().position(|word| word == name));
    let column = column.expect("the sheet has every drawing that a sprite names");
    let rows = lines.take(CELL as usize);
    let rows = rows.filter_map(|line| line.split_whitespace().nth(column));
    Image {
        width: CELL,
        height: CELL,
        pixels: rows.flat_map(str::chars).map(colour).collect(),
    }
}

/// A capital is the lit shade of its small letter.
fn colour(letter: char) -> [u8; 4] {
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
        _ => return [0; 4],
    };
    [r, g, b, 255]
}
