//! The junk that gives way when a world has more items than locations.

use std::collections::{BTreeMap, BTreeSet, BinaryHeap};

use super::{Gate, Importance, World};

impl World {
    /// The copies of each kind of junk that a fill drops: the most plentiful first, and none
    /// that is placed. They may be too few to make the pool fit.
    pub(crate) fn surplus(&self) -> BTreeMap<&str, u32> {
        let (excess, mut dropped) = (self.excess(), BTreeMap::new());
        if excess == 0 {
            return dropped;
        }
        let mut unplaced = self.junk();
        for item in self.locations().filter_map(|(_, at)| at.item.as_ref()) {
            if let Some(copies) = unplaced.get_mut(&*item.name) {
                *copies = copies.saturating_sub(1);
            }
        }
        let mut kinds = BinaryHeap::from_iter(unplaced.into_iter().map(|(name, n)| (n, name)));
        for _ in 0..excess {
            let Some((copies @ 1.., name)) = kinds.pop() else {
                break;
            };
            *dropped.entry(name).or_default() += 1;
            kinds.push((copies - 1, name));
        }
        dropped
    }

    /// The size of the pool without its surplus.
    pub(super) fn items_to_place(&self) -> usize {
        self.items.len() - self.surplus().into_values().sum::<u32>() as usize
    }

    /// How many more items there are than locations.
    pub(super) fn excess(&self) -> usize {
        let locations = self.regions.iter().map(|region| region.locations.len());
        self.items.len().saturating_sub(locations.sum())
    }

    /// The copies of each item that is marked as junk, and that opens nothing.
    pub(super) fn junk(&self) -> BTreeMap<&str, u32> {
        let mut needed: BTreeSet<&str> = self.gates().flat_map(Gate::names).collect();
        needed.insert(&self.goal);
        // Where only some copies count, it matters which would go.
        needed.extend(
            self.items
                .iter()
                .filter(|it| it.is_spare)
                .map(|it| &*it.name),
        );
        let junk = |(name, (importance, copies))| {
            (importance == Importance::Junk && !needed.contains(name)).then_some((name, copies))
        };
        self.pool().into_iter().filter_map(junk).collect()
    }
}
