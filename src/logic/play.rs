//! Playing a world by hand: travelling, checking locations, and seeing what each item opens.

use std::collections::{BTreeMap, BTreeSet};

use super::{Logic, Rule, Spot, World, search::Reach};

/// A game under way.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Play {
    /// The index of the region that the player is in.
    pub region: usize,
    pub held: BTreeMap<String, u32>,
    pub checked: BTreeSet<Spot>,
    /// The locations that could be checked, after some walking from the start.
    pub open: BTreeSet<Spot>,
    /// For each region, the exits to take to get there, if any lead there now.
    pub distances: Vec<Option<u32>>,
    pub steps: u32,
    /// What he has found, in order.
    pub finds: Vec<Find>,
}

/// An item that was found, and what it opened.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Find {
    pub item: String,
    pub opened: Vec<Spot>,
}

impl Play {
    pub fn new(logic: &Logic) -> Self {
        let mut play = Self::default();
        logic
            .world
            .starting_items
            .iter()
            .for_each(|name| play.hold(name));
        play.return_to_start(logic);
        play
    }

    pub fn meets(&self, rule: &Rule) -> bool {
        rule.is_met(&|name| self.count(name))
    }

    pub fn has_won(&self, world: &World) -> bool {
        self.finds.iter().any(|find| find.item == world.goal)
    }

    /// What the last item that opened anything opened.
    pub fn latest_opened(&self) -> &[Spot] {
        let latest = self.finds.iter().rfind(|find| !find.opened.is_empty());
        latest.map_or(&[], |find| &find.opened)
    }

    /// Walks the shortest open way to `region`, if there is one.
    pub fn travel(&mut self, logic: &Logic, region: usize) {
        if let Some(&Some(distance)) = self.distances.get(region) {
            (self.region, self.steps) = (region, self.steps + distance);
            self.look_round(logic);
        }
    }

    /// The way out of a one-way trap, as saving and loading is in most games.
    pub fn return_to_start(&mut self, logic: &Logic) {
        self.region = logic.regions[logic.start].index;
        self.look_round(logic);
    }

    pub fn can_check(&self, spot: Spot) -> bool {
        spot.region == self.region && self.open.contains(&spot) && !self.checked.contains(&spot)
    }

    /// Takes what lies at `spot`, if he can.
    pub fn check(&mut self, logic: &Logic, spot: Spot) {
        if self.can_check(spot)
            && self.checked.insert(spot)
            && let Some(item) = &logic.world[spot].item
        {
            let before = self.open.clone();
            self.hold(&item.name);
            self.look_round(logic);
            let opened = self.open.difference(&before).copied().collect();
            self.finds.push(Find {
                item: item.name.clone(),
                opened,
            });
        }
    }

    fn count(&self, name: &str) -> u32 {
        self.held.get(name).copied().unwrap_or(0)
    }

    fn hold(&mut self, name: &str) {
        *self.held.entry(name.to_owned()).or_default() += 1;
    }

    fn look_round(&mut self, logic: &Logic) {
        let mut reach = Reach::new(logic);
        let found = self
            .checked
            .iter()
            .filter_map(|&spot| logic.world[spot].item.as_ref());
        found.for_each(|item| reach.give(logic.item(&item.name)));
        self.open = reach
            .open()
            .iter()
            .map(|&at| logic.locations[at].spot)
            .collect();
        let distances = logic.distances(logic.region_id(self.region), &|name| self.count(name));
        self.distances = logic.in_world_order(&distances);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        Cancel, Seed,
        logic::{FillSettings, WorldSettings},
    };

    #[test]
    fn following_the_spoiler_wins_and_skipping_ahead_does_not() {
        let (seed, cancel) = (Seed(5), Cancel::default());
        let world = World::generate(&WorldSettings::default(), seed, &cancel).unwrap();
        let world = world.fill(&FillSettings::default(), seed, &cancel).unwrap();
        let logic = Logic::new(&world).unwrap();
        let (needed, mut play) = (logic.spoiler().needed, Play::new(&logic));
        for &spot in needed.last().into_iter().chain(&needed) {
            assert!(!play.has_won(&world));
            play.travel(&logic, spot.region);
            play.check(&logic, spot);
        }
        assert!(play.has_won(&world));
        assert!(
            play.finds[needed.len() - 2]
                .opened
                .contains(&needed[needed.len() - 1])
        );
    }
}
