//! Reading all of a TMX map but its tile ids.

use roxmltree::Node;
use serde_json::{Value, json};

use super::{
    element::{Element, Fields, number},
    layer::{Layer, Tree},
    vocabulary::{FLAGS, IMAGE, LISTS, OTHER_TAGS, OUTLINES, PARTS, SHAPES, TEXTS},
};
use crate::formats::{
    error::Flaw,
    tiled::{
        xml_model,
        xml_nodes::{children, is_layer, layers, properties},
    },
};

pub fn from_xml(text: &str) -> Result<Tree, Flaw> {
    let document = xml_model::tree(text)?;
    let map = document.root_element();
    let is_listed = |node: &Node| is_layer(node) || node.has_tag_name("tileset");
    Ok(Tree {
        map: fields(map, is_listed),
        tilesets: children(map, "tileset").map(whole).collect(),
        layers: layers(map).map(layer).collect(),
    })
}

fn layer(node: Node) -> Layer {
    let is_listed = |it: &Node| is_layer(it) || matches!(it.tag_name().name(), "data" | "object");
    let mut fields = fields(node, is_listed);
    match node.tag_name().name() {
        "layer" => fields.set("type", Layer::TILES),
        kind => fields.set("type", kind),
    }
    Layer {
        objects: children(node, "object").map(whole).collect(),
        layers: layers(node).map(layer).collect(),
        ..Layer::with(fields)
    }
}

fn whole(node: Node) -> Element {
    fields(node, |_| false)
}

/// The attributes of `node`, and those of its children that are not `left_out`.
fn fields(node: Node, left_out: fn(&Node) -> bool) -> Element {
    let attributes = node.attributes().filter(|it| it.namespace().is_none());
    let mut fields: Element = attributes
        .map(|it| (it.name().to_owned(), typed(it.name(), it.value())))
        .collect();
    if node.has_tag_name("text") {
        fields.set("text", node.text().unwrap_or_default());
    }
    let properties = properties(node);
    if !properties.0.is_empty() {
        fields.set("properties", json!(properties));
    }
    for child in node
        .children()
        .filter(|it| it.is_element() && !left_out(it))
    {
        add(&mut fields, child);
    }
    fields
}

fn add(fields: &mut Element, child: Node) {
    let tag = child.tag_name().name();
    let list = (LISTS.iter()).find(|(_, entry, wrapper)| tag == wrapper.unwrap_or(entry));
    match (tag, list) {
        ("properties", _) => {}
        (_, Some(&(list, _, None))) => push(fields, list, whole(child).into()),
        (_, Some(&(list, entry, Some(_)))) => {
            children(child, entry).for_each(|entry| push(fields, list, whole(entry).into()));
        }
        ("image", _) if child.has_attribute("source") => {
            for (attribute, field) in IMAGE {
                match (attribute, child.attribute(attribute)) {
                    (_, None) => {}
                    ("trans", Some(colour)) => {
                        fields.set(field, format!("#{}", colour.trim_start_matches('#')));
                    }
                    (_, Some(text)) => fields.set(field, typed(attribute, text)),
                }
            }
        }
        _ if PARTS.contains(&tag) => fields.set(tag, whole(child)),
        _ if SHAPES.contains(&tag) => fields.set(tag, true),
        _ if OUTLINES.contains(&tag) => {
            let pairs = child.attribute("points").unwrap_or_default();
            let pairs = pairs.split_whitespace().filter_map(|it| it.split_once(','));
            let points = pairs.map(|(x, y)| json!({"x": typed("x", x), "y": typed("y", y)}));
            fields.set(tag, Value::from_iter(points));
        }
        _ => push(fields, OTHER_TAGS, other(child)),
    }
}

fn push(fields: &mut Element, list: &str, entry: Value) {
    match fields.get_mut(list) {
        Some(Value::Array(entries)) => entries.push(entry),
        _ => fields.set(list, [entry]),
    }
}

/// A tag that TMJ has no name for.
fn other(node: Node) -> Value {
    let attributes = node.attributes().map(|it| (it.name(), it.value()));
    json!({
        "tag": node.tag_name().name(),
        "attributes": Value::from_iter(attributes),
        "text": node.text().unwrap_or_default().trim(),
        OTHER_TAGS: Value::from_iter(node.children().filter(Node::is_element).map(other)),
    })
}

fn typed(name: &str, text: &str) -> Value {
    match text.trim().parse::<f64>() {
        _ if FLAGS.contains(&name) => (!matches!(text, "0" | "false")).into(),
        _ if TEXTS.contains(&name) => text.into(),
        _ if name == "wangid" && text.contains(',') => {
            text.split(',').map(|colour| typed("", colour)).collect()
        }
        Ok(parsed) if parsed.is_finite() => number(parsed),
        _ => text.into(),
    }
}
