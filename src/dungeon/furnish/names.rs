//! Names for rooms, no two alike.

use std::collections::{BTreeMap, BTreeSet};

use crate::{
    dungeon::{Room, theme::furnishing::Furnishing},
    seed::{Draw, Rng},
    wording::sentence,
};

pub(super) struct Names<'a> {
    theme: &'a Furnishing,
    taken: BTreeSet<String>,
    /// The last number given to a room of each role.
    numbers: BTreeMap<String, u32>,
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
    pub fn next(&mut self, role: &str, rng: &mut Rng) -> String {
        let title = title(role);
        let mut take_one = |choices: &[String], name: &dyn Fn(&String) -> String| {
            let (later, earlier) = choices.split_at(rng.below(choices.len().max(1)));
            let mut names = earlier.iter().chain(later).map(name);
            names.find(|name| !self.taken.contains(name))
        };
        let name = take_one(own_names(self.theme, role), &String::clone)
            .or_else(|| take_one(&self.theme.epithets, &|word| format!("{word} {title}")));
        let mut name = name.unwrap_or_default();
        while name.is_empty() || !self.taken.insert(name.clone()) {
            let number = self.numbers.entry(role.to_owned()).or_default();
            *number += 1;
            name = format!("{title} {number}");
        }
        name
    }
}

/// Whether `theme` could have given a room of `role` this `name`. If not, a designer did.
pub(super) fn is_generated(theme: &Furnishing, role: &str, name: &str) -> bool {
    let title = title(role);
    let epithet = (name.strip_suffix(&title)).and_then(|rest| rest.strip_suffix(' '));
    let number = (name.strip_prefix(&title)).and_then(|rest| rest.strip_prefix(' '));
    own_names(theme, role).iter().any(|own| own == name)
        || epithet.is_some_and(|epithet| theme.epithets.iter().any(|word| word == epithet))
        || number.is_some_and(|number| number.parse::<u32>().is_ok())
}

fn own_names<'a>(theme: &'a Furnishing, role: &str) -> &'a [String] {
    theme.role(role).map_or(&[], |role| &role.names)
}

fn title(role: &str) -> String {
    Vec::from_iter(role.split(' ').map(sentence)).join(" ")
}
