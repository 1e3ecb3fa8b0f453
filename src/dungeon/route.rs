//! The way from the start to the goal that fetches the keys in order.

use std::collections::BTreeMap;

use super::{Areas, Door, Dungeon, Tile, areas::AreaKind, places::Places, walk::Walker};
use crate::{
    Pos,
    progress::{Action, Means, PickupId},
};

/// The route costs a search for each key, so it is not sought past this many.
pub(crate) const MAX_KEYS: usize = 256;

/// A walk from the start to the goal.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Route {
    /// Every tile stepped on, from the start to the goal. The ends of a stair follow each other.
    pub tiles: Vec<Pos>,
    /// The indices in `tiles` at which a key is taken.
    pub stops: Vec<usize>,
    /// Whether it is plain, with no search, that no walk is shorter.
    pub is_shortest: bool,
}

impl Route {
    /// A real solution, if there is one and it is found.
    pub fn of(dungeon: &Dungeon) -> Option<Self> {
        // The way may leave a cutout and come back.
        if let Some(cutout) = &dungeon.cutout {
            return cutout.route.clone();
        }
        let places = Places::of(dungeon);
        let has_only_keys = dungeon.doors.iter().all(Door::only_needs_keys);
        match has_only_keys && places.model.is_harmless() {
            true => Self::by_nearest_keys(dungeon, &places),
            false => Self::searched(&places),
        }
    }

    /// Goes to the goal if it is open, or else to the nearest key, and again.
    fn by_nearest_keys(dungeon: &Dungeon, places: &Places) -> Option<Self> {
        let keys = places
            .items()
            .map(|(key, index)| (dungeon.items[index].pos, key));
        let mut keys: BTreeMap<Pos, PickupId> = keys.collect();
        let mut route = Self {
            tiles: vec![dungeon.start],
            stops: Vec::new(),
            is_shortest: true,
        };
        let (model, mut walker) = (&places.model, Walker::new(dungeon));
        let (mut here, mut state) = (dungeon.start, model.new_game());
        places.start()?;
        while route.stops.len() <= MAX_KEYS {
            let is_open = |place| model.allows(&state, places.gate_of(place), Means::FREE);
            let may_enter = |pos| match dungeon.tiles[pos] {
                Tile::Door => places.place_at(pos).is_some_and(is_open),
                tile => tile.is_walkable(),
            };
            let goal = walker.search(here, may_enter, |pos| pos == dungeon.goal);
            let seen = || (keys.keys()).filter_map(|&key| Some((walker.steps(key)?, key)));
            // With no choice at any turn, no walk is shorter.
            route.is_shortest &= seen().count() == usize::from(goal.is_none());
            if let Some(goal) = goal {
                route.tiles.extend(walker.way_to(goal));
                return Some(route);
            }
            (_, here) = seen().min()?;
            model.take(&mut state, keys.remove(&here)?);
            route.tiles.extend(walker.way_to(here));
            route.stops.push(route.tiles.len() - 1);
        }
        None
    }

    fn searched(places: &Places) -> Option<Self> {
        let first = places.model.new_game();
        let walk = places.model.short_win(places, (places.start()?, &first))?;
        let actions = places.model.actions(places, &first, &walk).into_iter();
        let takes_key = |action| matches!(action, Action::Took(key) if places.item(key).is_some());
        Some(Self {
            tiles: walk.spots().map(|spot| places.pos(spot)).collect(),
            stops: actions
                .filter_map(|(step, action)| takes_key(action).then_some(step))
                .collect(),
            is_shortest: false,
        })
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
