//! Each room as a player meets it: its floor, its ways in, and its place in the puzzle.

use super::{
    room_map::RoomMap,
    walks::{Doors, Walks},
};
use crate::{
    Direction, Pos,
    dungeon::{
        Door, Dungeon,
        theme::{
            furnishing::{Role, Situation},
            piece::Size,
        },
    },
    grid::touching,
};

pub(crate) struct Site {
    /// Its index in [`Dungeon::rooms`].
    pub room: usize,
    /// Its floor. Of a room that walls cut in pieces, this is the largest.
    pub tiles: Vec<Pos>,
    pub(super) ways: Vec<Way>,
    /// The way by which a player first comes in, or leaves the room where he starts.
    pub(super) entrance: Option<Way>,
    /// The room that he comes from.
    pub after: Option<usize>,
    /// The one that counts most is first.
    pub(super) situations: Vec<Situation>,
}

/// A step out of a room.
#[derive(Clone, Copy, Debug)]
pub(super) struct Way {
    pub inside: Pos,
    pub heading: Direction,
    pub is_locked: bool,
    pub is_secret: bool,
}

pub(crate) struct Sites {
    /// One for each room, nearest to the start first.
    pub all: Vec<Site>,
    /// The floor that only secret doors lead to, nearest first.
    pub hidden: Vec<Pos>,
}

impl Site {
    pub fn is(&self, situation: Situation) -> bool {
        self.situations.contains(&situation)
    }

    /// Whether the walk to it deserves a chest, or its `role` calls for one.
    pub fn earns_chest(&self, role: Option<&Role>) -> bool {
        // An item is reward enough, unless it took a key to get at it.
        let is_owed = !self.is(Situation::Key) || self.is(Situation::BehindLock);
        self.is(Situation::DeadEnd) && is_owed || role.is_some_and(|role| role.chest)
    }

    pub(super) fn size(&self, dungeon: &Dungeon) -> Size {
        let rect = dungeon.rooms[self.room].rect;
        match (rect.w.min(rect.h), self.tiles.len()) {
            (..=3, _) | (_, ..20) => Size::Small,
            (7.., 56..) => Size::Large,
            _ => Size::Medium,
        }
    }

    /// Its floor and its ways out, with no place in the puzzle yet.
    fn of(dungeon: &Dungeon, room: usize, rooms: &RoomMap, doors: &Doors) -> Self {
        let rect = dungeon.rooms[room].rect;
        let mut tiles = Vec::from_iter(rect.positions().filter(|&pos| rooms.at(pos) == Some(room)));
        if tiles.len() as i32 != rect.area() {
            let largest = touching(&tiles).into_iter().max_by_key(Vec::len);
            tiles = largest.unwrap_or_default();
        }
        let mut ways = Vec::new();
        for &inside in &tiles {
            for (heading, outside) in Direction::ALL.into_iter().zip(inside.neighbours()) {
                if dungeon.tile(outside).is_walkable() && rooms.at(outside) != Some(room) {
                    let door = doors.get(&outside);
                    ways.push(Way {
                        inside,
                        heading,
                        is_locked: door.is_some_and(|door| is_lock(door)),
                        is_secret: door.is_some_and(|door| door.secret),
                    });
                }
            }
        }
        Self {
            room,
            tiles,
            entrance: ways
                .iter()
                .find(|way| !way.is_secret)
                .or(ways.first())
                .copied(),
            ways,
            after: None,
            situations: vec![Situation::Anywhere],
        }
    }

    fn is_dead_end(&self) -> bool {
        let outside = self.ways.iter().map(|way| way.inside.step(way.heading));
        let ends = [Situation::Start, Situation::Boss, Situation::Stairs];
        !ends.into_iter().any(|end| self.is(end)) && touching(&Vec::from_iter(outside)).len() == 1
    }
}

impl Sites {
    pub fn of(dungeon: &Dungeon) -> Self {
        let rooms = RoomMap::of(dungeon);
        let doors: Doors = dungeon.doors.iter().map(|door| (door.pos, door)).collect();
        let site = |room| Site::of(dungeon, room, &rooms, &doors);
        let mut all: Vec<Site> = (0..dungeon.rooms.len()).map(site).collect();
        // Neither furniture nor the start's place in its room may change what a site is.
        let first_room = rooms.at(dungeon.start).map(|room| &all[room].tiles);
        let first_room = first_room.filter(|tiles| tiles.contains(&dungeon.start));
        let origin = first_room.map_or(dungeon.start, |tiles| tiles[tiles.len() / 2]);
        let walks = Walks::of(dungeon, origin, &doors);

        let mut marks = vec![
            (rooms.at(dungeon.start), Situation::Start),
            (rooms.at(dungeon.goal), Situation::Boss),
        ];
        marks.extend((dungeon.stair_ends()).map(|pos| (rooms.at(pos), Situation::Stairs)));
        marks.extend((dungeon.items.iter()).map(|item| (rooms.at(item.pos), Situation::Key)));
        let mut steps = vec![u32::MAX; all.len()];
        for site in &mut all {
            let Some((walk, first)) = walks.first_to(&site.tiles) else {
                continue;
            };
            steps[site.room] = walk.steps(first).unwrap_or(0);
            if walks.is_hidden(first) {
                site.situations.push(Situation::Secret);
            }
            let mut is_locked = false;
            for pos in walk.way_back(first).skip(1) {
                if pos.manhattan(first) == 1 {
                    let is_it = |way: &&Way| (way.inside, first.step(way.heading)) == (first, pos);
                    site.entrance = site.ways.iter().find(is_it).copied().or(site.entrance);
                }
                is_locked |= doors.get(&pos).is_some_and(|door| is_lock(door));
                site.after = rooms.at(pos);
                if site.after.is_some() {
                    break;
                }
            }
            if is_locked {
                site.situations.push(Situation::BehindLock);
                marks.push((site.after, Situation::BeforeLock));
            }
        }
        for (room, situation) in marks {
            room.into_iter()
                .for_each(|room| all[room].situations.push(situation));
        }
        for site in &mut all {
            if site.is_dead_end() {
                site.situations.push(Situation::DeadEnd);
            }
            site.situations.sort_unstable();
            site.situations.dedup();
        }
        all.sort_by_key(|site| steps[site.room]);
        let hidden = walks.hidden().collect();
        Self { all, hidden }
    }
}

fn is_lock(door: &Door) -> bool {
    door.requires.is_some() || door.spends.is_some()
}
