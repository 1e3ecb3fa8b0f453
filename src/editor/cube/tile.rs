//! A cube's tiles as flat pictures.

use bevy_egui::egui::{Color32, Painter, Rect, Shape, vec2};

use super::garden::Ground;
use crate::cube::{Look, Tile};

/// Corners of shapes, from the middle of a tile and in hundredths of its side.
const ROBE: [[i8; 2]; 4] = [[-13, -10], [13, -10], [30, 40], [-30, 40]];
const SHIELD: [[i8; 2]; 5] = [[-34, -28], [18, -28], [18, 12], [-8, 38], [-34, 12]];
const PINE: [[i8; 2]; 3] = [[0, -40], [32, 34], [-32, 34]];
const BOULDER: [[i8; 2]; 5] = [[-36, 28], [-26, -12], [4, -30], [30, -8], [36, 28]];
const GATE: [[[i8; 2]; 2]; 3] = [
    [[-45, -36], [45, -36]],
    [[-30, -36], [-30, 45]],
    [[30, -36], [30, 45]],
];

pub fn name(tile: Tile) -> &'static str {
    match tile {
        Tile::Path => "path",
        Tile::Karma => "karma",
        Tile::Monk => "the monk",
        Tile::Soldier => "soldiers",
        Tile::Obstacle(look) => look.name(),
    }
}

pub fn hex(colour: u32) -> Color32 {
    let [_, red, green, blue] = colour.to_be_bytes();
    Color32::from_rgb(red, green, blue)
}

fn point(rect: Rect, [x, y]: [i8; 2]) -> bevy_egui::egui::Pos2 {
    rect.center() + vec2(x.into(), y.into()) * rect.width() / 100.0
}

pub fn paint_gate(painter: &Painter, rect: Rect) {
    for ends in GATE {
        painter.line_segment(ends.map(|end| point(rect, end)), (2.0, hex(0xd9482b)));
    }
}

pub fn paint(painter: &Painter, rect: Rect, tile: Tile) {
    painter.rect_filled(rect, 3.0, hex(Ground::under(tile).colour()));
    let edge = (0.8, Color32::from_black_alpha(130));
    let disc = |y, radius: f32, colour| {
        painter.circle(
            point(rect, [0, y]),
            radius * rect.width(),
            hex(colour),
            edge,
        );
    };
    let shape = |corners: &[[i8; 2]], colour| {
        let corners = corners.iter().map(|&corner| point(rect, corner)).collect();
        painter.add(Shape::convex_polygon(corners, hex(colour), edge));
    };
    let bar = |[x, y, w, h]: [i8; 4], colour| {
        let corners = [[-w, -h], [w, -h], [w, h], [-w, h]];
        shape(&corners.map(|[right, down]| [x + right, y + down]), colour);
    };
    match tile {
        Tile::Path => {}
        Tile::Karma => {
            disc(0, 0.29, 0xffb41e);
            painter.circle_filled(rect.center(), 0.14 * rect.width(), hex(0xfffbd0));
        }
        Tile::Monk => {
            shape(&ROBE, 0xf58a1f);
            disc(-21, 0.18, 0xf0c49a);
        }
        Tile::Soldier => {
            bar([30, 0, 4, 40], 0xe4e9f0);
            shape(&SHIELD, 0xe03a34);
        }
        Tile::Obstacle(Look::Pine) => shape(&PINE, 0x1f6b4a),
        Tile::Obstacle(Look::Boulder) => shape(&BOULDER, 0x9aa0aa),
        Tile::Obstacle(look @ (Look::Oak | Look::Cherry)) => {
            bar([0, 24, 7, 16], 0x6b4a32);
            let is_oak = look == Look::Oak;
            disc(-10, 0.28, if is_oak { 0x2f7a30 } else { 0xf7a8c4 });
        }
        Tile::Obstacle(Look::Bamboo) => {
            for (x, height) in [(-22, 26), (0, 37), (22, 31)] {
                bar([x, 37 - height, 7, height], 0xc3e060);
            }
        }
        Tile::Obstacle(Look::Cairn) => {
            for (y, width) in [(24, 33), (1, 23), (-22, 13)] {
                bar([0, y, width, 10], 0xb9b5ab);
            }
        }
    }
}
