//! The tools that add rooms, shape them and join them.

use egui::Key;

use super::{
    brushes::{BrushSize, choose_size, paint},
    input::MapInput,
    toolbox::{AddTool, Tool, ToolOptions, Toolbox, using},
};
use crate::{
    Rect,
    dungeon::edit::{Brush, DungeonEdit, Piece},
    editor::prelude::*,
};

const ROOM: Tool = Tool {
    name: "Room",
    key: Key::R,
    hint: "Drag out a new room. A corridor joins it to the level.",
};
const SHAPE: Tool = Tool {
    name: "Shape",
    key: Key::H,
    hint: "Drag from inside a room to grow it into any shape. Erase carves it.",
};
const JOIN: Tool = Tool {
    name: "Join",
    key: Key::J,
    hint: "Drag from one room to another to join them, or to part them if joined.",
};

/// The room that a click makes, about the pointer.
const USUAL_ROOM: Rect = Rect::new(-3, -2, 7, 5);

pub fn plugin(app: &mut App) {
    app.add_tool(ROOM, add_room)
        .add_tool(SHAPE, shape)
        .add_panel(ToolOptions, choose_size.run_if(using(SHAPE)))
        .add_tool(JOIN, join);
}

fn add_room(mut map: MapInput, mut toolbox: Current<&mut Toolbox>) {
    map.pointer.is_taken = true;
    let started = map.drag_start().map(|at| map.canvas.tile_from_screen(at));
    toolbox.anchor = started.or(toolbox.anchor);
    let Some(tile) = map.tile() else { return };
    let floor = (toolbox.anchor).map_or(USUAL_ROOM.moved(tile), |from| Rect::spanning(from, tile));
    let id = map.shown.dungeon.next_room_id();
    match map.shown.dungeon.check_site(id, floor) {
        Ok(()) => map.preview(floor, theme::COOL, &format!("{} × {}", floor.w, floor.h)),
        Err(_) => map.preview(floor, theme::BAD, ""),
    }
    let is_drawn = !map.is_dragging() && toolbox.anchor.take().is_some();
    if (is_drawn || map.pointer.clicked()) && map.edit(DungeonEdit::AddRoom(floor)) {
        toolbox.selection = Some(Piece::Room(id));
    }
}

/// Paints more floor for the room in which the stroke began.
fn shape(mut map: MapInput, mut toolbox: Current<&mut Toolbox>, size: Current<&BrushSize>) {
    map.pointer.is_taken = true;
    let Some(tile) = map.tile() else { return };
    let (dungeon, dab, is_held) = (map.shown.dungeon.clone(), size.dab(tile), map.is_held());
    let held = toolbox.room.and_then(|id| dungeon.room(id));
    let room = held.or(dungeon.room_of(tile));
    toolbox.room = room.map(|room| room.id).filter(|_| is_held);
    toolbox.anchor.take_if(|_| !is_held);
    let Some(room) = room else {
        let advice = if is_held { "Begin inside a room" } else { "" };
        return map.preview(dab, theme::FAINT, advice);
    };
    map.canvas.outline_room(&dungeon, room, (2.0, theme::COOL));
    match dungeon.check_site(room.id, room.rect.union(dab)) {
        Ok(()) => paint(&mut map, &mut toolbox, &size, Brush::Room(room.id)),
        Err(error) => map.preview(dab, theme::BAD, &error.to_string()),
    }
}

/// Takes two clicks or one drag.
fn join(mut map: MapInput, mut toolbox: Current<&mut Toolbox>) {
    let dungeon = map.shown.dungeon.clone();
    let room_at = |point| dungeon.room_of(map.canvas.tile_from_screen(point));
    if let Some(point) = map.drag_start() {
        toolbox.room = room_at(point).map(|room| room.id);
    }
    let (under, is_clicked) = (map.point().and_then(room_at), map.pointer.clicked());
    let Some(first) = toolbox.room.and_then(|id| dungeon.room(id)) else {
        return toolbox.room = under.filter(|_| is_clicked).map(|room| room.id);
    };
    map.pointer.is_taken = true;
    let second = under.filter(|room| room.id != first.id);
    let (colour, verb, edit): (_, _, fn(_, _) -> _) = match second {
        Some(second) if dungeon.are_joined(first.id, second.id) => {
            (theme::WARNING, "Part", DungeonEdit::Part)
        }
        _ => (theme::COOL, "Join", DungeonEdit::Join),
    };
    map.preview(first.rect, colour, "");
    second.inspect(|second| map.preview(second.rect, colour, verb));
    if let Some(point) = map.point() {
        let ends = [map.canvas.screen_rect(first.rect).center(), point];
        map.canvas.painter.line_segment(ends, (2.0, colour));
    }
    if is_clicked || map.pointer.drag_stopped_by(egui::PointerButton::Primary) {
        toolbox.room = None;
        second.inspect(|second| _ = map.edit(edit(first.id, second.id)));
    }
}
