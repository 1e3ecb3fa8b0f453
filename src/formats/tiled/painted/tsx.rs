//! Reading TSX into the same model as TSJ.

use roxmltree::Node;

use super::model::{Colour, Offset, Tile, Tileset, Transformations, WangSet, WangTile};
use crate::formats::{
    error::Flaw,
    tiled::{
        xml_model::{Reader, each, parse},
        xml_nodes::{children, text},
    },
};

pub(super) fn tileset(tsx: &str) -> Result<Tileset, Flaw> {
    parse(tsx, "tileset", |reader, node| {
        let child = |tag| children(node, tag).next();
        let grandchildren = |list, tag| children(node, list).flat_map(move |it| children(it, tag));
        let offset = |name| child("tileoffset").map_or(Ok(0), |it| reader.or_default(it, name));
        let allows = |name| child("transformations").is_some_and(|it| flag(it, name));
        Ok(Tileset {
            tilewidth: reader.required(node, "tilewidth")?,
            tileheight: reader.required(node, "tileheight")?,
            margin: reader.or_default(node, "margin")?,
            spacing: reader.or_default(node, "spacing")?,
            image: image(reader, node)?,
            transparentcolor: child("image").and_then(|it| Some(it.attribute("trans")?.into())),
            tileoffset: Offset {
                x: offset("x")?,
                y: offset("y")?,
            },
            objectalignment: text(node, "objectalignment"),
            transformations: Transformations {
                hflip: allows("hflip"),
                vflip: allows("vflip"),
                rotate: allows("rotate"),
                preferuntransformed: allows("preferuntransformed"),
            },
            tiles: each(children(node, "tile"), |it| tile(reader, it))?,
            wangsets: each(grandchildren("wangsets", "wangset"), |it| set(reader, it))?,
            terrains: each(grandchildren("terraintypes", "terrain"), |it| {
                colour(reader, it)
            })?,
        })
    })
}

fn image(reader: &Reader, parent: Node) -> Result<Option<String>, Flaw> {
    let image = children(parent, "image").next();
    (image.map(|image| reader.required(image, "source"))).transpose()
}

fn tile(reader: &Reader, node: Node) -> Result<Tile, Flaw> {
    let corners = |written: &str| {
        let corner = |it: &str| {
            if it.is_empty() {
                Ok(-1)
            } else {
                reader.number(node, "terrain", it)
            }
        };
        let corners = each(written.split(','), corner)?.try_into();
        corners.map_err(|_| reader.flaw(node, "terrain must have 4 corners".to_owned()))
    };
    Ok(Tile {
        id: reader.required(node, "id")?,
        kind: text(node, "type"),
        class: text(node, "class"),
        probability: reader.optional(node, "probability")?,
        image: image(reader, node)?,
        x: reader.or_default(node, "x")?,
        y: reader.or_default(node, "y")?,
        width: reader.optional(node, "width")?,
        height: reader.optional(node, "height")?,
        terrain: node.attribute("terrain").map(corners).transpose()?,
        line: Some(reader.line(node.range().start)),
    })
}

fn set(reader: &Reader, node: Node) -> Result<WangSet, Flaw> {
    let colours = |tag| each(children(node, tag), |it| colour(reader, it));
    Ok(WangSet {
        name: text(node, "name"),
        kind: text(node, "type"),
        colors: colours("wangcolor")?,
        edgecolors: colours("wangedgecolor")?,
        cornercolors: colours("wangcornercolor")?,
        wangtiles: each(children(node, "wangtile"), |it| wang_tile(reader, it))?,
        line: Some(reader.line(node.range().start)),
    })
}

fn colour(reader: &Reader, node: Node) -> Result<Colour, Flaw> {
    Ok(Colour {
        name: text(node, "name"),
        probability: reader.optional(node, "probability")?,
    })
}

fn wang_tile(reader: &Reader, node: Node) -> Result<WangTile, Flaw> {
    let written: String = reader.required(node, "wangid")?;
    let wangid = match written.strip_prefix("0x") {
        // Before Tiled 1.5 it was one number, with the top edge as its last digit.
        Some(digits) => (u32::from_str_radix(digits, 16).ok())
            .map(|number| std::array::from_fn(|point| (number >> (4 * point) & 15) as u8)),
        None => {
            let colours = written.split(',').map(|it| it.trim().parse::<u8>().ok());
            (colours.collect::<Option<Vec<u8>>>()).and_then(|it| it.try_into().ok())
        }
    };
    let malformed = || reader.flaw(node, format!("wangid must be 8 colours, not {written:?}"));
    Ok(WangTile {
        tileid: reader.required(node, "tileid")?,
        wangid: wangid.ok_or_else(malformed)?,
        hflip: flag(node, "hflip"),
        vflip: flag(node, "vflip"),
        dflip: flag(node, "dflip"),
        line: Some(reader.line(node.range().start)),
    })
}

fn flag(node: Node, name: &str) -> bool {
    matches!(node.attribute(name), Some("1" | "true"))
}
