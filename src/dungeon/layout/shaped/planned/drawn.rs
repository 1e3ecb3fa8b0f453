//! The templates of a plan's rooms.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;

use super::outlines::Needs;
use crate::{
    Seed,
    dungeon::{
        LayoutError, Templates,
        layout::shaped::{
            dealer::{Dealer, Wish},
            outline::Outline,
        },
        plan::{Guard, Parts},
    },
};

/// The turns of a template for each of `rooms` that has a region, by its index in the plan.
pub fn deal(
    templates: &Templates,
    plan: &Parts,
    mut rooms: Vec<(usize, Needs)>,
    seed: Seed,
) -> Result<FxHashMap<usize, Vec<Outline>>, LayoutError> {
    rooms.retain(|(_, needs)| needs.takes_template());
    // Those with the least choice go first.
    rooms.sort_by_key(|(_, Needs { room, doors, .. })| {
        let wishes = [&room.template, &room.role].map(String::is_empty);
        (wishes, room.place.is_none(), Reverse(*doors))
    });
    let (mut dealer, ways) = (Dealer::new(templates), plan.ways_of_rooms());
    let deal = |(index, needs): &(usize, Needs)| {
        let room = needs.room;
        let was = |name: &&str| room.place.is_some_and(|place| place.had_template(name));
        let beside = ways[*index]
            .iter()
            .map(|&way| plan.ways[way].beyond(*index));
        let wish = Wish {
            room: &format!("{:?}", room.region),
            doors: needs.doors,
            is_particular: needs.doors > 1,
            things: room.items.len() + needs.ways - needs.doors + 2 * usize::from(needs.is_an_end),
            template: Some(&*room.template).filter(|name| !name.is_empty()),
            role: Some(&*room.role).filter(|role| !role.is_empty()),
            before: templates.names().find(was),
            beside: &Vec::from_iter(beside),
        };
        let rng = &mut seed.derive(&room.region, 0).stream("template");
        Ok((*index, dealer.deal(*index, wish, rng)?))
    };
    rooms.iter().map(deal).collect()
}

impl Needs<'_> {
    /// A room whose keys need a lane or a crossroads is built for them, unless the plan insists.
    fn takes_template(&self) -> bool {
        let needs_no_walls = match self.room.guard {
            Guard::Free => true,
            Guard::Way(_) => self.keys == 1,
            Guard::Start | Guard::Crossroads => false,
        };
        !self.room.region.is_empty() && (needs_no_walls || !self.room.template.is_empty())
    }
}
