//! Selecting a piece, and moving or resizing it.

use std::sync::Arc;

use bevy_egui::egui::{CursorIcon, Key, Pos2};

use super::{Hand, Tools, marks};
use crate::{
    Direction, Pos, Rect,
    dungeon::{
        Dungeon,
        edit::{DungeonEdit, Piece},
    },
    editor::theme,
    level::{Gesture, Step},
};

/// How near, in points, the pointer must come to a handle or a lock.
const REACH: f32 = 7.0;
/// And to a key, the start or the goal.
const BADGE_REACH: f32 = 11.0;

/// A piece that is being dragged. Each position revises the last, so it is always one edit of
/// the dungeon as it was, and coordinates here are that dungeon's.
pub(super) struct Grip {
    dungeon: Arc<Dungeon>,
    piece: Piece,
    rect: Rect,
    /// The sides that follow the pointer, as -1, 0 or 1 on each axis. With none, it moves whole.
    handle: Pos,
    /// The tile that was grabbed.
    from: Pos,
    gesture: Gesture,
    /// How far the latest edit moved all coordinates.
    shift: Pos,
    /// The place that was last asked for, and why it was refused.
    asked: Rect,
    refusal: Option<String>,
}

impl Grip {
    fn place_for(&self, pointer: Pos) -> Rect {
        let by = pointer - self.shift - self.from;
        if self.handle == Pos::default() {
            return self.rect.moved(by);
        }
        let stretch = |start: i32, length: i32, side: i32, by: i32| {
            let new = (length + side * by).max(1);
            (
                if side < 0 {
                    start + length - new
                } else {
                    start
                },
                new,
            )
        };
        let (x, w) = stretch(self.rect.x, self.rect.w, self.handle.x, by.x);
        let (y, h) = stretch(self.rect.y, self.rect.h, self.handle.y, by.y);
        Rect::new(x, y, w, h)
    }

    /// Follows the pointer, and gives the piece as it now is if it has moved.
    fn follow(&mut self, hand: &mut Hand) -> Option<Piece> {
        let place = Some(self.place_for(hand.tile()?)).filter(|&place| place != self.asked)?;
        self.asked = place;
        let edit = match self.piece {
            Piece::Room(id) if self.handle != Pos::default() => DungeonEdit::ResizeRoom(id, place),
            piece => DungeonEdit::Move(piece, place.corner()),
        };
        let shift = self.dungeon.shift_for(&edit);
        let applied = hand
            .cx
            .document
            .apply(edit.into(), Step::Revise(self.gesture));
        self.refusal = applied.err().map(|error| error.to_string());
        hand.cx.ctx.request_repaint();
        if self.refusal.is_some() {
            return None;
        }
        hand.shift = shift - std::mem::replace(&mut self.shift, shift);
        Some(moved_to(self.piece, place.corner()))
    }
}

/// What `piece` is called once it lies at `pos`.
fn moved_to(piece: Piece, pos: Pos) -> Piece {
    match piece {
        Piece::Door(_) => Piece::Door(pos),
        Piece::Item(_) => Piece::Item(pos),
        Piece::Object(_) => Piece::Object(pos),
        Piece::Prop(_) => Piece::Prop(pos),
        Piece::Stair(_) => Piece::Stair(pos),
        Piece::Room(_) | Piece::Start | Piece::Goal => piece,
    }
}

impl Tools {
    /// Says whether the drag is taken.
    pub(super) fn select(&mut self, hand: &mut Hand) -> bool {
        if let Some(point) = hand.pointer().filter(|_| hand.response.clicked()) {
            self.selection = pick(hand, point);
            hand.cx.ctx.request_repaint();
        }
        if let Some(point) = hand.drag_start() {
            self.grip = self.grab(hand, point);
            self.selection = self.grip.as_ref().map(|grip| grip.piece).or(self.selection);
        }
        let hovered = hand.pointer().and_then(|point| self.handle_at(hand, point));
        if let Some(handle) = self.grip.as_ref().map(|grip| grip.handle).or(hovered) {
            hand.cx.ctx.set_cursor_icon(cursor(handle));
        }
        let Some(grip) = &mut self.grip else {
            return false;
        };
        self.selection = grip.follow(hand).or(self.selection);
        if let Some(refusal) = &grip.refusal {
            marks::paint_ghost(
                hand.canvas,
                grip.asked.moved(grip.shift),
                theme::BAD,
                refusal,
            );
        }
        if !hand.is_dragging() {
            self.grip = None;
            hand.cx.ctx.request_repaint();
        }
        true
    }

