//! Playing a world by hand: travelling, checking locations, and seeing what each item opens.

use std::collections::{BTreeMap, BTreeSet};

use super::{
    Logic, Returning, Spot, World,
    places::{Places, Scope},
};
use crate::progress::{Gate, Means, PickupId, Refusal, Scout, SpotId, State, Step, Then, Work};

/// A game under way.
#[derive(Clone, Debug)]
pub(crate) struct Play {
    /// The index of the region that the player is in.
    pub region: usize,
    pub checked: BTreeSet<Spot>,
    /// The locations that he has checked, and those that he could after some walking.
    pub open: BTreeSet<Spot>,
    /// For each region, the exits to take to get there, if any lead there now for nothing.
    pub distances: Vec<Option<u32>>,
    pub steps: u32,
    /// What he has found, in order.
    pub finds: Vec<Find>,
    /// Whether he may return to the start.
    pub may_return: bool,
    /// Where something left lying could be lost, he takes all that is open before he leaves.
    takes_on_leaving: bool,
    /// Without returning, which is a move of its own.
    places: Places,
    /// With returning if he may, to tell whether he is stuck.
    whole: Places,
    pickups: BTreeMap<Spot, PickupId>,
    state: State,
}

/// An item that was found, and what it opened.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Find {
    pub item: String,
    pub opened: Vec<Spot>,
}

impl Play {
    pub fn new(logic: &Logic) -> Self {
        let may_return = logic.world.returning() != Returning::Never;
        let places = |returns| {
            let scope = Scope {
                returns,
                has_every_location: true,
            };
            Places::new(logic, &logic.placed, scope)
        };
        let (whole, places) = (places(may_return), places(false));
        let mut play = Self {
            region: logic.regions[logic.start].index,
            checked: BTreeSet::new(),
            open: BTreeSet::new(),
            distances: Vec::new(),
            steps: 0,
            finds: Vec::new(),
            may_return,
            takes_on_leaving: !whole.model.is_harmless(),
            pickups: places.pickups().map(|(id, spot)| (spot, id)).collect(),
            state: places.model.new_game(),
            places,
            whole,
        };
        play.look_round();
        play
    }

    /// What he holds and has not spent, by name.
    pub fn held(&self) -> BTreeMap<&str, u32> {
        self.places.model.holding(&self.state)
    }

    pub fn has_won(&self) -> bool {
        self.places.model.has_won(&self.state)
    }

    /// Whether he can no longer win, unless the search for a way reached its limit.
    pub fn is_stuck(&self) -> Option<bool> {
        let wins = self.whole.model.can_win(&self.state, &mut Work::brief());
        Some(!wins.ok()?)
    }

    /// The regions of a short way to win from here, this one first. He is to check all that is open in each.
    pub fn hint(&self) -> Option<Vec<usize>> {
        let model = &self.whole.model;
        let walk = model.short_win(model, (self.state.place.into(), &self.state))?;
        Some(walk.spots().map(|at| self.whole.region_at(at)).collect())
    }

    /// What the last item that opened anything opened.
    pub fn latest_opened(&self) -> &[Spot] {
        let latest = self.finds.iter().rfind(|find| !find.opened.is_empty());
        latest.map_or(&[], |find| &find.opened)
    }

    /// Whether he can take this exit of his region now, and which item that would use up.
    pub fn try_exit(&self, exit: usize) -> Result<Option<&str>, Refusal> {
        let (model, gate) = (&self.places.model, self.places.gate(self.region, exit));
        model.try_gate(&self.state, gate)?;
        Ok(model
            .cost(&self.state, gate)
            .map(|key| model.item_name(key)))
    }

    /// Whether he could take this exit of `region`, if he stood there.
    pub fn is_open(&self, region: usize, exit: usize) -> bool {
        let gate = self.places.gate(region, exit);
        self.places.model.try_gate(&self.state, gate).is_ok()
    }

    /// Whether an exit of `region` has still to be paid for.
    pub fn owes(&self, region: usize, exit: usize) -> bool {
        let gate = self.places.gate(region, exit);
        self.places.model.cost(&self.state, gate).is_some()
    }

    /// Takes this exit of his region, and spends what that costs.
    pub fn take_exit(&mut self, world: &World, exit: usize) {
        let to = world.region_index(&world.regions[self.region].exits[exit].to);
        if let (Some(to), Ok(_)) = (to, self.try_exit(exit)) {
            self.go(world, self.places.gate(self.region, exit), to);
            self.look_round();
        }
    }

    /// Walks the shortest way to `region` that costs nothing. With none, he pays for an exit that
    /// leads straight there.
    pub fn travel(&mut self, world: &World, region: usize) {
        if region == self.region {
            return;
        }
        let Some(steps) = self.scout(Some(region)).1 else {
            let exits = world.regions[self.region].exits.iter().enumerate();
            let mut there = exits.filter(|(_, exit)| exit.to == world.regions[region].name);
            if let Some((exit, _)) = there.find(|&(exit, _)| self.try_exit(exit).is_ok()) {
                self.take_exit(world, exit);
            }
            return;
        };
        for step in steps {
            self.go(world, step.gate, self.places.region_at(step.to));
        }
        self.look_round();
    }

