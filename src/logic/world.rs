//! A logic world as plain data.

use std::{
    borrow::Cow,
    collections::BTreeMap,
    fmt,
    ops::{Index, IndexMut},
};

use serde::{Deserialize, Serialize};

use super::{FillSettings, Rule, WorldSettings};
use crate::{OutOfRange, Pos, Seed, foreign::Foreign, limits::within};

/// Regions joined by one-way exits, and locations that hold the items which open them.
///
/// Parts refer to each other by name. A world may be unsound, as one is in the middle of an edit:
/// [`World::check`] says how.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct World {
    /// The region where the player begins.
    pub start: String,
    /// The item whose finding wins the game. No fill moves it.
    pub goal: String,
    /// The regions, whose names differ.
    pub regions: Vec<Region>,
    /// Every item, placed or not, once for each copy.
    pub items: Vec<Item>,
    /// What the player holds from the start, besides `items`.
    pub starting_items: Vec<String>,
    /// How much of the world a filling must leave within reach.
    pub access: Access,
    /// Whether one move leads from anywhere to the start.
    ///
    /// If it is left out, and no exit spends an item, the player is assumed to be able to return:
    /// a trap is then a warning and not a fault.
    pub returns_to_start: Option<bool>,
    /// The seed that it was last generated or filled from.
    pub seed: Option<Seed>,
    /// What the generator made it from, until it is changed by hand.
    pub(crate) origin: Option<Origin>,
    /// What it was last filled with.
    pub(crate) filled_with: Option<FillSettings>,
    pub(crate) foreign: Foreign,
}

/// The generator's input.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Origin {
    pub seed: Seed,
    pub settings: WorldSettings,
}

/// How much of a [`World`] a filling must leave within reach.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, clap::ValueEnum)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Access {
    /// The goal can be reached.
    #[default]
    Goal,
    /// Every location can be reached.
    Everything,
}

/// Whether the player of a [`World`] can go back to the start from anywhere.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Returning {
    Always,
    Never,
    /// The world does not say, and is from before it could. A trap in it is only a warning.
    Assumed,
}

impl World {
    /// The most regions that a world may have.
    pub(crate) const MAX_REGIONS: usize = 10_000;
    /// The most exits, the most locations and the most items that a world may have.
    pub(crate) const MAX_PARTS: usize = 50_000;
    /// The most key items that a world may have, counting copies.
    pub(crate) const MAX_KEYS: u32 = 2000;

    /// The most times that a world's rules may say `CanReach`.
    pub(crate) const MAX_LANDMARKS: usize = 2000;

    /// A world with no regions or items yet.
    pub fn new(start: impl Into<String>, goal: impl Into<String>) -> Self {
        Self {
            start: start.into(),
            goal: goal.into(),
            regions: Vec::new(),
            items: Vec::new(),
            starting_items: Vec::new(),
            access: Access::default(),
            returns_to_start: None,
            seed: None,
            origin: None,
            filled_with: None,
            foreign: Foreign::new(),
        }
    }

    pub(crate) fn returning(&self) -> Returning {
        let mut exits = self.regions.iter().flat_map(|region| &region.exits);
        match self.returns_to_start {
            Some(true) => Returning::Always,
            None if exits.all(|exit| exit.spends.is_none()) => Returning::Assumed,
            _ => Returning::Never,
        }
    }

    /// Whether every item lies at a location, but for junk that none is left for.
    pub fn is_filled(&self) -> bool {
        let placed = self.locations().filter(|(_, at)| at.item.is_some());
        placed.count() >= self.items_to_place()
    }

    /// Every location, with where it is.
    pub fn locations(&self) -> impl Iterator<Item = (Spot, &Location)> {
        self.regions
            .iter()
            .enumerate()
            .flat_map(|(region, within)| {
                let numbered = within.locations.iter().enumerate();
                numbered.map(move |(index, location)| (Spot { region, index }, location))
            })
    }

