//! Changing a dungeon by hand.

mod cut_corridors;
mod doors;
mod error;
mod floors;
mod furniture;
mod gates;
mod growth;
mod joins;
mod outline;
mod paint;
mod pieces;
mod refurnish;
mod rehome;
mod rooms;
mod stairs;
mod tally;
mod terrain;
#[cfg(test)]
mod tests;

pub(crate) use error::DungeonEditError;
pub(crate) use tally::Tally;

use super::{Door, Dungeon, Prop, RoomId, dig::End, layout::MAX_SIDE};
use crate::{Pos, Rect, cube::Cube};
use error::Outcome;

/// Something in a dungeon that can be selected.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Piece {
    Room(RoomId),
    /// A door, by any one of its tiles.
    Door(Pos),
    Item(Pos),
    Object(Pos),
    Prop(Pos),
    /// A stair, by either of its ends.
    Stair(Pos),
    Start,
    Goal,
}

/// What painting puts down.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Brush {
    /// Room floor in a room and corridor elsewhere, with walls round it.
    Floor,
    /// More floor for this room, whose rectangle grows to hold it.
    Room(RoomId),
    /// Wall, which in a room is a pillar.
    Wall,
    /// Takes floor and walls away, but for the walls that other floor needs. It carves rooms.
    Erase,
}

/// One change to a dungeon.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum DungeonEdit {
    /// Adds a main room, joined to the corridors that it covers or else to the nearest room.
    AddRoom(Rect),
    /// Gives a room another floor, and reroutes its corridors.
    ResizeRoom(RoomId, Rect),
    SetMain(RoomId, bool),
    /// Digs a corridor between two rooms.
    Join(RoomId, RoomId),
    /// Takes away the corridors between two rooms.
    Part(RoomId, RoomId),
    /// Paints the tiles that can take the brush. Those with something on them stay floor.
    Paint(Brush, Vec<Pos>),
    PlaceDoor(Door),
    PlaceItem(Pos, String),
    PlaceObject(Pos, String),
    /// It takes the place of generated furniture.
    PlaceProp(Prop),
    /// Joins two tiles. On another floor, the second end goes to the same offset as the first,
    /// and gets a small room if there is no floor there.
    PlaceStair(Pos, Pos),
    /// Moves a piece to a tile, or a room's top left corner to it, with all that is in the room.
    Move(Piece, Pos),
    Remove(Piece),
    /// Makes every tile of the door at this one's place like it.
    SetDoor(Door),
    /// Sets whether a stair can be taken only from its end on this tile.
    SetOneWay(Pos, bool),
    /// Sets whether the prop on a tile blocks the way.
    SetSolid(Pos, bool),
    /// Names a room or an item, or sets the kind of an object or a prop. Doors follow an item's name.
    Rename(Piece, String),
    SetNote(RoomId, String),
    SetRole(RoomId, String),
    /// Gives a room one of its theme's roles, with the furniture for it.
    FurnishAs(RoomId, String),
    /// An empty one gives the room back to the theme to describe.
    SetDescription(RoomId, String),
    /// Pins or unpins a room, an item, an object or a prop.
    Pin(Piece, bool),
    /// Sets or clears the cube that guards the item on a tile.
    SetShrine(Pos, Option<Box<Cube>>),
    /// Adds an empty floor below the others. A map with none listed becomes the first.
    AddFloor,
    RenameFloor(usize, String),
    /// Removes a floor with all that is on it, and the stairs that lead to it.
    RemoveFloor(usize),
}

impl DungeonEdit {
    /// Whether its places are near enough to the map to do arithmetic with.
    fn is_in_reach(&self) -> bool {
        let near = |value: i32| (-MAX_SIDE..=MAX_SIDE).contains(&value);
        match self {
            Self::AddRoom(rect) | Self::ResizeRoom(_, rect) => {
                [rect.x, rect.y, rect.w, rect.h].into_iter().all(near)
            }
            Self::Paint(_, tiles) => tiles.iter().all(|pos| near(pos.x) && near(pos.y)),
            Self::Move(_, pos) | Self::PlaceDoor(Door { pos, .. }) => near(pos.x) && near(pos.y),
            Self::PlaceStair(from, to) => [from.x, from.y, to.x, to.y].into_iter().all(near),
            _ => true,
        }
    }
}

