//! The fields that say what a JSON or RON document holds.

use std::fmt;

use serde::de::{Deserialize, Deserializer, IgnoredAny, MapAccess, Visitor};
use serde_json::Value;

use crate::{
    Kind,
    formats::{error::Flaw, read::Document},
};

/// The value of `format` in every file of ours.
pub(in crate::formats) const FORMAT: &str = "undercroft";

/// The newest version of the format. A file is written as the lowest that holds it.
pub(in crate::formats) const NEWEST: u32 = 2;

/// What a document holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::formats) enum Content {
    /// A level, and the version of its format.
    Level(Kind, u32),
    Preset,
    TiledMap,
    Unknown,
}

#[derive(Default)]
struct Header {
    stated: Stated,
    /// The same fields in another letter case, which may be another program's own.
    recased: Stated,
    /// What its other fields suggest, and whether that one is in another letter case.
    guess: Option<(Content, bool)>,
}

#[derive(Default)]
struct Stated {
    format: Option<Value>,
    version: Option<Value>,
    kind: Option<Value>,
}

/// Written by hand, since RON holds a dungeon as a struct and a world as a map.
impl<'de> Deserialize<'de> for Header {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        input.deserialize_any(Self::default())
    }
}

impl<'de> Visitor<'de> for Header {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("the named fields of a level or a preset")
    }

    fn visit_unit<E>(self) -> Result<Self, E> {
        Ok(self)
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut fields: A) -> Result<Self, A::Error> {
        while let Some(name) = fields.next_key::<String>()? {
            let lowered = name.to_ascii_lowercase();
            let stated = if lowered == name {
                &mut self.stated
            } else {
                &mut self.recased
            };
            match lowered.as_str() {
                "format" => stated.format = fields.next_value()?,
                "version" => stated.version = fields.next_value()?,
                "kind" => stated.kind = fields.next_value()?,
                _ => {
                    let guesses = self.guess.into_iter().chain(Content::with_field(&name));
                    self.guess = guesses.min_by_key(|&(_, is_recased)| is_recased);
                    fields.next_value::<IgnoredAny>()?;
                }
            }
        }
        Ok(self)
    }
}

impl Content {
    /// What a field of that name suggests, and whether it is in another letter case.
    fn with_field(written: &str) -> Option<(Self, bool)> {
        let telling = [
            ("tiles", Self::Level(Kind::Dungeon, 1)),
            ("faces", Self::Level(Kind::Cube, 1)),
            ("Regions", Self::Level(Kind::World, 1)),
            ("tilesets", Self::TiledMap),
        ];
        let is_written = |(name, _): &(&str, _)| written.eq_ignore_ascii_case(name);
        let (name, content) = telling.into_iter().find(is_written)?;
        Some((content, written != name))
    }

    /// Refuses a document of another program or of a newer version.
    pub fn of(document: &Document) -> Result<Self, Flaw> {
        let header: Header = document.parse()?;
        let (guess, is_recased) = header.guess.unwrap_or((Self::Unknown, false));
        let (stated, recased) = (header.stated, header.recased);
        let either = |stated: Option<Value>, recased: Option<Value>| {
            stated.or(recased.filter(|_| is_recased))
        };
        let kind = either(stated.kind, recased.kind);
        if guess == Self::TiledMap && kind.is_none() {
            return Ok(Self::TiledMap);
        }
        let format = either(stated.format, recased.format);
        if let Some(format) = format.filter(|format| format != FORMAT) {
            let cause = format!("this is not an Undercroft file: its format is {format}");
            return Err(Flaw::new(cause).in_field("format"));
        }
        let version = either(stated.version, recased.version);
        let version = version.as_ref().map_or(Ok(1), check_version);
        let version = version.map_err(|flaw| flaw.in_field("version"))?;
        let kind = match (kind, guess) {
            (None, Self::Level(kind, _)) => kind,
            (None, other) => return Ok(other),
            (Some(name), _) => match name.as_str() {
                Some("dungeon") => Kind::Dungeon,
                Some("cube") => Kind::Cube,
                Some("world") => Kind::World,
                Some("preset") => return Ok(Self::Preset),
                _ => {
                    let cause = format!("{name} is not a kind of level: dungeon, cube or world");
                    return Err(Flaw::new(cause).in_field("kind"));
                }
            },
        };
        Ok(Self::Level(kind, version))
    }
}

/// The number of a version that can be read.
pub(in crate::formats) fn check_version(version: &Value) -> Result<u32, Flaw> {
    let number = (version.as_f64()).or_else(|| version.as_str()?.trim().parse().ok());
    if let Some(known) = (1..=NEWEST).find(|&known| number == Some(known.into())) {
        return Ok(known);
    }
    let fault = if number > Some(NEWEST.into()) {
        format!("the file is from a newer Undercroft: it has format version {version}, and")
    } else {
        format!("{version} is not a format version;")
    };
    Err(Flaw::new(format!(
        "{fault} this program reads versions 1 to {NEWEST}"
    )))
}
