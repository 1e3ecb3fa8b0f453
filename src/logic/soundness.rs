//! What a world must get right before it can be searched: names that exist, and items that add up.

use std::{
    cell::LazyCell,
    collections::{BTreeMap, BTreeSet},
};

use super::{Gate, Region, World, did_you_mean};
use crate::{OutOfRange, Place, Problem};

/// A [`World`] names things that do not exist, or its items are too many or do not add up.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}", .0.message)]
pub struct Unsound(pub(super) Problem);

impl From<OutOfRange> for Unsound {
    fn from(error: OutOfRange) -> Self {
        Self(Problem::fault(error.to_string()))
    }
}

impl From<&Region> for Place {
    fn from(region: &Region) -> Self {
        Self::Region(region.name.clone())
    }
}

impl World {
    pub(super) fn require_sound(&self) -> Result<(), Unsound> {
        self.unsoundness(1)
            .pop()
            .map_or(Ok(()), |fault| Err(Unsound(fault)))
    }

    /// Up to `most` faults that make searching meaningless.
    pub(super) fn unsoundness(&self, most: usize) -> Vec<Problem> {
        let (regions, supply) = (self.region_indices(), self.supply());
        let faults = self
            .region_faults(&regions)
            .chain(self.rule_faults(&supply))
            .chain(self.landmark_faults())
            .chain(self.ban_faults(&supply));
        faults.chain(self.item_faults()).take(most).collect()
    }

    fn region_faults(&self, known: &BTreeMap<&str, usize>) -> impl Iterator<Item = Problem> {
        let unknown = |name: &str| {
            let hint = || did_you_mean(name, known.keys().copied());
            (!known.contains_key(name)).then(|| format!("\"{name}\", which is no region{}", hint()))
        };
        let start = unknown(&self.start).map(|name| Problem::fault(format!("the start is {name}")));
        let twins = self
            .regions
            .iter()
            .enumerate()
            .filter(|(index, region)| known[&*region.name] != *index);
        let twins = twins.map(|(_, region)| {
            Problem::fault(format!("two regions are called \"{}\"", region.name)).at(region)
        });
        let exits = self.gates().filter_map(move |gate| {
            let Gate::Exit(from, exit) = gate else {
                return None;
            };
            let message = format!(
                "an exit from \"{}\" leads to {}",
                from.name,
                unknown(&exit.to)?
            );
            Some(Problem::fault(message).at(from))
        });
        start.into_iter().chain(twins).chain(exits)
    }

    fn rule_faults(&self, known: &BTreeMap<&str, u32>) -> impl Iterator<Item = Problem> {
        self.gates().filter_map(|gate| {
            let name = gate.names().find(|name| !known.contains_key(name))?;
            let mention = match gate.spends() == Some(name) {
                true => format!("{gate} spends"),
                false => format!("the rule of {gate} names"),
            };
            let hint = did_you_mean(name, known.keys().copied());
            let message = format!("{mention} \"{name}\", which is no item{hint}");
            Some(Problem::fault(message).at(gate.region()))
        })
    }

    fn landmark_faults(&self) -> impl Iterator<Item = Problem> {
        let names = || self.locations().map(|(_, at)| at.name.as_str());
        let known = LazyCell::new(move || BTreeSet::from_iter(names()));
        self.gates().filter_map(move |gate| {
            let mut landmarks = gate.rule().landmarks().into_iter();
            let name = landmarks.find(|name| !known.contains(name))?;
            let hint = did_you_mean(name, known.iter().copied());
            let message =
                format!("the rule of {gate} names \"{name}\", which is no location{hint}");
            Some(Problem::fault(message).at(gate.region()))
        })
    }

    fn ban_faults(&self, known: &BTreeMap<&str, u32>) -> impl Iterator<Item = Problem> {
        self.gates().filter_map(|gate| {
            let Gate::Location(region, location) = gate else {
                return None;
            };
            let name = (location.forbids.iter()).find(|name| !known.contains_key(name.as_str()))?;
            let hint = did_you_mean(name, known.keys().copied());
            let message = format!("{gate} forbids \"{name}\", which is no item{hint}");
            Some(Problem::fault(message).at(region))
        })
    }

    fn item_faults(&self) -> impl Iterator<Item = Problem> {
        let (pool, goal) = (self.pool(), &self.goal);
        let (items, locations) = (self.items.len(), self.locations().count());
        let goals = self.locations().filter(|(_, at)| at.holds(goal)).count();
        let goal_fault = match pool.get(goal.as_str()) {
            None => Some(format!(
                "the goal is \"{goal}\", which is no item{}",
                did_you_mean(goal, pool.keys().copied())
            )),
            Some(&(_, copies)) if goals < copies as usize => Some(format!(
                "the goal, \"{goal}\", must be placed at a location, and so must any copy"
            )),
            Some(_) => None,
        };
        let kept = self.items_to_place();
        let crowding = (kept > locations).then(|| match items - kept {
            0 => format!("there are {items} items, but only {locations} fit"),
            _ => {
                format!("even without spare junk there are {kept} items, but only {locations} fit")
            }
        });
        let (mut placed, mut pooled) = (BTreeMap::new(), BTreeMap::new());
        for item in &self.items {
            *pooled.entry((&item.name, item.is_spare)).or_insert(0) += 1;
        }
        let strays = self.gates().filter_map(move |gate| {
            let Gate::Location(region, location) = gate else {
                return None;
            };
            let item = location.item.as_ref()?;
            let (name, kind) = (item.name.as_str(), (&item.name, item.is_spare));
            let (copies, pooled) = (
                placed.entry(kind).or_insert(0),
                pooled.get(&kind).unwrap_or(&0),
            );
            *copies += 1;
            let cause = match pool.get(name) {
                None => format!(
                    "which is no item{}",
                    did_you_mean(name, pool.keys().copied())
                ),
                Some(_) if *copies > *pooled => {
                    let spare = if item.is_spare { " spare" } else { "" };
                    format!("of which the pool has only {pooled}{spare}")
                }
                Some(_) => return None,
            };
            Some(Problem::fault(format!("{gate} holds \"{name}\", {cause}")).at(region))
        });
        goal_fault
            .into_iter()
            .chain(crowding)
            .map(Problem::fault)
            .chain(strays)
    }
}
