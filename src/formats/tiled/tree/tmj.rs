//! Writing a map in JSON.

use serde::Serialize;
use serde_json::Value;

use super::{
    element::{Element, Fields},
    layer::{Layer, Tree},
    vocabulary::{LISTS, complete},
};
use crate::{Rect, formats::native};

pub fn tmj(tree: Tree) -> String {
    #[derive(Serialize)]
    struct Map {
        r#type: &'static str,
        #[serde(flatten)]
        fields: Element,
        tilesets: Vec<Element>,
        layers: Vec<Written>,
    }
    let is_infinite = tree.map.get("infinite") == Some(&true.into());
    native::json(&Map {
        r#type: "map",
        fields: tree.map,
        tilesets: all_completed("tileset", tree.tilesets),
        layers: written(tree.layers, is_infinite),
    })
}

/// A layer or a chunk. Its tile ids never pass through a [`Value`], which is twenty times as large.
#[derive(Default, Serialize)]
struct Written {
    #[serde(flatten)]
    fields: Element,
    #[serde(skip_serializing_if = "Option::is_none")]
    data: Option<Vec<u32>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    chunks: Option<Vec<Written>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    layers: Option<Vec<Written>>,
}

fn written(layers: Vec<Layer>, is_infinite: bool) -> Vec<Written> {
    let write = |mut layer: Layer| {
        let kind = layer.kind().to_owned();
        complete(&kind, &mut layer.fields);
        let mut out = Written {
            layers: (kind == Layer::GROUP).then(|| written(layer.layers, is_infinite)),
            fields: layer.fields,
            ..Written::default()
        };
        if kind == Layer::OBJECTS {
            (out.fields).set("objects", all_completed("object", layer.objects));
        }
        let Some(sheet) = layer.tiles else {
            return out;
        };
        out.fields.set("width", sheet.rect.w);
        out.fields.set("height", sheet.rect.h);
        if is_infinite {
            out.chunks = Some(sheet.chunks().map(|it| chunk(it.rect, it.gids)).collect());
        } else {
            out.data = Some(sheet.gids);
        }
        out
    };
    layers.into_iter().map(write).collect()
}

fn chunk(Rect { x, y, w, h }: Rect, gids: Vec<u32>) -> Written {
    let place = [("x", x), ("y", y), ("width", w), ("height", h)];
    Written {
        fields: Element::from_iter(place.map(|(name, it)| (name.into(), it.into()))),
        data: Some(gids),
        ..Written::default()
    }
}

fn all_completed(tag: &str, mut elements: Vec<Element>) -> Vec<Element> {
    elements.iter_mut().for_each(|it| complete_all(tag, it));
    elements
}

fn complete_all(tag: &str, fields: &mut Element) {
    complete(tag, fields);
    for (name, value) in fields {
        match (value, LISTS.iter().find(|(list, ..)| list == name)) {
            (Value::Object(part), _) => complete_all(name, part),
            (Value::Array(entries), Some((_, tag, _))) => {
                let entries = entries.iter_mut().filter_map(Value::as_object_mut);
                entries.for_each(|entry| complete_all(tag, entry));
            }
            _ => {}
        }
    }
}
