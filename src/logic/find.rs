//! Finding regions, locations and items by a part of their names.

use std::collections::BTreeSet;

use super::{Gate, Spot, World, did_you_mean};

/// Something that a search finds. They sort in the order in which they are listed.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Hit {
    Region(usize),
    Location(Spot),
    /// A location that holds such an item.
    Item(Spot),
    /// Such an item that lies nowhere: it is yet to be placed, or is held from the start.
    Unplaced(String),
    /// An exit that needs or spends such an item, or needs such a location to be in reach.
    Exit {
        region: usize,
        index: usize,
    },
    /// A location that does.
    Rule(Spot),
}

impl Hit {
    #[cfg(feature = "editor")]
    pub fn spot(&self) -> Option<Spot> {
        match *self {
            Self::Location(spot) | Self::Item(spot) | Self::Rule(spot) => Some(spot),
            _ => None,
        }
    }

    /// What hits of its kind are listed under.
    pub fn heading(&self) -> &'static str {
        match self {
            Self::Region(_) => "Regions",
            Self::Location(_) => "Locations",
            Self::Item(_) => "Items",
            Self::Unplaced(_) => "Items at no location",
            Self::Exit { .. } => "Exits that need it",
            Self::Rule(_) => "Locations that need it",
        }
    }
}

impl World {
    /// What to say where `text` finds nothing.
    pub(crate) fn not_found(&self, text: &str) -> String {
        let regions = self.regions.iter().map(|region| &*region.name);
        let nearest = did_you_mean(text, regions.chain(self.supply().into_keys()));
        format!("no name has \"{text}\" in it{nearest}")
    }

    /// All whose name has every word of `text`, in any order and letter case.
    pub(crate) fn find(&self, text: &str) -> Vec<Hit> {
        let words = Vec::from_iter(text.split_whitespace().map(str::to_lowercase));
        let matches = |name: &str| {
            let name = name.to_lowercase();
            !words.is_empty() && words.iter().all(|word| name.contains(word))
        };
        let items = BTreeSet::from_iter(self.supply().into_keys().filter(|name| matches(name)));
        let needs_one = |gate: Gate| {
            gate.names().any(|it| items.contains(it))
                || gate.rule().landmarks().into_iter().any(matches)
        };
        let (mut hits, mut unplaced) = (Vec::new(), items.clone());
        for (region, within) in self.regions.iter().enumerate() {
            hits.extend(matches(&within.name).then_some(Hit::Region(region)));
            for (index, exit) in within.exits.iter().enumerate() {
                hits.extend(
                    needs_one(Gate::Exit(within, exit)).then_some(Hit::Exit { region, index }),
                );
            }
            for (index, location) in within.locations.iter().enumerate() {
                let spot = Spot { region, index };
                hits.extend(matches(&location.name).then_some(Hit::Location(spot)));
                hits.extend(needs_one(Gate::Location(within, location)).then_some(Hit::Rule(spot)));
                if let Some(item) = location
                    .item
                    .as_ref()
                    .filter(|it| items.contains(&*it.name))
                {
                    hits.push(Hit::Item(spot));
                    unplaced.remove(&*item.name);
                }
            }
        }
        hits.extend(unplaced.into_iter().map(|name| Hit::Unplaced(name.into())));
        hits.sort();
        hits
    }
}
