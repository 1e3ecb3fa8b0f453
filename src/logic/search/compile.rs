//! Numbering a world's parts in order of name, so that no result depends on a file's order.

use std::sync::OnceLock;

use rustc_hash::FxHashMap;

use super::{
    ItemId, LocationId, RegionId,
    circuit::Circuit,
    logic::{ExitInfo, ItemInfo, LocationInfo, Logic, RegionInfo},
    wiring,
};
use crate::{
    limits::within,
    logic::{Gate, Importance, Spot, Unsound, World},
};

impl<'w> Logic<'w> {
    /// Compiles `world`, unless it names things that do not exist or its items do not add up.
    pub fn new(world: &'w World) -> Result<Self, Unsound> {
        world.require_sound()?;
        let items = number_items(world);
        let mut logic = Self {
            world,
            regions: Vec::new(),
            exits: Vec::new(),
            locations: Vec::new(),
            item_ids: items
                .iter()
                .map(|item| item.name)
                .zip(ItemId::all(items.len()))
                .collect(),
            items,
            start: RegionId(0),
            goals: Vec::new(),
            placed: Vec::new(),
            fixed: Vec::new(),
            loose: Vec::new(),
            slots: Vec::new(),
            can_trap: OnceLock::new(),
            circuit: Circuit::default(),
        };
        logic.number_regions();
        logic.find_keys();
        within(
            "the number of key items",
            logic.key_count(),
            0..=World::MAX_KEYS,
        )?;
        logic.read_placement();
        logic.circuit = wiring::circuit_of(&logic);
        Ok(logic)
    }

    fn number_regions(&mut self) {
        let by_name = self.world.region_indices();
        let ids: FxHashMap<&str, RegionId> = by_name
            .keys()
            .copied()
            .zip(RegionId::all(by_name.len()))
            .collect();
        self.start = ids[self.world.start.as_str()];
        for (&name, &index) in &by_name {
            let (id, region) = (ids[name], &self.world.regions[index]);
            let (first_exit, first_location) = (self.exits.len(), self.locations.len());
            self.exits
                .extend((0..).zip(&region.exits).map(|(index, exit)| ExitInfo {
                    index,
                    gate: Gate::Exit(region, exit),
                    from: id,
                    to: ids[exit.to.as_str()],
                }));
            self.exits[first_exit..]
                .sort_by_key(|exit| (exit.to, exit.gate.rule(), exit.gate.spends()));
            self.locations
                .extend(
                    region
                        .locations
                        .iter()
                        .enumerate()
                        .map(|(at, location)| LocationInfo {
                            gate: Gate::Location(region, location),
                            region: id,
                            spot: Spot {
                                region: index,
                                index: at,
                            },
                        }),
                );
            self.locations[first_location..].sort_by_key(|info| {
                let location = &region.locations[info.spot.index];
                (&location.name, &location.rule)
            });
            self.regions.push(RegionInfo {
                index,
                exits: first_exit as u32..self.exits.len() as u32,
                locations: first_location as u32..self.locations.len() as u32,
            });
        }
    }

    fn find_keys(&mut self) {
        for name in self.world.gates().flat_map(Gate::names) {
            let item = &mut self.items[self.item_ids[name]];
            item.is_named = true;
            item.importance = item.importance.max(Importance::Key);
        }
    }

    fn read_placement(&mut self) {
        let world = self.world;
        // In a world that is only partly filled, someone placed those items on purpose.
        let keeps_all = !world.is_filled();
        let mut unfixed: Vec<u32> = self.items.iter().map(|item| item.pooled).collect();
        for id in LocationId::all(self.locations.len()) {
            let location = &world[self.locations[id].spot];
            let item = location.item.as_ref().map(|item| self.item(&item.name));
            let is_goal = location.holds(&world.goal);
            let may_stay = |&item: &ItemId| !(location.excluded && self.items[item].is_key());
            let fixed =
                item.filter(|item| location.pinned || is_goal || keeps_all && may_stay(item));
            match fixed {
                Some(item) => unfixed[item] -= 1,
                None if location.excluded => {}
                None => self.slots.push(id),
            }
            self.goals.extend(is_goal.then_some(id));
            self.placed.push(item);
            self.fixed.push(fixed);
        }
        let keys = ItemId::all(self.items.len()).filter(|&item| self.items[item].is_key());
        self.loose = keys
            .flat_map(|item| std::iter::repeat_n(item, unfixed[item] as usize))
            .collect();
    }
}

fn number_items(world: &World) -> Vec<ItemInfo<'_>> {
    let pool = world.pool();
    let describe = |(name, supply)| {
        let (importance, pooled) = pool.get(name).copied().unwrap_or((Importance::Junk, 0));
        let importance = if name == world.goal {
            Importance::Goal
        } else {
            importance.min(Importance::Key)
        };
        ItemInfo {
            name,
            importance,
            is_named: false,
            pooled,
            starting: supply - pooled,
        }
    };
    world.supply().into_iter().map(describe).collect()
}
