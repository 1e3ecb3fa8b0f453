//! What the tools draw over the map: pins, the selection and its handles, and previews.

use egui::{Align2, Color32, FontId, Pos2, StrokeKind, Vec2, vec2};

use crate::{
    Pos, Rect,
    dungeon::{Dungeon, edit::Piece},
    editor::dungeon::prelude::*,
};

pub fn paint_pins(canvas: &Canvas, dungeon: &Dungeon) {
    let pin = |at: Pos2| {
        canvas.painter.circle_filled(at, 7.0, theme::ACCENT);
        let font = FontId::proportional(10.0);
        (canvas.painter).text(at, Align2::CENTER_CENTER, "📌", font, theme::INK);
    };
    for room in dungeon.rooms.iter().filter(|room| room.pinned) {
        canvas.outline_room(dungeon, room, (1.5, theme::ACCENT));
        pin(canvas.screen_rect(room.rect).right_top() + vec2(-6.0, 6.0));
    }
    let offset = (canvas.zoom / 2.0).max(9.0);
    let items = dungeon.items.iter().map(|item| (item.pos, item.pinned));
    let objects = dungeon.objects.iter().map(|it| (it.pos, it.pinned));
    for (pos, _) in items.chain(objects).filter(|&(_, is_pinned)| is_pinned) {
        pin(canvas.screen_from_tile(pos) + vec2(offset, -offset));
    }
    // Props come by the dozen, and whole pins would hide them.
    for prop in dungeon.props.iter().filter(|prop| prop.pinned) {
        let corner = canvas.screen_rect(Rect::at(prop.pos)).right_top() + vec2(-2.0, 2.0);
        (canvas.painter).circle(corner, 2.0, theme::ACCENT, (1.0, theme::INK));
    }
}

pub fn paint_selection(canvas: &Canvas, dungeon: &Dungeon, piece: Piece) {
    let Some(rect) = dungeon.extent(piece) else {
        return;
    };
    let rect = match piece {
        Piece::Door(pos) => {
            (dungeon.door_tiles(pos).into_iter().map(Rect::at)).fold(rect, Rect::union)
        }
        _ => rect,
    };
    if let Piece::Stair(pos) = piece
        && let Some(stair) = dungeon.stair_at(pos)
    {
        paint_link(canvas, [stair.from, stair.to], theme::COOL);
    }
    let (painter, is_room) = (&canvas.painter, matches!(piece, Piece::Room(_)));
    let frame = match is_room {
        true => canvas.screen_rect(rect.grown(1)),
        false => (canvas.screen_rect(rect)).expand((9.0 - canvas.zoom / 2.0).max(1.0)),
    };
    painter.rect_stroke(frame, 2.0, (2.0, theme::COOL), StrokeKind::Middle);
    for (_, at) in handles(canvas, rect).filter(|_| is_room) {
        let square = egui::Rect::from_center_size(at, Vec2::splat(6.0));
        let edge = (1.0, theme::INK);
        painter.rect(square, 1.0, theme::TEXT, edge, StrokeKind::Outside);
    }
}

/// A dashed line between the ends of a stair.
pub fn paint_link(canvas: &Canvas, ends: [Pos; 2], colour: Color32) {
    let ends = ends.map(|end| canvas.screen_from_tile(end));
    widgets::dashes(&canvas.painter, ends, (1.5, colour).into());
}

/// A room's eight handles: the sides that each moves, and where it is.
pub fn handles(canvas: &Canvas, floor: Rect) -> impl Iterator<Item = (Pos, Pos2)> {
    let frame = canvas.screen_rect(floor.grown(1));
    let sides = Rect::new(-1, -1, 3, 3).positions();
    sides
        .filter(|&side| side != Pos::default())
        .map(move |side| {
            let offset = vec2(side.x as f32, side.y as f32) * frame.size() / 2.0;
            (side, frame.center() + offset)
        })
}

/// Tints the tiles that an edit would change, with a `label` under them.
pub fn paint_preview(canvas: &Canvas, rect: Rect, colour: Color32, label: &str) {
    canvas.fill(rect, colour.gamma_multiply(0.3));
    canvas.outline(rect, (1.5, colour));
    if !label.is_empty() {
        let below = canvas.screen_rect(rect).center_bottom() + vec2(0.0, 14.0);
        canvas.caption(below, Align2::CENTER_TOP, label.to_owned(), colour);
    }
}
