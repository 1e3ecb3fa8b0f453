//! Finding the keys that a player must not be able to miss.
//!
//! In a world he takes all that a region holds. On tiles he can walk past a key, and then through a
//! one-way door. So each room's keys get the lightest [`Guard`] under which the proof still holds.

use std::collections::BTreeSet;

use super::{Guard, Parts};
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

    /// A world that plays as the tiles will. Region `n` is room `n`, and `n keys` holds its keys.
    fn world(&self, guards: &[Guard]) -> World {
        let (keys, count) = (self.keys(), self.rooms.len());
        let names = (0..count).map(|room| room.to_string());
        let names = names.chain((0..count).map(|room| format!("{room} keys")));
        let mut world = World::new("", " goal");
        world.regions = names.map(Region::new).collect();
        world.returns_to_start = Some(false);
        let shelf = |room: usize, guard| {
            if guards[room] == guard {
                count + room
            } else {
                room
            }
        };
        world.start = world.regions[shelf(self.start, Guard::Start)].name.clone();

        let mut lead = |from: usize, to: usize, rule: Rule, spends: &Option<String>| {
            let mut exit = Exit::new(&world.regions[to].name, rule);
            exit.spends.clone_from(spends);
            world.regions[from].exits.push(exit);
        };
        for (index, way) in self.ways.iter().enumerate() {
            let [from, to] = way.ends().map(|room| shelf(room, Guard::Way(index)));
            let back = (!way.one_way).then_some([to, from]);
            for [from, to] in [[from, to]].into_iter().chain(back) {
                lead(
                    from,
                    to,
                    way.requires.clone().unwrap_or_default(),
                    &way.spends,
                );
            }
        }
        for room in 0..count {
            lead(room, count + room, Rule::default(), &None);
            lead(count + room, room, Rule::default(), &None);
        }
        let laid = self.rooms.iter().enumerate().flat_map(|(index, room)| {
            let region = if guards[index] == Guard::Crossroads {
                index
            } else {
                count + index
            };
            let held = room.items.iter().filter(|item| keys.contains(&***item));
            held.map(move |item| (region, Item::new(item, Importance::Key)))
        });
        let goal = (self.goal, Item::new(&world.goal, Importance::Goal));
        for (region, item) in laid.chain([goal]) {
            let mut location = Location::new(world.items.len().to_string(), Rule::default());
            world.items.push(location.item.insert(item).clone());
            world.regions[region].locations.push(location);
        }
        world
    }
}
