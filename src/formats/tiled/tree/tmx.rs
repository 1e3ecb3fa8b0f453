//! Writing a map in XML.

use std::collections::BTreeSet;

use serde::Deserialize;
use serde_json::{Value, json};

use super::{
    element::{Element, Fields, element, number},
    layer::{Layer, Tree},
    tags::Tags,
    vocabulary::{IMAGE, LISTS, OTHER_TAGS, OUTLINES, PARTS, SHAPES},
};
use crate::{
    Rect,
    formats::tiled::{properties::Property, sheet::Sheet},
};

/// The text, and the names of the fields that XML has no way to hold.
pub fn tmx(tree: Tree) -> (String, BTreeSet<String>) {
    let mut writer = Writer {
        tags: Tags::new(),
        is_infinite: tree.map.get("infinite") == Some(&true.into()),
        left_out: BTreeSet::new(),
    };
    writer.open("map", &tree.map);
    (tree.tilesets.iter()).for_each(|tileset| writer.whole("tileset", tileset));
    tree.layers.into_iter().for_each(|it| writer.layer(it));
    writer.tags.close();
    (writer.tags.finish(), writer.left_out)
}

struct Writer {
    tags: Tags,
    is_infinite: bool,
    left_out: BTreeSet<String>,
}

impl Writer {
    fn layer(&mut self, mut layer: Layer) {
        let tag = match layer.kind() {
            Layer::TILES => "layer",
            Layer::IMAGE => Layer::IMAGE,
            Layer::GROUP => Layer::GROUP,
            _ => Layer::OBJECTS,
        };
        layer.fields.shift_remove("type");
        if let Some(sheet) = &layer.tiles {
            layer.fields.set("width", sheet.rect.w);
            layer.fields.set("height", sheet.rect.h);
        }
        self.open(tag, &layer.fields);
        layer.tiles.iter().for_each(|sheet| self.data(sheet));
        layer.objects.iter().for_each(|it| self.whole("object", it));
        layer.layers.into_iter().for_each(|it| self.layer(it));
        self.tags.close_in_full();
    }

    fn data(&mut self, sheet: &Sheet) {
        self.tags.open("data", [("encoding", "csv")]);
        if self.is_infinite {
            for chunk in sheet.chunks() {
                let Rect { x, y, w, h } = chunk.rect;
                let place = [("x", x), ("y", y), ("width", w), ("height", h)];
                (self.tags).open("chunk", place.map(|(name, it)| (name, it.to_string())));
                self.tags.text(&format!("\n{}\n", chunk.csv(",\n")));
                self.tags.close();
            }
        } else {
            self.tags.text(&format!("\n{}\n", sheet.csv(",\n")));
        }
        self.tags.close();
    }

    fn whole(&mut self, tag: &str, fields: &Element) {
        self.open(tag, fields);
        self.tags.close();
    }

    /// Begins a tag, with each of `fields` as an attribute or a child.
    fn open(&mut self, tag: &str, fields: &Element) {
        let mut attributes = Vec::new();
        let mut children = Vec::new();
        for (name, value) in fields {
            let is_child = SHAPES.contains(&&**name)
                || IMAGE.iter().any(|(_, field)| field == name)
                || (tag, &**name) == ("text", "text");
            match attribute(name, value).filter(|_| !is_child && is_name(name)) {
                Some(_) if is_implied(tag, name, value, fields) => {}
                Some(text) => attributes.push((name, text)),
                None => children.push((&**name, value)),
            }
        }
        self.tags.open(tag, attributes);
        // Tiled must know a set's colours before its tiles, and an image before what is said of it.
        children.sort_by_key(|&(name, _)| !matches!(name, "image" | "colors" | "properties"));
        for (name, value) in children {
            self.child(name, value, fields);
        }
    }

