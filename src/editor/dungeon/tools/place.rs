//! The tools that put things on tiles: doors, keys, stairs, props, objects, the start and the goal.

use super::{Hand, Tools, build::stroke, kinds::DoorKind, marks, tool::Thing};
use crate::{
    Direction, Pos, Rect,
    dungeon::{
        Door, Dungeon, Prop,
        edit::{DungeonEdit, Piece},
    },
    editor::theme,
};

impl Tools {
    pub(super) fn place(&mut self, hand: &mut Hand, thing: Thing) {
        if let Some(tile) = hand.tile() {
            marks::paint_ghost(hand.canvas, Rect::at(tile), theme::COOL, "");
        }
        let Some(pos) = hand.clicked_tile() else {
            return;
        };
        let (dungeon, options) = (hand.dungeon, &self.options);
        let (edit, piece) = match thing {
            Thing::Door => (door_edit(dungeon, pos, options.door), Piece::Door(pos)),
            Thing::Key => (
                DungeonEdit::PlaceItem(pos, options.key.name_for_item(dungeon)),
                Piece::Item(pos),
            ),
            Thing::Object => (
                DungeonEdit::PlaceObject(pos, options.object.clone()),
                Piece::Object(pos),
            ),
            Thing::Start => (DungeonEdit::Move(Piece::Start, pos), Piece::Start),
            Thing::Goal => (DungeonEdit::Move(Piece::Goal, pos), Piece::Goal),
        };
        // A click on what is there already selects it.
        let is_there = dungeon.extent(piece) == Some(Rect::at(pos));
        if is_there && thing != Thing::Door || hand.edit(edit) {
            self.selection = Some(piece);
        }
    }

    /// Takes two clicks. After the first, each other floor shows where the stair would land.
    pub(super) fn place_stair(&mut self, hand: &mut Hand) {
        let (dungeon, canvas) = (hand.dungeon, hand.canvas);
        if let Some(from) = self.anchor {
            let landings = dungeon
                .floors
                .iter()
                .filter(|floor| !floor.rect.contains(from));
            let landings = landings.map(|floor| dungeon.opposite(from, floor.rect.corner()));
            for end in landings.chain([from]) {
                marks::paint_ghost(canvas, Rect::at(end), theme::ACCENT, "");
            }
        }
        let Some(tile) = hand.tile() else { return };
        let end = self
            .anchor
            .map_or(tile, |from| dungeon.opposite(from, tile));
        if let Some(from) = self.anchor {
            marks::paint_link(canvas, [from, end], theme::COOL);
        }
        let label = self.anchor.map_or("", |_| "The other end");
        marks::paint_ghost(canvas, Rect::at(end), theme::COOL, label);
        if !hand.response.clicked() {
            return;
        }
        match self.anchor {
            Some(from) if from == end => self.anchor = None,
            Some(from) if hand.edit(DungeonEdit::PlaceStair(from, end)) => {
                (self.anchor, self.selection) = (None, Some(Piece::Stair(from)));
            }
            Some(_) => {}
            None if dungeon.stair_at(tile).is_some() => self.selection = Some(Piece::Stair(tile)),
            None => {
                let vacant = dungeon.vacant(tile);
                self.anchor = vacant.map_err(|error| hand.cx.outbox.error(error)).ok();
            }
        }
    }

    /// A stroke skips the tiles that cannot take one.
    pub(super) fn place_props(&mut self, hand: &mut Hand) {
        let last = self.anchor.take();
        let Some(tile) = hand.tile() else { return };
        let (dungeon, options) = (hand.dungeon, &self.options);
        let is_open = |&pos: &Pos| dungeon.open_to_prop(pos, options.is_solid).is_ok();
        let is_meant = is_open(&tile) || dungeon.prop_at(tile).is_some();
        let colour = if is_meant { theme::COOL } else { theme::BAD };
        marks::paint_ghost(hand.canvas, Rect::at(tile), colour, "");
        if hand.is_pressing() && last != Some(tile) {
            let fresh = stroke(last.unwrap_or(tile), tile).filter(|&pos| Some(pos) != last);
            for pos in fresh.filter(is_open) {
                hand.edit(DungeonEdit::PlaceProp(Prop::new(
                    pos,
                    &options.prop,
                    options.is_solid,
                )));
            }
            self.selection = Some(Piece::Prop(tile));
        }
        self.anchor = hand.is_held().then_some(tile);
    }
}

/// Turns a plain door into one of `kind`, and leaves any other as it is. A new door that widens
/// another takes after it.
fn door_edit(dungeon: &Dungeon, pos: Pos, kind: DoorKind) -> DungeonEdit {
    if let Some(door) = dungeon.door_at(pos) {
        let is_plain = !door.is_gate();
        return DungeonEdit::SetDoor(if is_plain {
            kind.door(dungeon, pos)
        } else {
            door.clone()
        });
    }
    let widened = Direction::ALL.into_iter().find_map(|side| {
        let beside = dungeon.door_at(pos.step(side))?;
        let is_abreast = dungeon.ways_through(beside.pos).contains(&side.sides()[0]);
        is_abreast.then(|| Door {
            pos,
            ..beside.clone()
        })
    });
    DungeonEdit::PlaceDoor(widened.unwrap_or_else(|| kind.door(dungeon, pos)))
}
