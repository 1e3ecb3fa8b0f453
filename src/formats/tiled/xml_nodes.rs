//! The parts of a tag in TMX that cannot be wrong: its children, its texts and its properties.

use roxmltree::Node;
use serde_json::Value;

use super::properties::{Properties, Property};

pub(super) fn children<'a, 'text>(
    node: Node<'a, 'text>,
    tag: &str,
) -> impl Iterator<Item = Node<'a, 'text>> {
    node.children().filter(move |child| child.has_tag_name(tag))
}

pub(super) fn layers<'a, 'text>(node: Node<'a, 'text>) -> impl Iterator<Item = Node<'a, 'text>> {
    node.children().filter(is_layer)
}

pub(super) fn is_layer(node: &Node) -> bool {
    matches!(
        node.tag_name().name(),
        "layer" | "objectgroup" | "imagelayer" | "group"
    )
}

pub(super) fn text(node: Node, attribute: &str) -> String {
    node.attribute(attribute).unwrap_or_default().to_owned()
}

pub(super) fn visible(node: Node) -> Option<bool> {
    node.attribute("visible")
        .map(|it| !matches!(it, "0" | "false"))
}

pub(super) fn properties(node: Node) -> Properties {
    let nodes = children(node, "properties").flat_map(|list| children(list, "property"));
    Properties(nodes.map(property).collect())
}

fn property(node: Node) -> Property {
    // Tiled writes text of several lines inside the element.
    let written = node.attribute("value").or(node.text()).unwrap_or_default();
    let mut read = Property::new(text(node, "name"), written);
    read.propertytype = text(node, "propertytype");
    read.kind = node.attribute("type").map_or(read.kind, str::to_owned);
    match read.kind.as_str() {
        "class" => read.set_parts(properties(node).0),
        "list" => read.set_parts(children(node, "item").map(property).collect()),
        "bool" | "int" | "float" | "object" => {
            let typed = written.parse().ok();
            let typed = typed.filter(|it: &Value| it.is_number() || it.is_boolean());
            read.value = typed.unwrap_or(read.value);
        }
        _ => {}
    }
    read
}
