//! Reading all of a TMJ map but its tile ids.

use std::fmt;

use serde::de::{Deserialize, Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;

use super::{
    element::{Element, Fields, number},
    layer::{Layer, Tree},
};
use crate::{
    formats::{error::Flaw, read::MAX_VALUES},
    limits::within,
};

/// The fields that other programs may write as `1.0` or `"1"`.
#[rustfmt::skip]
const NUMBERS: [&str; 11] = [
    "id", "gid", "firstgid", "x", "y", "width", "height", "rotation", "opacity", "offsetx", "offsety",
];

pub fn from_json(text: &str) -> Result<Tree, Flaw> {
    let mut reader = Reader { values: 0 };
    let (map, [tilesets, layers]) = reader.split(text, ["tilesets", "layers"])?;
    Ok(Tree {
        map,
        tilesets: each(tilesets, |json| Ok(reader.split(json, [])?.0))?,
        layers: each(layers, |json| reader.layer(json))?,
    })
}

struct Reader {
    values: usize,
}

impl Reader {
    fn layer(&mut self, json: &str) -> Result<Layer, Flaw> {
        let (mut fields, [objects, layers, data, chunks]) =
            self.split(json, ["objects", "layers", "data", "chunks"])?;
        let kind = match (data.or(chunks), objects, layers) {
            (Some(_), ..) => Layer::TILES,
            (_, Some(_), _) => Layer::OBJECTS,
            (.., Some(_)) => Layer::GROUP,
            _ if fields.contains_key("image") => Layer::IMAGE,
            _ => "",
        };
        if fields.text("type").is_empty() {
            fields.set("type", kind);
        }
        Ok(Layer {
            objects: each(objects, |json| Ok(self.split(json, [])?.0))?,
            layers: each(layers, |json| self.layer(json))?,
            ..Layer::with(fields)
        })
    }

    /// The fields of an object, but for the `listed` ones, which are left as text.
    fn split<'a, const N: usize>(
        &mut self,
        json: &'a str,
        listed: [&str; N],
    ) -> Result<(Element, [Option<&'a str>; N]), Flaw> {
        let Entries(entries) = serde_json::from_str(json).map_err(Flaw::new)?;
        let (mut fields, mut lists) = (Element::new(), [None; N]);
        for (name, json) in entries {
            let (name, json) = (name.to_lowercase(), json.get());
            if let Some(index) = listed.iter().position(|&it| it == name) {
                lists[index] = Some(json);
                continue;
            }
            // A value takes forty times the room of its text.
            if json.starts_with(['[', '{']) {
                self.values += json.matches(',').count();
                within(
                    "the entries in the map's lists",
                    self.values,
                    0..=MAX_VALUES,
                )
                .map_err(Flaw::new)?;
            }
            fields.insert(name.clone(), json.parse().map_err(Flaw::new)?);
            if NUMBERS.contains(&&*name) {
                fields.set(&name, number(fields.number(&name)));
            }
        }
        Ok((fields, lists))
    }
}

fn each<T>(list: Option<&str>, read: impl FnMut(&str) -> Result<T, Flaw>) -> Result<Vec<T>, Flaw> {
    let entries: Vec<&RawValue> = serde_json::from_str(list.unwrap_or("[]")).map_err(Flaw::new)?;
    entries.into_iter().map(RawValue::get).map(read).collect()
}

/// The fields of an object in their order, with their values as text.
struct Entries<'a>(Vec<(String, &'a RawValue)>);

impl<'de> Deserialize<'de> for Entries<'de> {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        input.deserialize_map(Self(Vec::new()))
    }
}

impl<'de> Visitor<'de> for Entries<'de> {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut fields: A) -> Result<Self, A::Error> {
        while let Some(entry) = fields.next_entry()? {
            self.0.push(entry);
        }
        Ok(self)
    }
}
