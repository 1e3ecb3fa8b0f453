//! A game's items and events, by name and by category.

use std::collections::{BTreeMap, BTreeSet};

use super::{
    entry::{self, Entry, Mention},
    findings::Kind,
};
use crate::wording::excerpt;

/// In the order in which a surplus is dropped.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Class {
    Filler,
    Trap,
    Useful,
    Progression,
}

impl Class {
    pub const ALL: [Self; 4] = [Self::Filler, Self::Trap, Self::Useful, Self::Progression];

    fn called(word: &str) -> Option<Self> {
        let bits = match word.strip_prefix("0b") {
            Some(digits) => u8::from_str_radix(digits, 2).ok(),
            None => word.parse().ok(),
        };
        match (word, bits) {
            ("filler" | "skip_balancing" | "deprioritized", _) => Some(Self::Filler),
            ("trap", _) => Some(Self::Trap),
            ("useful", _) => Some(Self::Useful),
            (word, _) if PROGRESSION.contains(&word) => Some(Self::Progression),
            // Archipelago's flags, as a number.
            (_, Some(bits)) if bits & 1 > 0 => Some(Self::Progression),
            (_, Some(bits)) if bits & 2 > 0 => Some(Self::Useful),
            (_, Some(bits)) if bits & 4 > 0 => Some(Self::Trap),
            (_, bits) => bits.map(|_| Self::Filler),
        }
    }
}

const PROGRESSION: [&str; 4] = [
    "progression",
    "progression_skip_balancing",
    "progression_deprioritized",
    "progression_deprioritized_skip_balancing",
];

/// The copies of one item in each [`Class`].
pub(super) type Copies = [u32; 4];

pub(super) struct Item<'a> {
    pub entry: Entry<'a>,
    pub name: &'a str,
    /// None if an option turns it off.
    pub copies: Copies,
    pub is_event: bool,
}

impl Item<'_> {
    /// The copies that rules count.
    pub fn progression(&self) -> u32 {
        self.copies[Class::Progression as usize]
    }

    pub fn total(&self) -> u32 {
        self.copies.iter().sum()
    }
}

#[derive(Default)]
pub(super) struct Items<'a> {
    pub all: Vec<Item<'a>>,
    pub by_name: BTreeMap<&'a str, usize>,
    pub by_category: BTreeMap<&'a str, Vec<usize>>,
    /// For each kind of `value`, in lower case, the items that have it and how much.
    pub by_value: BTreeMap<String, Vec<(usize, i64)>>,
}

impl<'a> Items<'a> {
    pub fn add(&mut self, item: Item<'a>, categories: &[Mention<'a>]) {
        let (index, entry) = (self.all.len(), item.entry);
        if self.by_name.contains_key(item.name) {
            let cause = format!("an item is already called \"{}\"", excerpt(item.name));
            return entry.report(Kind::Duplicate, cause);
        }
        self.by_name.insert(item.name, index);
        for category in BTreeSet::from_iter(categories.iter().map(|it| it.name)) {
            self.by_category.entry(category).or_default().push(index);
        }
        for (kind, json) in entry.table("value") {
            let holders = self.by_value.entry(kind.trim().to_lowercase()).or_default();
            match json.whole() {
                Some(value) => holders.push((index, value)),
                None => entry.mistyped("a `value`", json, "a whole number"),
            }
        }
        self.all.push(item);
    }

    pub fn find(&self, entry: Entry, it: Mention) -> Option<usize> {
        let found = self.by_name.get(it.name).copied();
        match found {
            Some(_) => {}
            None if self.by_category.contains_key(it.name) => {
                let cause = format!("\"{}\" is a category, not an item", excerpt(it.name));
                entry.report_on(it.line, Kind::Unknown, cause);
            }
            None => entry.unknown("item", it, self.by_name.keys().copied()),
        }
        found
    }

    pub fn find_category(&self, entry: Entry, it: Mention) -> Option<&[usize]> {
        let found = self.by_category.get(it.name).map(Vec::as_slice);
        match found {
            Some(_) => {}
            None if self.by_name.contains_key(it.name) => {
                let cause = format!("\"{}\" is an item, not a category", excerpt(it.name));
                entry.report_on(it.line, Kind::Unknown, cause);
            }
            None => entry.unknown("item category", it, self.by_category.keys().copied()),
        }
        found.filter(|members| entry.afford(members.len(), it.line))
    }

    /// The items that the list in `field` names.
    pub fn named_in(&self, entry: Entry, field: &str) -> BTreeSet<usize> {
        let names = entry.mentions(field).into_iter();
        names.filter_map(|it| self.find(entry, it)).collect()
    }

    /// The items of the categories that the list in `field` names.
    pub fn grouped_in(&self, entry: Entry, field: &str) -> BTreeSet<usize> {
        let names = entry.mentions(field).into_iter();
        let members = names.filter_map(|it| self.find_category(entry, it));
        members.flatten().copied().collect()
    }
}

/// The copies that an entry of `items.json` asks for.
pub(super) fn copies(entry: Entry) -> Copies {
    let (mut copies, classes) = (Copies::default(), entry.table("classification_count"));
    for (words, json) in classes {
        let class = |word: &str| {
            let name = word.trim();
            let class = Class::called(&name.to_lowercase());
            if class.is_none() {
                let known = PROGRESSION.into_iter().chain(["useful", "trap", "filler"]);
                entry.unknown(
                    "classification",
                    Mention {
                        name,
                        line: json.line,
                    },
                    known,
                );
            }
            class.map(|class| class as usize)
        };
        match (words.split('+').filter_map(class).max(), entry::count(json)) {
            (Some(class), Some(count)) => copies[class] = (copies[class] + count).min(1 << 20),
            (_, None) => entry.mistyped("a count", json, entry::COUNT),
            (None, _) => {}
        }
    }
    if classes.is_empty() {
        let class = match () {
            () if PROGRESSION[..2].iter().any(|field| entry.flag(field)) => Class::Progression,
            () if entry.flag("useful") => Class::Useful,
            () if entry.flag("trap") => Class::Trap,
            () => Class::Filler,
        };
        copies[class as usize] = entry.count("count").unwrap_or(1);
    }
    copies
}
