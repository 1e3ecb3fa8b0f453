//! Reading TMX into the same model as TMJ.

use std::str::FromStr;

use quick_xml::events::Event;
use roxmltree::{Document, Node, ParsingOptions};

use super::{
    cells::Cells,
    model::{Chunk, Layer, Map, Object, Point, Template, TileData, Tileset},
    xml_nodes::{children, layers, properties, text, visible},
};
use crate::formats::{
    error::{CUT_SHORT, Flaw},
    limits::MAX_DEPTH,
};

const MAX_NODES: u32 = 4_000_000;

/// How a file that is not cut short ends.
const ENDS: [&str; 3] = ["</map>", "</tileset>", "</template>"];

pub(super) fn map(text: &str) -> Result<Map, Flaw> {
    parse(text, "map", Reader::map)
}

pub(super) fn tileset(text: &str) -> Result<Tileset, Flaw> {
    parse(text, "tileset", Reader::tileset)
}

pub(super) fn template(text: &str) -> Result<Template, Flaw> {
    parse(text, "template", |reader, node| {
        let object = children(node, "object").next();
        let object = object.ok_or_else(|| Flaw::new("the template has no object"))?;
        let tileset = children(node, "tileset").next();
        Ok(Template {
            tileset: tileset.map(|node| reader.tileset(node)).transpose()?,
            object: reader.object(object)?,
        })
    })
}

pub(super) fn parse<T>(
    text: &str,
    root: &str,
    read: fn(&Reader, Node) -> Result<T, Flaw>,
) -> Result<T, Flaw> {
    let line_ends = text.match_indices('\n').map(|(at, _)| at).collect();
    let reader = Reader { line_ends };
    reader.check_nesting(text)?;
    let document = tree(text)?;
    let node = document.root_element();
    if !node.has_tag_name(root) {
        let found = node.tag_name().name();
        let cause = format!("this is not a Tiled {root}: it begins with <{found}>");
        return Err(reader.flaw(node, cause));
    }
    read(&reader, node)
}

/// The elements of `text`, whose depth has been checked.
pub(super) fn tree(text: &str) -> Result<Document<'_>, Flaw> {
    let options = ParsingOptions {
        nodes_limit: MAX_NODES,
        ..ParsingOptions::default()
    };
    Document::parse_with_options(text, options)
        .map_err(|error| Flaw::new(&error).on_line(error.pos().row as usize))
}

pub(super) struct Reader {
    line_ends: Vec<usize>,
}

impl Reader {
    pub fn line(&self, offset: usize) -> usize {
        self.line_ends.partition_point(|&end| end < offset) + 1
    }

