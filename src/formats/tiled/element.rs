//! One part of a map as its file spells it, to be copied with a few changes.

use std::{collections::BTreeMap, fmt::Write};

use roxmltree::Node;
use serde_json::{Value, value::RawValue};

use super::xml_model::{children, is_layer, layers};
use crate::formats::{
    native::compact_json,
    xml::{Escaped, printed},
};

#[derive(Clone, Copy)]
pub(super) enum Element<'a> {
    Xml(Node<'a, 'a>),
    Json(&'a str),
}

#[derive(Clone, Copy)]
pub(super) enum List {
    Tilesets,
    Layers,
    Objects,
}

impl Element<'_> {
    pub fn parts(self, list: List) -> Vec<Self> {
        match (self, list) {
            (Self::Xml(node), List::Tilesets) => children(node, "tileset").map(Self::Xml).collect(),
            (Self::Xml(node), List::Objects) => children(node, "object").map(Self::Xml).collect(),
            (Self::Xml(node), List::Layers) => layers(node).map(Self::Xml).collect(),
            (Self::Json(text), _) => {
                let name = ["tilesets", "layers", "objects"][list as usize];
                let entries = fields(text).remove(name).map(RawValue::get);
                let entries: Vec<&RawValue> =
                    serde_json::from_str(entries.unwrap_or("[]")).unwrap_or_default();
                entries.iter().map(|it| Self::Json(it.get())).collect()
            }
        }
    }

    /// Its text, with some numbers changed, and with these tiles, objects and layers as its own.
    pub fn rewritten(
        self,
        changes: &[(&str, Value)],
        gids: Option<&[u32]>,
        objects: &[String],
        layers: &[String],
    ) -> String {
        match self {
            Self::Xml(node) => xml(node, changes, gids, &[objects, layers].concat()),
            Self::Json(text) => {
                let given = fields(text).into_iter();
                let mut fields: BTreeMap<_, _> = given
                    .map(|(name, it)| (name, it.get().to_owned()))
                    .collect();
                fields.extend(
                    changes
                        .iter()
                        .map(|(name, it)| ((*name).into(), it.to_string())),
                );
                if let Some(gids) = gids {
                    let stale = ["chunks", "encoding", "compression", "startx", "starty"];
                    fields.retain(|name, _| !stale.contains(&name.as_str()));
                    fields.insert("data".into(), compact_json(&gids));
                }
                for (name, entries) in [("objects", objects), ("layers", layers)] {
                    (fields.entry(name.into()))
                        .and_modify(|it| *it = format!("[{}]", entries.join(",")));
                }
                let fields = fields
                    .iter()
                    .map(|(name, it)| format!("{}:{it}", compact_json(name)));
                format!("{{{}}}", Vec::from_iter(fields).join(","))
            }
        }
    }
}

fn fields(json: &str) -> BTreeMap<String, &RawValue> {
    serde_json::from_str(json).unwrap_or_default()
}

fn xml(node: Node, changes: &[(&str, Value)], gids: Option<&[u32]>, parts: &[String]) -> String {
    let tag = node.tag_name().name();
    printed(|out| {
        write!(out, "<{tag}")?;
        for attribute in node.attributes() {
            if changes.iter().all(|&(name, _)| name != attribute.name()) {
                write!(
                    out,
                    r#" {}="{}""#,
                    attribute.name(),
                    Escaped(attribute.value())
                )?;
            }
        }
        (changes.iter()).try_for_each(|(name, number)| write!(out, r#" {name}="{number}""#))?;
        out.push('>');
        let is_replaced =
            |it: &Node| is_layer(it) || matches!(it.tag_name().name(), "data" | "object");
        for child in node
            .children()
            .filter(|it| it.is_element() && !is_replaced(it))
        {
            out.push_str(&node.document().input_text()[child.range()]);
        }
        if let Some(gids) = gids {
            let csv = compact_json(&gids);
            write!(
                out,
                r#"<data encoding="csv">{}</data>"#,
                csv.trim_matches(['[', ']'])
            )?;
        }
        write!(out, "{}</{tag}>", parts.concat())
    })
}
