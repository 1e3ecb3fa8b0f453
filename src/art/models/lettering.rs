//! The letters that match a key with its doors, on plates of its colour.

use glam::Affine3A;

use super::mesh::{Mesh, at, glowing};
use crate::art::look::Badge;

/// A plate has no room for more.
const MAX_LETTERS: usize = 3;

/// 0 to 9 and A to Z. Each octal digit is a row of three dots, from the top.
const LETTERS: [u16; 36] = [
    0o75557, 0o26227, 0o71747, 0o71317, 0o55711, 0o74717, 0o74757, 0o71122, 0o75757, 0o75717,
    0o25755, 0o65656, 0o34443, 0o65556, 0o74647, 0o74644, 0o34553, 0o55755, 0o72227, 0o11152,
    0o55655, 0o44447, 0o57755, 0o65555, 0o25552, 0o65644, 0o25573, 0o65655, 0o34216, 0o72222,
    0o55557, 0o55552, 0o55775, 0o55255, 0o55222, 0o71247,
];

/// A row of `badges` round `place`, facing +z. `dot` is the side of one dot, in metres.
pub(super) fn plates(mesh: &mut Mesh, badges: &[Badge], dot: f32, place: Affine3A) {
    let letters = |badge: &Badge| Vec::from_iter(badge.text.chars().take(MAX_LETTERS).map(dots));
    let width = |badge: &Badge| 4.0 * letters(badge).len() as f32 + 1.0;
    let whole: f32 = badges.iter().map(width).sum();
    // They must fit a door's leaf.
    let dot = dot.min(0.7 / whole);
    let mut left = -whole / 2.0;
    for badge in badges {
        let middle = place * at((left + width(badge) / 2.0) * dot, 0.0, 0.0);
        let size = [width(badge) * dot, 7.0 * dot];
        mesh.panel(size, middle, glowing(badge.plate));
        for (nth, letter) in (0u8..).zip(letters(badge)) {
            for index in (0..15u8).filter(|index| letter & (0o40000 >> index) != 0) {
                let x = left + 1.5 + f32::from(4 * nth + index % 3);
                let spot = at(x * dot, (2.0 - f32::from(index / 3)) * dot, 0.005);
                mesh.panel([dot; 2], place * spot, glowing(badge.ink));
            }
        }
        left += width(badge);
    }
}

/// Letters of other alphabets show as a question mark.
fn dots(letter: char) -> u16 {
    match letter.to_digit(36) {
        Some(index) => LETTERS[index as usize],
        None if letter == '-' => 0o00700,
        None => 0o61202,
    }
}
