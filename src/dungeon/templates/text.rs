//! A drawing as a text file: its settings and legend, a line each, and its rows.

use std::{collections::BTreeMap, fmt};

use super::{
    drawing::{Drawing, Letter, TemplateFault},
    template::Template,
};
use crate::dungeon::furnish::Kind;

const COMMENT: &str = "//";
/// What may follow a kind of furniture, and whether it makes that solid.
const SOLIDITY: [(&str, bool); 2] = [("solid", true), ("walkable", false)];

/// What is wrong with a text.
#[derive(Debug)]
pub(crate) struct TextFault {
    /// Counted from 1.
    pub line: Option<usize>,
    pub cause: String,
}

impl Template {
    pub fn from_text(name: &str, text: &str) -> Result<Self, TextFault> {
        let mut reader = Reader::default();
        let text = text.replace("\r\n", "\n").replace('\u{a0}', " ");
        for (number, line) in (1..).zip(text.split(['\n', '\r'])) {
            reader.read(number, line).map_err(|cause| TextFault {
                line: Some(number),
                cause,
            })?;
        }
        let (mut drawing, top) = (reader.drawing, reader.top);
        drawing.name = name.to_owned();
        Self::new(drawing).map_err(|TemplateFault { place, cause }| TextFault {
            line: place.map(|pos| top + pos.y as usize),
            cause: match place {
                Some(pos) => format!("column {}: {cause}", pos.x + 1),
                None => cause,
            },
        })
    }
}

#[derive(Default)]
struct Reader {
    drawing: Drawing,
    /// The number of the line that has the first row.
    top: usize,
    legend: BTreeMap<char, Letter>,
    settings: Vec<String>,
}

impl Reader {
    fn read(&mut self, number: usize, line: &str) -> Result<(), String> {
        let line = line.split(COMMENT).next().unwrap_or_default().trim_end();
        if let Some((name, value)) = line.split_once([':', '=']) {
            return self.set(name.trim(), value.trim());
        }
        let rows = &mut self.drawing.tiles;
        if line.is_empty() {
            return Ok(());
        } else if rows.is_empty() {
            self.top = number;
        } else if number != self.top + rows.len() {
            let top = self.top;
            return Err(format!(
                "a second drawing begins, after the one on line {top}; a comment begins with {COMMENT}"
            ));
        }
        rows.push(line.to_owned());
        Ok(())
    }

    fn set(&mut self, name: &str, value: &str) -> Result<(), String> {
        if let Ok(letter) = name.parse() {
            let entry = Letter::read(letter, value);
            entry.add_to(&mut self.legend)?;
            self.drawing.legend.push(entry);
            return Ok(());
        }
        let name = name.to_lowercase();
        let answer = || match &*value.to_lowercase() {
            "yes" | "true" => Ok(true),
            "no" | "false" => Ok(false),
            _ => Err(format!("`{name}` is yes or no, not {value:?}")),
        };
        match &*name {
            _ if self.settings.contains(&name) => return Err(format!("`{name}` is set twice")),
            "role" => self.drawing.role = value.to_owned(),
            "turn" => self.drawing.turn = answer()?,
            "mirror" => self.drawing.mirror = answer()?,
            _ => {
                return Err(format!(
                    "{name:?} is not a setting: use role, turn, mirror, or one letter for furniture"
                ));
            }
        }
        self.settings.push(name);
        Ok(())
    }
}

impl Letter {
    /// From `table`, or from `table, walkable`.
    fn read(letter: char, value: &str) -> Self {
        let stated = value.rsplit_once(',').and_then(|(kind, word)| {
            let is_it = |(known, _): &(&str, bool)| word.trim().eq_ignore_ascii_case(known);
            Some((kind.trim_end(), SOLIDITY.into_iter().find(is_it)?.1))
        });
        let (kind, solid) = stated.unwrap_or((value, Kind::is_usually_solid(value)));
        Self {
            letter,
            kind: kind.to_owned(),
            solid,
        }
    }
}

impl fmt::Display for Drawing {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut head = Vec::new();
        head.extend((!self.role.is_empty()).then(|| format!("role: {}", self.role)));
        head.extend((!self.turn).then(|| "turn: no".to_owned()));
        head.extend((!self.mirror).then(|| "mirror: no".to_owned()));
        for entry in &self.legend {
            let Letter { letter, kind, .. } = entry;
            head.push(match Letter::read(*letter, kind) == *entry {
                true => format!("{letter}: {kind}"),
                false => format!(
                    "{letter}: {kind}, {}",
                    SOLIDITY[usize::from(!entry.solid)].0
                ),
            });
        }
        head.extend((!head.is_empty()).then(String::new));
        (head.iter().chain(&self.tiles)).try_for_each(|line| writeln!(f, "{line}"))
    }
}
