//! Selecting a piece, and moving or resizing it.

use std::sync::Arc;

use egui::{CursorIcon, Pos2};

use super::{
    input::MapInput,
    marks,
    selection::moved_to,
    toolbox::{AddTool, SELECT, Toolbox},
};
use crate::{
    Pos, Rect,
    dungeon::{
        Dungeon,
        edit::{DungeonEdit, Piece},
    },
    editor::prelude::*,
    level::Gesture,
};

/// How near, in points, the pointer must come to a handle or a lock.
const REACH: f32 = 7.0;
/// And to a key, the start or the goal.
const BADGE_REACH: f32 = 11.0;

/// A piece that is being dragged. Each position revises the last, so it is always one edit of
/// the dungeon as it was, and coordinates here are that dungeon's.
struct Drag {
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

impl Drag {
    fn place_for(&self, pointer: Pos) -> Rect {
        let by = pointer - self.shift - self.from;
        if self.handle == Pos::default() {
            return self.rect.moved(by);
        }
        let stretch = |start: i32, length: i32, side: i32, by: i32| {
            let new = (length + side * by).max(1);
            let back = if side < 0 { new - length } else { 0 };
            (start - back, new)
        };
        let (x, w) = stretch(self.rect.x, self.rect.w, self.handle.x, by.x);
        let (y, h) = stretch(self.rect.y, self.rect.h, self.handle.y, by.y);
        Rect::new(x, y, w, h)
    }

    /// Follows the pointer, and gives the piece as it now is if it has moved.
    fn follow(&mut self, map: &mut MapInput) -> Option<Piece> {
        let place = Some(self.place_for(map.tile()?)).filter(|&place| place != self.asked)?;
        self.asked = place;
        let edit = match self.piece {
            Piece::Room(id) if self.handle != Pos::default() => DungeonEdit::ResizeRoom(id, place),
            piece => DungeonEdit::Move(piece, place.corner()),
        };
        let shift = self.dungeon.shift_for(&edit);
        let applied = map.edits.revise(self.gesture, edit);
        self.refusal = applied.err().map(|error| error.to_string());
        if self.refusal.is_some() {
            return None;
        }
        map.growth.shift = shift - std::mem::replace(&mut self.shift, shift);
        Some(moved_to(self.piece, place.corner()))
    }
}

pub fn plugin(app: &mut App) {
    app.add_tool(SELECT, select);
}

fn select(mut map: MapInput, mut toolbox: Current<&mut Toolbox>, mut drag: Local<Option<Drag>>) {
    let selection = &mut toolbox.selection;
    // Esc or another tool ends a drag.
    drag.take_if(|drag| selection.is_none() || drag.gesture != map.edits.gesture());
    if let Some(point) = widgets::clicked_at(&map.pointer) {
        let picked = pick(&map, point).filter(|_| map.is_shown(point));
        let under = picked.and_then(|piece| room_under(&map.shown.dungeon, piece));
        *selection = under.filter(|&room| *selection != Some(room)).or(picked);
    }
    if let Some(point) = map.drag_start() {
        *drag = grab(&map, *selection, point);
        *selection = drag.as_ref().map(|drag| drag.piece).or(*selection);
    }
    let hovered = (map.point()).and_then(|point| handle_at(&map, *selection, point));
    if let Some(handle) = drag.as_ref().map(|drag| drag.handle).or(hovered) {
        map.pointer.ctx.set_cursor_icon(cursor(handle));
    }
    if let Some(drag) = &mut *drag {
        map.pointer.is_taken = true;
        *selection = drag.follow(&mut map).or(*selection);
        if let Some(refusal) = &drag.refusal {
            map.preview(drag.asked.moved(drag.shift), theme::BAD, refusal);
        }
    }
    drag.take_if(|_| !map.is_dragging());
}

fn grab(map: &MapInput, selection: Option<Piece>, point: Pos2) -> Option<Drag> {
    let handle = handle_at(map, selection, point);
    let piece = match handle.and(selection).or_else(|| pick(map, point))? {
        piece if Some(piece) == selection => piece,
        piece => room_under(&map.shown.dungeon, piece).unwrap_or(piece),
    };
    let rect = map.shown.dungeon.extent(piece)?;
    Some(Drag {
        dungeon: map.shown.dungeon.clone(),
        piece,
        rect,
        handle: handle.unwrap_or_default(),
        from: map.canvas.tile_from_screen(point),
        gesture: map.edits.gesture(),
        shift: Pos::default(),
        asked: rect,
        refusal: None,
    })
}

/// The room of a generated prop that is walked over. Carpet or moss may cover all of a room, so
/// the room is taken first, and the prop by a second click.
fn room_under(dungeon: &Dungeon, piece: Piece) -> Option<Piece> {
    let Piece::Prop(pos) = piece else { return None };
    (dungeon.prop_at(pos)).filter(|prop| !prop.solid && dungeon.is_generated(prop))?;
    Some(Piece::Room(dungeon.room_of(pos)?.id))
}

fn handle_at(map: &MapInput, selection: Option<Piece>, point: Pos2) -> Option<Pos> {
    let room = selection.filter(|piece| matches!(piece, Piece::Room(_)))?;
    let mut handles = marks::handles(&map.canvas, map.shown.dungeon.extent(room)?);
    let (handle, _) = handles.find(|(_, at)| at.distance(point) <= REACH)?;
    Some(handle)
}

/// The piece under `point`. On a small map, keys, gates, stairs, the start and the goal are drawn larger
/// than their tiles.
fn pick(map: &MapInput, point: Pos2) -> Option<Piece> {
    let dungeon = &map.shown.dungeon;
    let keys = dungeon.items.iter().map(|item| item.pos);
    let stairs = (dungeon.stairs.iter()).flat_map(|stair| [stair.from, stair.to]);
    let badges = keys.chain(stairs).chain([dungeon.start, dungeon.goal]);
    let gates = dungeon.doors.iter().filter(|door| door.is_gate());
    let marks = (gates.map(|door| (door.pos, REACH))).chain(badges.map(|pos| (pos, BADGE_REACH)));
    let gap = |pos| map.canvas.screen_from_tile(pos).distance(point);
    let in_reach = marks.filter(|&(pos, reach)| gap(pos) <= reach);
    let near = in_reach.min_by(|a, b| gap(a.0).total_cmp(&gap(b.0)));
    dungeon.piece_at(near.map_or(map.canvas.tile_from_screen(point), |(pos, _)| pos))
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
