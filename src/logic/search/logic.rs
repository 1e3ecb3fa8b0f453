//! A world with its parts numbered, as every search takes it.

use std::{collections::BTreeMap, ops::Range, sync::OnceLock};

use rustc_hash::FxHashMap;

use super::{
    ExitId, ItemId, LocationId, Placement, RegionId,
    circuit::{Circuit, Sum},
};
use crate::logic::{Gate, Importance, Item, Spot, World};

/// A sound [`World`], compiled so that it can be filled many times over.
pub struct Logic<'w> {
    pub(crate) world: &'w World,
    pub(crate) regions: Vec<RegionInfo>,
    pub(crate) exits: Vec<ExitInfo<'w>>,
    pub(crate) locations: Vec<LocationInfo<'w>>,
    pub(crate) items: Vec<ItemInfo<'w>>,
    pub(crate) start: RegionId,
    /// The locations that hold the goal.
    pub(crate) goals: Vec<LocationId>,
    /// What lies where now.
    pub(crate) placed: Placement,
    /// What a fill must leave where it is.
    pub(crate) fixed: Placement,
    /// The keys that a fill places, once for each copy.
    pub(crate) loose: Vec<ItemId>,
    /// The locations where a fill may put a key.
    pub(crate) slots: Vec<LocationId>,
    /// The locations that bear each name which a `CanReach` asks for.
    pub(crate) landmarks: BTreeMap<&'w str, Vec<LocationId>>,
    /// Whether any location forbids an item.
    pub(crate) has_bans: bool,
    /// Whether any filling could trap a player, once that is asked.
    pub(crate) can_trap: OnceLock<bool>,
    pub(super) circuit: Circuit,
    pub(super) item_ids: FxHashMap<&'w str, ItemId>,
}

pub(crate) struct RegionInfo {
    /// Its index in the world.
    pub index: usize,
    pub(super) exits: Range<u32>,
    pub(super) locations: Range<u32>,
}

pub(crate) struct ExitInfo<'w> {
    pub gate: Gate<'w>,
    /// Its index among its region's exits in the world.
    pub index: usize,
    pub from: RegionId,
    pub to: RegionId,
}

pub(crate) struct LocationInfo<'w> {
    pub gate: Gate<'w>,
    pub region: RegionId,
    pub spot: Spot,
    /// The items that may not lie here, in order.
    pub(super) forbids: Vec<ItemId>,
}

pub(crate) struct ItemInfo<'w> {
    pub name: &'w str,
    pub importance: Importance,
    /// Whether any rule names it, or any exit spends it.
    pub is_named: bool,
    /// Whether it stands for the spare copies of the item before it.
    pub is_spare: bool,
    /// The copies in the pool.
    pub pooled: u32,
    /// The copies held from the start.
    pub starting: u32,
}

impl RegionInfo {
    pub fn exits(&self) -> impl Iterator<Item = ExitId> + use<> {
        self.exits.clone().map(ExitId)
    }

    pub fn locations(&self) -> impl Iterator<Item = LocationId> + use<> {
        self.locations.clone().map(LocationId)
    }
}

impl ItemInfo<'_> {
    pub fn is_key(&self) -> bool {
        self.importance == Importance::Key
    }

    /// Whether it is a key or the goal.
    pub fn is_major(&self) -> bool {
        self.importance >= Importance::Key
    }

    pub fn supply(&self) -> u32 {
        self.pooled + self.starting
    }
}

impl Logic<'_> {
    /// The id of an item that the world has.
    pub(crate) fn item(&self, name: &str) -> ItemId {
        self.item_ids[name]
    }

    /// The id of one copy, which for a spare is not that of its name.
    pub(crate) fn kind_of(&self, copy: &Item) -> ItemId {
        let id = self.item(&copy.name);
        ItemId(id.0 + u32::from(copy.is_spare && copy.name != self.world.goal))
    }

    #[inline]
    pub(crate) fn allows(&self, location: LocationId, item: ItemId) -> bool {
        !self.has_bans || (self.locations[location].forbids.binary_search(&item)).is_err()
    }

    /// A value for each region, put in the order that the world lists them in.
    #[cfg(any(feature = "editor", test))]
    pub(crate) fn in_world_order<T: Copy>(&self, values: &[T]) -> Vec<T> {
        let mut ordered = values.to_vec();
        self.regions
            .iter()
            .zip(values)
            .for_each(|(region, &value)| ordered[region.index] = value);
        ordered
    }

    /// The item in `placement` at `location`, if it is a key or the goal.
    pub(crate) fn major_at(&self, placement: &Placement, location: LocationId) -> Option<ItemId> {
        placement[location].filter(|&item| self.items[item].is_major())
    }

    /// The number of key items, counting copies.
    pub(crate) fn key_count(&self) -> u32 {
        self.items
            .iter()
            .filter(|item| item.is_key())
            .map(|item| item.pooled)
            .sum()
    }

    /// Every `AtLeast` of every rule.
    pub(crate) fn sums(&self) -> &[Sum] {
        &self.circuit.sums
    }

    /// The work of one search, by which the work of many is bounded.
    pub(crate) fn size(&self) -> u64 {
        self.circuit.size()
    }
}
