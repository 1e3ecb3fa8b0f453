//! What becomes of the loops: doors barred from the far side, and drops that lead back.

use std::{cmp::Reverse, collections::BTreeSet};

use super::{
    draft::Draft,
    plan::{Barrier, Gate},
    tree::{Exit, ZoneId},
};
use crate::{
    locks::WayId,
    seed::{Draw, Rng},
};

/// How many ways are weighed for each shortcut within a part.
const WAYS_WEIGHED: usize = 16;
/// A shortcut saves at least so many steps.
const LEAST_SAVING: u32 = 16;

/// No more ways than this are shut in one part to lead the player past its locks.
const MOST_BYPASSES: usize = 3;

impl Draft<'_> {
    /// Shuts every way between two parts but their gates, and those that cut past a lock unseen.
    /// The `wanted` that save most are barred, and the rest are drops. If they are too few, more
    /// loops within the parts are barred.
    pub fn close_loops(&self, wanted: u32, rng: &mut Rng) -> Vec<Gate> {
        let mut ways = self.crossings();
        // If a wing has a back door, he may be in it with its gate shut, and must be able to return.
        let has_back_doors = ways.iter().any(|exit| self.is_in_a_wing(exit.from));
        let may_drop = |exit: &Exit| {
            !(self.is_in_a_wing(exit.from) || has_back_doors && self.is_in_a_wing(exit.to))
        };
        let depth = |zone: ZoneId| self.tree.zones[zone].depth;
        let saving = |exit: &Exit| depth(exit.to).saturating_sub(depth(exit.from));
        ways.sort_by_key(|exit| (may_drop(exit), Reverse(saving(exit))));
        let bypasses = self.bypasses();
        let mut shut: BTreeSet<WayId> = bypasses.iter().map(|exit| exit.way).collect();
        ways.extend(bypasses);
        let gate = |(barred, exit): (u32, &Exit)| match barred >= wanted && may_drop(exit) {
            true => exit.shut_by(Barrier::Drop),
            false => exit.shut_by(Barrier::Shortcut),
        };
        let mut gates: Vec<Gate> = (0..).zip(&ways).map(gate).collect();
        while gates.len() < wanted as usize
            && let Some(exit) = self.best_shortcut(&shut, rng)
        {
            shut.insert(exit.way);
            gates.push(exit.shut_by(Barrier::Shortcut));
        }
        gates
    }

    /// The ways by which a player would fetch a key without having passed its lock.
    fn bypasses(&self) -> Vec<Exit> {
        let mut found = Vec::<Exit>::new();
        for part in (self.tree.spine()).filter(|&zone| self.standings[zone].part == zone) {
            for _ in 0..MOST_BYPASSES {
                let walk = self.walk(part, |way| found.iter().all(|exit| exit.way != way));
                let Some(exit) = self.bypass(part, &walk) else {
                    break;
                };
                found.push(exit);
            }
        }
        found
    }

    /// The loops that join two parts, each seen from the earlier.
    fn crossings(&self) -> Vec<Exit> {
        let turn = |zone: ZoneId| {
            let (stage, part) = (self.standings[zone].stage, self.standings[zone].part);
            let is_secret = self.barriers[part] == Some(Barrier::Secret);
            (stage, is_secret, self.tree.zones[part].depth, part)
        };
        let crossings = self.tree.loops.iter().filter(|exit| !self.is_within(exit));
        let from_earlier = |&exit: &Exit| match turn(exit.from) < turn(exit.to) {
            true => exit,
            false => self.tree.reversed(exit),
        };
        crossings.map(from_earlier).collect()
    }

    /// The short arc of a loop within a part, whose long arc leads round to the bar.
    fn best_shortcut(&self, shut: &BTreeSet<WayId>, rng: &mut Rng) -> Option<Exit> {
        let tree = self.tree;
        let ways_round = tree.ways_round(|exit| self.is_within(exit));
        let on_loops = tree.order.iter().filter(|&&zone| ways_round[zone] > 0);
        let entrances = on_loops.filter_map(|&zone| tree.zones[zone].entrance);
        let closers = tree.loops.iter().filter(|exit| self.is_within(exit));
        let mut ways: Vec<Exit> = entrances.chain(closers.copied()).collect();
        ways.retain(|exit| !shut.contains(&exit.way) && !tree.zones[exit.to].is_past_boss);
        rng.shuffle(&mut ways);
        let weighed = ways.into_iter().take(WAYS_WEIGHED);
        let savings = weighed.filter_map(|exit| self.saving(exit, shut));
        Some(savings.max_by_key(|&(saving, _)| saving)?.1)
    }

    /// The steps that `exit` saves once it is unbarred, and the exit as seen from its near end.
    fn saving(&self, exit: Exit, shut: &BTreeSet<WayId>) -> Option<(u32, Exit)> {
        let part = self.standings[exit.from].part;
        let walk = self.walk(part, |way| way != exit.way && !shut.contains(&way));
        let [near, far] = [walk.steps(exit.from)?, walk.steps(exit.to)?];
        let saving = near.abs_diff(far).checked_sub(exit.steps)?;
        let exit = if near < far {
            exit
        } else {
            self.tree.reversed(exit)
        };
        (saving >= LEAST_SAVING && self.bypass(part, &walk).is_none()).then_some((saving, exit))
    }
}

impl Exit {
    pub fn shut_by(self, barrier: Barrier) -> Gate {
        Gate {
            way: self.way,
            porch: self.porch,
            barrier,
        }
    }
}
