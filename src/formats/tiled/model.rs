//! The parts of a Tiled map that bear on a dungeon, under their names in TMJ.

use std::{borrow::Cow, fmt::Display, str::FromStr};

use serde::Deserialize;
use serde_json::Value;

use super::cells::Cells;
use crate::formats::error::Flaw;

#[derive(Deserialize)]
pub(super) struct Map {
    pub width: usize,
    pub height: usize,
    pub tilewidth: u32,
    pub tileheight: u32,
    pub orientation: String,
    #[serde(default)]
    pub infinite: bool,
    #[serde(default)]
    pub properties: Properties,
    pub tilesets: Vec<Tileset>,
    pub layers: Vec<Layer>,
}

#[derive(Deserialize)]
pub(super) struct Tileset {
    pub firstgid: u32,
    #[serde(default)]
    pub name: String,
}

/// A layer of tiles, of objects, or of other layers.
#[derive(Default, Deserialize)]
#[serde(default)]
pub(super) struct Layer {
    pub name: String,
    pub offsetx: f64,
    pub offsety: f64,
    pub data: Option<Cells>,
    pub compression: String,
    pub objects: Vec<Object>,
    pub layers: Vec<Layer>,
    /// Known in TMX. In TMJ it is found from the field.
    #[serde(skip)]
    pub line: Option<usize>,
}

#[derive(Deserialize)]
pub(super) struct Object {
    #[serde(default)]
    pub name: String,
    /// Tiled 1.9 called it `class`; earlier and later versions call it `type`.
    #[serde(default, rename = "type")]
    pub kind: String,
    #[serde(default)]
    pub class: String,
    pub gid: Option<u32>,
    pub x: f64,
    pub y: f64,
    #[serde(default)]
    pub width: f64,
    #[serde(default)]
    pub height: f64,
    #[serde(default)]
    pub rotation: f64,
    pub template: Option<String>,
    #[serde(default)]
    pub properties: Properties,
    #[serde(skip)]
    pub line: Option<usize>,
}

#[derive(Default, Deserialize)]
#[serde(transparent)]
pub(super) struct Properties(pub Vec<Property>);

#[derive(Deserialize)]
pub(super) struct Property {
    pub name: String,
    #[serde(default)]
    pub value: Value,
}

impl Properties {
    /// The property called `name` as text, unless it is absent or empty.
    pub fn text(&self, name: &str) -> Option<Cow<'_, str>> {
        let property = self
            .0
            .iter()
            .find(|known| known.name.eq_ignore_ascii_case(name))?;
        match &property.value {
            Value::Null => None,
            Value::String(text) => (!text.is_empty()).then(|| text.into()),
            other => Some(other.to_string().into()),
        }
    }

    pub fn read<T, E: Display>(
        &self,
        name: &str,
        read: impl FnOnce(&str) -> Result<T, E>,
    ) -> Result<Option<T>, Flaw> {
        let value = self.text(name).map(|text| read(&text)).transpose();
        value.map_err(|error| Flaw::new(format!("the property `{name}`: {error}")))
    }

    pub fn parse<T: FromStr<Err: Display>>(&self, name: &str) -> Result<Option<T>, Flaw> {
        self.read(name, str::parse)
    }

    pub fn flag(&self, name: &str) -> Result<bool, Flaw> {
        Ok(self.parse(name)?.unwrap_or(false))
    }
}
