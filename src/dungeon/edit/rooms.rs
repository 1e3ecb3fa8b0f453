//! Adding, moving, resizing, deleting, joining and parting rooms.

use rustc_hash::FxHashSet;

use super::{
    DungeonEditError, End, Outcome,
    tether::{Tethers, ring},
};
use crate::{
    Grid, Pos, Rect,
    dungeon::{Dungeon, Link, Room, RoomId, Tile, layout::unused_ids},
};

impl Dungeon {
    pub(super) fn room_mut(&mut self, id: RoomId) -> Outcome<&mut Room> {
        let found = self.rooms.iter_mut().find(|room| room.id == id);
        found.ok_or(DungeonEditError::Missing)
    }

    fn floor_of(&self, id: RoomId) -> Outcome<Rect> {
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
        let nearest = self.rooms.iter().min_by_key(gap).map(|room| room.id);
        let mut tethers = Tethers::default();
        self.build(floor, |_| Tile::Floor, &mut tethers)?;
        self.rooms.push(Room::new(id, floor, true));
        match (tethers.list.is_empty(), nearest) {
            (false, _) => self.reattach(End::Room(floor), tethers, false)?,
            (true, Some(nearest)) => self.join(id, nearest)?,
            (true, None) => {}
        }
        self.rehome(floor.centre())
    }

    pub(super) fn move_room(&mut self, id: RoomId, corner: Pos) -> Outcome {
        let old = self.floor_of(id)?;
        let by = corner - old.corner();
        self.relay_room(id, old.moved(by), by, old.moved(by))
    }

    pub(super) fn resize_room(&mut self, id: RoomId, floor: Rect) -> Outcome {
        // A pillar by the new wall could block a door.
        let inner = self.floor_of(id)?.intersection(floor.grown(-1));
        self.relay_room(id, floor, Pos::default(), inner)
    }

    /// Gives a room a new `floor`. Its contents move `by` so much, and within `copied` its own
    /// tiles do too.
    fn relay_room(&mut self, id: RoomId, floor: Rect, by: Pos, copied: Rect) -> Outcome {
        let old = self.floor_of(id)?;
        if old == floor {
            return Ok(());
        }
        self.check_site(id, floor)?;
        let before = self.clone();
        let mut tethers = Tethers::default();
        self.demolish(id, &mut tethers)?;
        let tile = |pos| match before.tile(pos - by) {
            tile @ (Tile::Wall | Tile::Door) if copied.contains(pos) => tile,
            _ => Tile::Floor,
        };
        self.build(floor, tile, &mut tethers)?;
        self.move_contents(|pos| old.contains(pos) && !before.is_door(pos), by);
        for (pos, rule) in before.locks().filter(|&(pos, _)| old.contains(pos)) {
            if copied.contains(pos + by) {
                self.set_rule(pos + by, Some(rule.clone()))?;
            }
        }
        self.rooms = before.rooms;
        self.room_mut(id)?.rect = floor;
        tethers.list.retain(|tether| tether.end != End::Room(old));
        self.reattach(End::Room(floor), tethers, false)?;
        self.rehome(floor.centre())
    }

    fn is_door(&self, pos: Pos) -> bool {
        self.tile(pos) == Tile::Door
    }

