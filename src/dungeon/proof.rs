//! The proof: what a player can reach on the tiles, round by round of collecting items.
//!
//! One flood cuts the floor into zones at the locked doors. Every question after that, such as
//! whether a key is needed, is asked of the few zones and not of the many tiles.

use std::collections::BTreeMap;

use super::{Dungeon, Item};
use crate::{Grid, Pos, logic::Rule};

/// A round of collecting. Sphere 0 is all that the player reaches with empty hands.
pub(crate) type Sphere = u32;

/// How many of each item a player holds.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Inventory(BTreeMap<String, u32>);

impl Inventory {
    pub fn add(&mut self, name: &str) {
        *self.0.entry(name.to_owned()).or_default() += 1;
    }

    pub fn meets(&self, rule: &Rule) -> bool {
        rule.is_met(&|name: &str| self.0.get(name).copied().unwrap_or(0))
    }

    pub fn iter(&self) -> impl Iterator<Item = (&str, u32)> {
        self.0.iter().map(|(name, &count)| (name.as_str(), count))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct ZoneId(u32);

impl ZoneId {
    const NONE: Self = Self(u32::MAX);

    fn index(self) -> usize {
        self.0 as usize
    }
}

/// Connected floor with no lock in it, or one locked door.
#[derive(Default)]
struct Zone<'a> {
    lock: Option<&'a Rule>,
    neighbours: Vec<ZoneId>,
    items: Vec<&'a Item>,
}

/// A dungeon's floor, cut at its locked doors.
pub(crate) struct Zones<'a> {
    start: Pos,
    zones: Vec<Zone<'a>>,
    zone_at: Grid<ZoneId>,
}

impl<'a> Zones<'a> {
    pub fn of(dungeon: &'a Dungeon) -> Self {
        let zone_at = dungeon.tiles.same_size(ZoneId::NONE);
        let mut cut = Self {
            start: dungeon.start,
            zones: Vec::new(),
            zone_at,
        };
        let locks = || {
            dungeon
                .locks()
                .filter(|&(pos, _)| dungeon.tile(pos).is_walkable())
        };
        for (pos, rule) in locks() {
            cut.zone_at[pos] = cut.add(Zone {
                lock: Some(rule),
                ..Zone::default()
            });
        }
        for pos in dungeon.floor() {
            if cut.zone_at[pos] == ZoneId::NONE {
                cut.flood(dungeon, pos);
            }
        }
        for (pos, _) in locks() {
            let door = cut.zone_at[pos];
            for side in pos.neighbours() {
                if let Some(side) = cut.zone(side) {
                    cut.zones[door.index()].neighbours.push(side);
                    cut.zones[side.index()].neighbours.push(door);
                }
            }
        }
        for item in &dungeon.items {
            if let Some(zone) = cut.zone(item.pos) {
                cut.zones[zone.index()].items.push(item);
            }
        }
        cut
    }

    fn add(&mut self, zone: Zone<'a>) -> ZoneId {
        self.zones.push(zone);
        ZoneId(self.zones.len() as u32 - 1)
    }

    fn flood(&mut self, dungeon: &Dungeon, first: Pos) {
        let id = self.add(Zone::default());
        self.zone_at[first] = id;
        let mut stack = vec![first];
        while let Some(pos) = stack.pop() {
            for next in pos.neighbours() {
                if dungeon.tile(next).is_walkable() && self.zone_at[next] == ZoneId::NONE {
                    self.zone_at[next] = id;
                    stack.push(next);
                }
            }
        }
    }

    fn zone(&self, pos: Pos) -> Option<ZoneId> {
        self.zone_at
            .get(pos)
            .copied()
            .filter(|&zone| zone != ZoneId::NONE)
    }

    /// Plays the level through, picking up only the items that `can_take`.
    pub fn reach(&self, can_take: impl Fn(&Item) -> bool) -> Reach<'_> {
        self.reach_holding(Inventory::default(), can_take)
    }

    /// The same, for a player who sets out with `held`.
    pub fn reach_holding(
        &self,
        mut held: Inventory,
        can_take: impl Fn(&Item) -> bool,
    ) -> Reach<'_> {
        let mut reach = Reach {
            cut: self,
            spheres: vec![None; self.zones.len()],
            found: vec![],
        };
        let start = self.zone(self.start);
        let mut frontier: Vec<ZoneId> = start.into_iter().collect();
        let mut shut_for_want_of: BTreeMap<&str, Vec<ZoneId>> = BTreeMap::new();
        while !frontier.is_empty() {
            let (sphere, mut found) = (reach.found.len() as Sphere, Vec::new());
            while let Some(id) = frontier.pop() {
                let zone = &self.zones[id.index()];
                match zone.lock {
                    _ if reach.spheres[id.index()].is_some() => {}
                    Some(rule) if Some(id) != start && !held.meets(rule) => {
                        for name in rule.names() {
                            shut_for_want_of.entry(name).or_default().push(id);
                        }
                    }
                    _ => {
                        reach.spheres[id.index()] = Some(sphere);
                        frontier.extend(&zone.neighbours);
                        found.extend(zone.items.iter().copied().filter(|item| can_take(item)));
                    }
                }
            }
            for item in &found {
                held.add(&item.name);
                frontier.extend(shut_for_want_of.remove(&*item.name).unwrap_or_default());
            }
            // A door waits under each name in its rule, and must not multiply from round to round.
            frontier.sort_by_key(|zone| zone.0);
            frontier.dedup();
            found.sort_by_key(|item| (&item.name, item.pos));
            reach.found.push(found);
        }
        reach
    }
}

/// How far a player gets.
pub(crate) struct Reach<'a> {
    cut: &'a Zones<'a>,
    spheres: Vec<Option<Sphere>>,
    /// The items that each sphere gives.
    pub found: Vec<Vec<&'a Item>>,
}

impl Reach<'_> {
    /// The sphere in which `pos` is first reached, if it ever is.
    pub fn sphere(&self, pos: Pos) -> Option<Sphere> {
        self.spheres[self.cut.zone(pos)?.index()]
    }

    pub fn reaches(&self, pos: Pos) -> bool {
        self.sphere(pos).is_some()
    }

    pub fn reaches_all(&self) -> bool {
        self.spheres.iter().all(Option::is_some)
    }

    /// Whether the player stands on every side of this locked door before he can open it.
    pub fn walks_round(&self, door: Pos) -> bool {
        let Some(zone) = self.cut.zone(door) else {
            return false;
        };
        let opened = self.spheres[zone.index()].unwrap_or(Sphere::MAX);
        let sides = &self.cut.zones[zone.index()].neighbours;
        let is_early = |side: &ZoneId| self.spheres[side.index()].is_some_and(|at| at < opened);
        !sides.is_empty() && sides.iter().all(is_early)
    }
}
