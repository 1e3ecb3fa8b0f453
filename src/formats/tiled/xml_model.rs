//! Reading TMX into the same model as TMJ.

use std::str::FromStr;

use quick_xml::events::Event;
use roxmltree::{Document, Node, ParsingOptions};

use super::{
    cells::Cells,
    model::{Layer, Map, Object, Properties, Property, Tileset},
};
use crate::formats::{
    error::Flaw,
    read::{CUT_SHORT, MAX_DEPTH},
};

const MAX_NODES: u32 = 4_000_000;

pub(super) fn parse(text: &str) -> Result<Map, Flaw> {
    let line_ends = text.match_indices('\n').map(|(at, _)| at).collect();
    let reader = Reader { line_ends };
    reader.check_nesting(text)?;
    let options = ParsingOptions {
        nodes_limit: MAX_NODES,
        ..ParsingOptions::default()
    };
    let document = Document::parse_with_options(text, options)
        .map_err(|error| Flaw::new(&error).on_line(error.pos().row as usize))?;
    reader.map(document.root_element())
}

struct Reader {
    line_ends: Vec<usize>,
}

impl Reader {
    fn line(&self, offset: usize) -> usize {
        self.line_ends.partition_point(|&end| end < offset) + 1
    }

    fn flaw(&self, node: Node, cause: String) -> Flaw {
        Flaw::new(cause).on_line(self.line(node.range().start))
    }

    /// The tree parser recurses, so the depth is measured first by one that does not.
    fn check_nesting(&self, text: &str) -> Result<(), Flaw> {
        let mut events = quick_xml::Reader::from_str(text);
        let mut depth = 0;
        let cause = loop {
            match events.read_event() {
                Ok(Event::Start(_)) if depth == MAX_DEPTH => {
                    break format!("elements nest more than {MAX_DEPTH} deep");
                }
                Ok(Event::Start(_)) => depth += 1,
                Ok(Event::End(_)) => depth = depth.saturating_sub(1),
                Ok(Event::Eof) if depth == 0 => return Ok(()),
                Ok(Event::Eof) => break CUT_SHORT.to_owned(),
                Ok(_) => {}
                Err(_) if !text.trim_end().ends_with("</map>") => break CUT_SHORT.to_owned(),
                Err(error) => break error.to_string(),
            }
        };
        let offset = (events.buffer_position() as usize).min(text.trim_end().len());
        Err(Flaw::new(cause).on_line(self.line(offset)))
    }

    fn number<T: FromStr>(&self, node: Node, name: &str, text: &str) -> Result<T, Flaw> {
        let text = text.trim();
        let flaw = |_| self.flaw(node, format!("{name} cannot be {text:?}"));
        text.parse().map_err(flaw)
    }

    fn optional<T: FromStr>(&self, node: Node, name: &str) -> Result<Option<T>, Flaw> {
        let text = node.attribute(name);
        text.map(|text| self.number(node, name, text)).transpose()
    }

    fn or_default<T: FromStr + Default>(&self, node: Node, name: &str) -> Result<T, Flaw> {
        Ok(self.optional(node, name)?.unwrap_or_default())
    }

    fn required<T: FromStr>(&self, node: Node, name: &str) -> Result<T, Flaw> {
        let missing = || self.flaw(node, format!("<{}> has no {name}", node.tag_name().name()));
        self.optional(node, name)?.ok_or_else(missing)
    }

    fn map(&self, node: Node) -> Result<Map, Flaw> {
        if !node.has_tag_name("map") {
            let root = node.tag_name().name();
            return Err(self.flaw(
                node,
                format!("this is not a Tiled map: it begins with <{root}>"),
            ));
        }
        let tileset = |node| {
            let firstgid = self.required(node, "firstgid")?;
            Ok(Tileset {
                firstgid,
                name: text(node, "name"),
            })
        };
        Ok(Map {
            width: self.required(node, "width")?,
            height: self.required(node, "height")?,
            tilewidth: self.required(node, "tilewidth")?,
            tileheight: self.required(node, "tileheight")?,
            orientation: self.required(node, "orientation")?,
            infinite: node.attribute("infinite") == Some("1"),
            properties: properties(node),
            tilesets: children(node, "tileset")
                .map(tileset)
                .collect::<Result<_, Flaw>>()?,
            layers: self.layers(node)?,
        })
    }

    fn layers(&self, parent: Node) -> Result<Vec<Layer>, Flaw> {
        let is_layer =
            |node: &Node| matches!(node.tag_name().name(), "layer" | "objectgroup" | "group");
        parent
            .children()
            .filter(is_layer)
            .map(|node| self.layer(node))
            .collect()
    }

    fn layer(&self, node: Node) -> Result<Layer, Flaw> {
        let data = children(node, "data").next();
        let objects = children(node, "object").map(|node| self.object(node));
        Ok(Layer {
            name: text(node, "name"),
            offsetx: self.or_default(node, "offsetx")?,
            offsety: self.or_default(node, "offsety")?,
            data: data.map(|data| self.cells(data)).transpose()?,
            compression: data
                .map(|data| text(data, "compression"))
                .unwrap_or_default(),
            objects: objects.collect::<Result<_, _>>()?,
            layers: self.layers(node)?,
            line: Some(self.line(node.range().start)),
        })
    }

    fn cells(&self, data: Node) -> Result<Cells, Flaw> {
        let content = data.text().unwrap_or_default();
        let gids: Result<_, _> = match data.attribute("encoding") {
            Some("base64") => return Ok(Cells::Base64(content.to_owned())),
            Some("csv") => {
                let ids = content.trim().split_terminator(',');
                ids.map(|id| self.number(data, "a tile id", id)).collect()
            }
            Some(other) => Err(self.flaw(data, format!("{other:?} is not an encoding of tiles"))),
            None => children(data, "tile")
                .map(|tile| self.or_default(tile, "gid"))
                .collect(),
        };
        gids.map(Cells::Plain)
    }

    fn object(&self, node: Node) -> Result<Object, Flaw> {
        Ok(Object {
            name: text(node, "name"),
            kind: text(node, "type"),
            class: text(node, "class"),
            gid: self.optional(node, "gid")?,
            x: self.or_default(node, "x")?,
            y: self.or_default(node, "y")?,
            width: self.or_default(node, "width")?,
            height: self.or_default(node, "height")?,
            rotation: self.or_default(node, "rotation")?,
            template: node.attribute("template").map(str::to_owned),
            properties: properties(node),
            line: Some(self.line(node.range().start)),
        })
    }
}

fn children<'a, 'text>(node: Node<'a, 'text>, tag: &str) -> impl Iterator<Item = Node<'a, 'text>> {
    node.children().filter(move |child| child.has_tag_name(tag))
}

fn text(node: Node, attribute: &str) -> String {
    node.attribute(attribute).unwrap_or_default().to_owned()
}

fn properties(node: Node) -> Properties {
    let nodes = children(node, "properties").flat_map(|list| children(list, "property"));
    let property = |node: Node| Property {
        name: text(node, "name"),
        // Tiled writes text of several lines inside the element.
        value: node.attribute("value").or(node.text()).into(),
    };
    Properties(nodes.map(property).collect())
}
