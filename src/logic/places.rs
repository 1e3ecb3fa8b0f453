//! A world as the model of progress sees it: each region is a place.

use rustc_hash::FxHashMap;

use super::{
    Logic, Returning, Spot,
    search::{LocationId, Placement, RegionId},
};
use crate::progress::{Builder, Gate, Latch, Model, PickupId, PlaceId, SpotId};

/// A world's model, and which of its regions and locations each part stands for.
#[derive(Clone, Debug)]
pub(crate) struct Places {
    pub model: Model,
    /// For each place, the index of its region.
    regions: Vec<usize>,
    /// For each region, its place.
    #[cfg(any(feature = "editor", test))]
    places: Vec<PlaceId>,
    /// For each pickup, its location.
    spots: Vec<Spot>,
    /// For each region, the gates of its exits, in the order in which the world lists them.
    #[cfg(feature = "editor")]
    exits: Vec<Vec<Gate>>,
}

/// What a world's model holds.
#[derive(Clone, Copy)]
pub(crate) struct Scope {
    /// Whether one move leads from anywhere to the start.
    pub returns: bool,
    /// Whether each location is a pickup, as a playtest needs, or only those whose items open something.
    pub has_every_location: bool,
}

impl Logic<'_> {
    /// What the proof works on. A return to the start counts only if the world promises it.
    pub(crate) fn places(&self, placement: &Placement) -> Places {
        let scope = Scope {
            returns: self.world.returning() == Returning::Always,
            has_every_location: false,
        };
        Places::new(self, placement, scope)
    }
}

impl Places {
    pub fn new(logic: &Logic, placement: &Placement, scope: Scope) -> Self {
        let (world, mut builder) = (logic.world, Builder::default());
        let place = |region: RegionId| PlaceId(region.0);
        let regions: Vec<usize> = logic.regions.iter().map(|region| region.index).collect();
        let (mut latches, mut exits) = (FxHashMap::default(), vec![Vec::new(); regions.len()]);
        for (id, region) in RegionId::all(regions.len()).zip(&logic.regions) {
            for info in region.exits().map(|exit| &logic.exits[exit]) {
                let spends = info.gate.spends().map(|name| builder.item(name));
                // One payment serves both directions.
                let latch = spends.map(|key| {
                    let pair = (id.min(info.to), id.max(info.to), key);
                    let is_secret = false;
                    *(latches.entry(pair))
                        .or_insert_with(|| builder.latch(Latch { spends, is_secret }))
                });
                let gate = Gate {
                    need: builder.need(info.gate.rule()),
                    latch,
                    is_barred: false,
                };
                builder.way(place(id), place(info.to), gate);
                exits[region.index].push((info.index, gate));
            }
        }
        for (name, bearers) in &logic.landmarks {
            for info in bearers.iter().map(|&at| &logic.locations[at]) {
                builder.landmark(name, place(info.region), info.gate.rule());
            }
        }
        let mut spots = Vec::new();
        for (at, info) in LocationId::all(placement.len()).zip(&logic.locations) {
            let item = placement[at].map(|item| &logic.items[item]);
            let item = match item {
                Some(item) if item.is_named || item.name == world.goal => builder.item(item.name),
                _ if !scope.has_every_location => continue,
                Some(item) if !item.is_spare => builder.item(item.name),
                _ => builder.nameless_item(),
            };
            let need = builder.need(info.gate.rule());
            builder.pickup(place(info.region), item, need);
            spots.push(info.spot);
        }
        for name in &world.starting_items {
            let item = builder.item(name);
            builder.start_with(item);
        }
        if scope.returns {
            builder.return_to_start();
        }
        let goal = builder.item(&world.goal);
        #[cfg(feature = "editor")]
        let in_order = |mut gates: Vec<(usize, Gate)>| {
            gates.sort_unstable();
            gates.into_iter().map(|(_, gate)| gate).collect()
        };
        Self {
            model: builder.finish(regions.len(), place(logic.start), goal),
            #[cfg(feature = "editor")]
            exits: exits.into_iter().map(in_order).collect(),
            #[cfg(any(feature = "editor", test))]
            places: logic.in_world_order(&Vec::from_iter(PlaceId::all(regions.len()))),
            regions,
            spots,
        }
    }

    /// The index of the region that `place` stands for.
    pub fn region(&self, place: PlaceId) -> usize {
        self.regions[place]
    }

    pub fn region_at(&self, spot: SpotId) -> usize {
        self.regions[usize::from(spot)]
    }

    #[cfg(any(feature = "editor", test))]
    pub fn place(&self, region: usize) -> PlaceId {
        self.places[region]
    }

    pub fn spot(&self, pickup: PickupId) -> Spot {
        self.spots[pickup]
    }

    #[cfg(any(feature = "editor", test))]
    pub fn pickups(&self) -> impl Iterator<Item = (PickupId, Spot)> {
        PickupId::all(self.spots.len()).zip(self.spots.iter().copied())
    }

    /// The gate of a region's exit, both given by their indices in the world.
    #[cfg(feature = "editor")]
    pub fn gate(&self, region: usize, exit: usize) -> Gate {
        self.exits[region][exit]
    }
}
