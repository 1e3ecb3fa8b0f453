//! Finding the keys that a player must not be able to miss.
//!
//! In a world he takes all that a region holds. On tiles he can walk past a key, and then through a
//! one-way door. So each room's keys get the lightest [`Guard`] under which the proof still holds.

use std::collections::BTreeSet;

use super::{Guard, Parts, Way};
use crate::{
    logic::{Exit, Importance, Item, Location, Region, Rule, World},
    progress::Work,
};

/// The most proofs, times the number of rooms. Past it, keys are left free and `check` tells.
const PATIENCE: usize = 100_000;

impl Parts {
    /// The names of the items that some way asks for or uses up.
    pub fn keys(&self) -> BTreeSet<&str> {
        self.ways.iter().flat_map(|way| way.names()).collect()
    }

    pub(super) fn guard_keys(&mut self) {
        let (keys, ways) = (self.keys(), self.ways_of_rooms());
        let has_key = |&room: &usize| self.rooms[room].items.iter().any(|it| keys.contains(&**it));
        let holders: Vec<usize> = (0..self.rooms.len()).filter(has_key).collect();
        let proofs: usize = holders.iter().map(|&room| ways[room].len() + 2).sum();
        let spent = self.ways.iter().filter_map(|way| way.spends.as_deref());
        let spent: BTreeSet<&str> = spent.collect();
        // A door that asks for a key which is spent elsewhere may shut behind a player, too.
        let has_no_return = self.ways.iter().any(|way| {
            way.one_way
                || (way.requires.iter().flat_map(Rule::names)).any(|key| spent.contains(key))
        });
        if !has_no_return || proofs * self.rooms.len() > PATIENCE {
            return;
        }
        let work = &mut Work::full();
        let mut holds = |guards: &[Guard]| self.world(guards).is_never_stuck(work);
        let mut guards = vec![Guard::Free; self.rooms.len()];
        if holds(&guards) {
            return;
        }
        holders
            .iter()
            .for_each(|&room| guards[room] = Guard::Crossroads);
        if !holds(&guards) {
            return;
        }
        for room in holders {
            let at_start = (room == self.start).then_some(Guard::Start);
            let in_ways = ways[room].iter().map(|&way| Guard::Way(way));
            let lighter = [Guard::Free].into_iter().chain(in_ways).chain(at_start);
            for guard in lighter.chain([Guard::Crossroads]) {
                guards[room] = guard;
                if guard == Guard::Crossroads || holds(&guards) {
                    break;
                }
            }
        }
        for (room, guard) in self.rooms.iter_mut().zip(guards) {
            room.guard = guard;
        }
    }

    /// A world that plays as the tiles will: the goal and each key have a region of their own, off
    /// their room or in a line from it.
    fn world(&self, guards: &[Guard]) -> World {
        let (keys, mut draft) = (self.keys(), Draft(World::new("", " goal")));
        draft.0.returns_to_start = Some(false);
        // For each room, the far end of its line of keys.
        let mut ends: Vec<usize> = self.rooms.iter().map(|_| draft.add_region(None)).collect();
        for (index, room) in self.rooms.iter().enumerate() {
            for key in room
                .items
                .iter()
                .rev()
                .filter(|item| keys.contains(&***item))
            {
                let region = match guards[index] {
                    Guard::Crossroads => index,
                    Guard::Free => draft.add_region(Some(index)),
                    Guard::Way(_) | Guard::Start => {
                        ends[index] = draft.add_region(Some(ends[index]));
                        ends[index]
                    }
                };
                draft.lay(region, Item::new(key, Importance::Key));
            }
        }
        let goal = draft.add_region(Some(self.goal));
        draft.lay(goal, Item::new(&draft.0.goal, Importance::Goal));
        let end = |room: usize, guard| {
            if guards[room] == guard {
                ends[room]
            } else {
                room
            }
        };
        draft.0.start = end(self.start, Guard::Start).to_string();
        for (index, way) in self.ways.iter().enumerate() {
            let [from, to] = way.ends().map(|room| end(room, Guard::Way(index)));
            draft.join(&Way {
                from,
                to,
                ..way.clone()
            });
        }
        draft.0
    }
}

/// A world whose regions are named by their indices.
struct Draft(World);

impl Draft {
    fn add_region(&mut self, beside: Option<usize>) -> usize {
        let index = self.0.regions.len();
        self.0.regions.push(Region::new(index.to_string()));
        if let Some(other) = beside {
            self.join(&Way::open(other, index));
        }
        index
    }

    fn join(&mut self, way: &Way) {
        let back = (!way.one_way).then_some([way.to, way.from]);
        for [from, to] in [way.ends()].into_iter().chain(back) {
            let mut exit = Exit::new(to.to_string(), way.requires.clone().unwrap_or_default());
            exit.spends.clone_from(&way.spends);
            self.0.regions[from].exits.push(exit);
        }
    }

    fn lay(&mut self, region: usize, item: Item) {
        let mut location = Location::new(self.0.items.len().to_string(), Rule::default());
        self.0.items.push(location.item.insert(item).clone());
        self.0.regions[region].locations.push(location);
    }
}
