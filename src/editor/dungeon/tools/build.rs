//! The tools that add to a dungeon: rooms, corridors and paint.

use super::{Hand, Tools, marks};
use crate::{
    Pos, Rect,
    dungeon::edit::{Brush, DungeonEdit, Piece},
    editor::theme,
};

/// The room that a click makes, about the pointer.
const USUAL_ROOM: Rect = Rect::new(-3, -2, 7, 5);

impl Tools {
    pub(super) fn draw_room(&mut self, hand: &mut Hand) {
        let started = hand.drag_start().map(|at| hand.canvas.tile_from_screen(at));
        self.anchor = started.or(self.anchor);
        let Some(tile) = hand.tile() else { return };
        let floor = (self.anchor).map_or(USUAL_ROOM.moved(tile), |from| Rect::spanning(from, tile));
        let id = hand.dungeon.next_room_id();
        let (colour, label) = match hand.dungeon.check_site(id, floor) {
            Ok(()) => (theme::COOL, format!("{} × {}", floor.w, floor.h)),
            Err(_) => (theme::BAD, String::new()),
        };
        marks::paint_ghost(hand.canvas, floor, colour, &label);
        let is_drawn = !hand.is_dragging() && self.anchor.take().is_some();
        if (is_drawn || hand.response.clicked()) && hand.edit(DungeonEdit::AddRoom(floor)) {
            self.selection = Some(Piece::Room(id));
        }
    }

    /// Takes two clicks or one drag. Says whether the drag is taken.
    pub(super) fn join(&mut self, hand: &mut Hand) -> bool {
        let dungeon = hand.dungeon;
        if let Some(point) = hand.drag_start() {
            let room = dungeon.room_of(hand.canvas.tile_from_screen(point));
            self.room = room.map(|room| room.id);
        }
        let under = hand.tile().and_then(|tile| dungeon.room_of(tile));
        let Some(first) = self.room.and_then(|id| dungeon.room(id)) else {
            self.room = under
                .filter(|_| hand.response.clicked())
                .map(|room| room.id);
            return false;
        };
        let second = under.filter(|room| room.id != first.id);
        let parts = second.is_some_and(|second| dungeon.are_joined(first.id, second.id));
        let (colour, verb) = if parts {
            (theme::WARNING, "Part")
        } else {
            (theme::COOL, "Join")
        };
        marks::paint_ghost(hand.canvas, first.rect, colour, "");
        if let Some(second) = second {
            marks::paint_ghost(hand.canvas, second.rect, colour, verb);
        }
        if let Some(pointer) = hand.pointer() {
            let from = hand.canvas.screen_rect(first.rect).center();
            hand.canvas
                .painter
                .line_segment([from, pointer], (2.0, colour));
        }
        if hand.response.clicked() || hand.response.drag_stopped_by(super::PointerButton::Primary) {
            self.room = None;
            let edit = if parts {
                DungeonEdit::Part
            } else {
                DungeonEdit::Join
            };
            if let Some(second) = second {
                hand.edit(edit(first.id, second.id));
            }
        }
        true
    }

    /// Paints more floor for the room in which the stroke began.
    pub(super) fn shape(&mut self, hand: &mut Hand) {
        let Some(tile) = hand.tile() else { return };
        let dungeon = hand.dungeon;
        let held = self.room.and_then(|id| dungeon.room(id));
        let room = held.or(dungeon.room_of(tile));
        self.room = room.map(|room| room.id).filter(|_| hand.is_held());
        let dab = self.options.dab(tile);
        let Some(room) = room else {
            let advice = if hand.is_held() {
                "Begin inside a room"
            } else {
                ""
            };
            return marks::paint_ghost(hand.canvas, dab, theme::FAINT, advice);
        };
        (hand.canvas).outline_room(dungeon, room, (2.0, theme::COOL));
        match dungeon.check_site(room.id, room.rect.union(dab)) {
            Ok(()) => self.paint(hand, Brush::Room(room.id)),
            Err(error) => marks::paint_ghost(hand.canvas, dab, theme::BAD, &error.to_string()),
        }
        self.anchor = self.anchor.filter(|_| hand.is_held());
    }

    pub(super) fn paint(&mut self, hand: &mut Hand, brush: Brush) {
        let last = self.anchor.take();
        let Some(tile) = hand.tile() else { return };
        marks::paint_ghost(hand.canvas, self.options.dab(tile), theme::COOL, "");
        if hand.is_pressing() && last != Some(tile) {
            let line = stroke(last.unwrap_or(tile), tile);
            let tiles = line.flat_map(|pos| self.options.dab(pos).positions());
            hand.edit(DungeonEdit::Paint(brush, tiles.collect()));
        }
        self.anchor = hand.is_held().then_some(tile + hand.shift);
    }
}

/// The tiles along a straight line, each a step from the last, so that painted floor connects.
pub(super) fn stroke(from: Pos, to: Pos) -> impl Iterator<Item = Pos> {
    let span = to - from;
    let stray = move |pos: &Pos| {
        let gone = *pos - from;
        (i64::from(gone.x) * i64::from(span.y) - i64::from(gone.y) * i64::from(span.x)).abs()
    };
    std::iter::successors(Some(from), move |&pos| {
        let nearer = |next: &Pos| next.manhattan(to) < pos.manhattan(to);
        pos.neighbours()
            .into_iter()
            .filter(nearer)
            .min_by_key(stray)
    })
}
