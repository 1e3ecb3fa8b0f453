//! The way from the start to the goal that fetches the keys in order.

use std::collections::BTreeMap;

use super::{Areas, Dungeon, Tile, areas::AreaKind, proof::Inventory, walk::Walker};
use crate::Pos;

/// The route costs a search for each key, so it is not sought past this many.
pub(crate) const MAX_KEYS: usize = 256;

/// A walk from the start to the goal.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Route {
    /// Every tile stepped on, from the start to the goal.
    pub tiles: Vec<Pos>,
    /// The indices in `tiles` at which a key is taken.
    pub stops: Vec<usize>,
}

impl Route {
    /// Goes to the goal if it is open, or else to the nearest key, and again. Where each key opens
    /// the way to the next, no walk is shorter.
    pub fn of(dungeon: &Dungeon) -> Option<Self> {
        let locks: BTreeMap<_, _> = dungeon.locks().collect();
        let mut keys: BTreeMap<Pos, &str> =
            dungeon.keys().map(|key| (key.pos, &*key.name)).collect();
        let mut route = Self {
            tiles: vec![dungeon.start],
            stops: Vec::new(),
        };
        let (mut walker, mut held) = (Walker::new(dungeon), Inventory::default());
        let mut here = dungeon.start;
        while route.stops.len() <= MAX_KEYS {
            let may_enter = |pos| match dungeon.tiles[pos] {
                Tile::Door => locks.get(&pos).is_none_or(|rule| held.meets(rule)),
                tile => tile.is_walkable(),
            };
            if let Some(goal) = walker.search(here, may_enter, |pos| pos == dungeon.goal) {
                route.tiles.extend(walker.way_to(goal));
                return Some(route);
            }
            (_, here) = keys
                .keys()
                .filter_map(|&key| Some((walker.steps(key)?, key)))
                .min()?;
            held.add(keys.remove(&here)?);
            route.tiles.extend(walker.way_to(here));
            route.stops.push(route.tiles.len() - 1);
        }
        None
    }

    pub fn steps(&self) -> u32 {
        self.tiles.len() as u32 - 1
    }

    /// How often it enters each room, in the order of [`Dungeon::rooms`]. To start in one counts.
    pub fn entries(&self, dungeon: &Dungeon, areas: &Areas) -> Vec<u32> {
        let mut entries = vec![0; dungeon.rooms.len()];
        let mut last = None;
        for &pos in &self.tiles {
            let kind = areas.area_at(pos).map(|area| areas[area].kind);
            if let Some(AreaKind::Room(room)) = kind
                && kind != last
            {
                entries[room] += 1;
            }
            last = kind;
        }
        entries
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::dungeon::sketch::sketch;

    #[test]
    fn it_backtracks_for_each_key() {
        let dungeon = sketch("b.A.@a.B.>");
        let route = Route::of(&dungeon).unwrap();
        assert_eq!((route.steps(), &route.stops[..]), (1 + 5 + 9, &[1, 6][..]));
        assert_eq!(route.entries(&dungeon, &Areas::of(&dungeon)), [1, 2, 1]);
    }

    #[test]
    fn a_level_that_cannot_be_finished_has_none() {
        assert_eq!(Route::of(&sketch("@.A.a>")), None);
    }
}
