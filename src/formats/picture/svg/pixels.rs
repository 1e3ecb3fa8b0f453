//! Pixel art as SVG. It becomes paths, so it stays sharp at any size.

use std::collections::{BTreeMap, btree_map::Entry};

use crate::{
    Pos, Rect,
    art::{self, CELL, Image, Skin, Sprite, palette::hex},
    formats::{
        picture::scene::Ground,
        xml::{Attribute, Xml},
    },
    grid::runs,
};

const CRISP: Attribute = ("shape-rendering", &"crispEdges");

pub(super) fn symbols(xml: &mut Xml, art: &[Image]) {
    for (index, image) in art.iter().enumerate() {
        let attributes: [Attribute; 3] = [
            ("id", &format!("art{index}")),
            ("viewBox", &view(image)),
            CRISP,
        ];
        xml.element("symbol", &attributes, |xml| pixel_art(xml, image));
    }
}

fn view(image: &Image) -> String {
    format!("0 0 {} {}", image.width, image.height)
}

/// A line one pixel thick for each run of a colour, which takes half the bytes of a rectangle.
fn pixel_art(xml: &mut Xml, image: &Image) {
    let area = Rect::new(0, 0, image.width as i32, image.height as i32);
    let colour =
        |pos: Pos| Some(image.pixels[(pos.y * area.w + pos.x) as usize]).filter(|rgba| rgba[3] > 0);
    let mut lines = BTreeMap::<_, (String, Pos)>::new();
    for (colour, run) in runs(area, colour) {
        let (data, end) = lines.entry(colour).or_default();
        let Pos { x, y } = run.corner() - *end;
        let half = if data.is_empty() { ".5" } else { "" };
        *data += &format!("m{x} {y}{half}h{}", run.w);
        *end = Pos::new(run.right(), run.y);
    }
    xml.element("g", &[("stroke-linecap", &"butt")], |xml| {
        for ([r, g, b, alpha], (data, _)) in lines {
            let (colour, opacity) = (hex([r, g, b]), format!("{:.2}", f32::from(alpha) / 255.0));
            let all: [Attribute; 3] = [("stroke", &colour), ("d", &data), ("opacity", &opacity)];
            xml.empty("path", &all[..if alpha < 255 { 3 } else { 2 }]);
        }
    });
}

/// One path for each sprite, filled with that sprite as a pattern.
pub(super) fn ground(xml: &mut Xml, ground: Ground) {
    let Ground {
        dungeon,
        side,
        margin,
    } = ground;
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
    let scale = side as f32 / CELL as f32;
    let place = format!("translate({margin} {margin}) scale({scale})");
    xml.element(
        "g",
        &[("id", &"tiles"), CRISP, ("transform", &place)],
        |xml| {
            let mut patterns = BTreeMap::new();
            for (depth, layer) in (0..).zip(layers) {
                let sprite = |pos| (depths[pos] > depth).then(|| layer[&pos]);
                for (sprite, data) in patches(dungeon.tiles.bounds(), sprite) {
                    let index = match sprite.tile() {
                        Some(_) => sprite.index() as usize,
                        None => Sprite::all().len() + patterns.len(),
                    };
                    let index = match patterns.entry(sprite) {
                        Entry::Occupied(known) => *known.get(),
                        Entry::Vacant(new) => {
                            pattern(xml, index, &skin.image(sprite));
                            *new.insert(index)
                        }
                    };
                    let (class, plain) = match (sprite, sprite.tile()) {
                        (_, Some(tile)) => (tile.name(), hex(skin.tile_colour(tile))),
                        (Sprite::Relief(_), _) => ("wall", "none".to_owned()),
                        (Sprite::Glow(_), _) => ("light", "none".to_owned()),
                        _ => ("prop", "none".to_owned()),
                    };
                    let fill = format!("url(#tile{index}) {plain}");
                    xml.empty("path", &[("class", &class), ("fill", &fill), ("d", &data)]);
                }
            }
        },
    );
}

/// For each sprite, the path data of the tiles that have it.
fn patches(area: Rect, sprite: impl Fn(Pos) -> Option<Sprite>) -> BTreeMap<Sprite, String> {
    let mut patches = BTreeMap::<_, String>::new();
    for (sprite, run) in runs(area, sprite) {
        let [x, y, w] = [run.x, run.y, run.w].map(|tiles| tiles * CELL as i32);
        *patches.entry(sprite).or_default() += &format!("M{x} {y}h{w}v{CELL}h-{w}z");
    }
    patches
}

fn pattern(xml: &mut Xml, index: usize, image: &Image) {
    let attributes: [Attribute; 5] = [
        ("id", &format!("tile{index}")),
        ("patternUnits", &"userSpaceOnUse"),
        ("width", &CELL),
        ("height", &CELL),
        ("viewBox", &view(image)),
    ];
    xml.element("pattern", &attributes, |xml| pixel_art(xml, image));
}
