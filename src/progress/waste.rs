//! A bound on how many keys a player can waste, where every step can be taken back.
//!
//! He is then stuck only if he stands at a shut door with no key for it. Parts of the level that
//! meet only where he has already been are independent, so the most that he can lose is the sum of
//! the most that he can lose in each. Rules that he does not meet yet are left for him to pass or
//! not as he likes, which can only raise the bound.

use std::ops::Add;

use rustc_hash::FxHashMap;

use super::{
    lists::Set,
    model::{ItemId, LatchId, Model, PlaceId, Way},
    state::{Means, State},
    work::{TooMuchWork, Work},
};

/// After so many passes over the level, or this deep, a part counts as losing a key at every door.
const MAX_PASSES: u64 = 1000;
const MAX_DEPTH: u32 = 400;

impl Model {
    /// False only if, whichever doors he opens, he has a key for the next one or can walk to the goal.
    pub(super) fn may_run_out(&self, state: &State, work: &mut Work) -> Result<bool, TooMuchWork> {
        for &key in &self.spent_items {
            let mut waste = Waste {
                model: self,
                state,
                key,
                sides: vec![Side::Undecided; self.place_count],
                known: FxHashMap::default(),
                work: self.size,
                depth: 0,
            };
            let all: Vec<PlaceId> = self.places().collect();
            let loss = waste.entering(state.place, &all);
            work.spend(waste.work)?;
            let at_a_door = loss.and_then(|loss| loss.at_a_door);
            if at_a_door.is_some_and(|lost| lost >= state.held(key) as i32) {
                return Ok(true);
            }
        }
        Ok(false)
    }
}

/// Keys spent less keys found, at the most.
#[derive(Clone, Copy, Default)]
struct Loss {
    most: i32,
    /// The same, with a door still shut before him.
    at_a_door: Option<i32>,
}

impl Loss {
    fn at_a_door_if(self, is_at_a_door: bool) -> Self {
        Self {
            at_a_door: self.at_a_door.max(is_at_a_door.then_some(self.most)),
            ..self
        }
    }

    fn or(self, other: Self) -> Self {
        Self {
            most: self.most.max(other.most),
            at_a_door: self.at_a_door.max(other.at_a_door),
        }
    }
}

impl Add for Loss {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        let here = self.at_a_door.map(|lost| lost + other.most);
        let there = other.at_a_door.map(|lost| lost + self.most);
        Self {
            most: self.most + other.most,
            at_a_door: here.max(there),
        }
    }
}

/// Whether the player comes to a place.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Side {
    Undecided,
    Inside,
    Outside,
}

struct Waste<'a> {
    model: &'a Model,
    state: &'a State,
    key: ItemId,
    sides: Vec<Side>,
    /// The loss of each part, by its places and the sides of all that they touch.
    known: FxHashMap<(Vec<PlaceId>, Vec<Side>), Loss>,
    work: u64,
    depth: u32,
}

impl<'a> Waste<'a> {
    /// The loss in `part` if he enters it at `entry`, unless that shows him the goal or a place
    /// that he was to stay out of.
    fn entering(&mut self, entry: PlaceId, part: &[PlaceId]) -> Option<Loss> {
        let (model, state) = (self.model, self.state);
        self.sides[entry] = Side::Inside;
        let (mut entered, mut done, mut is_barred) = (vec![entry], 0, false);
        while let Some(&place) = entered.get(done) {
            done += 1;
            for (_, way) in model.leaving(place) {
                if model.allows(state, way.gate, Means::FREE) {
                    is_barred |= self.sides[way.to] == Side::Outside;
                    if self.sides[way.to] == Side::Undecided {
                        self.sides[way.to] = Side::Inside;
                        entered.push(way.to);
                    }
                }
            }
        }
        let is_possible = !is_barred && self.found(&entered, model.goal) == 0;
        let loss = is_possible.then(|| {
            let is_inside = |place| self.sides[place] == Side::Inside;
            let opened = self.doors(&entered, |way| is_inside(way.from) && is_inside(way.to));
            let shut = self.doors(&entered, |way| self.sides[way.to] == Side::Outside);
            let here = Loss {
                most: opened - self.found(&entered, self.key),
                at_a_door: None,
            };
            here.at_a_door_if(shut > 0) + self.in_parts(part)
        });
        for place in entered {
            self.sides[place] = Side::Undecided;
        }
        loss
    }

