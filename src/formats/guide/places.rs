//! A dungeon as a reader thinks of it: rooms, the passages between them, and doors.

use std::collections::{BTreeSet, VecDeque};

use crate::{
    Direction, Grid, Pos, Rect,
    dungeon::{Door, Dungeon, Tile},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::formats) enum Kind {
    /// With its index in the dungeon's list. Floor that the list leaves out is a room too.
    Room(Option<usize>),
    /// All the corridors that join with no door between them.
    Passage,
    /// With the index of one of its tiles in the dungeon's list.
    Door(usize),
}

pub(in crate::formats) struct Place {
    pub id: usize,
    pub kind: Kind,
    /// One of its tiles.
    pub first: Pos,
    pub rect: Rect,
    /// One to each place that it touches, and one for each stair that has an end in it.
    pub ways: Vec<Way>,
    /// Only a room has one.
    pub number: Option<usize>,
    /// Its own number, or that of the room from which it is first reached.
    pub nearest: Option<usize>,
}

#[derive(Clone, Copy, Debug)]
pub(in crate::formats) struct Way {
    pub to: usize,
    /// The tile at which it arrives.
    pub arrival: Pos,
    pub by: Step,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::formats) enum Step {
    Heading(Direction),
    /// With its index in the dungeon's list.
    Stair(usize),
}

pub(in crate::formats) struct Places {
    pub all: Vec<Place>,
    ids: Grid<Option<u32>>,
}

impl Places {
    /// Its rooms have no numbers yet.
    pub fn of(dungeon: &Dungeon) -> Self {
        let (all, ids) = (Vec::new(), dungeon.tiles.same_size(None));
        let mut places = Self { all, ids };
        for (index, room) in dungeon.rooms.iter().enumerate() {
            let tiles = room
                .rect
                .positions()
                .filter(|&pos| room.owns(dungeon.tile(pos)));
            places.add(Kind::Room(Some(index)), &Vec::from_iter(tiles));
        }
        for (door, tiles) in Door::wholes(dungeon.doors.iter()) {
            let index = dungeon.doors.element_offset(door).unwrap_or_default();
            places.add(Kind::Door(index), &tiles);
        }
        let footing = dungeon.footing();
        let is_room = |pos| dungeon.tile(pos) == Tile::Floor;
        for first in dungeon.floor().filter(|&pos| footing[pos]) {
            let joins = |pos| {
                is_room(pos) == is_room(first) && (is_room(pos) || footing.get(pos) == Some(&true))
            };
            let tiles = places.unclaimed(first, joins);
            places.add(
                if is_room(first) {
                    Kind::Room(None)
                } else {
                    Kind::Passage
                },
                &tiles,
            );
        }
        places.join(dungeon, &footing);
        places
    }

    pub fn at(&self, pos: Pos) -> Option<&Place> {
        Some(&self.all[(*self.ids.get(pos)?)? as usize])
    }

    /// The index in the dungeon's list of the room that `pos` is floor of.
    pub fn listed_room_at(&self, pos: Pos) -> Option<usize> {
        match self.at(pos)?.kind {
            Kind::Room(index) => index,
            _ => None,
        }
    }

    /// Numbers `rooms` from 1.
    pub fn number(&mut self, rooms: &[usize]) {
        for (number, &id) in (1..).zip(rooms) {
            (self.all[id].number, self.all[id].nearest) = (Some(number), Some(number));
        }
        let mut queue = VecDeque::from(rooms.to_vec());
        while let Some(id) = queue.pop_front() {
            for way in self.all[id].ways.clone() {
                if self.all[way.to].nearest.is_none() {
                    self.all[way.to].nearest = self.all[id].nearest;
                    queue.push_back(way.to);
                }
            }
        }
    }

    /// The tiles of no place that can be reached from `first` over those for which `joins` holds.
    fn unclaimed(&mut self, first: Pos, joins: impl Fn(Pos) -> bool) -> Vec<Pos> {
        let (mut tiles, mut next, id) = (Vec::new(), vec![first], self.all.len() as u32);
        while let Some(pos) = next.pop() {
            if self.ids.get(pos) == Some(&None) && joins(pos) {
                self.ids[pos] = Some(id);
                tiles.push(pos);
                next.extend(pos.neighbours());
            }
        }
        tiles
    }

    fn add(&mut self, kind: Kind, tiles: &[Pos]) {
        let (id, Some(&first)) = (self.all.len(), tiles.first()) else {
            return;
        };
        tiles
            .iter()
            .for_each(|&pos| self.ids[pos] = Some(id as u32));
        self.all.push(Place {
            id,
            kind,
            first,
            rect: Rect::holding(tiles),
            ways: Vec::new(),
            number: None,
            nearest: None,
        });
    }

    fn join(&mut self, dungeon: &Dungeon, footing: &Grid<bool>) {
        let steps = dungeon.floor().filter(|&pos| footing[pos]);
        let steps =
            steps.flat_map(|pos| Direction::ALL.map(|it| (pos, pos.step(it), Step::Heading(it))));
        let stairs = dungeon
            .stairs
            .iter()
            .enumerate()
            .flat_map(|(index, stair)| {
                [(stair.from, stair.to), (stair.to, stair.from)]
                    .map(|(from, to)| (from, to, Step::Stair(index)))
            });
        let mut joined = BTreeSet::new();
        for (pos, arrival, by) in steps.chain(stairs) {
            if let [Some(from), Some(to)] = [pos, arrival].map(|pos| Some(self.at(pos)?.id))
                && (matches!(by, Step::Stair(_))
                    || from != to && footing[arrival] && joined.insert((from, to)))
            {
                self.all[from].ways.push(Way { to, arrival, by });
            }
        }
    }
}
