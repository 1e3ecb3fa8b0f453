//! Counting a designer's work, so that he can be told what a change takes away.

use std::{collections::BTreeSet, fmt};

use crate::{
    dungeon::{Door, Dungeon, Passing, Prop, Room},
    wording::counted,
};

const DOORS: [(&str, fn(&Door) -> bool); 5] = [
    ("locked door", |door| door.requires.is_some()),
    ("small-key door", |door| door.spends.is_some()),
    ("one-way door", |door| {
        matches!(door.passing, Passing::OneWay(_))
    }),
    ("barred door", |door| {
        matches!(door.passing, Passing::Barred(_))
    }),
    ("secret door", |door| door.secret),
];

/// How many a dungeon has of each kind of thing, by its name. It shows as "2 stairs and 1 prop".
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Tally(Vec<(&'static str, usize)>);

impl Tally {
    /// All that an edit could take away unnoticed.
    pub fn of(dungeon: &Dungeon) -> Self {
        let doors = DOORS.map(|(name, is_one)| (name, dungeon.count_doors(is_one)));
        let others = [
            ("stair", dungeon.stairs.len()),
            ("prop", own_props(dungeon).count()),
            ("extra floor", dungeon.floors.len().saturating_sub(1)),
        ];
        let keys = [("key", dungeon.items.len())];
        Self([&keys[..], &doors, &others].concat())
    }

    /// What is not pinned, and is of a kind that the dungeon's recipe does not make.
    pub fn of_hand_work(dungeon: &Dungeon) -> Self {
        let floors = dungeon.recipe.as_ref().map_or(1, |it| it.layout.floors) as usize;
        let doors = DOORS[1..].iter().filter(|_| !dungeon.is_adventure());
        let doors = doors.map(|&(name, is_one)| (name, dungeon.count_doors(is_one)));
        let others = [
            ("stair", if floors > 1 { 0 } else { dungeon.stairs.len() }),
            ("prop", own_props(dungeon).filter(|it| !it.pinned).count()),
            ("extra floor", dungeon.floors.len().saturating_sub(floors)),
        ];
        Self(doors.chain(others).collect())
    }

    /// What a `later` tally of the same kinds has fewer of.
    pub fn less(mut self, later: &Self) -> Self {
        for ((_, count), (_, left)) in self.0.iter_mut().zip(&later.0) {
            *count = count.saturating_sub(*left);
        }
        self
    }

    pub fn is_empty(&self) -> bool {
        self.0.iter().all(|&(_, count)| count == 0)
    }
}

fn own_props(dungeon: &Dungeon) -> impl Iterator<Item = &Prop> {
    (dungeon.props.iter()).filter(|prop| !dungeon.is_generated(prop))
}

impl fmt::Display for Tally {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let held = self.0.iter().filter(|&&(_, count)| count > 0);
        let parts: Vec<String> = held.map(|&(name, count)| counted(count, name)).collect();
        match &parts[..] {
            [first @ .., last] if !first.is_empty() => write!(f, "{} and {last}", first.join(", ")),
            _ => f.write_str(&parts.concat()),
        }
    }
}

impl Dungeon {
    /// A wide door counts once.
    pub(crate) fn count_doors(&self, is_one: impl Fn(&Door) -> bool) -> usize {
        let (mut seen, mut count) = (BTreeSet::new(), 0);
        for door in self.doors.iter().filter(|door| is_one(door)) {
            if !seen.contains(&door.pos) {
                seen.extend(self.door_tiles(door.pos));
                count += 1;
            }
        }
        count
    }

    /// Whether regenerating could drop work that a hand, or another program, has done.
    pub(crate) fn has_hand_work(&self) -> bool {
        let is_own = |room: &&Room| !room.pinned && self.template_of(room).is_none();
        let mut unpinned = self.rooms.iter().filter(is_own);
        self.hand_edited
            || self.recipe.is_none()
            || !Tally::of_hand_work(self).is_empty()
            || self.theme().is_none() && unpinned.any(|room| room.shaped || !room.role.is_empty())
    }
}
