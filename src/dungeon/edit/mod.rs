//! Changing a dungeon by hand.

mod dig;
mod pieces;
mod rooms;
mod terrain;
#[cfg(test)]
mod tests;
mod tether;

pub(crate) use dig::End;

use super::{Dungeon, RoomId, layout::MAX_SIDE};
use crate::{Pos, Rect, cube::Cube, logic::Rule};

/// Something in a dungeon that can be selected.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Piece {
    Room(RoomId),
    Door(Pos),
    Item(Pos),
    Object(Pos),
    Start,
    Goal,
}

/// What painting puts down.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Brush {
    /// Room floor in a room and corridor elsewhere, with walls round it.
    Floor,
    /// Wall, which in a room is a pillar.
    Wall,
    /// Takes floor and walls away, but for the walls that other floor needs.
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
    PlaceDoor(Pos),
    PlaceItem(Pos, String),
    PlaceObject(Pos, String),
    /// Moves a piece to a tile, or a room's top left corner to it, with all that is in the room.
    Move(Piece, Pos),
    Remove(Piece),
    /// Locks or unlocks the door on a tile.
    SetRule(Pos, Option<Rule>),
    /// Names a room or an item, or sets an object's kind. Rules follow an item's name.
    Rename(Piece, String),
    SetNote(RoomId, String),
    /// Pins or unpins a room, an item or an object.
    Pin(Piece, bool),
    /// Sets or clears the cube that guards the item on a tile.
    SetShrine(Pos, Option<Box<Cube>>),
}

/// Why an edit was refused. The dungeon is then as it was.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum DungeonEditError {
    #[error("it is no longer in the level")]
    Missing,
    #[error("a map cannot grow past {MAX_SIDE} by {MAX_SIDE} tiles")]
    TooLarge,
    #[error("a room must be at least one tile wide and high")]
    EmptyRoom,
    #[error("{0} is in the way: rooms need a wall between them")]
    RoomInTheWay(String),
    #[error("there is no way to dig a corridor there")]
    NoWay,
    #[error("there is no floor left for what is in the room")]
    NoFloorLeft,
    #[error("those rooms are joined already")]
    AlreadyJoined,
    #[error("no corridor runs straight from one of those rooms to the other")]
    NotJoined,
    #[error("those rooms share their corridor with others: paint a wall across it instead")]
    SharedCorridor,
    #[error("{0} is not floor")]
    NotFloor(Pos),
    #[error("there is something at {0} already")]
    Taken(Pos),
    #[error("a door goes in a corridor, or in a wall with floor on both sides")]
    NoDoorway,
    #[error("a name cannot be empty")]
    EmptyName,
    #[error("the rule would be too long or too deeply nested to save")]
    RuleTooLarge,
    #[error("only rooms, items and objects can be named and pinned")]
    NotNamed,
    #[error("a level needs its start and its goal: move them instead")]
    Needed,
}

type Outcome<T = ()> = Result<T, DungeonEditError>;

impl DungeonEdit {
    /// How far everything moves because the map must grow upwards or leftwards for this edit.
    pub fn shift(&self) -> Pos {
        let least = match self {
            Self::AddRoom(rect) | Self::ResizeRoom(_, rect) => rect.corner(),
            Self::Move(Piece::Room(_), corner) => *corner,
            Self::Paint(Brush::Floor, tiles) => (tiles.iter())
                .fold(Pos::new(1, 1), |least, pos| {
                    Pos::new(least.x.min(pos.x), least.y.min(pos.y))
                }),
            _ => return Pos::default(),
        };
        // Even, so that generated rooms stay on their lattice.
        let growth = |at: i32| (2 - at.clamp(-MAX_SIDE, 1)) & !1;
        Pos::new(growth(least.x), growth(least.y))
    }

    /// Whether its places are near enough to the map to do arithmetic with.
    fn is_in_reach(&self) -> bool {
        let near = |value: i32| (-MAX_SIDE..=MAX_SIDE).contains(&value);
        match self {
            Self::AddRoom(rect) | Self::ResizeRoom(_, rect) => {
                [rect.x, rect.y, rect.w, rect.h].into_iter().all(near)
            }
            Self::Paint(_, tiles) => tiles.iter().all(|pos| near(pos.x) && near(pos.y)),
            Self::Move(_, pos) | Self::PlaceDoor(pos) => near(pos.x) && near(pos.y),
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
        changed.shift_by(edit.shift())?;
        changed.perform(edit, edit.shift())?;
        if changed != *self {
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
            PlaceDoor(pos) => self.place_door(*pos, None),
            PlaceItem(pos, name) => self.place_item(*pos, name),
            PlaceObject(pos, kind) => self.place_object(*pos, kind),
            Move(piece, to) => self.move_piece(*piece, *to + shift),
            Remove(piece) => self.remove(*piece),
            SetRule(pos, rule) => self.set_rule(*pos, rule.clone()),
            Rename(piece, name) => self.rename(*piece, name),
            SetNote(id, note) => self.room_mut(*id).map(|room| room.note.clone_from(note)),
            Pin(piece, pinned) => self.pin_mut(*piece).map(|pin| *pin = *pinned),
            SetShrine(pos, cube) => self.item_mut(*pos).map(|item| item.shrine.clone_from(cube)),
        }
    }

    /// Whether `edit` only touches what is pinned. Unpinning exposes any work done meanwhile.
    fn survives_regenerating(&self, edit: &DungeonEdit) -> bool {
        use DungeonEdit::*;
        match *edit {
            Pin(_, pinned) => pinned,
            Move(piece, _) | Rename(piece, _) => self.is_pinned(piece),
            ResizeRoom(id, _) | SetMain(id, _) | SetNote(id, _) => self.is_pinned(Piece::Room(id)),
            SetShrine(pos, _) => self.is_pinned(Piece::Item(pos)),
            Paint(_, ref tiles) => {
                (tiles.iter()).all(|&pos| self.room_at(pos).is_some_and(|room| room.pinned))
            }
            _ => false,
        }
    }
}
