//! A map as a tree of layers.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::{
    element::{Element, Fields, element},
    vocabulary::is_usual,
};
use crate::formats::tiled::{properties::Properties, sheet::Sheet};

/// Leaves room for our own ids after the designer's.
const MAX_ID: u32 = 1 << 30;

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Tree {
    pub map: Element,
    pub tilesets: Vec<Element>,
    pub layers: Vec<Layer>,
}

/// A layer of tiles, of objects, of other layers, or of one image.
#[derive(Default, Serialize, Deserialize)]
pub struct Layer {
    #[serde(flatten)]
    pub fields: Element,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub tiles: Option<Sheet>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub objects: Vec<Element>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub layers: Vec<Layer>,
}

impl Tree {
    /// An id that no layer has.
    pub fn next_layer_id(&mut self) -> u32 {
        let mut last = 0;
        visit(&mut self.layers, &mut |layer, _| {
            last = last.max(layer.id())
        });
        last.min(2 * MAX_ID) + 1
    }

    /// Gives an id of its own to each layer that has none.
    pub fn number_layers(&mut self) {
        let mut taken = BTreeSet::new();
        visit(&mut self.layers, &mut |layer, _| {
            if layer.id() > MAX_ID || !taken.insert(layer.id()) {
                layer.fields.set("id", 0);
            }
        });
        let mut free = self.next_layer_id()..;
        visit(&mut self.layers, &mut |layer, _| {
            if layer.id() == 0 {
                layer.fields.set("id", free.next());
            }
        });
    }

    /// Gives `each` every field of every part of it, but for those within properties.
    pub fn visit_fields(&mut self, each: &mut impl FnMut(&str, &mut Value)) {
        (self.tilesets.iter_mut().chain([&mut self.map])).for_each(|it| fields_in(it, each));
        visit(&mut self.layers, &mut |layer, _| {
            let parts = layer.objects.iter_mut().chain([&mut layer.fields]);
            parts.for_each(|it| fields_in(it, each));
        });
    }

    /// Gives `each` the value of every property of this `kind`.
    pub fn visit_properties(&mut self, kind: &str, each: &mut impl FnMut(&mut Value)) {
        self.visit_fields(&mut |name, list| {
            let may_be = |it: &Value| {
                [kind, "class", "list"]
                    .iter()
                    .any(|kind| it["type"] == *kind)
            };
            let has_any =
                name == "properties" && list.as_array().is_some_and(|it| it.iter().any(may_be));
            if let Some(Ok(mut properties)) = has_any.then(|| Properties::deserialize(&*list)) {
                (properties.0.iter_mut()).for_each(|it| it.visit(kind, each));
                *list = json!(properties);
            }
        });
    }
}

fn fields_in(element: &mut Element, each: &mut impl FnMut(&str, &mut Value)) {
    for (name, value) in element {
        each(name, value);
        match value {
            Value::Object(part) => fields_in(part, each),
            Value::Array(parts) if name != "properties" => {
                let parts = parts.iter_mut().filter_map(Value::as_object_mut);
                parts.for_each(|part| fields_in(part, each));
            }
            _ => {}
        }
    }
}

impl Layer {
    pub const TILES: &str = "tilelayer";
    pub const OBJECTS: &str = "objectgroup";
    pub const IMAGE: &str = "imagelayer";
    pub const GROUP: &str = "group";

    /// The fields that move it.
    pub const OFFSET: [&str; 2] = ["offsetx", "offsety"];

    pub fn new(kind: &str, id: u32, name: &str) -> Self {
        Self {
            fields: element(json!({"id": id, "name": name, "type": kind})),
            ..Self::default()
        }
    }

    /// One with `fields`, but for those that its tiles give and those that go without saying.
    pub(super) fn with(mut fields: Element) -> Self {
        let of_tiles = [
            "width",
            "height",
            "startx",
            "starty",
            "encoding",
            "compression",
        ];
        fields.retain(|name, value| !of_tiles.contains(&&**name) && !is_usual(name, value));
        Self {
            fields,
            ..Self::default()
        }
    }

    pub fn id(&self) -> u32 {
        self.fields.whole("id")
    }

    pub fn name(&self) -> &str {
        self.fields.text("name")
    }

    pub fn kind(&self) -> &str {
        self.fields.text("type")
    }
}

/// Gives `each` every layer from the bottom up, with its offset in pixels and those of its groups.
pub fn visit(layers: &mut [Layer], each: &mut impl FnMut(&mut Layer, [f64; 2])) {
    let mut waiting = Vec::from_iter(layers.iter_mut().rev().map(|layer| (layer, [0.0; 2])));
    while let Some((layer, [x, y])) = waiting.pop() {
        let [across, down] = layer.fields.pair(Layer::OFFSET);
        let offset = [x + across, y + down];
        each(layer, offset);
        waiting.extend(layer.layers.iter_mut().rev().map(|inner| (inner, offset)));
    }
}
