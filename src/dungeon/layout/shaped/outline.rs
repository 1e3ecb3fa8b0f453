//! A piece of floor, and the places in its wall where a corridor may meet it.

use super::stamp::Stamp;
use crate::{Direction, Grid, Pos, Rect};

/// A tile of a wall that may be opened.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Opening {
    pub pos: Pos,
    /// The way out.
    pub heading: Direction,
    /// How much worse it looks than an opening on the axis.
    pub cost: u32,
}

impl Opening {
    /// In the middle of a stretch of wall that is not on the axis, or of half a long wall.
    pub const BALANCED: u32 = 5;
    const ANYWHERE: u32 = 9;
    /// At the far end of an apse, where its altar belongs.
    const BEHIND_ALTAR: u32 = 12;

    pub fn is_balanced(self) -> bool {
        self.cost <= Self::BALANCED
    }

    /// Its image under `map`, which moves or mirrors.
    pub fn mapped(self, map: impl Fn(Pos) -> Pos) -> Self {
        let pos = map(self.pos);
        let heading = pos.direction_to(map(self.pos.step(self.heading)));
        Self {
            pos,
            heading: heading.unwrap_or(self.heading),
            ..self
        }
    }

    pub fn moved(self, by: Pos) -> Self {
        let pos = self.pos + by;
        Self { pos, ..self }
    }
}

/// Floor in a rectangle of its own.
#[derive(Clone, Debug)]
pub(super) struct Outline {
    pub rect: Rect,
    floor: Grid<bool>,
    /// The side that it is meant to be entered by, if it has one.
    pub front: Option<Direction>,
    /// The side that is better left whole.
    pub back: Option<Direction>,
    /// The template that it is, whose doors are its only openings.
    pub stamp: Option<Stamp>,
}

impl Outline {
    pub fn new(corner: Pos, floor: Grid<bool>) -> Self {
        Self {
            rect: floor.bounds().moved(corner),
            floor,
            front: None,
            back: None,
            stamp: None,
        }
    }

    #[inline]
    pub fn has_floor(&self, pos: Pos) -> bool {
        self.floor.get(pos - self.rect.corner()) == Some(&true)
    }

    pub fn tiles(&self) -> impl Iterator<Item = Pos> {
        (self.floor.positions_of(&true)).map(|pos| pos + self.rect.corner())
    }

    /// Its image under `map`, which moves or mirrors.
    pub fn mapped(&self, map: impl Fn(Pos) -> Pos) -> Self {
        let last = Pos::new(self.rect.right() - 1, self.rect.bottom() - 1);
        let corner = Rect::spanning(map(self.rect.corner()), map(last)).corner();
        let mut floor = self.floor.same_size(false);
        for pos in self.tiles() {
            floor[map(pos) - corner] = true;
        }
        let mut image = Self::new(corner, floor);
        image.back = (self.back).and_then(|back| map(last).direction_to(map(last.step(back))));
        image.stamp = self.stamp.as_ref().map(|stamp| stamp.mapped(map));
        image
    }

    /// The openings that the first way into it may take.
    pub fn entrances(&self) -> Vec<Opening> {
        match self.front {
            Some(front) => Vec::from_iter(
                self.openings_to(front)
                    .into_iter()
                    .min_by_key(|door| door.cost),
            ),
            None => Vec::from_iter(
                self.openings()
                    .into_iter()
                    .filter(|door| door.is_balanced()),
            ),
        }
    }

    /// The openings of all four sides.
    pub fn openings(&self) -> Vec<Opening> {
        if let Some(stamp) = &self.stamp {
            // A held room may have had something put before a door.
            let is_clear = |door: &Opening| {
                door.cost > 0 || self.has_floor(door.pos.step(door.heading.opposite()))
            };
            return stamp.openings().filter(is_clear).collect();
        }
        let sides = Direction::ALL.into_iter();
        sides.flat_map(|side| self.openings_to(side)).collect()
    }

    /// Those of one side, where no template says: wherever floor reaches the rectangle's edge, but in a corner.
    fn openings_to(&self, heading: Direction) -> Vec<Opening> {
        let rim: Vec<Pos> = self.rect.side(heading).positions().collect();
        let axis = rim[rim.len() / 2];
        let penalty = Opening::BEHIND_ALTAR * u32::from(self.back == Some(heading));
        let mut openings = Vec::new();
        for run in rim.chunk_by(|&a, &b| self.has_floor(a) == self.has_floor(b)) {
            let (last, middle) = (run.len() - 1, run.len() / 2);
            for (index, &pos) in run.iter().enumerate() {
                let cost = match index.min(last - index) {
                    _ if !self.has_floor(pos) => continue,
                    _ if !self.has_floor(pos.step(heading.opposite())) => continue,
                    _ if index == middle && (pos == axis || last >= 2) => 0,
                    0 if last >= 2 => continue,
                    _ if index == middle || pos == axis => Opening::BALANCED,
                    from_end if last >= 8 && from_end == last / 4 => Opening::BALANCED,
                    _ => Opening::ANYWHERE,
                };
                openings.push(Opening {
                    pos: pos.step(heading),
                    heading,
                    cost: cost + penalty,
                });
            }
        }
        openings
    }
}
