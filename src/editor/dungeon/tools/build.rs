//! The tools that add to a dungeon: rooms, corridors, paint and things.

use super::{Hand, Tools, marks, tool::Thing};
use crate::{
    Pos, Rect,
    dungeon::{
        Dungeon,
        edit::{Brush, DungeonEdit, Piece},
    },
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
            let room = dungeon.room_at(hand.canvas.tile_from_screen(point));
            self.joining = room.map(|room| room.id);
        }
        let under = hand.tile().and_then(|tile| dungeon.room_at(tile));
        let Some(first) = self.joining.and_then(|id| dungeon.room(id)) else {
            self.joining = under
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
            self.joining = None;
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

    pub(super) fn paint(&mut self, hand: &mut Hand, brush: Brush) {
        let size = self.brush_size;
        let dab = |pos: Pos| Rect::new(pos.x - size / 2, pos.y - size / 2, size, size);
        let last = self.anchor.take();
        let Some(tile) = hand.tile() else { return };
        marks::paint_ghost(hand.canvas, dab(tile), theme::COOL, "");
        let is_down = hand.response.is_pointer_button_down_on()
            && hand.cx.ctx.input(|input| input.pointer.primary_down());
        if (is_down || hand.response.clicked()) && last != Some(tile) {
            let line = stroke(last.unwrap_or(tile), tile);
            let edit =
                DungeonEdit::Paint(brush, line.flat_map(|pos| dab(pos).positions()).collect());
            hand.edit(edit);
        }
        self.anchor = is_down.then_some(tile + hand.shift);
    }

    pub(super) fn place(&mut self, hand: &mut Hand, thing: Thing) {
        if let Some(tile) = hand.tile() {
            marks::paint_ghost(hand.canvas, Rect::at(tile), theme::COOL, "");
        }
        let Some(pos) = hand.clicked_tile() else {
            return;
        };
        let (edit, piece) = match thing {
            Thing::Door => (DungeonEdit::PlaceDoor(pos), Piece::Door(pos)),
            Thing::Key => (
                DungeonEdit::PlaceItem(pos, next_key(hand.dungeon)),
                Piece::Item(pos),
            ),
            Thing::Object => (
                DungeonEdit::PlaceObject(pos, self.object_kind.clone()),
                Piece::Object(pos),
            ),
            Thing::Start => (DungeonEdit::Move(Piece::Start, pos), Piece::Start),
            Thing::Goal => (DungeonEdit::Move(Piece::Goal, pos), Piece::Goal),
        };
        // A click on what is there already selects it.
        if hand.dungeon.extent(piece) == Some(Rect::at(pos)) || hand.edit(edit) {
            self.selection = Some(piece);
        }
    }
}

/// The tiles along a straight line, each a step from the last, so that painted floor connects.
fn stroke(from: Pos, to: Pos) -> impl Iterator<Item = Pos> {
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

/// The name of a key that some door lacks, or else the first letter that is free.
fn next_key(dungeon: &Dungeon) -> String {
    let wanted = dungeon.locks().flat_map(|(_, rule)| rule.names());
    let mut names = (wanted.map(str::to_owned))
        .chain(('A'..='Z').map(String::from))
        .chain((27_u32..).map(|number| format!("K{number}")));
    let is_free = |name: &String| dungeon.items.iter().all(|item| item.name != *name);
    names.find(is_free).unwrap_or_default()
}
