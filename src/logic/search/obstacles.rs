//! Saying which rules and items stand between a player and the goal.

use std::collections::{BTreeSet, VecDeque};

use super::{ItemId, LocationId, Logic, Placement, Reach, RegionId};
use crate::{
    logic::{Access, Gate},
    wording::{excerpt, listed},
};

/// Something that the player has not reached, and needs to.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Want {
    Location(LocationId),
    Region(RegionId),
    Item(ItemId),
}

/// The shut exits and locations that a player stands before, and would have to open.
pub(crate) struct Obstacles<'a> {
    logic: &'a Logic<'a>,
    reach: &'a Reach<'a>,
    placement: &'a Placement,
    /// Nearest to the goal first.
    pub gates: Vec<Gate<'a>>,
}

impl<'a> Logic<'a> {
    /// Works back from the goal to the edge of `reach`, and from each item that is missing there.
    pub(crate) fn obstacles(
        &'a self,
        reach: &'a Reach<'a>,
        placement: &'a Placement,
    ) -> Obstacles<'a> {
        let mut found = Obstacles {
            logic: self,
            reach,
            placement,
            gates: Vec::new(),
        };
        let mut entrances = vec![Vec::new(); self.regions.len()];
        self.exits
            .iter()
            .for_each(|exit| entrances[exit.to].push(exit));
        let mut queue: VecDeque<Want> = found.targets().map(Want::Location).collect();
        let (mut seen, mut wants_slots) = (BTreeSet::new(), false);
        while let Some(want) = queue.pop_front() {
            match want {
                _ if !seen.insert(want) => {}
                Want::Location(at) if reach.opens(at) => {}
                Want::Location(at) => {
                    found.approach(
                        self.locations[at].gate,
                        self.locations[at].region,
                        &mut queue,
                    );
                }
                Want::Region(region) => {
                    entrances[region]
                        .iter()
                        .for_each(|exit| found.approach(exit.gate, exit.from, &mut queue));
                }
                Want::Item(item) => {
                    queue.extend(found.out_of_reach(item).map(Want::Location));
                    if found.is_unplaced(item) && !std::mem::replace(&mut wants_slots, true) {
                        queue.extend(self.slots.iter().copied().map(Want::Location));
                    }
                }
            }
        }
        found
    }
}

impl<'a> Obstacles<'a> {
    /// A clause that names the first few, each with its rule and the items that it lacks.
    pub fn describe(&self) -> String {
        if self.gates.is_empty() {
            let cut_off = self
                .targets()
                .map(|at| self.logic.locations[at].gate.to_string());
            return format!("no exits lead to {}", listed(cut_off, ", "));
        }
        listed(
            self.gates.iter().map(|&gate| self.describe_gate(gate)),
            "; ",
        )
    }

    /// The shut locations that the world must open.
    fn targets(&self) -> impl Iterator<Item = LocationId> {
        let all = LocationId::all(self.logic.locations.len());
        let wants_all = self.logic.world.access == Access::Everything;
        let others = all.filter(move |at| wants_all && !self.logic.goals.contains(at));
        self.logic
            .goals
            .iter()
            .copied()
            .chain(others)
            .filter(|&at| !self.reach.opens(at))
    }

    fn approach(&mut self, gate: Gate<'a>, within: RegionId, queue: &mut VecDeque<Want>) {
        if self.reach.enters(within) {
            self.gates.push(gate);
            queue.extend(self.missing(gate).into_iter().map(Want::Item));
            let landmarks = gate.rule().landmarks().into_iter();
            let bearers = landmarks.flat_map(|name| &self.logic.landmarks[name]);
            queue.extend(bearers.copied().map(Want::Location));
        } else {
            queue.push_back(Want::Region(within));
        }
    }

    fn missing(&self, gate: Gate) -> BTreeSet<ItemId> {
        let rule = gate.needs();
        let needs = rule
            .needs()
            .into_iter()
            .map(|(name, count)| (self.logic.item(name), count));
        needs
            .filter(|&(item, count)| self.reach.held(item) < count)
            .map(|(item, _)| item)
            .collect()
    }

    fn out_of_reach(&self, item: ItemId) -> impl Iterator<Item = LocationId> {
        let all = LocationId::all(self.placement.len());
        all.filter(move |&at| self.placement[at] == Some(item) && !self.reach.opens(at))
    }

    fn is_unplaced(&self, item: ItemId) -> bool {
        self.reach.held(item) + (self.out_of_reach(item).count() as u32)
            < self.logic.items[item].supply()
    }

    fn describe_gate(&self, gate: Gate) -> String {
        let rule = excerpt(&*gate.needs());
        let items = self.missing(gate).into_iter();
        let mut landmarks = gate.rule().landmarks();
        landmarks
            .retain(|name| !(self.logic.landmarks[name].iter()).any(|&at| self.reach.opens(at)));
        let landmarks = (landmarks.iter()).map(|name| format!("\"{name}\" is out of reach"));
        match listed(
            items.map(|item| self.describe_item(item)).chain(landmarks),
            ", ",
        ) {
            lacks if lacks.is_empty() => format!("{gate} needs `{rule}`, which nothing meets"),
            lacks => format!("{gate} needs `{rule}`, but {lacks}"),
        }
    }

    fn describe_item(&self, item: ItemId) -> String {
        let info = &self.logic.items[item];
        let name = info.name;
        match self.out_of_reach(item).next() {
            _ if self.is_unplaced(item) => {
                format!("no free location within reach is left for \"{name}\"")
            }
            Some(at) => format!(
                "\"{name}\" lies out of reach at {}",
                self.logic.locations[at].gate
            ),
            None => format!("the world has only {} of \"{name}\"", info.supply()),
        }
    }
}