    /// The way out of a one-way trap, as saving and loading is in most games.
    pub fn return_to_start(&mut self, world: &World) {
        let start = self.places.region_at(self.places.model.start());
        if self.may_return && self.region != start {
            self.go(world, Gate::default(), start);
            self.look_round();
        }
    }

    pub fn can_check(&self, spot: Spot) -> bool {
        let is_open = |&pickup| self.places.model.can_take(&self.state, pickup);
        spot.region == self.region && self.pickups.get(&spot).is_some_and(is_open)
    }

    /// Takes what lies at `spot`, if he can.
    pub fn check(&mut self, world: &World, spot: Spot) {
        if !self.can_check(spot) {
            return;
        }
        self.look_round();
        let before = self.open.clone();
        self.places.model.take(&mut self.state, self.pickups[&spot]);
        self.checked.insert(spot);
        self.look_round();
        self.finds.extend(world[spot].item.iter().map(|item| Find {
            item: item.name.clone(),
            opened: self.open.difference(&before).copied().collect(),
        }));
    }

    fn go(&mut self, world: &World, gate: Gate, to: usize) {
        let region = self.region;
        let spots = (0..world.regions[region].locations.len()).map(|index| Spot { region, index });
        while self.takes_on_leaving
            && let Some(spot) = spots.clone().find(|&spot| self.can_check(spot))
        {
            self.check(world, spot);
        }
        let place = self.places.place(to);
        if self.places.model.pass(&mut self.state, gate, place).is_ok() {
            (self.region, self.steps) = (to, self.steps + 1);
        }
    }

    fn look_round(&mut self) {
        self.distances = vec![None; self.places.model.places().count()];
        for &(spot, distance) in self.scout(None).0.seen() {
            self.distances[self.places.region_at(spot)] = Some(distance);
        }
        let model = &self.whole.model;
        let mut in_reach = vec![false; self.distances.len()];
        for place in model.within_walk(&self.state) {
            in_reach[self.whole.region(place)] = true;
        }
        let is_open =
            |&(id, at): &(PickupId, Spot)| in_reach[at.region] && model.can_take(&self.state, id);
        let open = self.whole.pickups().filter(is_open).map(|(_, spot)| spot);
        self.open = open.chain(self.checked.iter().copied()).collect();
    }

    /// Walks out by the exits that cost nothing, and gives the steps to `target` if it comes there.
    fn scout(&self, target: Option<usize>) -> (Scout, Option<Vec<Step>>) {
        let (model, target) = (
            &self.places.model,
            target.map(|at| SpotId::from(self.places.place(at))),
        );
        let judge = |step: Step, _| match model.allows(&self.state, step.gate, Means::FREE) {
            true if Some(step.to) == target => Then::Stop,
            true => Then::GoOn,
            false => Then::TurnBack,
        };
        let mut scout = Scout::new(model);
        let steps = scout.search(model, self.state.place.into(), &mut Work::full(), judge);
        (scout, steps.ok().flatten())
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
            assert!(!play.has_won());
            play.travel(&world, spot.region);
            play.check(&world, spot);
        }
        assert!(play.has_won());
        assert!(
            play.finds[needed.len() - 2]
                .opened
                .contains(&needed[needed.len() - 1])
        );
    }

    /// A hall with one key, whose doors to a closet and to the goal each spend it.
    fn one_key_two_doors() -> World {
        let plan = r#"graph { hall [start=true, item="Key"]; closet; vault [goal=true];
            hall -- closet [spends="Key"]; hall -- vault [spends="Key"] }"#;
        match crate::formats::parse("plan.dot", plan.as_bytes()).unwrap() {
            crate::Level::World(world) => world,
            other => panic!("{other:?}"),
        }
    }

    #[test]
    fn a_key_is_spent_once_for_both_ways_and_wasting_it_is_noticed() {
        let world = one_key_two_doors();
        let [hall, closet, vault] =
            ["hall", "closet", "vault"].map(|name| world.region_index(name).unwrap());
        let mut play = Play::new(&Logic::new(&world).unwrap());
        play.check(
            &world,
            Spot {
                region: hall,
                index: 0,
            },
        );
        assert_eq!(
            (play.is_stuck(), play.hint()),
            (Some(false), Some(vec![hall, vault]))
        );
        play.travel(&world, closet);
        play.return_to_start(&world);
        assert_eq!((play.region, play.held().len()), (closet, 0));
        assert!(!play.owes(closet, 0));
        for region in [hall, vault] {
            play.travel(&world, region);
            assert_eq!(play.region, hall);
        }
        assert_eq!((play.is_stuck(), play.hint()), (Some(true), None));
    }
}
