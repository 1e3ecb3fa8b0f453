//! A template as it is written down: rows of letters, and what the letters stand for.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::{
    Grid, Pos, Rect,
    defaults::is_default,
    dungeon::{Prop, Tile},
    limits::within,
};

/// The most tiles along either side, walls included.
const MAX_SIDE: usize = 64;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Drawing {
    pub name: String,
    #[serde(skip_serializing_if = "is_default")]
    pub role: String,
    /// Whether it may be turned.
    #[serde(skip_serializing_if = "Clone::clone")]
    pub turn: bool,
    /// Whether it may be mirrored from left to right.
    #[serde(skip_serializing_if = "Clone::clone")]
    pub mirror: bool,
    pub(super) tiles: Vec<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(super) legend: Vec<Letter>,
}

/// A letter that stands for floor with furniture on it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Letter {
    pub letter: char,
    pub kind: String,
    #[serde(default, skip_serializing_if = "is_default")]
    pub solid: bool,
}

/// What is wrong with a drawing.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}{cause}", place.map(|pos| format!("at {pos}, ")).unwrap_or_default())]
pub(crate) struct TemplateFault {
    /// The tile at fault, if it is one.
    pub place: Option<Pos>,
    pub cause: String,
}

impl TemplateFault {
    pub(super) fn new(cause: impl ToString) -> Self {
        let (place, cause) = (None, cause.to_string());
        Self { place, cause }
    }

    pub(super) fn at(pos: Pos, cause: impl ToString) -> Self {
        let (place, cause) = (Some(pos), cause.to_string());
        Self { place, cause }
    }
}

impl Default for Drawing {
    fn default() -> Self {
        Self {
            name: String::new(),
            role: String::new(),
            turn: true,
            mirror: true,
            tiles: Vec::new(),
            legend: Vec::new(),
        }
    }
}

impl Drawing {
    /// Draws what `tile` gives within `area`, and the `props`, which must lie on its floor.
    pub fn of<'a>(
        area: Rect,
        tile: impl Fn(Pos) -> Tile,
        props: impl IntoIterator<Item = &'a Prop>,
    ) -> Result<Self, TemplateFault> {
        check_size(area.w as usize, area.h as usize)?;
        let mut drawing = Self::default();
        let mut letters = Grid::new(area.w, area.h, ' ');
        for pos in area.positions() {
            letters[pos - area.corner()] = tile(pos).symbol();
        }
        for prop in props {
            let cause = match letters.get_mut(prop.pos - area.corner()) {
                Some(letter @ '.') => {
                    *letter = drawing.letter_for(prop);
                    continue;
                }
                _ if tile(prop.pos) == Tile::Floor => "shares its tile with other furniture",
                _ => "is off the floor",
            };
            let cause = format!("the {} {cause}", prop.kind);
            return Err(TemplateFault::at(prop.pos, cause));
        }
        let row = |letters: &[char]| String::from_iter(letters).trim_end().to_owned();
        drawing.tiles = letters.rows().map(row).collect();
        Ok(drawing)
    }

    /// The kind's initial if that is free, in upper case if it is solid, or else any free letter.
    fn letter_for(&mut self, prop: &Prop) -> char {
        let is_its = |known: &&Letter| known.kind == prop.kind && known.solid == prop.solid;
        if let Some(known) = self.legend.iter().find(is_its) {
            return known.letter;
        }
        let own = prop.kind.chars().map(|letter| match prop.solid {
            true => letter.to_ascii_uppercase(),
            false => letter.to_ascii_lowercase(),
        });
        let is_free = |&letter: &char| {
            letter.is_alphabetic() && self.legend.iter().all(|known| known.letter != letter)
        };
        let letter = own.chain('A'..=char::MAX).find(is_free).unwrap_or('?');
        self.legend.push(Letter {
            letter,
            kind: prop.kind.clone(),
            solid: prop.solid,
        });
        letter
    }

    /// Its tiles and its furniture.
    pub(super) fn spelt_out(&self) -> Result<(Grid<Tile>, Vec<Prop>), TemplateFault> {
        let width = self.tiles.iter().map(|row| row.chars().count()).max();
        let (width, height) = (width.unwrap_or(0), self.tiles.len());
        check_size(width, height)?;
        let mut legend = BTreeMap::new();
        for entry in &self.legend {
            entry.add_to(&mut legend).map_err(TemplateFault::new)?;
        }
        let mut tiles = Grid::new(width as i32, height as i32, Tile::Void);
        let mut props = Vec::new();
        for (y, row) in (0..).zip(&self.tiles) {
            for (x, letter) in (0..).zip(row.chars()) {
                let pos = Pos::new(x, y);
                tiles[pos] = match (Tile::from_symbol(letter), legend.get(&letter)) {
                    (Some(tile), _) => tile,
                    (None, Some(entry)) => {
                        props.push(Prop::new(pos, &entry.kind, entry.solid));
                        Tile::Floor
                    }
                    (None, None) => return Err(TemplateFault::at(pos, unknown(letter))),
                };
            }
        }
        Ok((tiles, props))
    }
}

impl Letter {
    /// Says why not, if `legend` cannot take it.
    pub fn add_to(&self, legend: &mut BTreeMap<char, Self>) -> Result<(), String> {
        let letter = self.letter;
        if Tile::from_symbol(letter).is_some() || ":=/".contains(letter) {
            Err(format!("{letter:?} cannot stand for furniture"))
        } else if self.kind.trim().is_empty() {
            Err(format!("{letter:?} needs a kind of furniture"))
        } else if let Some(old) = legend.insert(letter, self.clone()) {
            Err(format!("{letter:?} already stands for {:?}", old.kind))
        } else {
            Ok(())
        }
    }
}

fn unknown(letter: char) -> String {
    match letter {
        '\t' => "a tab has no fixed width: use spaces".to_owned(),
        _ => format!("{letter:?} is neither a tile (. # + or a space) nor in the legend"),
    }
}

fn check_size(width: usize, height: usize) -> Result<(), TemplateFault> {
    let too_large = |cause| TemplateFault::new(format!("it is too large: {cause}"));
    within("its width with its walls", width, 0..=MAX_SIDE).map_err(too_large)?;
    within("its height with its walls", height, 0..=MAX_SIDE).map_err(too_large)
}
