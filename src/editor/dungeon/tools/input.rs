//! What a tool works with: the pointer over the map, and the means to edit what is under it.

use bevy::ecs::system::SystemParam;
use egui::{Color32, PointerButton::Primary, Pos2};

use super::{growth::Growth, marks};
use crate::{
    Level, Pos, Rect,
    dungeon::edit::{DungeonEdit, Piece, Tally},
    editor::dungeon::{canvas::Pointer, prelude::*},
};

#[derive(SystemParam)]
pub struct MapInput<'w, 's> {
    pub canvas: Current<'w, 's, &'static Canvas>,
    pub pointer: Current<'w, 's, &'static mut Pointer>,
    pub shown: Current<'w, 's, &'static Shown>,
    pub growth: Current<'w, 's, &'static mut Growth>,
    pub edits: Edits<'w, 's>,
}

impl MapInput<'_, '_> {
    /// Where the pointer is, unless that is on a floor that is not shown.
    pub fn point(&self) -> Option<Pos2> {
        let point = (self.pointer.interact_pointer_pos()).or(self.pointer.hover_pos())?;
        self.is_shown(point).then_some(point)
    }

    pub fn is_shown(&self, point: Pos2) -> bool {
        let tile = self.canvas.tile_from_screen(point);
        !self.canvas.hides(&self.shown.dungeon, tile)
    }

    pub fn tile(&self) -> Option<Pos> {
        Some(self.canvas.tile_from_screen(self.point()?))
    }

    /// Shows which tile a click would be on, and gives it when it is.
    pub fn aim(&self) -> Option<Pos> {
        let tile = self.tile()?;
        self.preview(Rect::at(tile), theme::COOL, "");
        self.pointer.clicked().then_some(tile)
    }

    /// Where the left button went down, on the frame when that becomes a drag.
    pub fn drag_start(&self) -> Option<Pos2> {
        let origin = self.pointer.ctx.input(|input| input.pointer.press_origin());
        origin.filter(|&at| self.pointer.drag_started_by(Primary) && self.is_shown(at))
    }

    pub fn is_dragging(&self) -> bool {
        self.pointer.dragged_by(Primary)
    }

    /// Whether the left button is down on the map.
    pub fn is_held(&self) -> bool {
        let is_down = self.pointer.ctx.input(|input| input.pointer.primary_down());
        is_down && self.pointer.is_pointer_button_down_on()
    }

    /// The tiles that a held button has come to since it was on `last`.
    pub fn stroke(&mut self, last: Option<Pos>) -> Vec<Pos> {
        self.pointer.is_taken = true;
        let Some(tile) = self.tile().filter(|_| self.is_held()) else {
            return Vec::new();
        };
        let line = line(last.unwrap_or(tile), tile);
        line.filter(|&pos| Some(pos) != last).collect()
    }

    pub fn preview(&self, rect: Rect, colour: Color32, label: &str) {
        marks::paint_preview(&self.canvas, rect, colour, label);
    }

    /// Applies `edit`, and notes how far the map grew for it.
    pub fn edit(&mut self, edit: DungeonEdit) -> bool {
        let shift = self.shown.dungeon.shift_for(&edit);
        let is_applied = edit_and_tell(&mut self.edits, edit);
        if is_applied {
            self.growth.shift = self.growth.shift + shift;
        }
        is_applied
    }

    /// Applies `edit` to make `piece` at `pos`, unless it is there already. Gives it if it then is.
    pub fn place(&mut self, piece: Piece, pos: Pos, edit: DungeonEdit) -> Option<Piece> {
        let is_there = self.shown.dungeon.extent(piece) == Some(Rect::at(pos));
        (is_there || self.edit(edit)).then_some(piece)
    }
}

/// Applies `edit`, and says what it took away besides what it was aimed at.
pub fn edit_and_tell(edits: &mut Edits, edit: DungeonEdit) -> bool {
    use DungeonEdit::{Paint, Part, Remove, RemoveFloor};
    let may_take = matches!(
        edit,
        Remove(Piece::Room(_)) | Part(..) | Paint(..) | RemoveFloor(_)
    );
    let (before, is_applied) = (edits.level(), edits.apply(edit));
    if let (Level::Dungeon(before), Level::Dungeon(after), true) =
        (&*before, &*edits.level(), may_take)
    {
        let lost = Tally::of(before).less(&Tally::of(after));
        if !lost.is_empty() {
            let text = format!("That took away {lost}. Undo brings it back.");
            edits.commands.trigger(Notice::info(text));
        }
    }
    is_applied
}

/// The tiles along a straight line, each a step from the last, so that painted floor connects.
fn line(from: Pos, to: Pos) -> impl Iterator<Item = Pos> {
    let span = to - from;
    let stray = move |pos: &Pos| {
        let gone = *pos - from;
        (i64::from(gone.x) * i64::from(span.y) - i64::from(gone.y) * i64::from(span.x)).abs()
    };
    std::iter::successors(Some(from), move |&pos| {
        let nearer = |next: &Pos| next.manhattan(to) < pos.manhattan(to);
        (pos.neighbours().into_iter().filter(nearer)).min_by_key(stray)
    })
}
