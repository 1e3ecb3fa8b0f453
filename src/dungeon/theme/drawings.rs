//! Pixel art as text: bands of names, each over 16 rows of 16 colour letters.

use std::collections::BTreeMap;

use super::fault::ThemeFault;

/// In pixels.
pub(crate) const SIDE: usize = 16;

/// The most drawings that a theme may have.
pub(crate) const MOST: usize = 64;

/// In words.
pub(crate) const LONGEST_NAME: usize = 4;

/// The letters that have a colour in every theme.
pub(crate) const LETTERS: &str = ".~-kgfFdcCutTmbBvwWjiIoyYheE123456789GHJqrRnlLpPaAsXxz";

/// The only names with a number, so that a slip in one is not taken for a new kind of thing.
pub(crate) const FLOORS: [&str; 4] = ["floor_0", "floor_1", "floor_2", "floor_3"];
pub(crate) const CORRIDORS: [&str; 2] = ["corridor_0", "corridor_1"];
pub(crate) const BRICKS: [&str; 3] = ["bricks_0", "bricks_1", "bricks_2"];

/// The letters of each drawing, row by row.
pub(crate) type Drawings = BTreeMap<String, Vec<u8>>;

fn fault(name: &str, cause: String) -> ThemeFault {
    ThemeFault::new(format!("drawings[{name:?}]"), cause)
}

pub(crate) fn read(text: &str) -> Result<Drawings, ThemeFault> {
    let mut drawings = Drawings::new();
    let mut lines = text.lines().map(str::trim);
    while let Some(names) = lines.find(|line| !line.is_empty()) {
        let names: Vec<_> = names.split_whitespace().collect();
        let rows = lines.by_ref().take_while(|line| !line.is_empty());
        let rows: Vec<Vec<_>> = rows.map(|row| row.split_whitespace().collect()).collect();
        if rows.len() != SIDE {
            let cause = format!(
                "it has {} rows, and needs {SIDE} and then an empty line",
                rows.len()
            );
            return Err(fault(names[0], cause));
        }
        if let Some((number, row)) = (1..).zip(&rows).find(|(_, row)| row.len() != names.len()) {
            let (found, named) = (row.len(), names.len());
            let cause =
                format!("row {number} has parts of {found} drawings, and {named} are named");
            return Err(fault(names[0], cause));
        }
        for (column, name) in names.into_iter().enumerate() {
            let letters = pixels(rows.iter().map(|row| row[column]));
            let letters = letters.map_err(|cause| fault(name, cause))?;
            if drawings.insert(name.to_owned(), letters).is_some() {
                return Err(fault(name, "it is drawn twice".to_owned()));
            }
        }
    }
    Ok(drawings)
}

fn pixels<'a>(rows: impl Iterator<Item = &'a str>) -> Result<Vec<u8>, String> {
    let mut letters = Vec::with_capacity(SIDE * SIDE);
    for (number, row) in (1..).zip(rows) {
        if let Some(stray) = row.chars().find(|c| !c.is_ascii_graphic()) {
            return Err(format!("row {number} has {stray:?}, which has no colour"));
        }
        if row.len() != SIDE {
            return Err(format!(
                "row {number} has {} letters, and needs {SIDE}",
                row.len()
            ));
        }
        letters.extend(row.bytes());
    }
    Ok(letters)
}

/// Accepts the `drawings` of a theme, which gives a colour to each letter that `is_own`.
pub(super) fn check(drawings: &Drawings, is_own: impl Fn(u8) -> bool) -> Result<(), ThemeFault> {
    if drawings.len() > MOST {
        let cause = format!("there are {}, and the most is {MOST}", drawings.len());
        return Err(ThemeFault::new("drawings", cause));
    }
    let numbered = [&FLOORS[..], &CORRIDORS, &BRICKS].concat();
    for (name, letters) in drawings {
        let is_plain = |c: char| c.is_alphanumeric() && !c.is_uppercase() || c == '_';
        if !name.chars().all(is_plain) {
            return Err(fault(
                name,
                "a name is small letters, with _ for a space".to_owned(),
            ));
        }
        if name.split('_').count() > LONGEST_NAME {
            return Err(fault(
                name,
                format!("a name has at most {LONGEST_NAME} words"),
            ));
        }
        if name.contains(char::is_numeric) && !numbered.contains(&name.as_str()) {
            let cause = format!("the names with a number are {}", numbered.join(", "));
            return Err(fault(name, cause));
        }
        let has_no_colour = |&letter: &u8| !LETTERS.as_bytes().contains(&letter) && !is_own(letter);
        if let Some(at) = letters.iter().position(has_no_colour) {
            let (number, letter) = (at / SIDE + 1, char::from(letters[at]));
            let cause = format!("row {number} has {letter:?}, which has no colour");
            return Err(fault(name, cause));
        }
    }
    Ok(())
}
