//! From a layout's rooms and tiles to a [`Dungeon`].

use rustc_hash::FxHashSet;

use super::{Edge, TracedRoom, pins::Pins, unused_ids};
use crate::{
    Grid, Pos, Rect,
    dungeon::{Door, Dungeon, Link, Prop, Room, RoomId, Tile, dig::End},
};

/// What a layout knows besides its tiles. Edges join indices of `rooms`.
pub(super) struct Layout<'a> {
    /// The spawned rooms, then the held ones.
    pub rooms: &'a [TracedRoom],
    pub links: Vec<Edge>,
    /// The rooms of the start and the goal.
    pub ends: Edge,
    /// The links that have no corridor yet.
    pub undug: &'a [Edge],
    /// Gives rooms their templates' furniture, which the start and the goal then keep off.
    pub dress: &'a dyn Fn(&mut Dungeon),
}

impl Layout<'_> {
    pub fn assemble(self, tiles: Grid<Tile>, pins: Option<&Pins>) -> Dungeon {
        let mut dungeon = Dungeon::new(tiles, Pos::default(), Pos::default());
        let held = pins.map_or(&[][..], |pins| &pins.rooms);
        let ids = add_rooms(&mut dungeon, self.rooms, held);
        if let Some(pins) = pins {
            pins.restore(&mut dungeon);
        }
        (self.dress)(&mut dungeon);
        let door =
            |pos| (pins.and_then(|pins| pins.door(pos))).unwrap_or_else(|| Door::new(pos, None));
        dungeon.doors = dungeon.tiles.positions_of(&Tile::Door).map(door).collect();
        let link = |[a, b]: Edge| Link(ids[a].min(ids[b]), ids[a].max(ids[b]));
        dungeon.links = self.links.into_iter().map(link).collect();

        let [first, last] = self.ends.map(|room| self.rooms[room].rect);
        let (start, goal) = if first == last {
            (
                first.corner(),
                Pos::new(last.right() - 1, last.bottom() - 1),
            )
        } else {
            (first.centre(), last.centre())
        };
        dungeon.start = free_tile(&dungeon, first, start);
        dungeon.goal = free_tile(&dungeon, last, goal);
        if pins.is_some() {
            let undug = self.undug.iter();
            let undug = undug.map(|edge| edge.map(|room| End::Room(self.rooms[room].rect)));
            dig_to_held(&mut dungeon, undug, held);
        }
        dungeon
    }
}

/// Digs the corridors that the layout could not. A room that its designer walled up stays so,
/// and the proof says that it does.
fn dig_to_held(dungeon: &mut Dungeon, undug: impl Iterator<Item = [End; 2]>, held: &[Room]) {
    let worn = FxHashSet::default();
    for [from, to] in undug {
        dungeon.dig(from, to, &worn).ok();
    }
    // A painted wall may split a room, whose parts then each need a way in.
    let flood = |dungeon: &Dungeon| dungeon.flood(Rect::at(dungeon.start), |_| true);
    let mut reached = flood(dungeon);
    for room in held {
        let inner = room.rect.grown(-1);
        for pos in room.rect.positions().filter(|&pos| !inner.contains(pos)) {
            if dungeon.tile(pos).is_walkable() && !reached[pos] {
                let nearest = (dungeon.floor())
                    .filter(|&other| {
                        reached.get(other) == Some(&true) && !room.rect.contains(other)
                    })
                    .min_by_key(|other| other.manhattan(pos));
                if let Some(other) = nearest {
                    let end =
                        (dungeon.room_at(other)).map_or(End::Tile(other), |to| End::Room(to.rect));
                    dungeon.dig(End::Tile(pos), end, &worn).ok();
                    reached = flood(dungeon);
                }
            }
        }
    }
}

/// Adds the kept rooms, main rooms first, and gives the id of each.
fn add_rooms(dungeon: &mut Dungeon, rooms: &[TracedRoom], held: &[Room]) -> Vec<RoomId> {
    let spawned = &rooms[..rooms.len() - held.len()];
    let mut kept: Vec<usize> = (0..spawned.len()).filter(|&i| spawned[i].kept).collect();
    kept.sort_by_key(|&i| (!spawned[i].main, spawned[i].rect.y, spawned[i].rect.x));
    let mut ids = vec![RoomId(0); spawned.len()];
    for (index, id) in kept.into_iter().zip(unused_ids(held)) {
        let TracedRoom { rect, main, .. } = spawned[index];
        ids[index] = id;
        dungeon.rooms.push(Room::new(id, rect, main));
    }
    ids.extend(held.iter().map(|room| room.id));
    dungeon.rooms.extend_from_slice(held);
    dungeon.rooms.sort_by_key(|room| room.id);
    ids
}

/// The clear floor of `room` that is nearest to `wanted`.
fn free_tile(dungeon: &Dungeon, room: Rect, wanted: Pos) -> Pos {
    let is_free = |&pos: &Pos| {
        dungeon.tile(pos).holds_things()
            && dungeon.item_at(pos).is_none()
            && dungeon.object_at(pos).is_none()
            && !dungeon.prop_at(pos).is_some_and(Prop::fills_tile)
    };
    let free = room.positions().filter(is_free);
    (free.min_by_key(|pos| pos.manhattan(wanted))).unwrap_or(wanted)
}
