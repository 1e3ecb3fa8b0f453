//! Changing tiles while the map stays whole: large enough, walled in, and with its doors listed.

use super::{Brush, DungeonEditError, Outcome};
use crate::{
    Grid, Pos, Rect,
    dungeon::{Door, Dungeon, SmallRooms, Tile, layout::MAX_SIDE},
    logic::Rule,
};

impl Dungeon {
    /// Grows the map upwards and leftwards, which moves everything on it.
    pub(super) fn shift_by(&mut self, shift: Pos) -> Outcome {
        if shift == Pos::default() {
            return Ok(());
        }
        self.regrid(self.tiles.bounds().moved(shift), shift)?;
        for room in &mut self.rooms {
            room.rect = room.rect.moved(shift);
        }
        self.move_contents(|_| true, shift);
        Ok(())
    }

    /// Moves the doors and things whose tiles are `chosen`, but not the tiles.
    pub(super) fn move_contents(&mut self, chosen: impl Fn(Pos) -> bool, by: Pos) {
        let places = (self.doors.iter_mut().map(|door| &mut door.pos))
            .chain(self.items.iter_mut().map(|item| &mut item.pos))
            .chain(self.objects.iter_mut().map(|object| &mut object.pos))
            .chain([&mut self.start, &mut self.goal]);
        for pos in places.filter(|pos| chosen(**pos)) {
            *pos = *pos + by;
        }
    }

    /// Grows the map downwards and rightwards until it holds `floor` and a wall round it.
    pub(super) fn make_space(&mut self, floor: Rect) -> Outcome {
        let needed = self.tiles.bounds().union(floor.grown(1));
        if needed == self.tiles.bounds() {
            return Ok(());
        }
        self.regrid(needed, Pos::default())
    }

    fn regrid(&mut self, needed: Rect, shift: Pos) -> Outcome {
        if needed.right().max(needed.bottom()) > MAX_SIDE {
            return Err(DungeonEditError::TooLarge);
        }
        let mut tiles = Grid::new(needed.right(), needed.bottom(), self.ground());
        for (pos, &tile) in self.tiles.iter() {
            tiles[pos + shift] = tile;
        }
        self.tiles = tiles;
        Ok(())
    }

    /// What lies where nothing was dug.
    fn ground(&self) -> Tile {
        let mode = self.recipe.as_ref().map(|recipe| recipe.layout.small_rooms);
        match mode {
            Some(SmallRooms::Labyrinth) => Tile::Wall,
            _ => Tile::Void,
        }
    }

    /// Sets a tile of the map, and gives the rule of any door that was there.
    pub(super) fn set_tile(&mut self, pos: Pos, tile: Tile) -> Option<Rule> {
        let was = std::mem::replace(self.tiles.get_mut(pos)?, tile);
        let listed = (was == Tile::Door).then(|| self.doors.iter().position(|d| d.pos == pos));
        let rule = listed
            .flatten()
            .and_then(|at| self.doors.remove(at).requires);
        if tile == Tile::Door {
            self.doors.push(Door::new(pos, None));
        }
        rule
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

    /// Clears the walls in and round `changed` that no floor needs and no room holds.
    pub(super) fn clear_walls(&mut self, changed: Rect) {
        let near = changed.grown(1).intersection(self.tiles.bounds());
        let rooms = self.rooms_over(near);
        for pos in near.positions() {
            if self.tiles[pos] == Tile::Wall
                && !self.touches_floor(pos)
                && !rooms.iter().any(|room| room.contains(pos))
            {
                self.tiles[pos] = self.ground();
            }
        }
    }

    /// The floors of the rooms that reach into `area`.
    pub(super) fn rooms_over(&self, area: Rect) -> Vec<Rect> {
        let floors = self.rooms.iter().map(|room| room.rect);
        floors.filter(|floor| floor.overlaps(area)).collect()
    }

    fn touches_floor(&self, pos: Pos) -> bool {
        let mut around = Rect::at(pos).grown(1).positions();
        around.any(|near| self.tile(near).is_walkable())
    }

    pub(super) fn paint(&mut self, brush: Brush, tiles: impl Iterator<Item = Pos>) -> Outcome {
        for pos in tiles {
            match brush {
                Brush::Floor => {
                    self.make_space(Rect::at(pos))?;
                    if !self.tile(pos).is_walkable() {
                        self.set_tile(pos, self.floor_for(pos));
                        self.wall_in(Rect::at(pos));
                    }
                }
                _ if self.is_occupied(pos) => {}
                Brush::Wall => drop(self.set_tile(pos, Tile::Wall)),
                Brush::Erase if self.tile(pos) == Tile::Void => {}
                Brush::Erase => {
                    self.set_tile(pos, Tile::Wall);
                    self.clear_walls(Rect::at(pos));
                }
            }
        }
        Ok(())
    }

    /// The kind of floor that belongs at `pos`.
    pub(super) fn floor_for(&self, pos: Pos) -> Tile {
        self.room_at(pos).map_or(Tile::Corridor, |_| Tile::Floor)
    }
}