impl Dungeon {
    /// Makes the change, or leaves the dungeon as it was.
    pub(crate) fn apply(&mut self, edit: &DungeonEdit) -> Outcome {
        if !edit.is_in_reach() {
            return Err(DungeonEditError::TooLarge);
        }
        let mut changed = self.clone();
        changed.grow_for(edit)?;
        let old_doors = Vec::from_iter(changed.doors.iter().map(|door| door.pos));
        changed.perform_among_furniture(edit, self.shift_for(edit))?;
        if !matches!(
            edit,
            DungeonEdit::PlaceDoor(_) | DungeonEdit::Move(Piece::Door(_), _)
        ) {
            changed.keep_doorless(&old_doors);
        }
        let shaped = changed.rooms.iter().filter(|room| room.shaped);
        for id in Vec::from_iter(shaped.map(|room| room.id)) {
            changed.mark_shape(id)?;
        }
        if changed != *self {
            changed.rehint(self);
            changed.redescribe(self);
            changed.hand_edited |= !self.survives_regenerating(edit);
            *self = changed;
        }
        Ok(())
    }

    fn perform(&mut self, edit: &DungeonEdit, shift: Pos) -> Outcome {
        use DungeonEdit::*;
        match edit {
            AddRoom(rect) => self.add_room(rect.moved(shift)),
            ResizeRoom(id, rect) => self.resize_room(*id, rect.moved(shift)),
            SetMain(id, main) => self.room_mut(*id).map(|room| room.main = *main),
            Join(a, b) => self.join(*a, *b),
            Part(a, b) => self.part(*a, *b),
            Paint(brush, tiles) => self.paint(*brush, tiles.iter().map(|&pos| pos + shift)),
            PlaceDoor(door) => self.place_door(door.clone()),
            PlaceItem(pos, name) => self.place_item(*pos, name),
            PlaceObject(pos, kind) => self.place_object(*pos, kind),
            PlaceProp(prop) => self.place_prop(prop.clone()),
            PlaceStair(from, to) => self.place_stair(*from, *to),
            Move(piece, to) => self.move_piece(*piece, *to + shift),
            Remove(piece) => self.remove(*piece),
            SetDoor(door) => self.set_door(door),
            SetOneWay(from, one_way) => self.set_one_way(*from, *one_way),
            SetSolid(pos, solid) => self.set_solid(*pos, *solid),
            Rename(piece, name) => self.rename(*piece, name),
            SetNote(id, note) => self.room_mut(*id).map(|room| room.note.clone_from(note)),
            SetRole(id, role) => self.room_mut(*id).map(|room| room.role.clone_from(role)),
            FurnishAs(id, role) => self.cast_room(*id, role),
            SetDescription(id, line) => self
                .room_mut(*id)
                .map(|room| room.description.clone_from(line)),
            Pin(piece, pinned) => self.pin_mut(*piece).map(|pin| *pin = *pinned),
            SetShrine(pos, cube) => self.item_mut(*pos).map(|item| item.shrine.clone_from(cube)),
            AddFloor => self.add_floor(),
            RenameFloor(index, name) => self.rename_floor(*index, name),
            RemoveFloor(index) => self.remove_floor(*index),
        }
    }

    /// Whether `edit` only touches what is pinned. Unpinning exposes any work done meanwhile.
    fn survives_regenerating(&self, edit: &DungeonEdit) -> bool {
        use DungeonEdit::*;
        match *edit {
            Pin(_, pinned) => pinned,
            Move(piece, _) | Rename(piece, _) => self.is_pinned(piece),
            ResizeRoom(id, _)
            | SetMain(id, _)
            | SetNote(id, _)
            | SetRole(id, _)
            | FurnishAs(id, _)
            | SetDescription(id, _) => self.is_pinned(Piece::Room(id)),
            SetShrine(pos, _) => self.is_pinned(Piece::Item(pos)),
            PlaceProp(ref prop) => prop.pinned,
            SetSolid(pos, _) | Remove(Piece::Prop(pos)) => self.is_pinned(Piece::Prop(pos)),
            Paint(Brush::Room(id), _) => self.is_pinned(Piece::Room(id)),
            Paint(_, ref tiles) => {
                (tiles.iter()).all(|&pos| self.room_at(pos).is_some_and(|room| room.pinned))
            }
            _ => false,
        }
    }
}
