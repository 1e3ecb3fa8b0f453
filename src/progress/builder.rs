//! Putting a model together.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::{
    lists::{Lists, Set},
    model::{
        Gate, ItemId, Latch, LatchId, Model, Need, NeedId, Pickup, PickupId, PlaceId, Way, WayId,
    },
};
use crate::rule::{Expr, Rule};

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
        let named: Vec<Vec<ItemId>> = self.needs.iter().map(Need::items).collect();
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
        let mut model = Model {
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

    fn number(&mut self, expr: &'a Expr) -> Need {
        match expr {
            Expr::Always => Need::All(Vec::new()),
            Expr::Never => Need::Any(Vec::new()),
            Expr::Has(name, count) => Need::Copies(*count, vec![self.item(name)]),
            Expr::AtLeast(count, names) => {
                Need::Copies(*count, names.iter().map(|name| self.item(name)).collect())
            }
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
