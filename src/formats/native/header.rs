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

/// The newest version of the format, which is the one written.
pub(in crate::formats) const VERSION: u32 = 1;

/// What a document holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::formats) enum Content {
    Level(Kind),
    Preset,
    TiledMap,
    Unknown,
}

#[derive(Default)]
struct Header {
    format: Option<Value>,
    version: Option<Value>,
    kind: Option<String>,
    /// What its other fields suggest.
    guess: Option<Content>,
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
            match name.as_str() {
                "format" => self.format = fields.next_value()?,
                "version" => self.version = fields.next_value()?,
                "kind" => self.kind = fields.next_value()?,
                other => {
                    self.guess = self.guess.or(Content::with_field(other));
                    fields.next_value::<IgnoredAny>()?;
                }
            }
        }
        Ok(self)
    }
}

impl Content {
    fn with_field(name: &str) -> Option<Self> {
        match name {
            "tiles" => Some(Self::Level(Kind::Dungeon)),
            "faces" => Some(Self::Level(Kind::Cube)),
            "Regions" => Some(Self::Level(Kind::World)),
            "tilesets" => Some(Self::TiledMap),
            _ => None,
        }
    }

    /// Refuses a document of another program or of a newer version.
    pub fn of(document: &Document) -> Result<Self, Flaw> {
        let header: Header = document.parse()?;
        if header.guess == Some(Self::TiledMap) && header.kind.is_none() {
            return Ok(Self::TiledMap);
        }
        if let Some(format) = header.format.as_ref().filter(|&format| format != FORMAT) {
            let cause = format!("this is not an Undercroft file: its format is {format}");
            return Err(Flaw::new(cause).in_field("format"));
        }
        if let Some(version) = &header.version {
            check_version(version).map_err(|flaw| flaw.in_field("version"))?;
        }
        Ok(match header.kind.as_deref() {
            Some("dungeon") => Self::Level(Kind::Dungeon),
            Some("cube") => Self::Level(Kind::Cube),
            Some("world") => Self::Level(Kind::World),
            Some("preset") => Self::Preset,
            Some(other) => {
                let cause = format!("{other:?} is not a kind of level: dungeon, cube or world");
                return Err(Flaw::new(cause).in_field("kind"));
            }
            None => header.guess.unwrap_or(Self::Unknown),
        })
    }
}

pub(in crate::formats) fn check_version(version: &Value) -> Result<(), Flaw> {
    let cause = match version.as_f64() {
        Some(number) if number == f64::from(VERSION) => return Ok(()),
        Some(number) if number > f64::from(VERSION) => format!(
            "the file is from a newer Undercroft: it has format version {version}, \
             and this program reads version {VERSION}"
        ),
        _ => format!("{version} is not a format version; this program reads version {VERSION}"),
    };
    Err(Flaw::new(cause))
}
