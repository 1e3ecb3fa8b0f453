//! What lies round a change to the tiles.

use crate::{
    Pos, Rect,
    dungeon::{Dungeon, Room, Tile},
};

impl Dungeon {
    /// Clears the walls in and round `changed` that no floor needs and no plain room holds.
    pub(super) fn clear_walls(&mut self, changed: Rect) {
        let near = changed.grown(1).intersection(self.tiles.bounds());
        let plain = self.rooms_over(near).filter(|room| !room.shaped);
        let rooms: Vec<Rect> = plain.map(|room| room.rect).collect();
        for pos in near.positions() {
            if self.tiles[pos] == Tile::Wall
                && !self.touches_floor(pos)
                && !rooms.iter().any(|room| room.contains(pos))
            {
                self.tiles[pos] = self.ground();
            }
        }
    }

    /// The room that `pos` is part of. A corridor may cross a corner of a shaped room's rectangle.
    pub(crate) fn room_of(&self, pos: Pos) -> Option<&Room> {
        (self.room_at(pos)).filter(|room| !room.shaped || self.tile(pos) == Tile::Floor)
    }
}
