//! All that a player might reach, round by round of collecting, if no move did him harm.

use super::{
    lists::Set,
    model::{ItemId, Model, PickupId, PlaceId, Way, WayId},
    state::{Means, State},
};

/// A round of collecting. Sphere 0 is all that the player reaches with what he holds.
pub(crate) type Sphere = u32;

/// How far a player gets who keeps what he spends and can always go back. What it leaves out is
/// truly out of reach; the rest is truly in reach if the model [`is_harmless`](Model::is_harmless).
pub(crate) struct Reach {
    spheres: Vec<Option<Sphere>>,
    /// All that he has taken and opened in the end.
    pub end: State,
    pub sphere_count: Sphere,
    passed: Set<WayId>,
}

impl Reach {
    /// The sphere in which `place` is first reached, if it ever is.
    pub fn sphere(&self, place: PlaceId) -> Option<Sphere> {
        self.spheres[place]
    }

    pub fn reaches(&self, place: PlaceId) -> bool {
        self.spheres[place].is_some()
    }

    pub(super) fn passes(&self, way: WayId) -> bool {
        self.passed.contains(way)
    }
}

impl Model {
    pub fn reach(&self, from: &State, means: Means) -> Reach {
        self.reach_by(from, means, |_| true)
    }

    /// The same, by the ways that `may_use` alone.
    pub(super) fn reach_by(
        &self,
        from: &State,
        means: Means,
        may_use: impl Fn(&Way) -> bool,
    ) -> Reach {
        let mut reach = Reach {
            spheres: vec![None; self.place_count],
            end: from.clone(),
            sphere_count: 0,
            passed: Set::empty(self.ways.len()),
        };
        reach.spheres[from.place] = Some(0);
        let mut ways = self.ways_out.of(from.place).to_vec();
        let mut pickups = self.pickups_at.of(from.place).to_vec();
        let mut gained = Vec::new();
        while !ways.is_empty() || !pickups.is_empty() {
            while let Some(id) = ways.pop() {
                let way = &self.ways[id];
                if !self.allows(&reach.end, way.gate, means) || !may_use(way) {
                    continue;
                }
                reach.passed.insert(id);
                if let Some(latch) = way.gate.latch
                    && reach.end.opened.insert(latch)
                {
                    let from_behind = self.entering(way.to).filter(|(_, way)| way.gate.is_barred);
                    let tried = from_behind.filter(|(_, way)| reach.reaches(way.from));
                    ways.extend(tried.map(|(id, _)| id));
                }
                if !reach.reaches(way.to) {
                    reach.spheres[way.to] = Some(reach.sphere_count);
                    ways.extend(self.ways_out.of(way.to));
                    pickups.extend(self.pickups_at.of(way.to));
                }
            }
            reach.sphere_count += 1;
            pickups.retain(|&pickup| self.can_take(&reach.end, pickup));
            for pickup in pickups.drain(..) {
                self.take(&mut reach.end, pickup);
                gained.push(self.pickups[pickup].item);
            }
            gained.sort_unstable();
            gained.dedup();
            for item in gained.drain(..) {
                self.list_waiting(item, &reach, &mut ways, &mut pickups);
            }
        }
        reach.sphere_count = reach.sphere_count.max(1);
        reach
    }

    /// Adds what the player has come up against, and might get with one more `item`.
    fn list_waiting(
        &self,
        item: ItemId,
        reach: &Reach,
        ways: &mut Vec<WayId>,
        pickups: &mut Vec<PickupId>,
    ) {
        let is_shut = |&&way: &&WayId| reach.reaches(self.ways[way].from) && !reach.passes(way);
        ways.extend(self.ways_wanting.of(item).iter().filter(is_shut));
        let is_left = |&&pickup: &&PickupId| {
            reach.reaches(self.pickups[pickup].place) && !reach.end.has_taken(pickup)
        };
        pickups.extend(self.pickups_wanting.of(item).iter().filter(is_left));
    }
}
