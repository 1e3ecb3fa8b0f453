//! The colours of maps and pictures: torchlight on old stone.

/// Red, green and blue, in sRGB.
pub(crate) type Rgb = [u8; 3];

/// What lies round a map.
pub(crate) const VOID: Rgb = [22, 18, 22];
/// Outlines, and text on a bright colour.
pub(crate) const INK: Rgb = [28, 21, 25];
/// A legend's or a card's ground.
pub(crate) const PANEL: Rgb = [38, 32, 36];
pub(crate) const TEXT: Rgb = [244, 238, 224];
pub(crate) const FAINT_TEXT: Rgb = [170, 158, 146];

pub(crate) const FLOOR: Rgb = [84, 73, 72];
pub(crate) const CORRIDOR: Rgb = [72, 57, 48];
pub(crate) const WALL: Rgb = [166, 145, 118];
pub(crate) const BRICK: Rgb = [116, 84, 70];
pub(crate) const DOOR: Rgb = [180, 120, 62];
pub(crate) const WATER: Rgb = [66, 126, 204];
pub(crate) const RUG: Rgb = [128, 36, 48];

pub(crate) const GOLD: Rgb = [240, 190, 70];
pub(crate) const START: Rgb = [164, 216, 106];
pub(crate) const GOAL: Rgb = [244, 116, 92];
pub(crate) const ROUTE: Rgb = [255, 236, 160];
pub(crate) const SHRINE: Rgb = [204, 150, 236];
pub(crate) const STAIRS: Rgb = [134, 200, 244];

const SILVER: Rgb = [224, 224, 232];

/// Bright enough for [`INK`] to be read on each.
const KEYS: [Rgb; 9] = [
    [250, 204, 72],
    [96, 184, 250],
    [250, 112, 104],
    [120, 216, 120],
    [204, 144, 250],
    [252, 160, 72],
    [88, 224, 212],
    [250, 150, 200],
    SILVER,
];

/// The colour of the key called `name`, and of its doors. `A` to `I` all differ.
pub(crate) fn key_colour(name: &str) -> Rgb {
    // Like the lock that it fits.
    if name.eq_ignore_ascii_case("small key") {
        return SILVER;
    }
    let sum: usize = name.bytes().map(usize::from).sum();
    KEYS[(sum + KEYS.len() - usize::from(b'A') % KEYS.len()) % KEYS.len()]
}

/// The letter that marks a key for those who cannot tell its colour: `R` for "Key: Red".
pub(crate) fn key_letter(name: &str) -> char {
    let words = name.split(|c: char| !c.is_alphanumeric());
    let mut telling = words.filter(|word| !word.eq_ignore_ascii_case("key"));
    let initial = telling.find_map(|word| word.chars().next());
    let initial = initial.or(name.chars().find(|c| c.is_alphanumeric()));
    initial.and_then(|c| c.to_uppercase().next()).unwrap_or('?')
}

/// As in `#a69176`.
pub(crate) fn hex([r, g, b]: Rgb) -> String {
    format!("#{r:02x}{g:02x}{b:02x}")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_first_nine_keys_differ_in_colour() {
        let names = ["A", "B", "C", "D", "E", "F", "G", "H", "I"];
        assert_eq!(names.map(key_colour), KEYS);
    }

    #[test]
    fn a_key_is_marked_by_the_word_that_sets_it_apart() {
        let names = ["b", "Key: Red", "iron key", "Key", "épée", "&"];
        assert_eq!(names.map(key_letter), ['B', 'R', 'I', 'K', 'É', '?']);
    }
}