    #[cfg(feature = "editor")]
    pub(crate) fn region_index(&self, name: &str) -> Option<usize> {
        self.regions.iter().position(|region| region.name == name)
    }

    /// The regions' indices by name. Where a name repeats, the first region has it.
    pub(crate) fn region_indices(&self) -> BTreeMap<&str, usize> {
        let numbered = self.regions.iter().enumerate().rev();
        numbered
            .map(|(index, region)| (region.name.as_str(), index))
            .collect()
    }

    pub(crate) fn exit_count(&self) -> usize {
        self.regions.iter().map(|region| region.exits.len()).sum()
    }

    /// Every rule, with the exit or location that carries it.
    pub(crate) fn gates(&self) -> impl Iterator<Item = Gate<'_>> {
        self.regions.iter().flat_map(|region| {
            let exits = region.exits.iter().map(|exit| Gate::Exit(region, exit));
            exits.chain(region.locations.iter().map(|at| Gate::Location(region, at)))
        })
    }

    /// Each kind of item in the pool, by name, with its highest importance and its copies.
    pub(crate) fn pool(&self) -> BTreeMap<&str, (Importance, u32)> {
        let mut pool = BTreeMap::new();
        for item in &self.items {
            let (importance, copies) = pool.entry(&*item.name).or_insert((item.importance, 0));
            *importance = item.importance.max(*importance);
            *copies += 1;
        }
        pool
    }

    /// How many of each item the player could ever hold, by name.
    pub(crate) fn supply(&self) -> BTreeMap<&str, u32> {
        let mut supply = BTreeMap::new();
        let pooled = self.items.iter().map(|item| &item.name);
        for name in pooled.chain(&self.starting_items) {
            *supply.entry(name.as_str()).or_default() += 1;
        }
        supply
    }

    /// Takes every item but the goal and the pinned ones back into the pool.
    pub(crate) fn clear(&mut self) {
        for location in self
            .regions
            .iter_mut()
            .flat_map(|region| &mut region.locations)
        {
            if !location.pinned && !location.holds(&self.goal) {
                location.item = None;
            }
        }
    }

    pub(crate) fn within_limits(&self) -> Result<(), OutOfRange> {
        within(
            "the number of regions",
            self.regions.len(),
            0..=Self::MAX_REGIONS,
        )?;
        let parts = [
            ("the number of exits", self.exit_count()),
            ("the number of locations", self.locations().count()),
            (
                "the number of items",
                self.items.len() + self.starting_items.len(),
            ),
        ];
        let check = |(part, count)| within(part, count, 0..=Self::MAX_PARTS);
        parts.into_iter().try_for_each(check)
    }
}

impl Index<Spot> for World {
    type Output = Location;

    fn index(&self, spot: Spot) -> &Location {
        &self.regions[spot.region].locations[spot.index]
    }
}

impl IndexMut<Spot> for World {
    fn index_mut(&mut self, spot: Spot) -> &mut Location {
        &mut self.regions[spot.region].locations[spot.index]
    }
}

/// Where a location is in a [`World`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Spot {
    /// The index of its region.
    pub region: usize,
    /// Its index among that region's locations.
    pub index: usize,
}

/// A space that the player moves through freely, such as a room or a town.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Region {
    /// Its name.
    pub name: String,
    /// The ways out.
    pub exits: Vec<Exit>,
    /// The places in it that can hold an item.
    pub locations: Vec<Location>,
    /// The cell of the drawing that the designer put it in.
    pub(crate) cell: Option<Pos>,
    pub(crate) foreign: Foreign,
}

impl Region {
    /// A region with no exits or locations.
    pub fn new(name: impl Into<String>) -> Self {
        Self {
            name: name.into(),
            exits: Vec::new(),
            locations: Vec::new(),
            cell: None,
            foreign: Foreign::new(),
        }
    }
}

