//! A door as a dungeon's file spells it.

use serde::{Deserialize, Serialize};

use super::{
    defaults::{is_default, or_default},
    entries::Entry,
};
use crate::{
    Direction, Pos,
    dungeon::{Door, Passing},
    foreign::Foreign,
    formats::error::Flaw,
};

#[derive(Serialize, Deserialize)]
pub(super) struct DoorEntry {
    x: i32,
    y: i32,
    #[serde(default)]
    requires: Option<String>,
    #[serde(default, skip_serializing_if = "is_default")]
    spends: Option<String>,
    #[serde(
        default,
        deserialize_with = "heading_text",
        skip_serializing_if = "is_default"
    )]
    one_way: Option<String>,
    #[serde(
        default,
        deserialize_with = "heading_text",
        skip_serializing_if = "is_default"
    )]
    barred: Option<String>,
    #[serde(
        default,
        deserialize_with = "or_default",
        skip_serializing_if = "is_default"
    )]
    secret: bool,
}

impl Entry for DoorEntry {
    type Part = Door;
    const LIST: &str = "doors";

    fn new(door: &Door) -> Self {
        let (one_way, barred) = match door.passing {
            Passing::BothWays => (None, None),
            Passing::OneWay(heading) => (Some(heading.name().into()), None),
            Passing::Barred(heading) => (None, Some(heading.name().into())),
        };
        Self {
            x: door.pos.x,
            y: door.pos.y,
            requires: door.requires.as_ref().map(ToString::to_string),
            spends: door.spends.clone(),
            one_way,
            barred,
            secret: door.secret,
        }
    }

    fn foreign(door: &Door) -> Foreign {
        door.foreign.clone()
    }

    fn read(self, foreign: Foreign) -> Result<Door, Flaw> {
        let text = self.requires.filter(|text| !text.trim().is_empty());
        let rule = text.map(|text| text.parse()).transpose();
        let rule = rule.map_err(|error| Flaw::new(error).in_field("requires"))?;
        Ok(Door {
            spends: self.spends.filter(|name| !name.is_empty()),
            passing: passing(self.one_way.as_deref(), self.barred.as_deref())?,
            secret: self.secret,
            foreign,
            ..Door::new(Pos::new(self.x, self.y), rule)
        })
    }
}

/// Reads a door's `one_way` and `barred`.
pub(in crate::formats) fn passing(
    one_way: Option<&str>,
    barred: Option<&str>,
) -> Result<Passing, Flaw> {
    let heading = |field, text: Option<&str>| {
        let Some(text) = text.map(str::trim).filter(|text| !text.is_empty()) else {
            return Ok(None);
        };
        let is_named = |heading: &Direction| heading.name().eq_ignore_ascii_case(text);
        let unknown = || {
            Flaw::new(format!(
                "{text:?} is not a heading: east, west, north or south"
            ))
            .in_field(field)
        };
        Direction::ALL
            .into_iter()
            .find(is_named)
            .map(Some)
            .ok_or_else(unknown)
    };
    match (heading("one_way", one_way)?, heading("barred", barred)?) {
        (None, None) => Ok(Passing::BothWays),
        (Some(heading), None) => Ok(Passing::OneWay(heading)),
        (None, Some(heading)) => Ok(Passing::Barred(heading)),
        (Some(_), Some(_)) => {
            Err(Flaw::new("a door may be `one_way` or `barred`, but not both").in_field("barred"))
        }
    }
}

/// Reads the text of a heading. A stair's `"one_way": false` is taken for none here too.
fn heading_text<'de, D: serde::Deserializer<'de>>(field: D) -> Result<Option<String>, D::Error> {
    #[derive(Deserialize)]
    #[serde(untagged, expecting = "expected a heading: east, west, north or south")]
    enum Written {
        Text(String),
        Flag(bool),
    }
    Ok(match Option::deserialize(field)? {
        Some(Written::Text(text)) => Some(text),
        Some(Written::Flag(flag)) => flag.then(|| flag.to_string()),
        None => None,
    })
}
