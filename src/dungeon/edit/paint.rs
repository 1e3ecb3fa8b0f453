//! The brushes: painting floor and wall, and growing and carving rooms.

use super::{Brush, Outcome};
use crate::{
    Pos, Rect,
    dungeon::{Door, Dungeon, Link, RoomId, Tile},
};

impl Dungeon {
    pub(super) fn paint(&mut self, brush: Brush, tiles: impl Iterator<Item = Pos>) -> Outcome {
        let mut touched = Vec::new();
        for pos in tiles {
            match brush {
                Brush::Floor => self.lay_floor(pos)?,
                Brush::Room(id) => self.grow_room(id, pos)?,
                _ if self.holds_something(pos) => continue,
                Brush::Wall => drop(self.set_tile(pos, Tile::Wall)),
                Brush::Erase if self.tile(pos) == Tile::Void => continue,
                Brush::Erase => self.erase(pos),
            }
            for room in self.rooms_over(Rect::at(pos).grown(1)) {
                touched.extend((!touched.contains(&room.id)).then_some(room.id));
            }
        }
        for id in touched {
            self.mark_shape(id)?;
            if brush == Brush::Erase {
                self.trim_room(id)?;
            }
        }
        Ok(())
    }

    fn lay_floor(&mut self, pos: Pos) -> Outcome {
        self.make_space(Rect::at(pos))?;
        if !self.tile(pos).is_walkable() {
            self.set_tile(
                pos,
                self.room_at(pos).map_or(Tile::Corridor, |_| Tile::Floor),
            );
            self.wall_in(Rect::at(pos));
        }
        Ok(())
    }

    fn grow_room(&mut self, id: RoomId, pos: Pos) -> Outcome {
        let rect = self.floor_of(id)?.union(Rect::at(pos));
        self.check_site(id, rect)?;
        self.make_space(rect)?;
        self.room_mut(id)?.rect = rect;
        if !self.door_at(pos).is_some_and(Door::is_worked) {
            self.set_tile(pos, Tile::Floor);
            self.wall_in(Rect::at(pos));
        }
        Ok(())
    }

    fn erase(&mut self, pos: Pos) {
        self.set_tile(pos, Tile::Wall);
        // Only a shaped room lets its walls go. `paint` then sees whether it has become one.
        for room in (self.rooms.iter_mut()).filter(|room| room.rect.contains(pos)) {
            room.shaped = true;
        }
        self.clear_walls(Rect::at(pos));
    }

    /// Shrinks a room's rectangle to its floor. With none left, the room goes.
    fn trim_room(&mut self, id: RoomId) -> Outcome {
        let old = self.floor_of(id)?;
        let floor = old.positions().filter(|&pos| self.tile(pos) == Tile::Floor);
        match floor.map(Rect::at).reduce(Rect::union) {
            Some(rect) if rect == old => return Ok(()),
            Some(rect) => {
                self.room_mut(id)?.rect = rect;
                self.mark_shape(id)?;
            }
            None => {
                self.rooms.retain(|room| room.id != id);
                self.links.retain(|&Link(a, b)| a != id && b != id);
            }
        }
        self.clear_walls(old);
        Ok(())
    }
}