    fn child(&mut self, name: &str, value: &Value, holder: &Element) {
        let entries = holder.list(name).iter().filter_map(Value::as_object);
        match (name, value, LISTS.iter().find(|(list, ..)| *list == name)) {
            (_, Value::Null, _) => {}
            ("properties", Value::Array(list), _) => {
                let list = list.iter().flat_map(Property::deserialize);
                self.properties(&Vec::from_iter(list));
            }
            ("text", Value::String(text), _) => self.tags.text(text),
            ("image", ..) => self.image(holder),
            (OTHER_TAGS, ..) => entries.for_each(|other| self.other(other)),
            (_, Value::Array(_), Some(&(_, tag, wrapper))) => {
                wrapper.iter().for_each(|it| self.open(it, &Element::new()));
                entries.for_each(|entry| self.whole(tag, entry));
                wrapper.iter().for_each(|_| self.tags.close());
            }
            (_, Value::Object(part), _) if PARTS.contains(&name) => self.whole(name, part),
            (_, &Value::Bool(is_it), _) if SHAPES.contains(&name) => {
                is_it.then(|| self.whole(name, &Element::new()));
            }
            _ if OUTLINES.contains(&name) => {
                let pair = |point: &Element| point.pair(["x", "y"]).map(number);
                let points = entries.map(pair).map(|[x, y]| format!("{x},{y}"));
                let points = Vec::from_iter(points).join(" ");
                self.whole(name, &element(json!({"points": points})));
            }
            _ if IMAGE.iter().any(|&(_, field)| field == name) => {}
            _ => _ = self.left_out.insert(name.to_owned()),
        }
    }

    fn image(&mut self, holder: &Element) {
        let given = IMAGE.into_iter().filter_map(|(name, field)| {
            let text = attribute(field, holder.get(field)?)?;
            let skipped = usize::from(name == "trans" && text.starts_with('#'));
            Some((name, text[skipped..].to_owned()))
        });
        if !holder.text("image").is_empty() {
            self.tags.open("image", given);
            self.tags.close();
        }
    }

    fn other(&mut self, other: &Element) {
        let attributes = other.get("attributes").and_then(Value::as_object);
        let attributes = (attributes.into_iter().flatten())
            .filter_map(|(name, it)| Some((name, it.as_str().filter(|_| is_name(name))?)));
        if !is_name(other.text("tag")) {
            self.left_out.insert(other.text("tag").to_owned());
            return;
        }
        self.tags.open(other.text("tag"), attributes);
        if !other.text("text").is_empty() {
            self.tags.text(other.text("text"));
        }
        self.child(OTHER_TAGS, &true.into(), other);
        self.tags.close();
    }

    fn properties(&mut self, list: &[Property]) {
        if !list.is_empty() {
            self.open("properties", &Element::new());
            list.iter().for_each(|it| self.property("property", it));
            self.tags.close();
        }
    }

    fn property(&mut self, tag: &str, property: &Property) {
        let value = match &property.value {
            Value::Null | Value::Array(_) | Value::Object(_) => None,
            Value::String(text) => Some(text.clone()),
            other => Some(other.to_string()),
        };
        let given = |text: &String| Some(text.clone()).filter(|it| !it.is_empty());
        let kind =
            given(&property.kind).or_else(|| Some(Property::kind_of(&property.value).into()));
        let attributes = [
            ("name", (tag == "property").then(|| property.name.clone())),
            ("type", kind),
            ("propertytype", given(&property.propertytype)),
            ("value", value),
        ];
        let attributes = attributes.into_iter();
        (self.tags).open(tag, attributes.filter_map(|(name, it)| Some((name, it?))));
        match &property.value {
            Value::Array(_) => (property.parts().iter()).for_each(|it| self.property("item", it)),
            _ => self.properties(&property.parts()),
        }
        self.tags.close();
    }
}

fn attribute(name: &str, value: &Value) -> Option<String> {
    match value {
        Value::Bool(flag) => Some(u8::from(*flag).to_string()),
        Value::Number(given) => Some(number(given.as_f64()?).to_string()),
        Value::String(text) => Some(text.clone()),
        Value::Array(numbers) if matches!(name, "wangid" | "terrain") => {
            Some(Vec::from_iter(numbers.iter().map(Value::to_string)).join(","))
        }
        _ => None,
    }
}

/// Whether TMJ spells out what TMX leaves unsaid.
fn is_implied(tag: &str, name: &str, value: &Value, holder: &Element) -> bool {
    match (tag, name) {
        ("object", _) if holder.contains_key("template") => false,
        ("object", "width" | "height" | "rotation") => value.as_f64() == Some(0.0),
        ("object", "visible") => value == true,
        ("objectgroup" | "tileset", "type") => true,
        _ => false,
    }
}

fn is_name(name: &str) -> bool {
    let is_plain = |it: char| it.is_ascii_alphanumeric() || matches!(it, '_' | '-' | '.');
    let is_reserved = name.to_lowercase().starts_with("xml");
    name.starts_with(|it: char| it.is_ascii_alphabetic() || it == '_')
        && name.chars().all(is_plain)
        && !is_reserved
}
