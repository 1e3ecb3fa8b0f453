//! Names for rooms, no two alike.

use std::collections::{BTreeMap, BTreeSet};

use crate::{
    dungeon::{
        Room,
        theme::furnishing::{Furnishing, Role},
    },
    seed::{Draw, Rng},
    wording::sentence,
};

pub(super) struct Names<'a> {
    theme: &'a Furnishing,
    taken: BTreeSet<String>,
    /// The last number given to a room of each role.
    numbers: BTreeMap<&'a str, u32>,
}

impl<'a> Names<'a> {
    pub fn new(theme: &'a Furnishing, rooms: &[Room]) -> Self {
        Self {
            theme,
            taken: rooms.iter().map(|room| room.name.clone()).collect(),
            numbers: BTreeMap::new(),
        }
    }

    /// One of the role's own names, or else one such as "Old Library", or else "Library 2".
    pub fn next(&mut self, role: &'a Role, rng: &mut Rng) -> String {
        let title = title(role);
        let mut take_one = |choices: &[String], name: &dyn Fn(&String) -> String| {
            let (later, earlier) = choices.split_at(rng.below(choices.len().max(1)));
            let mut names = earlier.iter().chain(later).map(name);
            names.find(|name| !self.taken.contains(name))
        };
        let name = take_one(&role.names, &String::clone)
            .or_else(|| take_one(&self.theme.epithets, &|word| format!("{word} {title}")));
        let mut name = name.unwrap_or_default();
        while name.is_empty() || !self.taken.insert(name.clone()) {
            let number = self.numbers.entry(&role.role).or_default();
            *number += 1;
            name = format!("{title} {number}");
        }
        name
    }
}

/// Whether `theme` could have given `room` its role and its name. If not, a designer did.
pub(super) fn is_generated(theme: &Furnishing, room: &Room) -> bool {
    theme.role(&room.role).is_some_and(|role| {
        let title = title(role);
        let epithet = (room.name.strip_suffix(&title)).and_then(|rest| rest.strip_suffix(' '));
        let number = (room.name.strip_prefix(&title)).and_then(|rest| rest.strip_prefix(' '));
        role.names.contains(&room.name)
            || epithet.is_some_and(|epithet| theme.epithets.iter().any(|word| word == epithet))
            || number.is_some_and(|number| number.parse::<u32>().is_ok())
    })
}

fn title(role: &Role) -> String {
    Vec::from_iter(role.role.split(' ').map(sentence)).join(" ")
}
