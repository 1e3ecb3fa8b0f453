//! Placing, moving, naming and pinning doors, items, objects, the start and the goal.

use std::collections::BTreeSet;

use super::{DungeonEditError, Outcome, Piece};
use crate::{
    Pos, Rect,
    dungeon::{Dungeon, Item, Object, Tile},
    logic::Rule,
};

impl Dungeon {
    /// The uppermost piece at `pos`.
    pub(crate) fn piece_at(&self, pos: Pos) -> Option<Piece> {
        let small = [
            Piece::Item(pos),
            Piece::Object(pos),
            Piece::Start,
            Piece::Goal,
            Piece::Door(pos),
        ];
        let is_here = |&piece: &Piece| self.extent(piece) == Some(Rect::at(pos));
        (small.into_iter().find(is_here)).or_else(|| Some(Piece::Room(self.room_at(pos)?.id)))
    }

    /// The tiles of `piece`, if it is in the dungeon.
    pub(crate) fn extent(&self, piece: Piece) -> Option<Rect> {
        Some(Rect::at(match piece {
            Piece::Room(id) => return Some(self.room(id)?.rect),
            Piece::Door(pos) => self.door_at(pos)?.pos,
            Piece::Item(pos) => self.item_at(pos)?.pos,
            Piece::Object(pos) => self.object_at(pos)?.pos,
            Piece::Start => self.start,
            Piece::Goal => self.goal,
        }))
    }

    pub(crate) fn is_pinned(&self, piece: Piece) -> bool {
        match piece {
            Piece::Room(id) => self.room(id).is_some_and(|room| room.pinned),
            Piece::Item(pos) => self.item_at(pos).is_some_and(|item| item.pinned),
            Piece::Object(pos) => self.object_at(pos).is_some_and(|object| object.pinned),
            Piece::Door(_) | Piece::Start | Piece::Goal => false,
        }
    }

    /// Whether an item, an object, the start or the goal is at `pos`.
    pub(super) fn is_occupied(&self, pos: Pos) -> bool {
        [self.start, self.goal].contains(&pos)
            || self.item_at(pos).is_some()
            || self.object_at(pos).is_some()
    }

    pub(super) fn item_mut(&mut self, pos: Pos) -> Outcome<&mut Item> {
        let found = self.items.iter_mut().find(|item| item.pos == pos);
        found.ok_or(DungeonEditError::Missing)
    }

    fn object_mut(&mut self, pos: Pos) -> Outcome<&mut Object> {
        let found = self.objects.iter_mut().find(|object| object.pos == pos);
        found.ok_or(DungeonEditError::Missing)
    }

    pub(super) fn pin_mut(&mut self, piece: Piece) -> Outcome<&mut bool> {
        match piece {
            Piece::Room(id) => Ok(&mut self.room_mut(id)?.pinned),
            Piece::Item(pos) => Ok(&mut self.item_mut(pos)?.pinned),
            Piece::Object(pos) => Ok(&mut self.object_mut(pos)?.pinned),
            Piece::Door(_) | Piece::Start | Piece::Goal => Err(DungeonEditError::NotNamed),
        }
    }

    /// Accepts `pos` if it is bare floor.
    fn vacant(&self, pos: Pos) -> Outcome<Pos> {
        if !self.tile(pos).holds_things() {
            Err(DungeonEditError::NotFloor(pos))
        } else if self.is_occupied(pos) {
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

    pub(super) fn place_door(&mut self, pos: Pos, rule: Option<Rule>) -> Outcome {
        if self.is_occupied(pos) || self.tile(pos) == Tile::Door {
            return Err(DungeonEditError::Taken(pos));
        }
        let [north, east, south, west] = pos.neighbours().map(|to| self.tile(to).is_walkable());
        let leads_through = self.tile(pos).is_walkable() || (north && south) || (east && west);
        let inside = self.tiles.bounds().grown(-1).contains(pos);
        if !inside || !leads_through || self.room_at(pos).is_some() {
            return Err(DungeonEditError::NoDoorway);
        }
        self.set_tile(pos, Tile::Door);
        self.wall_in(Rect::at(pos));
        self.set_rule(pos, rule)
    }

    pub(super) fn set_rule(&mut self, pos: Pos, rule: Option<Rule>) -> Outcome {
        let rule = rule.filter(|rule| !rule.is_free());
        rule.iter().try_for_each(check_size)?;
        let door = self.doors.iter_mut().find(|door| door.pos == pos);
        door.ok_or(DungeonEditError::Missing)?.requires = rule;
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
            Piece::Door(pos) => {
                let rule = self.set_tile(pos, self.floor_for(pos));
                self.place_door(to, rule)?;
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
            Piece::Door(pos) => drop(self.set_tile(pos, self.floor_for(pos))),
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
                    for rule in self.doors.iter_mut().flat_map(|door| &mut door.requires) {
                        rule.rename(&old, name);
                        check_size(rule)?;
                    }
                }
            }
            Piece::Door(_) | Piece::Start | Piece::Goal => return Err(DungeonEditError::NotNamed),
        }
        Ok(())
    }

    /// Moves whatever has lost its floor, or shares a tile, to the bare floor nearest to `near`.
    pub(super) fn rehome(&mut self, near: Pos) -> Outcome {
        let tiles = &self.tiles;
        let is_floor = |pos| tiles.get(pos).is_some_and(|tile| tile.holds_things());
        let places = (self.items.iter_mut().map(|item| &mut item.pos))
            .chain(self.objects.iter_mut().map(|object| &mut object.pos));
        let mut taken = BTreeSet::new();
        let mut homeless: Vec<&mut Pos> = places
            .filter(|pos| !(is_floor(**pos) && taken.insert(**pos)))
            .collect();
        for end in [&mut self.start, &mut self.goal] {
            if tiles.get(*end).is_some_and(|tile| tile.is_walkable()) {
                taken.insert(*end);
            } else {
                homeless.push(end);
            }
        }
        if homeless.is_empty() {
            return Ok(());
        }
        let mut free: Vec<Pos> = (tiles.bounds().positions())
            .filter(|&pos| is_floor(pos) && !taken.contains(&pos))
            .collect();
        if free.len() < homeless.len() {
            return Err(DungeonEditError::NoFloorLeft);
        }
        free.sort_by_key(|pos| pos.manhattan(near));
        for (place, home) in homeless.into_iter().zip(free) {
            *place = home;
        }
        Ok(())
    }
}

fn named(name: &str) -> Outcome<String> {
    if name.trim().is_empty() {
        return Err(DungeonEditError::EmptyName);
    }
    Ok(name.to_owned())
}

/// Refuses a rule that a saved file could not be read back with.
fn check_size(rule: &Rule) -> Outcome {
    let read = rule.to_string().parse::<Rule>();
    read.map(drop).map_err(|_| DungeonEditError::RuleTooLarge)
}
