//! The files of a Manual world, wherever they are kept.

use std::collections::BTreeMap;

use crate::{formats::error::Flaw, wording::listed};

/// The most bytes that one of them may take.
pub(super) const MAX_FILE_BYTES: u64 = 16 << 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum File {
    Game,
    Items,
    Locations,
    Regions,
    Categories,
    Options,
    Events,
}

impl File {
    pub const ALL: [Self; 7] = [
        Self::Game,
        Self::Items,
        Self::Locations,
        Self::Regions,
        Self::Categories,
        Self::Options,
        Self::Events,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::Game => "game.json",
            Self::Items => "items.json",
            Self::Locations => "locations.json",
            Self::Regions => "regions.json",
            Self::Categories => "categories.json",
            Self::Options => "options.json",
            Self::Events => "events.json",
        }
    }

    pub fn is_required(self) -> bool {
        self <= Self::Locations
    }
}

/// The text of each file that there is, or why it cannot be had.
pub(super) type Texts = BTreeMap<File, Result<String, Flaw>>;

/// The one of the `folders` with a `game.json`, which lie where a world's files may.
pub(super) fn only_world<T>(mut folders: Vec<T>, name: impl Fn(&T) -> String) -> Result<T, Flaw> {
    if folders.len() > 1 {
        let names = listed(folders.iter().map(name), ", ");
        let cause = format!(
            "it holds {} Manual worlds ({names}); open one",
            folders.len()
        );
        return Err(Flaw::new(cause));
    }
    folders.pop().ok_or_else(|| {
        Flaw::new(
            "this is not a Manual world: there is no game.json in it, in data/ or one folder down",
        )
    })
}
