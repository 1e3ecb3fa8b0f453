//! Putting a model together.

use std::collections::BTreeSet;

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::{
    lists::{Lists, Set},
    model::{
        Approach, Gate, ItemId, LandmarkId, Landmarks, Latch, LatchId, Model, Need, NeedId, Pickup,
        PickupId, PlaceId, Way, WayId,
    },
};
use crate::rule::{Expr, Rule, Share};

/// The parts of a [`Model`], as a level lists them.
#[derive(Clone, Default)]
pub(crate) struct Builder<'a> {
    ways: Vec<Way>,
    latches: Vec<Latch>,
    pickups: Vec<Pickup>,
    needs: Vec<Need>,
    rules: IndexSet<&'a Rule, FxBuildHasher>,
    /// `None` is a dungeon's goal, which no rule can name.
    items: IndexSet<Option<&'a str>, FxBuildHasher>,
    landmark_names: IndexSet<&'a str, FxBuildHasher>,
    landmarks: Vec<(PlaceId, LandmarkId, Option<NeedId>)>,
    starting_items: Vec<ItemId>,
    returns_to_start: bool,
}

impl<'a> Builder<'a> {
    pub fn item(&mut self, name: &'a str) -> ItemId {
        ItemId(self.items.insert_full(Some(name)).0 as u32)
    }

    pub fn nameless_item(&mut self) -> ItemId {
        ItemId(self.items.insert_full(None).0 as u32)
    }

    /// The item called `name`, if anything so far has named it.
    pub fn known_item(&self, name: &str) -> Option<ItemId> {
        Some(ItemId(self.items.get_index_of(&Some(name))? as u32))
    }

    pub fn need(&mut self, rule: &'a Rule) -> Option<NeedId> {
        if rule.is_free() {
            return None;
        }
        let (index, is_new) = self.rules.insert_full(rule);
        if is_new {
            let need = self.number(rule.expr());
            self.needs.push(need);
        }
        Some(NeedId(index as u32))
    }

    pub fn latch(&mut self, latch: Latch) -> LatchId {
        self.latches.push(latch);
        LatchId(self.latches.len() as u32 - 1)
    }

    pub fn way(&mut self, from: PlaceId, to: PlaceId, gate: Gate) {
        self.ways.push(Way { from, to, gate });
    }

    pub fn pickup(&mut self, place: PlaceId, item: ItemId, need: Option<NeedId>) -> PickupId {
        self.pickups.push(Pickup { place, item, need });
        PickupId(self.pickups.len() as u32 - 1)
    }

    /// A location that a `CanReach` names. One that is never listed is never in reach.
    pub fn landmark(&mut self, name: &'a str, place: PlaceId, rule: &'a Rule) {
        let (id, need) = (self.landmark_id(name), self.need(rule));
        self.landmarks.push((place, id, need));
    }

    fn landmark_id(&mut self, name: &'a str) -> LandmarkId {
        LandmarkId(self.landmark_names.insert_full(name).0 as u32)
    }

    pub fn start_with(&mut self, item: ItemId) {
        self.starting_items.push(item);
    }

    /// Lets one move lead from anywhere to the start.
    pub fn return_to_start(&mut self) {
        self.returns_to_start = true;
    }

    pub fn finish(mut self, place_count: usize, start: PlaceId, goal: ItemId) -> Model {
        if self.returns_to_start {
            for place in PlaceId::all(place_count).filter(|&place| place != start) {
                self.way(place, start, Gate::default());
            }
        }
        self.ways.sort_unstable();
        self.ways.dedup();
        let (named, landmarks) = (self.items_of_needs(), self.landmarks(place_count));
        let named_by = |need: Option<NeedId>| need.map_or(&[][..], |need| &named[need]);
        let ways = || WayId::all(self.ways.len()).zip(&self.ways);
        let pickups = || PickupId::all(self.pickups.len()).zip(&self.pickups);
        let way_wants = ways().flat_map(|(id, way)| {
            let spent = way.gate.latch.and_then(|latch| self.latches[latch].spends);
            let items = named_by(way.gate.need).iter().copied().chain(spent);
            items.map(move |item| (item, id))
        });
        let pickup_wants = pickups()
            .flat_map(|(id, pickup)| named_by(pickup.need).iter().map(move |&item| (item, id)));
        let mut spent_items: Vec<_> = self.latches.iter().filter_map(|l| l.spends).collect();
        spent_items.sort_unstable();
        spent_items.dedup();
        let is_spent = |item: &ItemId| spent_items.binary_search(item).is_ok();
        let parts = place_count + self.ways.len() + self.pickups.len() + self.items.len();
        let needs = self.ways.iter().map(|way| way.gate.need);
        let needs = needs.chain(self.pickups.iter().map(|pickup| pickup.need));
        // Each rule with a `CanReach` takes a walk over all the places.
        let walks = needs
            .flatten()
            .filter(|&it| !self.needs[it].landmarks().is_empty());
        let parts = parts + walks.count() * (place_count + self.ways.len() + self.landmarks.len());
        let mut model = Model {
            landmarks,
            place_count,
            start,
            goal,
            size: (parts + way_wants.clone().count() + pickup_wants.clone().count()) as u64,
            ways_out: Lists::new(place_count, ways().map(|(id, way)| (way.from, id))),
            ways_in: Lists::new(place_count, ways().map(|(id, way)| (way.to, id))),
            pickups_at: Lists::new(place_count, pickups().map(|(id, at)| (at.place, id))),
            ways_wanting: Lists::new(self.items.len(), way_wants),
            pickups_wanting: Lists::new(self.items.len(), pickup_wants),
            two_way: Set::empty(self.ways.len()),
            rules_can_lapse: named.iter().flatten().any(is_spent),
            spent_items,
            item_names: (self.items.iter())
                .map(|name| name.unwrap_or_default().to_owned())
                .collect(),
            ways: self.ways,
            latches: self.latches,
            pickups: self.pickups,
            needs: self.needs,
            starting_items: self.starting_items,
        };
        model.two_way = two_way(&model, self.returns_to_start);
        model
    }

