//! What stands under a map: columns of symbols or of rooms, a compass and a scale.
//!
//! Lengths are in the size of a symbol.

use std::collections::BTreeMap;

use glam::{Mat2, Vec2};

use super::{
    map::Map,
    pens,
    sheet::{Sheet, enlarged},
    symbols::Symbol,
};
use crate::{formats::picture::lettering::Font, wording::counted};

const TEXT: f32 = 0.6;
const ROW: f32 = 1.3;
/// From the left of a column to its words.
const INDENT: f32 = 1.5;
const GUTTER: f32 = 0.7;
/// What the compass and the scale take.
const CORNER: Vec2 = Vec2::new(6.5, 5.0);

pub(super) enum Mark {
    Symbol(Symbol),
    Number(usize),
}

/// Entries that run down one column and then the next.
pub(super) struct Columns {
    entries: Vec<(Mark, String)>,
    pitch: f32,
    rows: usize,
}

impl Columns {
    /// Words that are wider than `longest` are cut.
    pub fn new(entries: Vec<(Mark, String)>, width: f32, longest: f32) -> Self {
        let widths = entries
            .iter()
            .map(|(_, words)| Font::Serif.width(words, TEXT));
        let least = widths.fold(0.0, f32::max).min(longest) + INDENT + GUTTER;
        let columns = (width / least).floor().max(1.0);
        Self {
            pitch: width / columns,
            rows: entries.len().div_ceil(columns as usize),
            entries,
        }
    }

    pub fn height(&self) -> f32 {
        self.rows as f32 * ROW
    }

    pub fn draw(&self, sheet: &mut Sheet, top: f32) {
        for (nth, (mark, words)) in self.entries.iter().enumerate() {
            let (column, row) = ((nth / self.rows) as f32, (nth % self.rows) as f32);
            let left = Vec2::new(column * self.pitch, top + (row + 0.5) * ROW);
            let middle = left + Vec2::X * 0.6;
            match mark {
                Mark::Symbol(symbol) => sheet.seen(enlarged(middle, 0.95), |it| symbol.sample(it)),
                Mark::Number(number) => {
                    sheet.write_centred(&number.to_string(), Font::Bold, TEXT, middle)
                }
            }
            let words = Font::Serif.fitted(words, TEXT, self.pitch - INDENT - GUTTER);
            sheet.write(&words, Font::Serif, TEXT, left + Vec2::X * INDENT);
        }
    }
}

pub(super) struct Legend {
    columns: Columns,
    width: f32,
}

impl Legend {
    /// Of only what `maps` show.
    pub fn new(maps: &[Map], width: f32) -> Self {
        let mut kinds = BTreeMap::new();
        for (symbol, kind) in maps.iter().flat_map(Map::symbols) {
            let only = kinds.entry(symbol).or_insert(kind);
            *only = only.filter(|&only| Some(only) == kind);
        }
        let entry = |(symbol, kind): (Symbol, Option<&str>)| {
            let kind = kind.filter(|kind| !kind.trim().is_empty());
            (
                Mark::Symbol(symbol),
                kind.unwrap_or(symbol.names().1).to_owned(),
            )
        };
        let columns = Columns::new(
            kinds.into_iter().map(entry).collect(),
            width - CORNER.x,
            5.0,
        );
        Self { columns, width }
    }

    pub fn height(&self) -> f32 {
        self.columns.height().max(CORNER.y)
    }

    /// The map above has been turned by `turn`, and its tiles are as large as `tile` symbols.
    pub fn draw(&self, sheet: &mut Sheet, top: f32, turn: Mat2, tile: f32) {
        self.columns.draw(sheet, top);
        let compass = Vec2::new(self.width - CORNER.x / 2.0, top + 2.0);
        sheet.stamp("compass", compass, turn * 2.2);
        sheet.write_centred("N", Font::Bold, TEXT, compass - turn.y_axis * 1.55);

        let fits = |squares: &u32| *squares as f32 * tile <= CORNER.x - 0.5;
        let squares = [500, 100, 50, 20, 10, 5, 3, 2]
            .into_iter()
            .find(fits)
            .unwrap_or(1);
        let (length, parts) = (squares as f32 * tile, squares.min(5));
        let part = Vec2::new(length / parts as f32, 0.22);
        for nth in 0..parts {
            let pen = pens::FINE.over([pens::BLACK, pens::WHITE][nth as usize % 2]);
            let offset = Vec2::new(nth as f32 * part.x - length / 2.0, 1.65);
            sheet.frame(pen, compass + offset, part);
        }
        let words = counted(squares, "square");
        sheet.write_centred(&words, Font::Serif, TEXT * 0.9, compass + Vec2::Y * 2.45);
    }
}