/// A one-way passage to another region.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Exit {
    /// The name of the region that it leads to.
    pub to: String,
    /// What it takes to pass.
    pub rule: Rule,
    /// The item of which passing uses up one, once for both directions between the two regions.
    pub spends: Option<String>,
    pub(crate) foreign: Foreign,
}

impl Exit {
    /// An exit that leads `to` a region.
    pub fn new(to: impl Into<String>, rule: Rule) -> Self {
        Self {
            to: to.into(),
            rule,
            spends: None,
            foreign: Foreign::new(),
        }
    }
}

/// A place that holds one item, such as a chest.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Location {
    /// Its name, which a location in another region may share.
    pub name: String,
    /// What it takes to check it, once in its region.
    pub rule: Rule,
    /// What lies there.
    pub item: Option<Item>,
    /// Whether fills leave its item where it is.
    pub pinned: bool,
    /// Whether fills keep key items away from it.
    pub excluded: bool,
    /// The names of the items that may not lie here.
    pub forbids: Vec<String>,
    pub(crate) foreign: Foreign,
}

impl Location {
    /// An empty location.
    pub fn new(name: impl Into<String>, rule: Rule) -> Self {
        Self {
            name: name.into(),
            rule,
            item: None,
            pinned: false,
            excluded: false,
            forbids: Vec::new(),
            foreign: Foreign::new(),
        }
    }

    pub(crate) fn holds(&self, name: &str) -> bool {
        self.item.as_ref().is_some_and(|item| item.name == name)
    }
}

/// Something that the player finds.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Item {
    /// The name that rules know it by.
    pub name: String,
    /// How much it matters. Whatever this says, an item that a rule names is a key.
    pub importance: Importance,
    /// Whether rules leave this copy out of their count. A spare copy is never a key.
    pub is_spare: bool,
    pub(crate) foreign: Foreign,
}

impl Item {
    /// One copy of an item.
    pub fn new(name: impl Into<String>, importance: Importance) -> Self {
        Self {
            name: name.into(),
            importance,
            is_spare: false,
            foreign: Foreign::new(),
        }
    }
}

/// How much an [`Item`] matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Importance {
    /// Money or ammunition.
    Junk,
    /// Useful, but it opens nothing.
    Helpful,
    /// It opens exits or locations.
    Key,
    /// It wins the game.
    Goal,
}

/// An exit or a location, with its region. It displays as a message would name it.
#[derive(Clone, Copy)]
pub(crate) enum Gate<'a> {
    Exit(&'a Region, &'a Exit),
    Location(&'a Region, &'a Location),
}

impl<'a> Gate<'a> {
    pub fn rule(self) -> &'a Rule {
        match self {
            Self::Exit(_, exit) => &exit.rule,
            Self::Location(_, location) => &location.rule,
        }
    }

    /// The item of which passing uses up one.
    pub fn spends(self) -> Option<&'a str> {
        match self {
            Self::Exit(_, exit) => exit.spends.as_deref(),
            Self::Location(..) => None,
        }
    }

    /// What one must hold to pass it for the first time: its rule, and any key that it spends.
    pub fn needs(self) -> Cow<'a, Rule> {
        match self.spends() {
            Some(key) => Cow::Owned(Rule::all([self.rule().clone(), Rule::item(key)])),
            None => Cow::Borrowed(self.rule()),
        }
    }

    /// The items that it asks for or uses up.
    pub fn names(self) -> impl Iterator<Item = &'a str> {
        self.rule().names().into_iter().chain(self.spends())
    }

    pub fn region(self) -> &'a Region {
        let (Self::Exit(region, _) | Self::Location(region, _)) = self;
        region
    }
}

impl fmt::Display for Gate<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Exit(from, exit) => {
                write!(f, "the exit from \"{}\" to \"{}\"", from.name, exit.to)
            }
            Self::Location(region, at) => {
                write!(f, "location \"{}\" in \"{}\"", at.name, region.name)
            }
        }
    }
}
