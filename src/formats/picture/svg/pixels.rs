//! Pixel art as SVG. It becomes paths, so it stays sharp at any size.

use std::{cmp::Reverse, collections::BTreeMap};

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

/// A strip for each run of a colour. The commonest colour comes first, and a strip
/// runs on under what later ones cover, so there are few.
fn pixel_art(xml: &mut Xml, image: &Image) {
    let mut counts = BTreeMap::<_, usize>::new();
    for &colour in image.pixels.iter().filter(|rgba| rgba[3] > 0) {
        *counts.entry(colour).or_default() += 1;
    }
    let mut colours = Vec::from_iter(counts.keys().copied());
    colours.sort_by_key(|colour| Reverse(counts[colour]));
    for colour @ [r, g, b, alpha] in colours {
        let is_later = |other: &[u8; 4]| other[3] == 255 && counts[other] < counts[&colour];
        let data = strips(image, colour, is_later);
        let (fill, opacity) = (hex([r, g, b]), format!("{:.2}", f32::from(alpha) / 255.0));
        let all: [Attribute; 3] = [("fill", &fill), ("d", &data), ("fill-opacity", &opacity)];
        xml.empty("path", &all[..if alpha < 255 { 3 } else { 2 }]);
    }
}

/// The path data of strips over each pixel of `colour`, which may cross those that `is_later`.
fn strips(image: &Image, colour: [u8; 4], is_later: impl Fn(&[u8; 4]) -> bool) -> String {
    let (mut data, mut end) = (String::new(), Pos::default());
    for (y, row) in (0..).zip(image.pixels.chunks(image.width as usize)) {
        let mut left = 0;
        for stretch in row.split(|pixel| *pixel != colour && !is_later(pixel)) {
            let is_own = |pixel: &[u8; 4]| *pixel == colour;
            let ends = (stretch.iter().position(is_own)).zip(stretch.iter().rposition(is_own));
            if let Some((first, last)) = ends {
                let (from, length) = (Pos::new((left + first) as i32, y), last + 1 - first);
                let Pos { x, y } = from - end;
                data += &format!("m{x} {y}h{length}v1h-{length}");
                end = from + Pos::new(0, 1);
            }
            left += stretch.len() + 1;
        }
    }
    data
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
            let (mut by_sprite, mut by_pixels) = (BTreeMap::new(), BTreeMap::new());
            for (depth, layer) in (0..).zip(layers) {
                let sprite = |pos| (depths[pos] > depth).then(|| layer[&pos]);
                for (sprite, data) in patches(dungeon.tiles.bounds(), sprite) {
                    let index = *by_sprite.entry(sprite).or_insert_with(|| {
                        // Many of a theme's walls differ only in what their tile does not show.
                        let (image, next) = (skin.image(sprite), by_pixels.len());
                        *by_pixels.entry(image.pixels.clone()).or_insert_with(|| {
                            pattern(xml, next, &image);
                            next
                        })
                    });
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_strips_of_every_sprite_paint_it_again() {
        for image in Sprite::all().iter().map(|&it| Skin::PLAIN.image(it)) {
            let mut xml = Xml::new();
            pixel_art(&mut xml, &image);
            let svg = format!("<g>{}</g>", String::from_utf8(xml.finish()).unwrap());
            let mut painted = vec![None; image.pixels.len()];
            let svg = roxmltree::Document::parse(&svg).unwrap();
            for path in svg.descendants().filter(|node| node.has_tag_name("path")) {
                let numbers = path.attribute("d").unwrap().split(['m', ' ', 'h', 'v']);
                let (mut x, mut y) = (0, 0);
                for strip in Vec::from_iter(numbers.flat_map(str::parse::<i32>)).chunks(5) {
                    (x, y) = (x + strip[0], y + strip[1]);
                    let first = (y * CELL as i32 + x) as usize;
                    painted[first..first + strip[2] as usize].fill(path.attribute("fill"));
                    (x, y) = (x + strip[2] + strip[4], y + strip[3]);
                }
            }
            for (&[r, g, b, alpha], painted) in image.pixels.iter().zip(painted) {
                assert_eq!(painted, (alpha > 0).then(|| hex([r, g, b])).as_deref());
            }
        }
    }
}
