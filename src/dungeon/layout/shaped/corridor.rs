//! The way between two openings: a doorway, or a corridor with up to two bends.

use rand::RngExt;

use super::outline::Opening;
use crate::{Direction, Pos, Rect, seed::Rng};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Style {
    pub width: i32,
    pub winding: bool,
}

impl Style {
    /// The width of the ground that it needs.
    pub fn breadth(self) -> i32 {
        self.width + 2 * i32::from(self.winding)
    }

    /// The fewest steps from an opening to a bend.
    pub fn lead(self) -> i32 {
        2 + self.breadth() / 2
    }

    /// The fewest steps between the ends of a straight corridor that is more than a doorway.
    pub fn shortest(self) -> i32 {
        match self.breadth() {
            1 => 2,
            breadth => breadth.max(3) + 1,
        }
    }
}

/// It narrows to one tile at each end, so that one door can shut it.
#[derive(Clone, Copy, Debug)]
pub(super) struct Corridor {
    pub ends: [Opening; 2],
    pub style: Style,
    pub bends: u32,
    /// Where it bends. With fewer than two bends, both lie on its one bend or at its first end.
    corners: [Pos; 2],
}

impl Corridor {
    /// The simplest way from `a` to `b`, if they leave room for one.
    pub fn between(a: Opening, b: Opening, style: Style) -> Option<Self> {
        let (to_b, lead) = (b.pos - a.pos, style.lead());
        let ahead = to_b.along(a.heading);
        let aside = to_b.along(a.heading.sides()[0]).abs();
        let crossing = |out: i32| {
            let ends = [(a.pos, out), (b.pos, out - ahead)];
            ends.map(|(end, steps)| end.stepped(a.heading, steps))
        };
        let (fits, bends, corners) = if b.heading == a.heading {
            let fits = aside >= style.breadth() + 3;
            (fits, 2, crossing(ahead.max(0) + lead))
        } else if b.heading != a.heading.opposite() {
            let fits = ahead.min(-to_b.along(b.heading)) >= lead;
            (fits, 1, [a.pos.stepped(a.heading, ahead); 2])
        } else if aside > 0 {
            let fits = ahead >= 2 * lead && aside > style.breadth();
            (fits, 2, crossing(ahead / 2))
        } else {
            let fits = matches!(ahead, 0 | 1) || ahead >= style.shortest();
            (fits, 0, [a.pos; 2])
        };
        fits.then_some(Self {
            ends: [a, b],
            style,
            bends,
            corners,
        })
    }

    /// Its ends and bends, in order.
    pub fn line(&self) -> [Pos; 4] {
        let ([a, b], [first, second]) = (self.ends, self.corners);
        [a.pos, first, second, b.pos]
    }

    /// The steps from one end to the other.
    pub fn length(&self) -> u32 {
        let line = self.line();
        line.array_windows().map(|[a, b]| a.manhattan(*b)).sum()
    }

    /// The ground between its ends: a rectangle for each straight stretch.
    pub fn legs(&self) -> impl Iterator<Item = Rect> + use<> {
        let breadth = self.style.breadth();
        let (before, after) = ((breadth - 1) / 2, breadth / 2);
        let inset = |end: Opening| match end.heading {
            Direction::East | Direction::South => end.pos.stepped(end.heading, 1 + before),
            Direction::West | Direction::North => end.pos.stepped(end.heading, 1 + after),
        };
        let ([a, b], [first, second]) = (self.ends.map(inset), self.corners);
        let (stretches, count) = match self.bends {
            0 => ([[a, b]; 3], usize::from(self.length() > 1)),
            1 => ([[a, first], [first, b], [b, b]], 2),
            _ => ([[a, first], [first, second], [second, b]], 3),
        };
        (stretches.into_iter().take(count))
            .map(move |[from, to]| square(from, breadth).union(square(to, breadth)))
    }

    /// The floor between its ends, in rectangles that may overlap.
    pub fn floor(&self, rng: &mut Rng) -> Vec<Rect> {
        let legs: Vec<Rect> = self.legs().collect();
        if !self.style.winding {
            return legs;
        }
        let mut floor = Vec::new();
        for &[from, to] in self.line().array_windows() {
            for pos in meander(from, to, rng) {
                let brush = square(pos, self.style.width);
                floor.extend(legs.iter().map(|leg| leg.intersection(brush)));
            }
        }
        floor
    }
}

fn square(middle: Pos, side: i32) -> Rect {
    let before = (side - 1) / 2;
    Rect::new(middle.x - before, middle.y - before, side, side)
}

/// The tiles of a walk along a row or a column, which strays from it by a tile to each side.
fn meander(from: Pos, to: Pos, rng: &mut Rng) -> Vec<Pos> {
    let mut ways = Direction::ALL.into_iter();
    let Some(heading) = ways.find(|&way| (to - from).along(way) > 0) else {
        return vec![from];
    };
    let (side, length) = (heading.sides()[0], (to - from).along(heading));
    let (mut aside, mut drift, mut straight) = (0, if rng.random() { 1 } else { -1 }, 0);
    let mut tiles = Vec::new();
    for step in 0..=length {
        let here = from.stepped(heading, step);
        tiles.push(here.stepped(side, aside));
        let left = length - step;
        straight += 1;
        let must_return = aside != 0 && left == 2;
        if must_return || left >= 4 && straight > 1 && rng.random_bool(0.7) {
            drift = if aside == 0 { drift } else { -aside };
            (aside, straight) = (aside + drift, 0);
            tiles.push(here.stepped(side, aside));
        }
    }
    tiles
}
