//! Placing, moving, naming and pinning pieces.

use super::{DungeonEditError, Outcome, Piece};
use crate::{
    Pos, Rect,
    dungeon::{Dungeon, Item, Object, Prop},
};

impl Dungeon {
    /// The uppermost piece at `pos`.
    pub(crate) fn piece_at(&self, pos: Pos) -> Option<Piece> {
        let small = [
            Piece::Item(pos),
            Piece::Object(pos),
            Piece::Start,
            Piece::Goal,
            Piece::Stair(pos),
            Piece::Door(pos),
            Piece::Prop(pos),
        ];
        let is_here = |&piece: &Piece| self.extent(piece) == Some(Rect::at(pos));
        (small.into_iter().find(is_here)).or_else(|| Some(Piece::Room(self.room_of(pos)?.id)))
    }

    /// The rectangle of a room, or the tile that names another piece, if it is in the dungeon.
    pub(crate) fn extent(&self, piece: Piece) -> Option<Rect> {
        Some(Rect::at(match piece {
            Piece::Room(id) => return Some(self.room(id)?.rect),
            Piece::Door(pos) => self.door_at(pos)?.pos,
            Piece::Item(pos) => self.item_at(pos)?.pos,
            Piece::Object(pos) => self.object_at(pos)?.pos,
            Piece::Prop(pos) => self.prop_at(pos)?.pos,
            Piece::Stair(pos) => self.stair_at(pos).map(|_| pos)?,
            Piece::Start => self.start,
            Piece::Goal => self.goal,
        }))
    }

    pub(crate) fn is_pinned(&self, piece: Piece) -> bool {
        match piece {
            Piece::Room(id) => self.room(id).is_some_and(|room| room.pinned),
            Piece::Item(pos) => self.item_at(pos).is_some_and(|item| item.pinned),
            Piece::Object(pos) => self.object_at(pos).is_some_and(|object| object.pinned),
            Piece::Prop(pos) => self.prop_at(pos).is_some_and(|prop| prop.pinned),
            _ => false,
        }
    }

    /// Whether something other than a prop stands at `pos`.
    fn is_stood_on(&self, pos: Pos) -> bool {
        [self.start, self.goal].contains(&pos)
            || self.item_at(pos).is_some()
            || self.object_at(pos).is_some()
            || self.stair_at(pos).is_some()
    }

    /// Whether anything stands on `pos`, which must therefore stay floor.
    pub(super) fn holds_something(&self, pos: Pos) -> bool {
        self.is_stood_on(pos) || self.prop_at(pos).is_some()
    }

    pub(super) fn item_mut(&mut self, pos: Pos) -> Outcome<&mut Item> {
        let found = self.items.iter_mut().find(|item| item.pos == pos);
        found.ok_or(DungeonEditError::Missing)
    }

    fn object_mut(&mut self, pos: Pos) -> Outcome<&mut Object> {
        let found = self.objects.iter_mut().find(|object| object.pos == pos);
        found.ok_or(DungeonEditError::Missing)
    }

    fn prop_mut(&mut self, pos: Pos) -> Outcome<&mut Prop> {
        let found = self.props.iter_mut().find(|prop| prop.pos == pos);
        found.ok_or(DungeonEditError::Missing)
    }

    pub(super) fn pin_mut(&mut self, piece: Piece) -> Outcome<&mut bool> {
        match piece {
            Piece::Room(id) => Ok(&mut self.room_mut(id)?.pinned),
            Piece::Item(pos) => Ok(&mut self.item_mut(pos)?.pinned),
            Piece::Object(pos) => Ok(&mut self.object_mut(pos)?.pinned),
            Piece::Prop(pos) => Ok(&mut self.prop_mut(pos)?.pinned),
            _ => Err(DungeonEditError::NotPinnable),
        }
    }

    /// Accepts `pos` if it is bare floor.
    pub(crate) fn vacant(&self, pos: Pos) -> Outcome<Pos> {
        if !self.tile(pos).holds_things() {
            Err(DungeonEditError::NotFloor(pos))
        } else if self.is_stood_on(pos) || self.prop_at(pos).is_some_and(|prop| prop.solid) {
            Err(DungeonEditError::Taken(pos))
        } else {
            Ok(pos)
        }
    }

    pub(super) fn place_item(&mut self, pos: Pos, name: &str) -> Outcome {
        self.items.push(Item::new(self.vacant(pos)?, named(name)?));
        Ok(())
    }

    pub(super) fn place_object(&mut self, pos: Pos, kind: &str) -> Outcome {
        (self.objects).push(Object::new(self.vacant(pos)?, named(kind)?));
        Ok(())
    }

