//! Merging what can be walked both ways: the places that a player can visit and come back from.

use super::{
    lists::Set,
    model::{Model, PlaceId, Way, WayId},
    state::{Means, State},
    work::{TooMuchWork, Work},
};

/// Some places. Those of [`Model::roam`] and [`Model::gather`] all lead to each other.
pub(super) struct Area {
    /// Nearest first.
    pub places: Vec<PlaceId>,
    members: Set<PlaceId>,
}

impl Area {
    pub fn contains(&self, place: PlaceId) -> bool {
        self.members.contains(place)
    }

    /// The place that stands for all of them, so that equal states compare equal.
    fn first(&self) -> PlaceId {
        let first = self.places.iter().min();
        *first.expect("an area holds the place that it was found from")
    }
}

impl Model {
    /// Where the player can go and come back from without opening or taking anything.
    /// He is moved to the place that stands for it.
    pub(super) fn roam(&self, state: &mut State, work: &mut Work) -> Result<Area, TooMuchWork> {
        let is_open = |way: &Way| self.changes_nothing(state, way.gate, way.to);
        let area = self.area(state.place, is_open, work)?;
        state.place = area.first();
        Ok(area)
    }

    /// Takes and opens all that the player can by `means` and come back from, spending nothing.
    /// That never hurts his chances. `note` is told each way by which he gains something.
    pub(super) fn gather(
        &self,
        state: &mut State,
        means: Means,
        work: &mut Work,
        mut note: impl FnMut(WayId),
    ) -> Result<Area, TooMuchWork> {
        let means = Means {
            spends: false,
            ..means
        };
        self.take_all(state);
        loop {
            let area = self.area(state.place, |way| self.allows(state, way.gate, means), work)?;
            let mut has_gained = false;
            for (id, way) in self.ways_from(&area) {
                if area.contains(way.to)
                    && self.allows(state, way.gate, means)
                    && !self.changes_nothing(state, way.gate, way.to)
                {
                    has_gained |= self.step(state, way.gate, way.to).is_ok();
                    note(id);
                }
            }
            if !has_gained {
                state.place = area.first();
                return Ok(area);
            }
        }
    }

    /// The places that he can walk to as things stand, for nothing.
    pub fn within_walk(&self, state: &State) -> Vec<PlaceId> {
        let is_open = |way: &Way| self.allows(state, way.gate, Means::FREE);
        self.ahead(state.place, &is_open).places
    }

    /// The places that `place` would lead to with every gate open.
    pub fn beyond(&self, place: PlaceId) -> Vec<PlaceId> {
        self.ahead(place, &|_| true).places
    }

    pub(super) fn ways_from(&self, area: &Area) -> impl Iterator<Item = (WayId, &Way)> {
        area.places.iter().flat_map(|&place| self.leaving(place))
    }

    /// The ways from `area` that he can take by `means`, and that leave it or change something.
    pub(super) fn choices(&self, state: &State, area: &Area, means: Means) -> Vec<WayId> {
        let mut choices: Vec<_> = (self.ways_from(area))
            .filter(|(_, way)| self.allows(state, way.gate, means))
            .filter(|(_, way)| {
                !area.contains(way.to) || !self.changes_nothing(state, way.gate, way.to)
            })
            .map(|(id, _)| id)
            .collect();
        let outcome = |&way: &WayId| (self.ways[way].to, self.ways[way].gate.latch);
        choices.sort_by_key(outcome);
        choices.dedup_by_key(|way| outcome(way));
        choices
    }

    fn area(
        &self,
        from: PlaceId,
        is_open: impl Fn(&Way) -> bool,
        work: &mut Work,
    ) -> Result<Area, TooMuchWork> {
        work.spend(2 * self.size)?;
        let ahead = self.ahead(from, &is_open);
        let behind = self.spread(from, |place| {
            let ways = self.entering(place).map(|(_, way)| way);
            let open = ways.filter(|way| ahead.contains(way.from) && is_open(way));
            open.map(|way| way.from)
        });
        let mut places = ahead.places;
        places.retain(|&place| behind.contains(place));
        Ok(Area { places, ..behind })
    }

    fn ahead(&self, from: PlaceId, is_open: &impl Fn(&Way) -> bool) -> Area {
        self.spread(from, |place| {
            let open = self.leaving(place).filter(|(_, way)| is_open(way));
            open.map(|(_, way)| way.to)
        })
    }

    fn spread<Next: Iterator<Item = PlaceId>>(
        &self,
        from: PlaceId,
        next: impl Fn(PlaceId) -> Next,
    ) -> Area {
        let (mut places, mut members) = (vec![from], Set::empty(self.place_count));
        members.insert(from);
        let mut done = 0;
        while let Some(&place) = places.get(done) {
            done += 1;
            places.extend(next(place).filter(|&next| members.insert(next)));
        }
        Area { places, members }
    }
}
