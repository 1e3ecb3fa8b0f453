//! The corridor of a planned way.

use crate::{
    Pos, Rect,
    dungeon::layout::shaped::{corridor::Corridor, outline::Opening},
};

/// A corridor, from the first end of its edge to the second.
#[derive(Clone)]
pub struct Passage {
    pub doors: [Opening; 2],
    pub floor: Vec<Rect>,
    pub length: u32,
}

impl From<Corridor> for Passage {
    fn from(corridor: Corridor) -> Self {
        Self {
            doors: corridor.ends,
            floor: corridor.legs(),
            length: corridor.length(),
        }
    }
}

impl Passage {
    pub fn narrow(doors: [Opening; 2], tiles: impl Iterator<Item = Pos>) -> Self {
        let floor: Vec<Rect> = tiles.map(Rect::at).collect();
        Self {
            doors,
            length: floor.len() as u32 + 1,
            floor,
        }
    }

    pub fn moved(mut self, by: Pos) -> Self {
        self.doors = self.doors.map(|door| door.moved(by));
        self.floor
            .iter_mut()
            .for_each(|rect| *rect = rect.moved(by));
        self
    }

    /// All its ground, with that of its doors.
    pub fn rects(&self) -> impl Iterator<Item = Rect> {
        self.floor
            .iter()
            .copied()
            .chain(self.doors.map(|door| Rect::at(door.pos)))
    }
}