    fn grab(&self, hand: &Hand, point: Pos2) -> Option<Grip> {
        let handle = self.handle_at(hand, point);
        let piece = handle.and(self.selection).or_else(|| pick(hand, point))?;
        let rect = hand.dungeon.extent(piece)?;
        Some(Grip {
            dungeon: hand.dungeon.clone(),
            piece,
            rect,
            handle: handle.unwrap_or_default(),
            from: hand.canvas.tile_from_screen(point),
            gesture: hand.cx.gesture,
            shift: Pos::default(),
            asked: rect,
            refusal: None,
        })
    }

    fn handle_at(&self, hand: &Hand, point: Pos2) -> Option<Pos> {
        let room = self
            .selection
            .filter(|piece| matches!(piece, Piece::Room(_)))?;
        let mut handles = marks::handles(hand.canvas, hand.dungeon.extent(room)?);
        let (handle, _) = handles.find(|(_, at)| at.distance(point) <= REACH)?;
        Some(handle)
    }

    pub(super) fn obey_keys(&mut self, hand: &mut Hand) {
        let extent = |piece| Some((piece, hand.dungeon.extent(piece)?));
        let Some((piece, rect)) = self.selection.and_then(extent) else {
            return;
        };
        if hand.pressed(Key::Delete) || hand.pressed(Key::Backspace) {
            hand.edit(DungeonEdit::Remove(piece));
        }
        if hand.pressed(Key::L) {
            hand.edit(DungeonEdit::Pin(piece, !hand.dungeon.is_pinned(piece)));
        }
        let arrows = [
            Key::ArrowUp,
            Key::ArrowRight,
            Key::ArrowDown,
            Key::ArrowLeft,
        ];
        for (key, way) in arrows.into_iter().zip(Direction::ALL) {
            let to = rect.corner().step(way);
            if hand.pressed(key) && hand.edit(DungeonEdit::Move(piece, to)) {
                self.selection = Some(moved_to(piece, to));
            }
        }
    }
}

/// The piece under `point`. On a small map, keys, gates, stairs, the start and the goal are drawn larger
/// than their tiles.
fn pick(hand: &Hand, point: Pos2) -> Option<Piece> {
    let dungeon = hand.dungeon;
    let keys = dungeon.items.iter().map(|item| item.pos);
    let stairs = (dungeon.stairs.iter()).flat_map(|stair| [stair.from, stair.to]);
    let badges = keys.chain(stairs).chain([dungeon.start, dungeon.goal]);
    let gates = dungeon.doors.iter().filter(|door| door.is_gate());
    let marks = (gates.map(|door| (door.pos, REACH))).chain(badges.map(|pos| (pos, BADGE_REACH)));
    let gap = |pos| hand.canvas.screen_from_tile(pos).distance(point);
    let in_reach = marks.filter(|&(pos, reach)| gap(pos) <= reach);
    let near = in_reach.min_by(|a, b| gap(a.0).total_cmp(&gap(b.0)));
    dungeon.piece_at(near.map_or(hand.canvas.tile_from_screen(point), |(pos, _)| pos))
}

fn cursor(handle: Pos) -> CursorIcon {
    match (handle.x, handle.y) {
        (0, 0) => CursorIcon::Move,
        (0, _) => CursorIcon::ResizeVertical,
        (_, 0) => CursorIcon::ResizeHorizontal,
        (x, y) if x == y => CursorIcon::ResizeNwSe,
        _ => CursorIcon::ResizeNeSw,
    }
}
