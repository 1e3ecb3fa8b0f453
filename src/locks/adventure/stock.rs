//! Where the small keys and the levers lie, so that no choice of doors strands the player.
//!
//! Each small-key door has a key of its own. Most simply, that lies where the player can fetch it
//! by the time he comes to the door, and he never runs out. But a door may *borrow* the key of a
//! later one, and keep its own behind it to pay that back. One key then faces several doors. This
//! is safe if the lender's door cannot be reached while a borrower that must be opened is shut.

use super::{
    draft::{Draft, cheapest},
    plan::{Barrier, Find, Prize},
    tree::ZoneId,
    wishes::Given,
};
use crate::{
    locks::{AreaId, aims::cost_if},
    seed::Rng,
};

const MOST_BORROWERS: usize = 2;
/// A key is not lent to a door so many stages before its own.
const LONGEST_LOAN: u32 = 4;

const SHARED_ROOM: f64 = 12.0;
const BESIDE_ITS_DOOR: f64 = 8.0;
const ON_THE_ROUTE: f64 = 3.0;
const NO_DEAD_END: f64 = 2.0;
/// The way to it turns off before its door is seen.
const FOUND_FIRST: f64 = 1.5;
const STAGE_EARLY: f64 = 1.5;

#[derive(Clone, Copy)]
struct SmallDoor {
    zone: ZoneId,
    /// The stage in which the player comes to it.
    met: u32,
    /// The first stage that he cannot reach with it shut.
    guards: Option<u32>,
}

/// Where something may lie.
#[derive(Clone, Copy)]
enum Ground {
    /// Outside the wings, in this stage or an earlier one.
    By(u32),
    /// In the part behind this zone's gate.
    Behind(ZoneId),
}

impl Draft<'_> {
    /// Gives `None` if there is no room for something.
    pub fn stock(&mut self, given: &Given, rng: &mut Rng) -> Option<()> {
        let mut levers = given.levers.clone();
        for (zone, barrier) in self.gates().collect::<Vec<_>>() {
            if let Barrier::Lever(number) = barrier
                && !(self.finds.iter()).any(|find| find.prize == Prize::Lever(number))
            {
                let ground = Ground::By(self.standings[zone].stage - 1);
                self.put(Prize::Lever(number), ground, zone, &mut levers, rng)?;
            }
        }
        let (mut doors, mut pinned) = (self.small_doors(), given.small_keys.clone());
        while let Some(lender) = doors.pop() {
            let mut needed = lender.met;
            for _ in 0..MOST_BORROWERS {
                let Some(&door) = doors.last().filter(|door| door.may_borrow_from(lender)) else {
                    break;
                };
                let ground = Ground::Behind(door.zone);
                if !pinned.is_empty()
                    || (self.put(Prize::SmallKey, ground, lender.zone, &mut pinned, rng)).is_none()
                {
                    break;
                }
                needed = door.met;
                doors.pop();
            }
            self.put(
                Prize::SmallKey,
                Ground::By(needed),
                lender.zone,
                &mut pinned,
                rng,
            )?;
        }
        Some(())
    }

    /// Whether a player ever stands between two small-key doors that he could open in either order.
    pub fn offers_a_choice(&self) -> bool {
        // Doors of the spine come one after another, but any wing can be left for later.
        (self.small_doors().iter().rev().skip(1)).any(|door| self.is_in_a_wing(door.zone))
    }

    /// In the order in which they are met. Of those met together, the way on comes last.
    fn small_doors(&self) -> Vec<SmallDoor> {
        let doors = self
            .gates()
            .filter(|&(_, barrier)| barrier == Barrier::SmallKey);
        let door = |(zone, _)| match (self.is_in_a_wing(zone), self.standings[zone].stage) {
            (true, met) => SmallDoor {
                zone,
                met,
                guards: self.stage_of_lever_in(zone),
            },
            (false, stage) => SmallDoor {
                zone,
                met: stage - 1,
                guards: Some(stage),
            },
        };
        let mut doors: Vec<SmallDoor> = doors.map(door).collect();
        doors.sort_by_key(|door| (door.met, !self.is_in_a_wing(door.zone)));
        doors
    }

    /// The stage that is opened by a lever in `wing`.
    fn stage_of_lever_in(&self, wing: ZoneId) -> Option<u32> {
        let is_inside = |find: &&Find| self.standings[self.tree.zone_of(find.area)].part == wing;
        let number = self
            .finds
            .iter()
            .filter(is_inside)
            .find_map(|find| match find.prize {
                Prize::Lever(number) => Some(number),
                _ => None,
            })?;
        let (gate, _) = self.gates().find(|gate| gate.1 == Barrier::Lever(number))?;
        Some(self.standings[gate].stage)
    }

    /// Leaves what opens the gate of `zone`, or takes one of the `pinned` that serves.
    fn put(
        &mut self,
        prize: Prize,
        ground: Ground,
        zone: ZoneId,
        pinned: &mut Vec<AreaId>,
        rng: &mut Rng,
    ) -> Option<()> {
        let stage = |area| self.standings[self.tree.zone_of(area)].stage;
        let serving = (0..pinned.len()).filter(|&at| self.lies_on(pinned[at], ground));
        if let Some(at) = serving.max_by_key(|&at| stage(pinned[at])) {
            self.finds.push(Find {
                area: pinned.remove(at),
                prize,
                is_pinned: true,
            });
            return Some(());
        }
        let rooms = self.tree.zones.iter().flat_map(|zone| &zone.rooms);
        let open = rooms.filter(|&&room| self.has_space(room) && self.lies_on(room, ground));
        let room = cheapest(
            open.map(|&room| (room, self.cost_of(room, ground, zone))),
            rng,
        )?;
        self.leave(room, prize);
        Some(())
    }

    fn lies_on(&self, area: AreaId, ground: Ground) -> bool {
        let zone = self.tree.zone_of(area);
        !self.tree.zones[zone].is_past_boss
            && match ground {
                Ground::By(stage) => {
                    self.standings[zone].stage <= stage && !self.is_in_a_wing(zone)
                }
                Ground::Behind(gate) => self.standings[zone].part == gate,
            }
    }

    fn cost_of(&self, room: AreaId, ground: Ground, gate: ZoneId) -> f64 {
        let zone = self.tree.zone_of(room);
        let early = match ground {
            Ground::By(stage) => stage - self.standings[zone].stage,
            Ground::Behind(_) => 0,
        };
        STAGE_EARLY * f64::from(early)
            + cost_if(!self.is_empty(room), SHARED_ROOM)
            + cost_if(self.tree.parent(gate) == Some(zone), BESIDE_ITS_DOOR)
            + cost_if(
                self.tree.parent(gate) != self.tree.fork_to(zone),
                FOUND_FIRST,
            )
            + cost_if(self.tree.zones[zone].is_on_spine, ON_THE_ROUTE)
            + cost_if(!self.graph.is_dead_end(room), NO_DEAD_END)
    }
}

impl SmallDoor {
    fn may_borrow_from(self, lender: Self) -> bool {
        self.guards.is_none_or(|stage| stage <= lender.met) && lender.met - self.met < LONGEST_LOAN
    }
}
