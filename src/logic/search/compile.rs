//! Numbering a world's parts in order of name, so that no result depends on a file's order.

use std::{collections::BTreeMap, sync::OnceLock};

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
            item_ids: (items.iter().zip(ItemId::all(items.len())))
                .filter_map(|(item, id)| (!item.is_spare).then_some((item.name, id)))
                .collect(),
            items,
            start: RegionId(0),
            goals: Vec::new(),
            placed: Vec::new(),
            fixed: Vec::new(),
            loose: Vec::new(),
            slots: Vec::new(),
            landmarks: BTreeMap::new(),
            has_bans: false,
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
        logic.find_landmarks()?;
        logic.read_bans();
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
                            forbids: Vec::new(),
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

    fn find_landmarks(&mut self) -> Result<(), Unsound> {
        let names = self.world.gates().flat_map(|gate| gate.rule().landmarks());
        let names: Vec<_> = names.collect();
        let most = World::MAX_LANDMARKS;
        within("the number of `CanReach` in rules", names.len(), 0..=most)?;
        self.landmarks = names.into_iter().map(|name| (name, Vec::new())).collect();
        for (id, info) in LocationId::all(self.locations.len()).zip(&self.locations) {
            if let Some(bearers) = self.landmarks.get_mut(&*self.world[info.spot].name) {
                bearers.push(id);
            }
        }
        Ok(())
    }

    fn read_bans(&mut self) {
        for info in &mut self.locations {
            for name in &self.world[info.spot].forbids {
                let id = self.item_ids[name.as_str()];
                let spare = ItemId(id.0 + 1);
                let has_spare = (self.items.get(usize::from(spare))).is_some_and(|it| it.is_spare);
                info.forbids.push(id);
                info.forbids.extend(has_spare.then_some(spare));
                self.has_bans = true;
            }
            info.forbids.sort_unstable();
        }
    }

    fn read_placement(&mut self) {
        let world = self.world;
        // In a world that is only partly filled, someone placed those items on purpose.
        let keeps_all = !world.is_filled();
        let mut unfixed: Vec<u32> = self.items.iter().map(|item| item.pooled).collect();
        for id in LocationId::all(self.locations.len()) {
            let location = &world[self.locations[id].spot];
            let item = location.item.as_ref().map(|item| self.kind_of(item));
            let is_goal = location.holds(&world.goal);
            let may_stay = |&item: &ItemId| {
                self.allows(id, item) && !(location.excluded && self.items[item].is_key())
            };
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

/// Each name, followed by its spare copies if it has any.
fn number_items(world: &World) -> Vec<ItemInfo<'_>> {
    let mut kinds = BTreeMap::new();
    let pooled = world.items.iter().map(|item| (&item.name, Some(item)));
    for (name, copy) in pooled.chain(world.starting_items.iter().map(|name| (name, None))) {
        let new = |is_spare| ItemInfo {
            name,
            importance: Importance::Junk,
            is_named: false,
            is_spare,
            pooled: 0,
            starting: 0,
        };
        kinds.entry((name, false)).or_insert_with(|| new(false));
        let is_spare = copy.is_some_and(|copy| copy.is_spare) && *name != world.goal;
        let kind = (kinds.entry((name, is_spare))).or_insert_with(|| new(is_spare));
        let Some(copy) = copy else {
            kind.starting += 1;
            continue;
        };
        kind.pooled += 1;
        kind.importance = kind.importance.max(match is_spare {
            _ if *name == world.goal => Importance::Goal,
            true => copy.importance.min(Importance::Helpful),
            false => copy.importance.min(Importance::Key),
        });
    }
    kinds.into_values().collect()
}
