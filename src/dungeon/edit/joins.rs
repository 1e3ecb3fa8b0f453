//! Joining and parting rooms.

use rustc_hash::FxHashSet;

use super::{DungeonEditError, End, Outcome, cut_corridors::CutCorridors};
use crate::{
    Grid, Pos, Rect,
    dungeon::{Dungeon, Link, Room, RoomId, Tile},
};

impl Dungeon {
    /// Whether a corridor leads from one room to the other through no third.
    pub(crate) fn are_joined(&self, a: RoomId, b: RoomId) -> bool {
        (self.room(a)).is_some_and(|room| self.next_door(room.rect).contains(&b))
    }

    /// The corridors that lead from `floor`, and the first tile of each room that they reach.
    fn corridors_from(&self, floor: Rect) -> Grid<bool> {
        let mut in_room = self.tiles.same_size(false);
        for room in &self.rooms {
            for pos in room.rect.intersection(in_room.bounds()).positions() {
                in_room[pos] = !room.shaped || self.tile(pos) == Tile::Floor;
            }
        }
        self.flood(floor, |pos| !in_room[pos])
    }

    fn next_door(&self, floor: Rect) -> Vec<RoomId> {
        let reached = self.corridors_from(floor);
        let is_reached = |room: &&Room| {
            let is_own = |&pos: &Pos| !room.shaped || self.tile(pos) == Tile::Floor;
            let mut own = room.rect.positions().filter(is_own);
            room.rect != floor && own.any(|pos| reached.get(pos) == Some(&true))
        };
        let rooms = self.rooms.iter().filter(is_reached);
        rooms.map(|room| room.id).collect()
    }

    pub(super) fn join(&mut self, a: RoomId, b: RoomId) -> Outcome {
        let (from, to) = (self.floor_of(a)?, self.floor_of(b)?);
        if a == b || self.are_joined(a, b) {
            return Err(DungeonEditError::AlreadyJoined);
        }
        if self.floor_at(from.centre()) != self.floor_at(to.centre()) {
            return Err(DungeonEditError::DifferentFloors);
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
        let outline = self.outline(a)?;
        let mouths = outline.ring().filter(|&pos| shared.get(pos) == Some(&true));
        self.sever(&outline, mouths, &mut CutCorridors::default());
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
        self.rehome(floor)
    }
}
