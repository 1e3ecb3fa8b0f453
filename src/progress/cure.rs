//! Single changes that may remove a trap.

use super::{
    story::{Action, StoryEvent},
    work::Work,
};

/// A cure adds no more keys than this.
const MAX_MORE_KEYS: usize = 4;
/// No more changes than this are tried as cures.
const MAX_CHANGES: usize = 24;

pub(crate) fn more_keys(count: usize, key: &str) -> String {
    match count {
        1 => format!("one more {key}"),
        _ if key.to_lowercase().ends_with("key") => format!("{count} more {key}s"),
        _ => format!("{count} more copies of {key}"),
    }
}

/// A change to the gate that was passed at `step` of the way into a trap.
#[derive(Clone, Copy)]
pub(crate) enum Change<'a> {
    LeadBothWays {
        step: usize,
    },
    AddKeysBefore {
        step: usize,
        key: &'a str,
        count: usize,
    },
    SpendNothing {
        step: usize,
        key: &'a str,
    },
}

impl<'a> Change<'a> {
    /// Those that may cure the trap that `story` ends in, the smallest first.
    pub fn all(story: &'a [StoryEvent]) -> impl Iterator<Item = Self> {
        let one_ways = story
            .iter()
            .rev()
            .filter(|event| event.action == Action::NoWayBack);
        let two_ways = one_ways.map(|event| Self::LeadBothWays { step: event.step });
        let spends = story.iter().rev().filter_map(|event| match event.action {
            Action::Spent(_) => Some((event.step, event.item.as_deref()?)),
            _ => None,
        });
        let (last, first) = (spends.clone().next(), spends.clone().next_back());
        let more_keys = (1..=MAX_MORE_KEYS).flat_map(move |count| {
            let doors = last.into_iter().chain(first.filter(|_| first != last));
            doors.map(move |(step, key)| Self::AddKeysBefore { step, key, count })
        });
        let free = spends.map(|(step, key)| Self::SpendNothing { step, key });
        two_ways.chain(more_keys).chain(free)
    }
}

/// One change after which no player can get stuck, which is proved.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Cure<L> {
    /// As an order: "put one more Small key at (3, 5)".
    pub words: String,
    /// The level with that change made.
    pub level: L,
}

impl<L> Cure<L> {
    /// The first of `changes` after which the level `is_safe`.
    pub fn first(
        changes: impl Iterator<Item = Self>,
        is_safe: impl Fn(&L, &mut Work) -> bool,
    ) -> Option<Self> {
        let mut changes = changes.take(MAX_CHANGES);
        changes.find(|change| is_safe(&change.level, &mut Work::brief()))
    }
}
