//! Doors that shut off a nook, and so are no real choice for one who looks for a trap.
//!
//! A nook leads nowhere but back to the player's area, and only its one door leads into it. All of
//! this holds only while no one-way is risky and no rule can lapse.

use super::{
    area::Area,
    lists::Set,
    model::{ItemId, Model, Way, WayId},
    state::{Means, State},
};

/// What opening a nook's door and clearing it comes to.
#[derive(Clone, Copy, PartialEq)]
enum Nook {
    /// Nothing: it is free and bare, or it gives back the key that it took.
    Idle,
    /// The loss of one of this item.
    Waste(ItemId),
}

impl Model {
    /// Drops the `choices` that change nothing. Of those that only waste a key it keeps the first,
    /// since a player who can open one of them can come back and open any other in its place.
    pub(super) fn drop_nooks(&self, state: &State, area: &Area, choices: &mut Vec<WayId>) {
        let mut wasted = Vec::new();
        choices.retain(|&way| match self.nook(state, area, &self.ways[way]) {
            None => true,
            Some(Nook::Idle) => false,
            Some(Nook::Waste(key)) => {
                let is_first = !wasted.contains(&key);
                wasted.push(key);
                is_first
            }
        });
    }

    fn nook(&self, state: &State, area: &Area, door: &Way) -> Option<Nook> {
        let latch = door.gate.latch.filter(|_| !area.contains(door.to))?;
        let is_door = |way: &Way| way.gate.latch == Some(latch) && way.gate.need.is_none();
        let (mut places, mut inside) = (vec![door.to], Set::empty(self.place_count));
        inside.insert(door.to);
        let (cost, mut refund, mut done) = (self.cost(state, door.gate), None, 0);
        while let Some(&place) = places.get(done) {
            done += 1;
            let pickups = self.pickups_at.of(place).iter();
            for &id in pickups.filter(|&&id| !state.has_taken(id)) {
                let item = self.pickups[id].item;
                if cost != Some(item) || !self.can_take(state, id) || refund.replace(item).is_some()
                {
                    return None;
                }
            }
            let onward = self
                .leaving(place)
                .filter(|(_, way)| !area.contains(way.to));
            for (_, way) in onward {
                match is_door(way) || self.allows(state, way.gate, Means::FREE) {
                    true => places.extend(inside.insert(way.to).then_some(way.to)),
                    false if way.gate.is_barred && inside.contains(way.to) => {}
                    false => return None,
                }
            }
        }
        let is_barred = |way: &Way| way.gate.is_barred && !self.allows(state, way.gate, Means::ANY);
        let ways_in = places.iter().flat_map(|&place| self.entering(place));
        let mut ways_in = ways_in.filter(|(_, way)| !inside.contains(way.from));
        let is_shut_off =
            ways_in.all(|(_, way)| area.contains(way.from) && (is_door(way) || is_barred(way)));
        let ways_out = places.iter().flat_map(|&place| self.leaving(place));
        let mut ways_out = ways_out.filter(|(_, way)| area.contains(way.to));
        let is_free =
            ways_out.all(|(_, way)| is_door(way) || self.allows(state, way.gate, Means::FREE));
        let loss = cost.filter(|_| refund.is_none());
        (is_shut_off && is_free).then_some(loss.map_or(Nook::Idle, Nook::Waste))
    }
}
