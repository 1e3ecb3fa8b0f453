//! The spoiler log: a filled world's spheres, and the fewest items that win it.

use super::{
    Logic, Spot, Unsound, World,
    search::{LocationId, Placement, Reach, Spheres},
};
use crate::progress::Work;

/// After this much searching, the shortest list found so far stands.
const MAX_WORK: u64 = 20_000_000;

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
        let (needed, is_shortest) = match found.reach.sees_goal() {
            true => Shortlist::find(self, &spheres.concat()),
            false => (Vec::new(), true),
        };
        let (needed, is_shortest) = match self.order_matters() && !needed.is_empty() {
            true => {
                // No real win needs fewer items than one in which nothing is lost.
                let real = self.needed_in_play(&spheres.concat());
                let is_shortest = real.is_empty() || is_shortest && real.len() == needed.len();
                (real, is_shortest)
            }
            false => (needed, is_shortest),
        };
        let spots = |ids: &[LocationId]| ids.iter().map(|&at| self.locations[at].spot).collect();
        let unreached = LocationId::all(self.locations.len()).filter(|&at| !found.reach.opens(at));
        Spoiler {
            spheres: spheres.iter().map(|sphere| spots(sphere)).collect(),
            unreached: spots(&unreached.collect::<Vec<_>>()),
            is_finishable: self.is_finishable(&self.placed),
            needed: spots(&needed),
            is_shortest,
        }
    }
}

impl Logic<'_> {
    /// Keys that win where they can be spent or left behind, and last a goal. With no win, none.
    fn needed_in_play(&self, reachable: &[LocationId]) -> Vec<LocationId> {
        let work = &mut Work::full();
        let mut wins = |placement: &Placement| {
            work.spend(10 * self.size()).is_ok() && {
                let model = self.places(placement).model;
                model.can_win(&model.new_game(), work) == Ok(true)
            }
        };
        let mut kept = self.placed.clone();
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

/// A branch-and-bound search for the fewest keys that win.
struct Shortlist<'a> {
    logic: &'a Logic<'a>,
    /// The reachable locations that hold something a rule names, by sphere.
    candidates: Vec<LocationId>,
    best: Vec<LocationId>,
    work: u64,
}

impl<'a> Shortlist<'a> {
    fn find(logic: &'a Logic<'a>, reachable: &[LocationId]) -> (Vec<LocationId>, bool) {
        let helps = |&at: &LocationId| {
            logic.placed[at]
                .is_some_and(|item| logic.items[item].is_key() && logic.items[item].is_named)
        };
        let candidates: Vec<_> = reachable.iter().copied().filter(helps).collect();
        let mut search = Self {
            logic,
            best: candidates.clone(),
            candidates,
            work: 0,
        };
        for &spare in search.candidates.clone().iter().rev() {
            let fewer = without(&search.best, spare);
            if search.play(&fewer).sees_goal() {
                search.best = fewer;
            }
        }
        let mut vital = search.best.clone();
        vital.retain(|&at| !search.play(&without(&search.candidates, at)).sees_goal());
        search.work = 0;
        search.extend(&mut vital, &mut Vec::new());
        let best = search.best.clone();
        let reach = search.play(&best);
        let keys = search.candidates.iter().filter(|at| best.contains(at));
        let goal = logic.goals.iter().find(|&&goal| reach.opens(goal));
        (keys.chain(goal).copied().collect(), search.work <= MAX_WORK)
    }

    /// How far a player gets who takes only the items at `taken`.
    fn play(&mut self, taken: &[LocationId]) -> Reach<'a> {
        let logic = self.logic;
        self.work += logic.size();
        let mut placement = vec![None; logic.locations.len()];
        taken
            .iter()
            .for_each(|&at| placement[at] = logic.placed[at]);
        logic.explore(&placement)
    }

    /// Looks for a list shorter than the best that holds all of `chosen` and none of `barred`.
    fn extend(&mut self, chosen: &mut Vec<LocationId>, barred: &mut Vec<LocationId>) {
        if chosen.len() >= self.best.len() || self.work > MAX_WORK {
            return;
        }
        if self.play(chosen).sees_goal() {
            return self.best.clone_from(chosen);
        }
        if chosen.len() + 1 == self.best.len() {
            return;
        }
        let was_barred = barred.len();
        for next in self.one_of(chosen, barred) {
            chosen.push(next);
            self.extend(chosen, barred);
            chosen.pop();
            barred.push(next);
        }
        barred.truncate(was_barred);
    }

    /// Candidates of which any winning list must add one: those left out of a largest losing list.
    fn one_of(&mut self, chosen: &[LocationId], barred: &[LocationId]) -> Vec<LocationId> {
        let (mut losing, mut left_out) = (chosen.to_vec(), Vec::new());
        for next in self.candidates.clone() {
            if !chosen.contains(&next) && !barred.contains(&next) && self.work <= MAX_WORK {
                losing.push(next);
                if self.play(&losing).sees_goal() {
                    left_out.extend(losing.pop());
                }
            }
        }
        left_out
    }
}

fn without(list: &[LocationId], spare: LocationId) -> Vec<LocationId> {
    list.iter().copied().filter(|&at| at != spare).collect()
}
