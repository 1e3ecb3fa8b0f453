//! Doors, and what it takes to pass them.

use std::collections::BTreeMap;

use crate::{Direction, Pos, foreign::Foreign, rule::Rule};

/// A door, and what opens it. Touching tiles that differ only in `pos` are one door.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Door {
    /// Its tile.
    pub pos: Pos,
    /// What the player must hold each time that he enters it. Spent items do not count.
    pub requires: Option<Rule>,
    /// The item of which opening it uses up one. It then stays open.
    pub spends: Option<String>,
    /// The headings with which it can be passed.
    pub passing: Passing,
    /// Whether it must be found first. Finishing must never depend on that.
    pub secret: bool,
    pub(crate) foreign: Foreign,
}

/// The headings with which a [`Door`] can be passed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Passing {
    /// Any.
    #[default]
    BothWays,
    /// It is entered and left only with this heading.
    OneWay(Direction),
    /// It opens only for one who enters with this heading, and then stays open both ways.
    Barred(Direction),
}

impl Door {
    /// A door at `pos`, locked if it `requires` something.
    pub fn new(pos: Pos, requires: Option<Rule>) -> Self {
        Self {
            pos,
            requires,
            spends: None,
            passing: Passing::BothWays,
            secret: false,
            foreign: Foreign::new(),
        }
    }

    /// Whether it can ever stop a player.
    pub(crate) fn is_gate(&self) -> bool {
        self.requires.is_some() || !self.only_needs_keys()
    }

    /// Whether it is open, or opens both ways to keys that are kept.
    pub(crate) fn only_needs_keys(&self) -> bool {
        self.spends.is_none() && self.passing == Passing::BothWays && !self.secret
    }

    /// Whether it would be one door with `other`, if they touched.
    pub(crate) fn is_like(&self, other: &Self) -> bool {
        self.requires == other.requires
            && self.spends == other.spends
            && self.passing == other.passing
            && self.secret == other.secret
    }

    /// Joins `doors` into whole ones: the first listed of each, with all its tiles, its own first.
    pub(crate) fn wholes<'a>(
        doors: impl Iterator<Item = &'a Self> + Clone,
    ) -> impl Iterator<Item = (&'a Self, Vec<Pos>)> {
        let mut left: BTreeMap<_, _> = doors.clone().map(|door| (door.pos, door)).collect();
        doors.filter_map(move |door| {
            let (mut tiles, mut done) = (vec![left.remove(&door.pos)?.pos], 0);
            while let Some(&tile) = tiles.get(done) {
                done += 1;
                for pos in tile.neighbours() {
                    if left.get(&pos).is_some_and(|other| other.is_like(door)) {
                        left.remove(&pos);
                        tiles.push(pos);
                    }
                }
            }
            Some((door, tiles))
        })
    }

    /// The items that it asks for or uses up.
    pub(crate) fn names(&self) -> impl Iterator<Item = &str> {
        let asked = self.requires.iter().flat_map(Rule::names);
        asked.chain(self.spends.as_deref())
    }
}
