//! Which of a plan's ways each tile between its rooms belongs to.

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;

use crate::{
    Pos,
    dungeon::{Dungeon, Room},
};

pub struct Corridors {
    pub all: Vec<Corridor>,
    /// For each tile of a region's room, that room's index in the dungeon.
    rooms: FxHashMap<Pos, usize>,
}

/// Connected floor outside the regions' rooms.
#[derive(Default)]
pub struct Corridor {
    pub tiles: Vec<Pos>,
    /// The regions that it meets: two for a way, and one for a closet.
    pub regions: BTreeSet<String>,
}

impl Corridors {
    pub fn of(dungeon: &Dungeon) -> Self {
        let mut rooms = FxHashMap::default();
        for (index, room) in dungeon.rooms.iter().enumerate() {
            let is_its = |&pos: &Pos| !room.region.is_empty() && room.owns(dungeon.tile(pos));
            rooms.extend(room.rect.positions().filter(is_its).map(|pos| (pos, index)));
        }
        let stairs = dungeon.stairs.iter();
        let other_ends: FxHashMap<Pos, Pos> =
            (stairs.flat_map(|it| [(it.from, it.to), (it.to, it.from)])).collect();
        let mut left = BTreeSet::from_iter(dungeon.floor().filter(|pos| !rooms.contains_key(pos)));
        let mut all = Vec::new();
        while let Some(first) = left.pop_first() {
            let (mut corridor, mut queue) = (Corridor::default(), vec![first]);
            while let Some(pos) = queue.pop() {
                corridor.tiles.push(pos);
                for next in pos
                    .neighbours()
                    .into_iter()
                    .chain(other_ends.get(&pos).copied())
                {
                    let met = rooms.get(&next).map(|&index| &dungeon.rooms[index].region);
                    corridor.regions.extend(met.cloned());
                    queue.extend(left.take(&next));
                }
            }
            all.push(corridor);
        }
        Self { all, rooms }
    }

    /// The region's room that `pos` lies in, or that stands round it as round a pillar.
    pub fn room_at<'a>(&self, dungeon: &'a Dungeon, pos: Pos) -> Option<&'a Room> {
        let around = || {
            dungeon
                .room_at(pos)
                .filter(|_| !dungeon.tile(pos).is_walkable())
        };
        let own = self.rooms.get(&pos).map(|&index| &dungeon.rooms[index]);
        own.or_else(around).filter(|room| !room.region.is_empty())
    }

    /// The one at `pos` or beside it, since a corridor is a thin thing to hit.
    pub fn near(&self, pos: Pos) -> Option<&Corridor> {
        let holding = |pos| self.all.iter().find(|it| it.tiles.contains(&pos));
        [pos].into_iter().chain(pos.neighbours()).find_map(holding)
    }
}