    /// Accepts `pos` for a prop. One that is not `solid` may lie under other things, and any may
    /// take the place of generated furniture.
    pub(crate) fn open_to_prop(&self, pos: Pos, solid: bool) -> Outcome {
        let is_kept = self.prop_at(pos).is_some_and(|old| !self.is_generated(old));
        if !self.tile(pos).holds_things() {
            Err(DungeonEditError::NotFloor(pos))
        } else if is_kept || solid && self.is_stood_on(pos) {
            Err(DungeonEditError::Taken(pos))
        } else {
            Ok(())
        }
    }

    fn make_way_for_prop(&mut self, pos: Pos, solid: bool) -> Outcome {
        self.open_to_prop(pos, solid)?;
        self.props.retain(|prop| prop.pos != pos);
        Ok(())
    }

    pub(super) fn place_prop(&mut self, prop: Prop) -> Outcome {
        self.make_way_for_prop(prop.pos, prop.solid)?;
        named(&prop.kind)?;
        self.props.push(prop);
        Ok(())
    }

    pub(super) fn set_solid(&mut self, pos: Pos, solid: bool) -> Outcome {
        self.prop_mut(pos)?.solid = false;
        if solid {
            self.prop_mut(self.vacant(pos)?)?.solid = true;
        }
        Ok(())
    }

    pub(super) fn move_piece(&mut self, piece: Piece, to: Pos) -> Outcome {
        if self
            .extent(piece)
            .ok_or(DungeonEditError::Missing)?
            .corner()
            == to
        {
            return Ok(());
        }
        match piece {
            Piece::Room(id) => self.move_room(id, to)?,
            Piece::Door(pos) => self.move_door(pos, to)?,
            Piece::Stair(pos) => self.move_stair(pos, to)?,
            Piece::Prop(pos) => {
                let solid = self.prop_mut(pos)?.solid;
                self.make_way_for_prop(to, solid)?;
                self.prop_mut(pos)?.pos = to;
            }
            Piece::Item(pos) => self.item_mut(pos)?.pos = self.vacant(to)?,
            Piece::Object(pos) => self.object_mut(pos)?.pos = self.vacant(to)?,
            Piece::Start => self.start = self.vacant(to)?,
            Piece::Goal => self.goal = self.vacant(to)?,
        }
        Ok(())
    }

    pub(super) fn remove(&mut self, piece: Piece) -> Outcome {
        self.extent(piece).ok_or(DungeonEditError::Missing)?;
        match piece {
            Piece::Room(id) => self.delete_room(id)?,
            Piece::Door(pos) => drop(self.take_out_door(pos)),
            Piece::Stair(pos) => drop(self.stairs.remove(self.stair_index(pos)?)),
            Piece::Prop(pos) => self.props.retain(|prop| prop.pos != pos),
            Piece::Item(pos) => self.items.retain(|item| item.pos != pos),
            Piece::Object(pos) => self.objects.retain(|object| object.pos != pos),
            Piece::Start | Piece::Goal => return Err(DungeonEditError::Needed),
        }
        Ok(())
    }

    pub(super) fn rename(&mut self, piece: Piece, name: &str) -> Outcome {
        match piece {
            Piece::Room(id) => name.clone_into(&mut self.room_mut(id)?.name),
            Piece::Object(pos) => self.object_mut(pos)?.kind = named(name)?,
            Piece::Item(pos) => {
                let old = std::mem::replace(&mut self.item_mut(pos)?.name, named(name)?);
                if self.items.iter().all(|item| item.name != old) {
                    self.rename_in_doors(&old, name)?;
                }
            }
            Piece::Prop(pos) => self.prop_mut(pos)?.kind = named(name)?,
            _ => return Err(DungeonEditError::NotNamed),
        }
        Ok(())
    }

    /// Gives all that stands on the floor its `new_place`. The tiles and doors stay.
    pub(super) fn move_things(&mut self, new_place: impl Fn(Pos) -> Pos) {
        let places = (self.items.iter_mut().map(|item| &mut item.pos))
            .chain(self.objects.iter_mut().map(|object| &mut object.pos))
            .chain(self.props.iter_mut().map(|prop| &mut prop.pos))
            .chain((self.stairs.iter_mut()).flat_map(|stair| [&mut stair.from, &mut stair.to]))
            .chain([&mut self.start, &mut self.goal]);
        for pos in places {
            *pos = new_place(*pos);
        }
    }

    /// Removes the objects and props on the tiles that are `gone`, and the stairs that end there.
    pub(super) fn drop_furnishings(&mut self, gone: impl Fn(Pos) -> bool) {
        self.objects.retain(|object| !gone(object.pos));
        self.props.retain(|prop| !gone(prop.pos));
        (self.stairs).retain(|stair| !gone(stair.from) && !gone(stair.to));
    }
}

pub(super) fn named(name: &str) -> Outcome<String> {
    if name.trim().is_empty() {
        return Err(DungeonEditError::EmptyName);
    }
    Ok(name.to_owned())
}
