//! Adding, moving, resizing and deleting rooms.

use super::{DungeonEditError, End, Outcome, cut_corridors::CutCorridors, outline::Outline};
use crate::{
    Pos, Rect,
    dungeon::{Dungeon, Link, Room, RoomId, Tile, layout::unused_ids},
};

impl Dungeon {
    pub(super) fn room_mut(&mut self, id: RoomId) -> Outcome<&mut Room> {
        let found = self.rooms.iter_mut().find(|room| room.id == id);
        found.ok_or(DungeonEditError::Missing)
    }

    pub(super) fn floor_of(&self, id: RoomId) -> Outcome<Rect> {
        Ok(self.room(id).ok_or(DungeonEditError::Missing)?.rect)
    }

    /// The id that the next room to be added gets.
    pub(crate) fn next_room_id(&self) -> RoomId {
        unused_ids(&self.rooms).next().unwrap_or(RoomId(0))
    }

    pub(super) fn add_room(&mut self, floor: Rect) -> Outcome {
        let id = self.next_room_id();
        self.check_site(id, floor)?;
        let gap = |room: &&Room| room.rect.distance(floor.centre());
        let storey = self.floor_at(floor.centre());
        let near = (self.rooms.iter()).filter(|room| self.floor_at(room.rect.centre()) == storey);
        let nearest = near.min_by_key(gap).map(|room| room.id);
        let mut cuts = CutCorridors::default();
        self.build(&Outline::bare(floor), &mut cuts)?;
        self.rooms.push(Room::new(id, floor, true));
        let is_on_a_corridor = !cuts.list.is_empty();
        self.reattach(End::Room(floor), &mut cuts, false)?;
        if let Some(nearest) = nearest.filter(|_| !is_on_a_corridor) {
            self.join(id, nearest)?;
        }
        cuts.check_all_hung()?;
        self.rehome(floor)
    }

    pub(super) fn move_room(&mut self, id: RoomId, corner: Pos) -> Outcome {
        let old = self.outline(id)?;
        let by = corner - old.rect.corner();
        self.relay_room(id, &old.moved(by), by)
    }

    pub(super) fn resize_room(&mut self, id: RoomId, floor: Rect) -> Outcome {
        self.check_site(id, floor)?;
        self.relay_room(id, &self.outline(id)?.resized(floor), Pos::default())
    }

    /// Gives a room a `new` outline. What is in it moves `by` so much.
    fn relay_room(&mut self, id: RoomId, new: &Outline, by: Pos) -> Outcome {
        let old = self.outline(id)?;
        if old.rect == new.rect {
            return Ok(());
        }
        self.check_site(id, new.rect)?;
        let rooms = self.rooms.clone();
        let inner = self.doors.iter().filter(|door| old.contains(door.pos));
        let inner: Vec<_> = inner.cloned().collect();
        let mut cuts = CutCorridors::default();
        self.demolish(id, &mut cuts)?;
        self.build(new, &mut cuts)?;
        self.move_things(|pos| if old.contains(pos) { pos + by } else { pos });
        for mut door in inner {
            let place = (self.doors.iter_mut()).find(|laid| laid.pos == door.pos + by);
            match place.filter(|laid| new.contains(laid.pos)) {
                Some(laid) => {
                    door.pos = laid.pos;
                    *laid = door;
                }
                None if door.is_worked() => return Err(DungeonEditError::NoPlaceForDoor(door.pos)),
                None => {}
            }
        }
        self.rooms = rooms;
        self.room_mut(id)?.rect = new.rect;
        (cuts.list).retain(|cut| cut.end != End::Room(old.rect));
        self.reattach(End::Room(new.rect), &mut cuts, false)?;
        cuts.check_all_hung()?;
        self.mark_shape(id)?;
        self.rehome(new.rect)
    }

    /// Deletes a room with its objects, props and stairs, and joins what it alone had joined. Keys,
    /// the start and the goal move next door.
    pub(super) fn delete_room(&mut self, id: RoomId) -> Outcome {
        let outline = self.outline(id)?;
        let mut cuts = CutCorridors::default();
        self.demolish(id, &mut cuts)?;
        self.drop_furnishings(|pos| outline.contains(pos));
        self.links.retain(|&Link(a, b)| a != id && b != id);
        cuts.list.retain(|cut| match cut.end {
            End::Room(other) => other != outline.rect,
            End::Tile(pos) => self.tile(pos).is_walkable(),
        });
        let Some(hub) = cuts.choose_hub() else {
            return self.rehome(outline.rect);
        };
        self.reattach(hub, &mut cuts, true)?;
        self.rehome(hub.rect())
    }

    /// Accepts `floor` as a place for the room `id`.
    pub(crate) fn check_site(&self, id: RoomId, floor: Rect) -> Outcome {
        if floor.w < 1 || floor.h < 1 {
            return Err(DungeonEditError::EmptyRoom);
        }
        let is_in_the_way = |room: &&Room| room.id != id && room.rect.grown(1).overlaps(floor);
        match self.rooms.iter().find(is_in_the_way) {
            Some(room) => Err(DungeonEditError::RoomInTheWay(room.title())),
            None => Ok(()),
        }
    }

    /// Takes a room and its corridors off the map. What stood in it is left without floor.
    fn demolish(&mut self, id: RoomId, cuts: &mut CutCorridors) -> Outcome {
        let outline = self.outline(id)?;
        self.sever(&outline, outline.ring(), cuts);
        self.rooms.retain(|room| room.id != id);
        for (pos, _) in outline.tiles() {
            self.set_tile(pos, Tile::Wall);
        }
        self.clear_walls(outline.rect);
        Ok(())
    }

    /// Lays a walled floor, and adds the corridors that it cuts to `cuts`.
    fn build(&mut self, outline: &Outline, cuts: &mut CutCorridors) -> Outcome {
        self.make_space(outline.rect)?;
        let first_cut = cuts.list.len();
        self.sever(outline, outline.ring(), cuts);
        for (pos, tile) in outline.tiles() {
            if let Some(buried) = self.set_tile(pos, tile) {
                cuts.unbury(buried, first_cut);
            }
        }
        self.wall_in(outline.rect);
        Ok(())
    }
}