    /// For each need, the items of which one more may meet it.
    fn items_of_needs(&self) -> Vec<Vec<ItemId>> {
        let mut named: Vec<Vec<ItemId>> = self.needs.iter().map(Need::items).collect();
        if self.landmarks.is_empty() {
            return named;
        }
        let needs = self.ways.iter().map(|way| way.gate.need);
        let needs = needs.chain(self.landmarks.iter().map(|&(_, _, need)| need));
        let asked = needs.flatten().flat_map(|need| named[need].iter().copied());
        let spent = self.latches.iter().filter_map(|latch| latch.spends);
        let on_the_way: BTreeSet<ItemId> = asked.chain(spent).collect();
        for (need, items) in self.needs.iter().zip(&mut named) {
            if !need.landmarks().is_empty() {
                items.extend(&on_the_way);
            }
        }
        named
    }

    fn landmarks(&self, place_count: usize) -> Landmarks {
        let count = self.landmark_names.len();
        let ways = WayId::all(if count > 0 { self.ways.len() } else { 0 }).zip(&self.ways);
        let ways = ways.map(|(id, way)| (way.from, Approach::Way(id), way.gate.need));
        let last = |&(place, id, need)| (place, Approach::Landmark(id, need), need);
        let approaches = ways.chain(self.landmarks.iter().map(last));
        let awaiting = approaches.clone().flat_map(|(place, approach, need)| {
            let awaited = need.map(|need| self.needs[need].landmarks());
            (awaited.into_iter().flatten()).map(move |id| (id, (place, approach)))
        });
        Landmarks {
            count,
            awaiting: Lists::new(count, awaiting),
            from: Lists::new(place_count, approaches.map(|(place, it, _)| (place, it))),
        }
    }

    fn number(&mut self, expr: &'a Expr) -> Need {
        match expr {
            Expr::Always => Need::All(Vec::new()),
            Expr::Never => Need::Any(Vec::new()),
            Expr::Has(name, count) => Need::Copies(*count, vec![(self.item(name), 1)]),
            Expr::AtLeast(count, shares) => {
                let number = |share: &'a Share| (self.item(&share.name), share.weight);
                Need::Copies(*count, shares.iter().map(number).collect())
            }
            Expr::CanReach(name) => Need::Reaches(self.landmark_id(name)),
            Expr::All(parts) => Need::All(parts.iter().map(|part| self.number(part)).collect()),
            Expr::Any(parts) => Need::Any(parts.iter().map(|part| self.number(part)).collect()),
        }
    }
}

/// The ways with a way back that asks for nothing but what the player has already shown.
fn two_way(model: &Model, returns_to_start: bool) -> Set<WayId> {
    let mut two_way = Set::empty(model.ways.len());
    for place in model.places() {
        let shown = shown_on_entering(model, place);
        for (id, way) in model.leaving(place) {
            let is_as_easy = |back: Gate| {
                [None, way.gate.need, shown.need].contains(&back.need)
                    && [None, way.gate.latch, shown.latch].contains(&back.latch)
            };
            let first = (model.ways).partition_point(|back| (back.from, back.to) < (way.to, place));
            let backs = model.ways[first..].iter();
            let mut backs = backs.take_while(|back| (back.from, back.to) == (way.to, place));
            if returns_to_start || backs.any(|back| is_as_easy(back.gate)) {
                two_way.insert(id);
            }
        }
    }
    two_way
}

/// The need and the latch that every way into `place` has.
fn shown_on_entering(model: &Model, place: PlaceId) -> Gate {
    let gates = model.entering(place).map(|(_, way)| way.gate);
    let shared = gates.reduce(|one, other| Gate {
        need: one.need.filter(|_| one.need == other.need),
        latch: one.latch.filter(|_| one.latch == other.latch),
        is_barred: false,
    });
    shared.filter(|_| place != model.start).unwrap_or_default()
}
