//! Finding the room of a tile at once.

use crate::{Grid, Pos, dungeon::Dungeon};

/// The index of the room that each tile is floor of.
pub(super) struct RoomMap(Grid<Option<u32>>);

impl RoomMap {
    pub fn of(dungeon: &Dungeon) -> Self {
        let mut map = dungeon.tiles.same_size(None);
        for (index, room) in (0..).zip(&dungeon.rooms) {
            let tiles = room.rect.intersection(map.bounds()).positions();
            for pos in tiles.filter(|&pos| room.owns(dungeon.tiles[pos])) {
                map[pos] = Some(index);
            }
        }
        Self(map)
    }

    pub fn at(&self, pos: Pos) -> Option<usize> {
        Some((*self.0.get(pos)?)? as usize)
    }
}
