//! The unfolded cube, as flat tiles.

use bevy_egui::egui::{
    self, Align2, Color32, FontId, Painter, Rect, Response, Sense, Shape, StrokeKind, Ui, Vec2,
    vec2,
};

use super::garden::{Ground, Scene};
use crate::{
    cube::{Cell, Face, Look, Tile},
    editor::{landmarks, theme},
};

/// Between two faces, in points.
const GAP: f32 = 4.0;
const LARGEST_TILE: f32 = 27.0;

/// The net's place in a panel.
pub struct Net {
    pub response: Response,
    origin: egui::Pos2,
    side: f32,
}

impl Net {
    pub fn new(ui: &mut Ui) -> Self {
        let side = ((ui.available_width() - 2.0 * GAP) / 9.0)
            .floor()
            .min(LARGEST_TILE);
        let size = vec2(ui.available_width(), 12.0 * side + 3.0 * GAP);
        let (rect, response) = ui.allocate_exact_size(size, Sense::click_and_drag());
        let origin = (rect.center_top() - vec2(4.5 * side + GAP, 0.0)).round();
        Self {
            response,
            origin,
            side,
        }
    }

    fn rect(&self, cell: Cell) -> Rect {
        let offset = |tiles: i32| tiles as f32 * self.side + (tiles / 3) as f32 * GAP;
        let pos = cell.in_net();
        Rect::from_min_size(
            self.origin + vec2(offset(pos.x), offset(pos.y)),
            Vec2::splat(self.side),
        )
    }

    pub fn pointed(&self) -> Option<Cell> {
        let pointer = self.response.hover_pos()?;
        Cell::all().find(|&cell| self.rect(cell).contains(pointer))
    }

    pub fn paint(&self, ui: &Ui, scene: &Scene) {
        let painter = ui.painter();
        for (cell, tile) in scene.board.iter() {
            paint_tile(painter, self.rect(cell).shrink(0.5), tile);
            landmarks::place(ui.ctx(), format_args!("net {cell}"), self.rect(cell));
        }
        let gate = [
            (-0.45, -0.36),
            (0.45, -0.36),
            (-0.3, -0.36),
            (-0.3, 0.45),
            (0.3, -0.36),
            (0.3, 0.45),
        ];
        for ends in points(self.rect(Cell::EXIT), &gate).chunks(2) {
            painter.line(ends.to_vec(), (2.0, hex(0xd9482b)));
        }
        for &(cell, tint) in &scene.marks {
            painter.rect_stroke(
                self.rect(cell),
                3.0,
                (2.0, hex(tint.colour())),
                StrokeKind::Inside,
            );
        }
        // The top face is the one in the middle, and has no room for a name.
        for face in Face::ALL.into_iter().skip(1) {
            let area = face
                .cells()
                .fold(Rect::NOTHING, |area, cell| area.union(self.rect(cell)));
            let (at, anchor) = match face {
                Face::Left | Face::Right => {
                    (area.center_top() - vec2(0.0, 2.0), Align2::CENTER_BOTTOM)
                }
                _ => (area.right_center() + vec2(6.0, 0.0), Align2::LEFT_CENTER),
            };
            let colour = if face.is_visible() {
                theme::TEXT
            } else {
                theme::FAINT
            };
            painter.text(at, anchor, face, FontId::proportional(11.0), colour);
        }
    }
}

fn hex(colour: u32) -> Color32 {
    let [_, red, green, blue] = colour.to_be_bytes();
    Color32::from_rgb(red, green, blue)
}

/// Points given from the middle of `rect`, in its sides.
fn points(rect: Rect, offsets: &[(f32, f32)]) -> Vec<egui::Pos2> {
    offsets
        .iter()
        .map(|&(x, y)| rect.center() + vec2(x, y) * rect.width())
        .collect()
}

pub fn paint_tile(painter: &Painter, rect: Rect, tile: Tile) {
    painter.rect_filled(rect, 3.0, hex(Ground::under(tile).colour()));
    let edge = (0.8, Color32::from_black_alpha(130));
    let disc = |x, y, radius: f32, colour| {
        painter.circle(
            rect.center() + vec2(x, y) * rect.width(),
            radius * rect.width(),
            hex(colour),
            edge,
        );
    };
    let shape = |corners: &[(f32, f32)], colour| {
        painter.add(Shape::convex_polygon(
            points(rect, corners),
            hex(colour),
            edge,
        ));
    };
    let bar = |x: f32, y: f32, w: f32, h: f32, colour| {
        shape(
            &[
                (x - w, y - h),
                (x + w, y - h),
                (x + w, y + h),
                (x - w, y + h),
            ],
            colour,
        );
    };
    match tile {
        Tile::Path => {}
        Tile::Karma => {
            disc(0.0, 0.0, 0.29, 0xffb41e);
            painter.circle_filled(rect.center(), 0.14 * rect.width(), hex(0xfffbd0));
        }
        Tile::Monk => {
            shape(
                &[(-0.13, -0.1), (0.13, -0.1), (0.3, 0.4), (-0.3, 0.4)],
                0xf58a1f,
            );
            disc(0.0, -0.21, 0.18, 0xf0c49a);
        }
        Tile::Soldier => {
            bar(0.3, 0.0, 0.04, 0.4, 0xe4e9f0);
            shape(
                &[
                    (-0.34, -0.28),
                    (0.18, -0.28),
                    (0.18, 0.12),
                    (-0.08, 0.38),
                    (-0.34, 0.12),
                ],
                0xe03a34,
            );
        }
        Tile::Obstacle(Look::Pine) => shape(&[(0.0, -0.4), (0.32, 0.34), (-0.32, 0.34)], 0x1f6b4a),
        Tile::Obstacle(look @ (Look::Oak | Look::Cherry)) => {
            bar(0.0, 0.24, 0.07, 0.16, 0x6b4a32);
            disc(
                0.0,
                -0.1,
                0.28,
                if look == Look::Oak {
                    0x2f7a30
                } else {
                    0xf7a8c4
                },
            );
        }
        Tile::Obstacle(Look::Bamboo) => {
            for (x, height) in [(-0.22, 0.26), (0.0, 0.37), (0.22, 0.31)] {
                bar(x, 0.37 - height, 0.065, height, 0xc3e060);
            }
        }
        Tile::Obstacle(Look::Boulder) => {
            shape(
                &[
                    (-0.36, 0.28),
                    (-0.26, -0.12),
                    (0.04, -0.3),
                    (0.3, -0.08),
                    (0.36, 0.28),
                ],
                0x9aa0aa,
            );
        }
        Tile::Obstacle(Look::Cairn) => {
            for (y, width) in [(0.24, 0.33), (0.01, 0.23), (-0.22, 0.13)] {
                bar(0.0, y, width, 0.1, 0xb9b5ab);
            }
        }
    }
}
