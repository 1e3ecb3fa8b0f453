//! The floors of a dungeon, and the stairs between them.

use crate::{Pos, Rect, foreign::Foreign};

/// One storey. All lie side by side on the one grid, each in a rectangle of the same size.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Floor {
    /// The designer's name for it.
    pub name: String,
    /// Its part of the map.
    pub rect: Rect,
    pub(crate) foreign: Foreign,
}

impl Floor {
    /// The tiles between one floor and the next.
    pub(super) const GAP: i32 = 2;

    pub(super) fn usual_name(number: usize) -> String {
        format!("Floor {number}")
    }

    /// A floor that lies in `rect`.
    pub fn new(name: impl Into<String>, rect: Rect) -> Self {
        Self {
            name: name.into(),
            rect,
            foreign: Foreign::new(),
        }
    }
}

/// Two tiles, from either of which one step leads to the other. Standing on one forces nothing.
///
/// The ends of a stair between two floors lie at the same offset in theirs.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Stair {
    /// One end.
    pub from: Pos,
    /// The other end.
    pub to: Pos,
    /// Whether it can be taken only at `from`, as a pit can.
    pub one_way: bool,
    pub(crate) foreign: Foreign,
}

impl Stair {
    /// A stair that can be taken both ways.
    pub fn new(from: Pos, to: Pos) -> Self {
        Self {
            from,
            to,
            one_way: false,
            foreign: Foreign::new(),
        }
    }

    /// Each way to take it: where the player stands, and where he arrives.
    pub(crate) fn steps(&self) -> impl Iterator<Item = (Pos, Pos)> + use<> {
        let back = (!self.one_way).then_some((self.to, self.from));
        [(self.from, self.to)].into_iter().chain(back)
    }
}
