//! Writing a Tiled map in XML.

use std::fmt::{self, Write};

use serde_json::Value;

use super::{
    names::{TERRAIN_LAYER, TILESET},
    plan::{self, ObjectLayer, Placed, Plan, TILED_VERSION},
    properties::Property,
};
use crate::{
    art::{Sprite, palette},
    dungeon::Dungeon,
    formats::{
        read::Syntax,
        tileset::Tileset,
        xml::{Escaped, printed},
    },
};

pub(in crate::formats) fn tmx(dungeon: &Dungeon, side: u32) -> String {
    let (width, height) = (dungeon.tiles.width(), dungeon.tiles.height());
    let plan = Plan::new(dungeon, side, Syntax::Xml);
    let (ground, kept) = (palette::hex(palette::VOID), &plan.kept);
    let (next_layer, next_object) = (plan.next_layer_id, plan.next_object_id);
    printed(|out| {
        writeln!(out, r#"<?xml version="1.0" encoding="UTF-8"?>"#)?;
        write!(
            out,
            r#"<map version="{TILED_VERSION}" orientation="orthogonal" "#
        )?;
        write!(
            out,
            r#"renderorder="right-down" width="{width}" height="{height}" "#
        )?;
        write!(
            out,
            r#"tilewidth="{side}" tileheight="{side}" infinite="0" "#
        )?;
        write!(out, r#"backgroundcolor="{ground}" "#)?;
        writeln!(
            out,
            r#"nextlayerid="{next_layer}" nextobjectid="{next_object}">"#
        )?;
        properties(out, " ", &plan.properties)?;
        tileset(out, &Tileset::of(dungeon, side))?;
        as_kept(out, &kept.tilesets)?;
        as_kept(out, &kept.under)?;
        terrain(out, dungeon, plan.terrain_id)?;
        as_kept(out, &kept.between)?;
        for ObjectLayer { id, name, objects } in &plan.layers {
            writeln!(out, r#" <objectgroup id="{id}" name="{name}">"#)?;
            objects.iter().try_for_each(|placed| object(out, placed))?;
            as_kept(out, kept.within(name))?;
            writeln!(out, " </objectgroup>")?;
        }
        as_kept(out, &kept.over)?;
        writeln!(out, "</map>")
    })
}

fn as_kept(out: &mut String, elements: &[String]) -> fmt::Result {
    (elements.iter()).try_for_each(|element| writeln!(out, " {element}"))
}

fn tileset(out: &mut String, tileset: &Tileset) -> fmt::Result {
    let &Tileset { side, rows, .. } = tileset;
    let (columns, count) = (Sprite::COLUMNS, Sprite::COLUMNS * rows);
    let (source, width, height) = (&tileset.file_name, columns * side, rows * side);
    write!(
        out,
        r#" <tileset firstgid="1" name="{TILESET}" tilewidth="{side}" "#
    )?;
    writeln!(
        out,
        r#"tileheight="{side}" tilecount="{count}" columns="{columns}">"#
    )?;
    writeln!(
        out,
        r#"  <image source="{source}" width="{width}" height="{height}"/>"#
    )?;
    for &sprite in tileset.skin.sprites() {
        let (id, class) = (sprite.index(), plan::class(sprite));
        writeln!(out, r#"  <tile id="{id}" type="{class}"/>"#)?;
    }
    writeln!(out, " </tileset>")
}

fn terrain(out: &mut String, dungeon: &Dungeon, id: u32) -> fmt::Result {
    let (width, height) = (dungeon.tiles.width(), dungeon.tiles.height());
    writeln!(
        out,
        r#" <layer id="{id}" name="{TERRAIN_LAYER}" width="{width}" height="{height}">"#
    )?;
    write!(out, r#"  <data encoding="csv">"#)?;
    for (index, gid) in (0..).zip(plan::gids(dungeon)) {
        let comma = if index > 0 { "," } else { "" };
        let line_end = if index % width == 0 { "\n" } else { "" };
        write!(out, "{comma}{line_end}{gid}")?;
    }
    writeln!(out, "\n</data>\n </layer>")
}

fn object(out: &mut String, placed: &Placed) -> fmt::Result {
    let Placed {
        id,
        role,
        name,
        gid,
        x,
        y,
        width,
        height,
        ..
    } = placed;
    let (name, class) = (Escaped(name), role.name());
    write!(out, r#"  <object id="{id}" name="{name}" type="{class}" "#)?;
    if let Some(gid) = gid {
        write!(out, r#"gid="{gid}" "#)?;
    }
    write!(out, r#"x="{x}" y="{y}" width="{width}" height="{height}""#)?;
    if placed.properties.is_empty() {
        return writeln!(out, "/>");
    }
    writeln!(out, ">")?;
    properties(out, "   ", &placed.properties)?;
    writeln!(out, "  </object>")
}

fn properties(out: &mut String, indent: &str, list: &[Property]) -> fmt::Result {
    writeln!(out, "{indent}<properties>")?;
    for property in list {
        let (name, kind) = (Escaped(&property.name), Escaped(&property.kind));
        write!(out, r#"{indent} <property name="{name}" type="{kind}""#)?;
        if !property.propertytype.is_empty() {
            write!(
                out,
                r#" propertytype="{}""#,
                Escaped(&property.propertytype)
            )?;
        }
        match &property.value {
            Value::Object(members) => {
                let members = members
                    .iter()
                    .map(|(name, it)| Property::new(name, it.clone()));
                writeln!(out, ">")?;
                properties(out, &format!("{indent}  "), &Vec::from_iter(members))?;
                writeln!(out, "{indent} </property>")?;
            }
            Value::String(text) => writeln!(out, r#" value="{}"/>"#, Escaped(text))?,
            other => writeln!(out, r#" value="{other}"/>"#)?,
        }
    }
    writeln!(out, "{indent}</properties>")
}