    /// The loss in those of `places` that are undecided, part by part.
    fn in_parts(&mut self, places: &[PlaceId]) -> Loss {
        let (mut seen, mut loss) = (Set::empty(self.model.place_count), Loss::default());
        for &first in places {
            if self.sides[first] != Side::Undecided || !seen.insert(first) {
                continue;
            }
            let (mut part, mut done) = (vec![first], 0);
            while let Some(&place) = part.get(done) {
                done += 1;
                let near = self.touching(place);
                part.extend(
                    near.filter(|&at| self.sides[at] == Side::Undecided && seen.insert(at)),
                );
            }
            part.sort_unstable();
            loss = loss + self.in_part(part);
        }
        loss
    }

    fn in_part(&mut self, part: Vec<PlaceId>) -> Loss {
        let near = part.iter().flat_map(|&place| self.touching(place));
        let sides = near.map(|place| self.sides[place]).collect();
        let name: (_, Vec<Side>) = (part, sides);
        self.work += 4 * name.1.len() as u64;
        if let Some(&loss) = self.known.get(&name) {
            return loss;
        }
        self.depth += 1;
        let loss = self.in_new_part(&name.0);
        self.depth -= 1;
        self.known.insert(name, loss);
        loss
    }

    fn in_new_part(&mut self, part: &[PlaceId]) -> Loss {
        let is_from_inside = |way: &Way| self.sides[way.from] == Side::Inside;
        let is_entry =
            |&&place: &&PlaceId| (self.model.entering(place)).any(|(_, way)| is_from_inside(way));
        let Some(&entry) = part.iter().find(is_entry) else {
            return Loss::default();
        };
        if self.depth > MAX_DEPTH || self.work > MAX_PASSES * self.model.size {
            let doors = self.doors(part, |_| true);
            return Loss {
                most: doors,
                at_a_door: (doors > 0).then_some(doors - 1),
            };
        }
        let is_behind_a_door = self.doors(&[entry], is_from_inside) > 0;
        self.sides[entry] = Side::Outside;
        let staying_out = self.in_parts(part).at_a_door_if(is_behind_a_door);
        self.sides[entry] = Side::Undecided;
        let going_in = self.entering(entry, part);
        going_in.map_or(staying_out, |loss| loss.or(staying_out))
    }

    fn ways_at(&self, place: PlaceId) -> impl Iterator<Item = &'a Way> + use<'a> {
        let ways = self.model.leaving(place).chain(self.model.entering(place));
        ways.map(|(_, way)| way)
    }

    fn touching(&self, place: PlaceId) -> impl Iterator<Item = PlaceId> + use<'a> {
        (self.ways_at(place)).map(move |way| if way.from == place { way.to } else { way.from })
    }

    /// How many shut doors that take the key stand in those ways at `places` that `count`.
    fn doors(&self, places: &[PlaceId], counts: impl Fn(&Way) -> bool) -> i32 {
        let ways = places.iter().flat_map(|&place| self.ways_at(place));
        let mut doors: Vec<LatchId> = ways
            .filter(|way| self.model.cost(self.state, way.gate) == Some(self.key) && counts(way))
            .filter_map(|way| way.gate.latch)
            .collect();
        doors.sort_unstable();
        doors.dedup();
        doors.len() as i32
    }

    /// The copies of `item` that he is sure to get in `places`.
    fn found(&self, places: &[PlaceId], item: ItemId) -> i32 {
        let model = self.model;
        let pickups = places.iter().flat_map(|&place| model.pickups_at.of(place));
        let sure = pickups.filter(|&&pickup| {
            model.pickups[pickup].item == item && model.can_take(self.state, pickup)
        });
        sure.count() as i32
    }
}
