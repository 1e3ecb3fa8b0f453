//! Writing a Tiled map in XML.

use std::fmt::{self, Write};

use super::{
    TERRAIN_LAYER, TILESET,
    plan::{self, NEXT_LAYER_ID, OBJECT_LAYERS, Placed, TILED_VERSION},
};
use crate::{
    art::{Sprite, palette},
    dungeon::Dungeon,
    formats::{
        markers::{Properties, Property},
        tileset::tileset_name,
        xml::{Escaped, printed},
    },
};

pub(in crate::formats) fn tmx(dungeon: &Dungeon, side: u32) -> String {
    let (width, height) = (dungeon.tiles.width(), dungeon.tiles.height());
    let objects = plan::objects(dungeon, side);
    let (ground, next_object) = (palette::hex(palette::VOID), objects.len() + 1);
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
            r#"nextlayerid="{NEXT_LAYER_ID}" nextobjectid="{next_object}">"#
        )?;
        properties(out, " ", &plan::map_properties(dungeon))?;
        tileset(out, side)?;
        terrain(out, dungeon)?;
        for (id, (name, roles)) in (2..).zip(OBJECT_LAYERS) {
            writeln!(out, r#" <objectgroup id="{id}" name="{name}">"#)?;
            let mut held = objects
                .iter()
                .filter(|placed| roles.contains(&placed.marker.role));
            held.try_for_each(|placed| object(out, placed))?;
            writeln!(out, " </objectgroup>")?;
        }
        writeln!(out, "</map>")
    })
}

fn tileset(out: &mut String, side: u32) -> fmt::Result {
    let (columns, count) = (Sprite::COLUMNS, Sprite::COLUMNS * Sprite::ROWS);
    let (source, width, height) = (tileset_name(side), columns * side, Sprite::ROWS * side);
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
    for sprite in Sprite::all() {
        let (id, class) = (sprite.index(), plan::class(sprite));
        writeln!(out, r#"  <tile id="{id}" type="{class}"/>"#)?;
    }
    writeln!(out, " </tileset>")
}

fn terrain(out: &mut String, dungeon: &Dungeon) -> fmt::Result {
    let (width, height) = (dungeon.tiles.width(), dungeon.tiles.height());
    writeln!(
        out,
        r#" <layer id="1" name="{TERRAIN_LAYER}" width="{width}" height="{height}">"#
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
        marker,
        gid,
        x,
        y,
        width,
        height,
    } = placed;
    let (name, class) = (Escaped(&marker.name), marker.role.name());
    write!(out, r#"  <object id="{id}" name="{name}" type="{class}" "#)?;
    if let Some(gid) = gid {
        write!(out, r#"gid="{gid}" "#)?;
    }
    write!(out, r#"x="{x}" y="{y}" width="{width}" height="{height}""#)?;
    if marker.properties.is_empty() {
        return writeln!(out, "/>");
    }
    writeln!(out, ">")?;
    properties(out, "   ", &marker.properties)?;
    writeln!(out, "  </object>")
}

fn properties(out: &mut String, indent: &str, properties: &Properties) -> fmt::Result {
    writeln!(out, "{indent}<properties>")?;
    for (name, property) in properties {
        let value = match property {
            Property::Text(text) => Escaped(text).to_string(),
            other => other.to_json().to_string(),
        };
        let kind = plan::type_name(property);
        writeln!(
            out,
            r#"{indent} <property name="{name}" type="{kind}" value="{value}"/>"#
        )?;
    }
    writeln!(out, "{indent}</properties>")
}