    /// Deletes a room with its objects, and joins what it alone had joined. Keys, the start and
    /// the goal move next door.
    pub(super) fn delete_room(&mut self, id: RoomId) -> Outcome {
        let floor = self.floor_of(id)?;
        let mut tethers = Tethers::default();
        self.demolish(id, &mut tethers)?;
        self.objects.retain(|object| !floor.contains(object.pos));
        self.links.retain(|&Link(a, b)| a != id && b != id);
        tethers.list.retain(|tether| match tether.end {
            End::Room(other) => other != floor,
            End::Tile(pos) => self.tile(pos).is_walkable(),
        });
        let unlocked = tethers.list.iter().find(|tether| tether.lock.is_none());
        let Some(hub) = unlocked.or(tethers.list.first()).map(|tether| tether.end) else {
            return self.rehome(floor.centre());
        };
        self.reattach(hub, tethers, true)?;
        self.rehome(hub.rect().centre())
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
    fn demolish(&mut self, id: RoomId, tethers: &mut Tethers) -> Outcome {
        let floor = self.floor_of(id)?;
        self.sever(floor, &ring(floor).collect::<Vec<_>>(), tethers);
        self.rooms.retain(|room| room.id != id);
        for pos in floor.positions() {
            self.set_tile(pos, Tile::Wall);
        }
        self.clear_walls(floor);
        Ok(())
    }

    /// Lays a walled floor, and adds the corridors that it cuts to `tethers`.
    fn build(&mut self, floor: Rect, tile: impl Fn(Pos) -> Tile, tethers: &mut Tethers) -> Outcome {
        self.make_space(floor)?;
        let first_cut = tethers.list.len();
        self.sever(floor, &ring(floor).collect::<Vec<_>>(), tethers);
        for pos in floor.positions() {
            let buried_lock = self.set_tile(pos, tile(pos));
            if let (Some(lock), Some(cut)) = (buried_lock, tethers.list.get_mut(first_cut)) {
                cut.lock.get_or_insert(lock);
            }
        }
        self.wall_in(floor);
        Ok(())
    }

    /// Whether a corridor leads from one room to the other through no third.
    pub(crate) fn are_joined(&self, a: RoomId, b: RoomId) -> bool {
        (self.room(a)).is_some_and(|room| self.next_door(room.rect).contains(&b))
    }

    /// The corridors that lead from `floor`, and the first tile of each room that they reach.
    fn corridors_from(&self, floor: Rect) -> Grid<bool> {
        let mut in_room = self.tiles.same_size(false);
        for room in &self.rooms {
            in_room.fill(room.rect, true);
        }
        self.flood(floor, |pos| !in_room[pos])
    }

    fn next_door(&self, floor: Rect) -> Vec<RoomId> {
        let reached = self.corridors_from(floor);
        let is_reached = |room: &&Room| {
            room.rect != floor && (room.rect.positions()).any(|pos| reached.get(pos) == Some(&true))
        };
        let rooms = self.rooms.iter().filter(is_reached);
        rooms.map(|room| room.id).collect()
    }

    pub(super) fn join(&mut self, a: RoomId, b: RoomId) -> Outcome {
        let (from, to) = (self.floor_of(a)?, self.floor_of(b)?);
        if a == b || self.are_joined(a, b) {
            return Err(DungeonEditError::AlreadyJoined);
        }
        let dug = self.dig(End::Room(from), End::Room(to), &FxHashSet::default())?;
        if dug.is_empty() {
            return Err(DungeonEditError::NoWay);
        }
        let link = Link(a.min(b), a.max(b));
        if !self.links.contains(&link) {
            self.links.push(link);
        }
        Ok(())
    }

    pub(super) fn part(&mut self, a: RoomId, b: RoomId) -> Outcome {
        let (floor, other) = (self.floor_of(a)?, self.floor_of(b)?);
        let neighbours = self.next_door(floor);
        if !neighbours.contains(&b) {
            return Err(DungeonEditError::NotJoined);
        }
        let shared = self.corridors_from(other);
        let mouths: Vec<Pos> =
            (ring(floor).filter(|&pos| shared.get(pos) == Some(&true))).collect();
        self.sever(floor, &mouths, &mut Tethers::default());
        // Other rooms on the same corridor get one of their own, where there is a way for it.
        for neighbour in neighbours.into_iter().filter(|&id| id != b) {
            let mut joined = self.clone();
            if joined.join(a, neighbour).is_ok() && !joined.are_joined(a, b) {
                *self = joined;
            }
        }
        if self.are_joined(a, b) {
            return Err(DungeonEditError::SharedCorridor);
        }
        (self.links).retain(|&link| link != Link(a, b) && link != Link(b, a));
        self.rehome(floor.centre())
    }
}
