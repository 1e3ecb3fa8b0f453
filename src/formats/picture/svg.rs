//! Drawing a [`Scene`] as SVG. The pixel art becomes paths, so it stays sharp at any size.

use std::{
    collections::{BTreeMap, btree_map::Entry},
    fmt::{self, Write},
};

use super::scene::{Ground, Scene, Shape};
use crate::{
    Pos, Rect,
    art::{self, CELL, Image, Skin, Sprite, palette, palette::hex},
    formats::xml::{Escaped, printed},
    grid::runs,
};

const FONTS: &str = "Hack, 'DejaVu Sans Mono', Menlo, Consolas, monospace";

pub(super) fn draw(scene: &Scene) -> String {
    let ([width, height], [across, down]) = (scene.pixels(), scene.size);
    printed(|out| {
        write!(out, r#"<svg xmlns="http://www.w3.org/2000/svg" "#)?;
        write!(out, r#"xmlns:xlink="http://www.w3.org/1999/xlink" "#)?;
        write!(
            out,
            r#"width="{width}" height="{height}" viewBox="0 0 {across} {down}" "#
        )?;
        writeln!(out, r#"font-family="{FONTS}">"#)?;
        writeln!(
            out,
            r#"<rect width="{across}" height="{down}" fill="{}"/>"#,
            hex(palette::VOID)
        )?;
        writeln!(out, "<defs>")?;
        for (index, image) in scene.art.iter().enumerate() {
            writeln!(
                out,
                r#"<symbol id="art{index}" viewBox="0 0 {CELL} {CELL}">"#
            )?;
            pixel_art(out, image)?;
            writeln!(out, "</symbol>")?;
        }
        writeln!(out, "</defs>")?;
        scene
            .ground
            .iter()
            .try_for_each(|&each| ground(out, each))?;
        scene.shapes.iter().try_for_each(|each| shape(out, each))?;
        writeln!(out, "</svg>")
    })
}

/// For each kind, the path data of the cells that have it.
fn paths<K: Copy + Ord>(
    area: Rect,
    scale: i32,
    kind: impl Fn(Pos) -> Option<K>,
) -> BTreeMap<K, String> {
    let mut paths = BTreeMap::<K, String>::new();
    for (kind, run) in runs(area, kind) {
        let [x, y, w] = [run.x, run.y, run.w].map(|cells| cells * scale);
        *paths.entry(kind).or_default() += &format!("M{x} {y}h{w}v{scale}h-{w}z");
    }
    paths
}

fn pixel_art(out: &mut String, image: &Image) -> fmt::Result {
    let side = CELL as i32;
    let colour =
        |pos: Pos| Some(image.pixels[(pos.y * side + pos.x) as usize]).filter(|rgba| rgba[3] > 0);
    for ([r, g, b, alpha], data) in paths(Rect::new(0, 0, side, side), 1, colour) {
        write!(
            out,
            r#"<path shape-rendering="crispEdges" fill="{}" "#,
            hex([r, g, b])
        )?;
        if alpha < 255 {
            write!(out, r#"fill-opacity="{:.2}" "#, f32::from(alpha) / 255.0)?;
        }
        writeln!(out, r#"d="{data}"/>"#)?;
    }
    Ok(())
}

/// One path for each sprite, filled with that sprite as a pattern.
fn ground(
    out: &mut String,
    Ground {
        dungeon,
        side,
        margin,
    }: Ground,
) -> fmt::Result {
    let scale = side as f32 / CELL as f32;
    write!(out, r#"<g id="tiles" shape-rendering="crispEdges" "#)?;
    writeln!(
        out,
        r#"transform="translate({margin} {margin}) scale({scale})">"#
    )?;
    let skin = Skin::of(dungeon);
    // The nth sprite of every tile lies in the nth layer.
    let mut layers = Vec::<BTreeMap<Pos, Sprite>>::new();
    let mut depths = dungeon.tiles.same_size(0_u16);
    art::ground(dungeon, &skin, dungeon.tiles.bounds(), |pos, sprite| {
        let depth = usize::from(depths[pos]);
        layers.resize_with(layers.len().max(depth + 1), BTreeMap::new);
        layers[depth].insert(pos, sprite);
        depths[pos] += 1;
    });
    let mut patterns = BTreeMap::new();
    for (depth, layer) in (0..).zip(layers) {
        let sprite = |pos| (depths[pos] > depth).then(|| layer[&pos]);
        for (sprite, data) in paths(dungeon.tiles.bounds(), CELL as i32, sprite) {
            let index = match sprite.tile() {
                Some(_) => sprite.index() as usize,
                None => Sprite::all().len() + patterns.len(),
            };
            let index = match patterns.entry(sprite) {
                Entry::Occupied(known) => *known.get(),
                Entry::Vacant(new) => {
                    pattern(out, index, &skin.image(sprite))?;
                    *new.insert(index)
                }
            };
            let (class, plain) = match (sprite, sprite.tile()) {
                (_, Some(tile)) => (tile.name(), hex(skin.tile_colour(tile))),
                (Sprite::Relief(_), _) => ("wall", "none".to_owned()),
                (Sprite::Glow(_), _) => ("light", "none".to_owned()),
                _ => ("prop", "none".to_owned()),
            };
            writeln!(
                out,
                r#"<path class="{class}" fill="url(#tile{index}) {plain}" d="{data}"/>"#
            )?;
        }
    }
    writeln!(out, "</g>")
}

fn pattern(out: &mut String, index: usize, image: &Image) -> fmt::Result {
    write!(
        out,
        r#"<pattern id="tile{index}" patternUnits="userSpaceOnUse" "#
    )?;
    writeln!(out, r#"width="{CELL}" height="{CELL}">"#)?;
    pixel_art(out, image)?;
    writeln!(out, "</pattern>")
}

fn shape(out: &mut String, shape: &Shape) -> fmt::Result {
    match shape {
        Shape::Art {
            index,
            at: [x, y],
            side,
        } => {
            write!(out, r##"<use xlink:href="#art{index}" "##)?;
            writeln!(out, r#"x="{x}" y="{y}" width="{side}" height="{side}"/>"#)
        }
        Shape::Box {
            at: [x, y],
            size: [width, height],
            radius,
            colour,
        } => {
            write!(
                out,
                r#"<rect x="{x:.1}" y="{y:.1}" width="{width:.1}" height="{height:.1}" "#
            )?;
            writeln!(out, r#"rx="{radius:.1}" fill="{}"/>"#, hex(*colour))
        }
        Shape::Line {
            points,
            width,
            colour,
            opacity,
        } => {
            let points: Vec<_> = points
                .iter()
                .map(|[x, y]| format!("{x:.1},{y:.1}"))
                .collect();
            write!(
                out,
                r#"<polyline fill="none" stroke="{}" opacity="{opacity}" "#,
                hex(*colour)
            )?;
            write!(out, r#"stroke-width="{width:.1}" stroke-linejoin="round" "#)?;
            writeln!(
                out,
                r#"stroke-linecap="round" points="{}"/>"#,
                points.join(" ")
            )
        }
        Shape::Text {
            at: [x, y],
            size,
            colour,
            text,
        } => {
            write!(out, r#"<text x="{x:.1}" y="{y:.1}" font-size="{size:.1}" "#)?;
            writeln!(out, r#"fill="{}">{}</text>"#, hex(*colour), Escaped(text))
        }
    }
}
