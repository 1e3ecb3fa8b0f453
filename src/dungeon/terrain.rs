//! Changing tiles while the map stays whole: large enough, walled in, and with its doors listed.

use crate::{
    Grid, Pos, Rect,
    dungeon::{Door, Dungeon, Room, SmallRooms, Tile, layout::MAX_SIDE},
};

/// The map would pass [`MAX_SIDE`].
pub(super) struct TooLarge;

impl Dungeon {
    /// Grows the map downwards and rightwards until it holds `floor` and a wall round it.
    pub(super) fn make_space(&mut self, floor: Rect) -> Result<(), TooLarge> {
        let needed = self.tiles.bounds().union(floor.grown(1));
        if needed == self.tiles.bounds() {
            return Ok(());
        }
        self.regrid(needed, |pos| pos)
    }

    /// Makes the map as large as `needed`, with each tile at its `new_place`.
    pub(super) fn regrid(
        &mut self,
        needed: Rect,
        new_place: impl Fn(Pos) -> Pos,
    ) -> Result<(), TooLarge> {
        if needed.right().max(needed.bottom()) > MAX_SIDE {
            return Err(TooLarge);
        }
        let mut tiles = Grid::new(needed.right(), needed.bottom(), self.ground());
        for (pos, &tile) in self
            .tiles
            .iter()
            .filter(|(_, tile)| **tile != self.ground())
        {
            if let Some(place) = tiles.get_mut(new_place(pos)) {
                *place = tile;
            }
        }
        self.tiles = tiles;
        Ok(())
    }

    /// What lies where nothing was dug.
    pub(super) fn ground(&self) -> Tile {
        let mode = self.recipe.as_ref().map(|recipe| recipe.layout.small_rooms);
        match mode {
            Some(SmallRooms::Labyrinth) => Tile::Wall,
            _ => Tile::Void,
        }
    }

    /// Sets a tile of the map, and gives any door that was there.
    pub(super) fn set_tile(&mut self, pos: Pos, tile: Tile) -> Option<Door> {
        let was = std::mem::replace(self.tiles.get_mut(pos)?, tile);
        let listed = (was == Tile::Door).then(|| self.doors.iter().position(|d| d.pos == pos));
        let door = listed.flatten().map(|at| self.doors.remove(at));
        if tile == Tile::Door {
            self.doors.push(Door::new(pos, None));
        }
        door
    }

    /// Puts walls in the void round the floor of `changed`.
    pub(super) fn wall_in(&mut self, changed: Rect) {
        let near = changed.grown(1).intersection(self.tiles.bounds());
        for pos in near.positions() {
            if self.tiles[pos] == Tile::Void && self.touches_floor(pos) {
                self.tiles[pos] = Tile::Wall;
            }
        }
    }

    /// The rooms whose rectangles reach into `area`.
    pub(super) fn rooms_over(&self, area: Rect) -> impl Iterator<Item = &Room> {
        (self.rooms.iter()).filter(move |room| room.rect.overlaps(area))
    }

    /// The floor that can be walked to from `from`, locks aside, going on only from tiles that
    /// `lead_on`.
    pub(crate) fn flood(&self, from: Rect, leads_on: impl Fn(Pos) -> bool) -> Grid<bool> {
        let mut seen = self.tiles.same_size(false);
        let mut stack: Vec<Pos> = from.positions().collect();
        while let Some(pos) = stack.pop() {
            if self.tile(pos).is_walkable()
                && !std::mem::replace(&mut seen[pos], true)
                && (from.contains(pos) || leads_on(pos))
            {
                stack.extend(pos.neighbours());
            }
        }
        seen
    }

    pub(super) fn touches_floor(&self, pos: Pos) -> bool {
        let mut around = Rect::at(pos).grown(1).positions();
        around.any(|near| self.tile(near).is_walkable())
    }
}
