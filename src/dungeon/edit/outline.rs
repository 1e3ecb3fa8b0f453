//! The shape of a room: its own tiles, lifted off the map.

use super::{DungeonEditError, Outcome};
use crate::{
    Grid, Pos, Rect,
    dungeon::{Dungeon, RoomId, Tile},
};

/// A plain room owns all of its rectangle, and a shaped one only its floor and inner doors.
#[derive(Clone, Debug)]
pub(super) struct Outline {
    pub rect: Rect,
    tiles: Grid<Option<Tile>>,
}

impl Outline {
    fn new(rect: Rect, tile: impl Fn(Pos) -> Option<Tile>) -> Self {
        let mut tiles = Grid::new(rect.w, rect.h, None);
        for pos in rect.positions() {
            tiles[pos - rect.corner()] = tile(pos);
        }
        Self { rect, tiles }
    }

    pub fn bare(rect: Rect) -> Self {
        Self::new(rect, |_| Some(Tile::Floor))
    }

    fn tile(&self, pos: Pos) -> Option<Tile> {
        (self.rect.contains(pos)).then(|| self.tiles[pos - self.rect.corner()])?
    }

    pub fn contains(&self, pos: Pos) -> bool {
        self.tile(pos).is_some()
    }

    pub fn tiles(&self) -> impl Iterator<Item = (Pos, Tile)> {
        (self.rect.positions()).filter_map(|pos| Some((pos, self.tile(pos)?)))
    }

    /// The tiles of the wall round it.
    pub fn ring(&self) -> impl Iterator<Item = Pos> {
        let touches = |pos| (Rect::at(pos).grown(1).positions()).any(|near| self.contains(near));
        let near = self.rect.grown(1).positions();
        near.filter(move |&pos| !self.contains(pos) && touches(pos))
    }

    pub fn moved(&self, by: Pos) -> Self {
        Self {
            rect: self.rect.moved(by),
            tiles: self.tiles.clone(),
        }
    }

    /// A plain room keeps its pillars where they stand. A shaped one is stretched.
    pub fn resized(&self, rect: Rect) -> Self {
        let old = self.rect;
        if self.tiles.cells().iter().all(Option::is_some) {
            // A pillar by the new wall could block a door.
            let is_inner = |pos| rect.grown(-1).contains(pos);
            return Self::new(rect, |pos| {
                (self.tile(pos).filter(|_| is_inner(pos))).or(Some(Tile::Floor))
            });
        }
        // A new tile is floor if any that it covers was, so that no part is cut off.
        let span = |at: i32, new: i32, old: i32| (at * old / new, ((at + 1) * old - 1) / new);
        Self::new(rect, |pos| {
            let (left, right) = span(pos.x - rect.x, rect.w, old.w);
            let (top, bottom) = span(pos.y - rect.y, rect.h, old.h);
            let covered = Rect::spanning(Pos::new(left, top), Pos::new(right, bottom));
            (covered.positions().any(|at| self.tiles[at].is_some())).then_some(Tile::Floor)
        })
    }
}

impl Dungeon {
    pub(super) fn outline(&self, id: RoomId) -> Outcome<Outline> {
        let room = self.room(id).ok_or(DungeonEditError::Missing)?;
        let is_inner = |pos: Pos| {
            let mut sides =
                (pos.neighbours().into_iter()).filter(|&at| self.tile(at).is_walkable());
            sides.all(|at| room.rect.contains(at) && self.tile(at) != Tile::Corridor)
        };
        Ok(Outline::new(room.rect, |pos| {
            match (self.tile(pos), room.shaped) {
                (tile @ (Tile::Wall | Tile::Door), false) => Some(tile),
                (Tile::Floor, _) | (_, false) => Some(Tile::Floor),
                (Tile::Door, true) if is_inner(pos) => Some(Tile::Door),
                (_, true) => None,
            }
        }))
    }

    /// Sets whether a room is shaped, from what its rectangle holds.
    pub(super) fn mark_shape(&mut self, id: RoomId) -> Outcome {
        let shaped = self.cuts_into(self.room(id).ok_or(DungeonEditError::Missing)?);
        self.room_mut(id)?.shaped = shaped;
        Ok(())
    }
}
