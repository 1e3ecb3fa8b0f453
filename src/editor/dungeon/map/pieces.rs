//! Painting the pieces of a [`Look`]. Emblems and badges stay readable at any zoom.

use bevy_egui::egui::{self, Align2, Color32, FontId, Pos2, StrokeKind, Vec2, vec2};

use super::tiles::Light;
use crate::{
    art::{
        CELL, Look, Sprite,
        look::{Badge, Part, Piece},
        palette,
    },
    editor::{dungeon::canvas::Canvas, sprites::Batch, theme},
};

/// Below this many points a tile, objects and props would bury the map.
const OBJECT_ZOOM: f32 = 2.5;
/// The least side of an emblem, in points.
const EMBLEM: f32 = 16.0;
/// The height of a badge, in points.
const BADGE: f32 = 14.0;

/// Paints the props and the doors' leaves, which are lit as their tiles are.
pub fn paint_fixtures(canvas: &Canvas, look: &Look, light: Light) {
    if canvas.zoom < OBJECT_ZOOM {
        return;
    }
    let mut batch = Batch::new(canvas.painter.ctx(), canvas.zoom);
    for (piece, tint) in shown(canvas, look, light).filter(|(piece, _)| !is_object(piece)) {
        let shift = Vec2::from(piece.shift.map(f32::from)) * canvas.zoom / CELL as f32;
        for &sprite in &piece.sprites {
            batch.add(
                square(canvas, piece, canvas.zoom).translate(shift),
                sprite,
                tint,
            );
        }
    }
    batch.paint(&canvas.painter);
}

/// Paints the objects, the emblems and the badges.
pub fn paint_things(canvas: &Canvas, look: &Look, light: Light) {
    let pieces = || shown(canvas, look, light).map(|(piece, _)| piece);
    if canvas.zoom >= OBJECT_ZOOM {
        let side = canvas.zoom.max((canvas.zoom * 1.8).min(12.0)).round();
        let mut batch = Batch::new(canvas.painter.ctx(), side);
        for object in pieces().filter(|piece| is_object(piece)) {
            for &sprite in &object.sprites {
                batch.add(square(canvas, object, side), sprite, Color32::WHITE);
            }
        }
        batch.paint(&canvas.painter);
    }
    let is_door = |piece: &&Piece| matches!(piece.part, Part::Door(_));
    paint_doors(canvas, pieces().filter(is_door).collect());
    paint_emblems(canvas, pieces().filter(|piece| !is_door(piece)));
}

/// Paints the emblem and the badges of one piece.
pub fn paint_symbol(canvas: &Canvas, piece: &Piece) {
    match piece.part {
        Part::Door(_) => paint_doors(canvas, vec![piece]),
        _ => paint_emblems(canvas, [piece].into_iter()),
    }
}

fn paint_doors(canvas: &Canvas, doors: Vec<&Piece>) {
    let height = (canvas.zoom * 2.5).clamp(5.0, BADGE).round();
    let side = canvas.zoom.max(height);
    let mut batch = Batch::new(canvas.painter.ctx(), side);
    for door in &doors {
        if let Some(emblem) = door.emblem {
            let square = square(canvas, door, side);
            if canvas.zoom < side {
                canvas.painter.rect_filled(square, 2.0, theme::INK);
            }
            batch.add(square, emblem, Color32::WHITE);
        }
    }
    batch.paint(&canvas.painter);
    for door in doors.into_iter().filter(|door| !door.badges.is_empty()) {
        let widths = door.badges.iter().map(|badge| width(badge, height) + 1.0);
        let row = widths.sum::<f32>() - 1.0;
        // The row stands on the door, unless that would hide something.
        let offset = if door.emblem.is_some() {
            vec2(-row, -side - height) / 2.0
        } else if canvas.zoom > 2.0 * height {
            vec2(side - height, -side) / 2.0
        } else {
            vec2(-row / 2.0, 0.0)
        };
        let left = canvas.screen_from_tile(door.pos) + offset;
        paint_badges(canvas, &door.badges, left, height, 2.0);
    }
}

/// An item's badge is round, and its doors' are square.
fn paint_emblems<'a>(canvas: &Canvas, pieces: impl Iterator<Item = &'a Piece>) {
    let side = canvas.zoom.max(EMBLEM);
    let emblems: Vec<_> = pieces
        .filter_map(|piece| Some((piece, piece.emblem?)))
        .collect();
    let mut batch = Batch::new(canvas.painter.ctx(), side);
    for &(piece, emblem) in &emblems {
        let square = square(canvas, piece, side);
        let halo = match emblem {
            Sprite::Shrine => Some(palette::SHRINE),
            _ => piece.colour,
        };
        if let Some(colour) = halo.filter(|_| canvas.zoom < side) {
            let ring = (1.5, theme::colour(colour));
            (canvas.painter).circle(square.center(), side * 0.72, theme::INK, ring);
        }
        batch.add(
            square,
            emblem,
            piece.tint.map_or(Color32::WHITE, theme::colour),
        );
    }
    batch.paint(&canvas.painter);
    for (piece, _) in emblems {
        let corner = canvas.screen_from_tile(piece.pos) + vec2(side, -side) * 0.55;
        let left = corner - vec2(BADGE / 2.0, 0.0);
        paint_badges(canvas, &piece.badges, left, BADGE, BADGE / 2.0);
    }
}

/// In a row that begins with the middle of its left edge at `left`.
fn paint_badges(canvas: &Canvas, badges: &[Badge], mut left: Pos2, height: f32, rounding: f32) {
    for badge in badges {
        let plate = Align2::LEFT_CENTER.anchor_size(left, vec2(width(badge, height), height));
        let [ink, fill] = [badge.ink, badge.plate].map(theme::colour);
        (canvas.painter).rect(plate, rounding, fill, (1.0, ink), StrokeKind::Outside);
        if height >= 9.0 {
            let font = FontId::monospace((height * 0.82).round());
            (canvas.painter).text(
                plate.center(),
                Align2::CENTER_CENTER,
                &badge.text,
                font,
                ink,
            );
        }
        left.x = plate.right() + 1.0;
    }
}

fn width(badge: &Badge, height: f32) -> f32 {
    height * (0.5 + 0.5 * badge.text.chars().count() as f32)
}

/// The pieces that are on screen and seen, each with its light.
fn shown<'a>(
    canvas: &Canvas,
    look: &'a Look,
    light: Light<'a>,
) -> impl Iterator<Item = (&'a Piece, Color32)> + use<'a> {
    let visible = canvas.visible();
    let on_screen = (look.pieces.iter()).filter(move |piece| visible.contains(piece.pos));
    on_screen.filter_map(move |piece| Some((piece, light(piece.pos)?)))
}

fn is_object(piece: &Piece) -> bool {
    matches!(piece.part, Part::Object(_))
}

fn square(canvas: &Canvas, piece: &Piece, side: f32) -> egui::Rect {
    egui::Rect::from_center_size(canvas.screen_from_tile(piece.pos), Vec2::splat(side))
}
