//! What decides the world that the generator makes.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use crate::{OutOfRange, limits::within};

/// The world generator's parameters. The default odds are the thesis's.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct WorldSettings {
    /// The number of regions, counting the start, the hub and the goal's.
    pub regions: u32,
    /// The number of key items.
    pub items: u32,
    /// The mean number of locations in an ordinary region.
    pub locations: u32,
    /// The percentage of ordinary exits that have a rule.
    pub locked_exits: u32,
    /// The percentage of ordinary locations that have a rule.
    pub locked_locations: u32,
    /// The complexity to aim for, by choosing among many worlds.
    pub complexity: Option<f64>,
}

impl WorldSettings {
    pub(crate) const REGIONS: RangeInclusive<u32> = 3..=2000;
    pub(crate) const ITEMS: RangeInclusive<u32> = 1..=1000;
    pub(crate) const LOCATIONS: RangeInclusive<u32> = 1..=10;
    pub(crate) const PERCENT: RangeInclusive<u32> = 0..=100;
    pub(crate) const COMPLEXITY: RangeInclusive<f64> = 1.0..=1000.0;

    /// The default odds, for a world of so many regions and key items.
    pub fn sized(regions: u32, items: u32) -> Self {
        Self {
            regions,
            items,
            locations: 3,
            locked_exits: 40,
            locked_locations: 80,
            complexity: None,
        }
    }

    /// Refuses any setting that lies outside its range.
    pub fn validate(&self) -> Result<(), OutOfRange> {
        within("regions", self.regions, Self::REGIONS)?;
        within("items", self.items, Self::ITEMS)?;
        within("locations", self.locations, Self::LOCATIONS)?;
        within("locked exits", self.locked_exits, Self::PERCENT)?;
        within("locked locations", self.locked_locations, Self::PERCENT)?;
        self.complexity.map_or(Ok(()), |target| {
            within("complexity", target, Self::COMPLEXITY)
        })
    }
}

impl Default for WorldSettings {
    fn default() -> Self {
        Self::sized(16, 8)
    }
}
