//! What becomes of the loops: doors barred from the far side, and drops that lead back.

use std::{
    cmp::Reverse,
    collections::{BTreeMap, BTreeSet, BinaryHeap},
};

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

/// For each zone that a walk reaches, its steps and the zone before it.
type Walk = BTreeMap<ZoneId, (u32, ZoneId)>;

impl Draft<'_> {
    /// Shuts every way between two parts but their gates. The `wanted` that save most are barred,
    /// and the rest are drops. If they are too few, loops within the parts are barred too.
    pub fn close_loops(&self, wanted: u32, rng: &mut Rng) -> Vec<Gate> {
        let mut crossings = self.crossings();
        // He may not have opened a wing's gate, so he must be able to go back the way he came.
        let is_by_a_wing = |exit: &Exit| self.is_in_a_wing(exit.from) || self.is_in_a_wing(exit.to);
        let depth = |zone: ZoneId| self.tree.zones[zone].depth;
        let saving = |exit: &Exit| depth(exit.to).saturating_sub(depth(exit.from));
        crossings.sort_by_key(|exit| (!is_by_a_wing(exit), Reverse(saving(exit))));
        let gate = |(barred, exit): (u32, &Exit)| match barred < wanted || is_by_a_wing(exit) {
            true => exit.shut_by(Barrier::Shortcut),
            false => exit.shut_by(Barrier::Drop),
        };
        let mut gates: Vec<Gate> = (0..).zip(&crossings).map(gate).collect();
        let mut barred = BTreeSet::new();
        while gates.len() < wanted as usize
            && let Some(exit) = self.best_shortcut(&barred, rng)
        {
            barred.insert(exit.way);
            gates.push(exit.shut_by(Barrier::Shortcut));
        }
        gates
    }

    /// The loops that join two parts, each seen from the earlier.
    fn crossings(&self) -> Vec<Exit> {
        let turn = |zone: ZoneId| {
            let (stage, part) = (self.standings[zone].stage, self.standings[zone].part);
            (stage, self.tree.zones[part].depth, part)
        };
        let crossings = self.tree.loops.iter().filter(|exit| !self.is_within(exit));
        let from_earlier = |&exit: &Exit| match turn(exit.from) < turn(exit.to) {
            true => exit,
            false => self.tree.reversed(exit),
        };
        crossings.map(from_earlier).collect()
    }

    fn is_within(&self, exit: &Exit) -> bool {
        self.standings[exit.from].part == self.standings[exit.to].part
    }

    /// The short arc of a loop within a part, whose long arc leads round to the bar.
    fn best_shortcut(&self, barred: &BTreeSet<WayId>, rng: &mut Rng) -> Option<Exit> {
        let tree = self.tree;
        let ways_round = tree.ways_round(|exit| self.is_within(exit));
        let on_loops = tree.order.iter().filter(|&&zone| ways_round[zone] > 0);
        let entrances = on_loops.filter_map(|&zone| tree.zones[zone].entrance);
        let closers = tree.loops.iter().filter(|exit| self.is_within(exit));
        let mut ways: Vec<Exit> = entrances.chain(closers.copied()).collect();
        ways.retain(|exit| !barred.contains(&exit.way) && !tree.zones[exit.to].is_past_boss);
        rng.shuffle(&mut ways);
        let weighed = ways.into_iter().take(WAYS_WEIGHED);
        let savings = weighed.filter_map(|exit| self.saving(exit, barred));
        Some(savings.max_by_key(|&(saving, _)| saving)?.1)
    }

    /// The steps that `exit` saves once it is unbarred, and the exit as seen from its near end.
    fn saving(&self, exit: Exit, barred: &BTreeSet<WayId>) -> Option<(u32, Exit)> {
        let part = self.standings[exit.from].part;
        let walk = self.walk(part, |way| way != exit.way && !barred.contains(&way));
        let [near, far] = [walk.get(&exit.from)?.0, walk.get(&exit.to)?.0];
        let saving = near.abs_diff(far).checked_sub(exit.steps)?;
        let exit = if near < far {
            exit
        } else {
            self.tree.reversed(exit)
        };
        (saving >= LEAST_SAVING && self.passes_locks(part, &walk)).then_some((saving, exit))
    }

    /// Whether the way through `part` still leads past every lock that opens from it.
    fn passes_locks(&self, part: ZoneId, walk: &Walk) -> bool {
        let tree = self.tree;
        let is_inside = |zone: &ZoneId| self.standings[*zone].part == part;
        let spine = (tree.order.iter().copied()).take_while(|&zone| tree.zones[zone].is_on_spine);
        let before = |zone: &ZoneId| (*zone != part).then(|| walk[zone].1);
        let way: Vec<ZoneId> =
            std::iter::successors(spine.filter(is_inside).last(), before).collect();
        let locks = self
            .gates()
            .filter(|(_, barrier)| matches!(barrier, Barrier::Key(_)));
        let porches = locks.filter_map(|(zone, _)| tree.parent(zone));
        porches.filter(is_inside).all(|porch| way.contains(&porch))
    }

    /// Dijkstra's algorithm from the gate of `part`, by its ways that are open.
    fn walk(&self, part: ZoneId, is_open: impl Fn(WayId) -> bool) -> Walk {
        let (mut walk, mut frontier) = (Walk::new(), BinaryHeap::from([Reverse((0, part, part))]));
        while let Some(Reverse((steps, zone, before))) = frontier.pop() {
            if walk.contains_key(&zone) {
                continue;
            }
            walk.insert(zone, (steps, before));
            let exits = self.tree.zones[zone].exits.iter();
            let open =
                exits.filter(|exit| exit.to != before && self.is_within(exit) && is_open(exit.way));
            frontier.extend(open.map(|exit| Reverse((steps + exit.steps, exit.to, zone))));
        }
        walk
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
