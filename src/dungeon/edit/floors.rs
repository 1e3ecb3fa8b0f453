//! Adding, naming and removing floors, which lie side by side on the one grid.

use super::{DungeonEditError, Outcome};
use crate::{
    Pos, Rect,
    dungeon::{Dungeon, Floor, Link},
};

impl Dungeon {
    pub(super) fn add_floor(&mut self) -> Outcome {
        if self.floors.is_empty() {
            self.floors.push(self.only_floor());
        }
        let last = self.floors[self.floors.len() - 1].rect;
        let x = self.tiles.width().max(last.right()) + Floor::GAP;
        let rect = Rect { x, ..last };
        self.regrid(self.tiles.bounds().union(rect), |pos| pos)?;
        let is_unused = |name: &String| self.floors.iter().all(|floor| floor.name != *name);
        let name = (self.floors.len() + 1..)
            .map(Floor::usual_name)
            .find(is_unused);
        self.floors.push(Floor::new(name.unwrap_or_default(), rect));
        Ok(())
    }

    /// The whole map, as a floor.
    fn only_floor(&self) -> Floor {
        Floor::new(Floor::usual_name(1), self.tiles.bounds())
    }

    pub(super) fn rename_floor(&mut self, index: usize, name: &str) -> Outcome {
        let floor = self.floors.get_mut(index);
        floor.ok_or(DungeonEditError::Missing)?.name = super::pieces::named(name)?;
        Ok(())
    }

    /// Each later floor moves up to the place of the one before it.
    pub(super) fn remove_floor(&mut self, index: usize) -> Outcome {
        let old: Vec<Rect> = self.floors.iter().map(|floor| floor.rect).collect();
        let gone = *old.get(index).ok_or(DungeonEditError::Missing)?;
        for (what, pos) in [("start", self.start), ("goal", self.goal)] {
            if gone.contains(pos) {
                return Err(DungeonEditError::FloorNeeded(what));
            }
        }
        self.clear(gone);
        self.move_anchors(|pos| Some(pos).filter(|&pos| !gone.contains(pos)));
        self.floors.remove(index);
        for (floor, place) in self.floors.iter_mut().zip(&old).skip(index) {
            floor.rect = floor.rect.moved(place.corner() - floor.rect.corner());
        }
        let new_place = |pos: Pos| {
            let pair = (old[index..].array_windows()).find(|[_, floor]| floor.contains(pos));
            pair.map_or(pos, |[place, floor]| pos - floor.corner() + place.corner())
        };
        let built = self
            .tiles
            .iter()
            .filter(|(_, tile)| **tile != self.ground());
        let needed = (built.map(|(pos, _)| Rect::at(new_place(pos))))
            .chain(self.floors.iter().map(|floor| floor.rect))
            .fold(Rect::at(Pos::default()), Rect::union);
        self.relocate(needed, new_place)?;
        if self.floors == [self.only_floor()] {
            self.floors.clear();
        }
        Ok(())
    }

    /// Takes away all that lies in `area`.
    fn clear(&mut self, area: Rect) {
        self.tiles.fill(area, self.ground());
        self.doors.retain(|door| !area.contains(door.pos));
        self.items.retain(|item| !area.contains(item.pos));
        self.drop_furnishings(|pos| area.contains(pos));
        let gone: Vec<_> = self.rooms_over(area).map(|room| room.id).collect();
        self.rooms.retain(|room| !gone.contains(&room.id));
        (self.links).retain(|Link(a, b)| !gone.contains(a) && !gone.contains(b));
    }
}
