//! The spoiler log: a filled world's spheres, and the fewest items that win it.

use super::{
    Logic, Spot, Unsound, World,
    fewest::Fewest,
    search::{LocationId, Placement, Spheres},
};
use crate::progress::Work;

/// The way through a filled [`World`]. Locations come in order of their regions' names, then their own.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Spoiler {
    /// The locations that each round of collecting newly opens, were no key used up and
    /// every step open to be taken back.
    pub spheres: Vec<Vec<Spot>>,
    /// The locations that never open.
    pub unreached: Vec<Spot>,
    /// Whether as much opens as the world's [`Access`](super::Access) asks for.
    pub is_finishable: bool,
    /// The fewest locations whose items lead to the goal, by sphere, and last the goal's own.
    /// It is empty if the goal cannot be reached.
    pub needed: Vec<Spot>,
    /// Whether it is proved that no list is shorter. Even if not, none of `needed` can be spared.
    pub is_shortest: bool,
    /// It is proved that no list is shorter than this.
    pub fewest_possible: usize,
}

impl World {
    /// The way through it, with the items as they lie now.
    pub fn spoiler(&self) -> Result<Spoiler, Unsound> {
        Ok(Logic::new(self)?.spoiler())
    }
}

impl Logic<'_> {
    pub(crate) fn spoiler(&self) -> Spoiler {
        let found = Spheres::of(self, &self.placed);
        let mut spheres: Vec<Vec<LocationId>> = found.iter().map(<[_]>::to_vec).collect();
        spheres.iter_mut().for_each(|sphere| sphere.sort());
        let reachable = spheres.concat();
        let Fewest { mut needed, bound } = match found.reach.sees_goal() {
            true => Fewest::of(self, &reachable),
            false => Fewest::default(),
        };
        // No real win needs fewer items than one in which nothing is lost, so the bound holds.
        if self.order_matters() && !needed.is_empty() {
            needed = self.needed_in_play(&needed, &reachable);
        }
        let spots = |ids: &[LocationId]| ids.iter().map(|&at| self.locations[at].spot).collect();
        let unreached = LocationId::all(self.locations.len()).filter(|&at| !found.reach.opens(at));
        Spoiler {
            spheres: spheres.iter().map(|sphere| spots(sphere)).collect(),
            unreached: spots(&unreached.collect::<Vec<_>>()),
            is_finishable: self.is_finishable(&self.placed),
            needed: spots(&needed),
            is_shortest: needed.len() <= bound,
            fewest_possible: bound.min(needed.len()),
        }
    }

    /// Keys that win where they can be spent or left behind, and last a goal. With no win, none.
    fn needed_in_play(&self, fewest: &[LocationId], reachable: &[LocationId]) -> Vec<LocationId> {
        let work = &mut Work::full();
        let mut wins = |placement: &Placement| {
            work.spend(10 * self.size()).is_ok() && {
                let model = self.places(placement).model;
                model.can_win(&model.new_game(), work) == Ok(true)
            }
        };
        let mut kept = vec![None; self.placed.len()];
        fewest.iter().for_each(|&at| kept[at] = self.placed[at]);
        if wins(&kept) {
            return fewest.to_vec();
        }
        kept.clone_from(&self.placed);
        if !wins(&kept) {
            return Vec::new();
        }
        let mut needed = reachable.to_vec();
        needed.retain(|&at| {
            self.goals.contains(&at) || kept[at].is_some_and(|item| self.items[item].is_named)
        });
        needed.sort_by_key(|at| self.goals.contains(at));
        for &at in needed.iter().rev() {
            let item = kept[at].take();
            if !wins(&kept) {
                kept[at] = item;
            }
        }
        needed.retain(|&at| kept[at].is_some());
        needed
    }
}
