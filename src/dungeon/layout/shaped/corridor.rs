//! The way between two openings: a doorway, or a corridor with up to two bends.

use super::{outline::Opening, tunnel::course};
use crate::{Direction, Pos, Rect};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Style {
    pub width: i32,
    pub winding: bool,
}

impl Style {
    /// The fewest steps from an opening to a bend.
    pub fn lead(self) -> i32 {
        2 + self.width / 2
    }

    /// The fewest steps between the ends of a straight corridor that is more than a doorway.
    pub fn shortest(self) -> i32 {
        match self.width {
            1 => 2,
            _ => 4,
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
            let fits = aside >= style.width + 3;
            (fits, 2, crossing(ahead.max(0) + lead))
        } else if b.heading != a.heading.opposite() {
            let fits = ahead.min(-to_b.along(b.heading)) >= lead;
            (fits, 1, [a.pos.stepped(a.heading, ahead); 2])
        } else if aside > 0 {
            let fits = ahead >= 2 * lead && aside > style.width;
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

    /// The floor between its ends: a rectangle for each straight stretch, or each step of a tunnel.
    pub fn legs(&self) -> Vec<Rect> {
        let width = self.style.width;
        let (before, after) = ((width - 1) / 2, width / 2);
        let inset = |end: Opening| match end.heading {
            Direction::East | Direction::South => end.pos.stepped(end.heading, 1 + before),
            Direction::West | Direction::North => end.pos.stepped(end.heading, 1 + after),
        };
        let square = |pos: Pos| Rect::new(pos.x - before, pos.y - before, width, width);
        let ([a, b], [first, second]) = (self.ends.map(inset), self.corners);
        let line = match self.bends {
            0 if self.length() <= 1 => return Vec::new(),
            0 => [a, a, b, b],
            _ => [a, first, second, b],
        };
        if self.style.winding {
            return course(line).into_iter().map(square).collect();
        }
        let mut legs: Vec<Rect> = (line.array_windows().filter(|[from, to]| from != to))
            .map(|&[from, to]| square(from).union(square(to)))
            .collect();
        if legs.is_empty() {
            legs.push(square(a));
        }
        legs
    }
}