    pub fn flaw(&self, node: Node, cause: String) -> Flaw {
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
                Err(_) if !ENDS.iter().any(|end| text.trim_end().ends_with(end)) => {
                    break CUT_SHORT.to_owned();
                }
                Err(error) => break error.to_string(),
            }
        };
        let offset = (events.buffer_position() as usize).min(text.trim_end().len());
        Err(Flaw::new(cause).on_line(self.line(offset)))
    }

    pub fn number<T: FromStr>(&self, node: Node, name: &str, text: &str) -> Result<T, Flaw> {
        let text = text.trim();
        let flaw = |_| self.flaw(node, format!("{name} cannot be {text:?}"));
        let whole = |error| text.strip_suffix(".0").map_or(Err(error), str::parse);
        text.parse().or_else(whole).map_err(flaw)
    }

    pub fn optional<T: FromStr>(&self, node: Node, name: &str) -> Result<Option<T>, Flaw> {
        let text = node.attribute(name);
        text.map(|text| self.number(node, name, text)).transpose()
    }

    pub fn or_default<T: FromStr + Default>(&self, node: Node, name: &str) -> Result<T, Flaw> {
        Ok(self.optional(node, name)?.unwrap_or_default())
    }

    pub fn required<T: FromStr>(&self, node: Node, name: &str) -> Result<T, Flaw> {
        let missing = || self.flaw(node, format!("<{}> has no {name}", node.tag_name().name()));
        self.optional(node, name)?.ok_or_else(missing)
    }

    /// An attribute of the child with this `tag`.
    fn part(&self, node: Node, tag: &str, name: &str) -> Result<f64, Flaw> {
        (children(node, tag).next()).map_or(Ok(0.0), |child| self.or_default(child, name))
    }

    fn map(&self, node: Node) -> Result<Map, Flaw> {
        Ok(Map {
            width: self.required(node, "width")?,
            height: self.required(node, "height")?,
            tilewidth: self.required(node, "tilewidth")?,
            tileheight: self.required(node, "tileheight")?,
            orientation: self.required(node, "orientation")?,
            properties: properties(node),
            tilesets: each(children(node, "tileset"), |node| self.tileset(node))?,
            layers: each(layers(node), |node| self.layer(node))?,
        })
    }

    fn tileset(&self, node: Node) -> Result<Tileset, Flaw> {
        let tile = |node| {
            Ok(TileData {
                id: self.required(node, "id")?,
                kind: text(node, "type"),
                class: text(node, "class"),
                properties: properties(node),
                imagewidth: self.part(node, "image", "width")?,
                imageheight: self.part(node, "image", "height")?,
            })
        };
        Ok(Tileset {
            firstgid: self.or_default(node, "firstgid")?,
            source: self.optional(node, "source")?,
            name: text(node, "name"),
            tilewidth: self.or_default(node, "tilewidth")?,
            tileheight: self.or_default(node, "tileheight")?,
            tilecount: self.or_default(node, "tilecount")?,
            tileoffset: Point {
                x: self.part(node, "tileoffset", "x")?,
                y: self.part(node, "tileoffset", "y")?,
            },
            objectalignment: text(node, "objectalignment"),
            tiles: each(children(node, "tile"), tile)?,
        })
    }

    fn layer(&self, node: Node) -> Result<Layer, Flaw> {
        let mut layer = Layer {
            name: text(node, "name"),
            visible: visible(node),
            offsetx: self.or_default(node, "offsetx")?,
            offsety: self.or_default(node, "offsety")?,
            width: self.optional(node, "width")?,
            height: self.optional(node, "height")?,
            objects: each(children(node, "object"), |node| self.object(node))?,
            layers: each(layers(node), |node| self.layer(node))?,
            line: Some(self.line(node.range().start)),
            ..Layer::default()
        };
        let Some(data) = children(node, "data").next() else {
            return Ok(layer);
        };
        let chunk = |node| {
            Ok(Chunk {
                x: self.required(node, "x")?,
                y: self.required(node, "y")?,
                width: self.required(node, "width")?,
                height: self.required(node, "height")?,
                data: self.cells(node, data)?,
            })
        };
        layer.compression = text(data, "compression");
        if node.document().root_element().attribute("infinite") == Some("1") {
            layer.chunks = Some(each(children(data, "chunk"), chunk)?);
        } else {
            layer.data = Some(self.cells(data, data)?);
        }
        Ok(layer)
    }

    /// The tiles in `node`, which is `data` or one of its chunks.
    fn cells(&self, node: Node, data: Node) -> Result<Cells, Flaw> {
        let content = node.text().unwrap_or_default();
        let gids = match data.attribute("encoding") {
            Some("base64") => return Ok(Cells::Base64(content.to_owned())),
            Some("csv") => {
                let ids = content.trim().split_terminator(',');
                each(ids, |id| self.number(node, "a tile id", id))
            }
            Some(other) => Err(self.flaw(data, format!("{other:?} is not an encoding of tiles"))),
            None => each(children(node, "tile"), |tile| self.or_default(tile, "gid")),
        };
        gids.map(Cells::Plain)
    }

    fn object(&self, node: Node) -> Result<Object, Flaw> {
        let points = children(node, "polygon").filter_map(|it| it.attribute("points"));
        let point = |pair: &str| {
            let (x, y) = pair.split_once(',').unwrap_or((pair, ""));
            let [x, y] = [x, y].map(|text| self.number(node, "a point", text));
            Ok(Point { x: x?, y: y? })
        };
        Ok(Object {
            name: node.attribute("name").map(str::to_owned),
            kind: text(node, "type"),
            class: text(node, "class"),
            gid: self.optional(node, "gid")?,
            visible: visible(node),
            x: self.or_default(node, "x")?,
            y: self.or_default(node, "y")?,
            width: self.optional(node, "width")?,
            height: self.optional(node, "height")?,
            rotation: self.optional(node, "rotation")?,
            polygon: each(points.flat_map(str::split_whitespace), point)?,
            text: children(node, "text").next().map(|_| Default::default()),
            template: self.optional(node, "template")?,
            properties: properties(node),
            line: Some(self.line(node.range().start)),
        })
    }
}

pub(super) fn each<A, B>(
    parts: impl Iterator<Item = A>,
    read: impl FnMut(A) -> Result<B, Flaw>,
) -> Result<Vec<B>, Flaw> {
    parts.map(read).collect()
}
