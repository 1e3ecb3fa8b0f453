//! The reachability search: what is open to a player, kept up to date as he gains items.

use super::{
    ExitId, ItemId, LocationId, Logic, Placement, RegionId,
    circuit::{Circuit, Node, Sum},
};
use crate::logic::Access;

/// What a player can reach from the start with the items that he has been given.
#[derive(Clone)]
pub(crate) struct Reach<'a> {
    logic: &'a Logic<'a>,
    /// How many more inputs each node waits for. It has fired if this is not positive.
    lack: Vec<i64>,
    held: Vec<u32>,
    /// The open locations, in the order in which they opened.
    open: Vec<LocationId>,
    /// How many of `open` have had their items collected.
    collected: usize,
    fired: Vec<Node>,
    given: Vec<ItemId>,
}

/// A moment that a [`Reach`] can be wound back to.
#[derive(Clone, Copy)]
pub(crate) struct Mark {
    open: usize,
    collected: usize,
    fired: usize,
    given: usize,
}

impl<'a> Reach<'a> {
    /// With the starting items only.
    pub fn new(logic: &'a Logic<'a>) -> Self {
        Self::without(logic, &[])
    }

    /// The same, were none of `sums` ever met.
    pub fn without(logic: &'a Logic<'a>, sums: &[&Sum]) -> Self {
        let circuit = &logic.circuit;
        let mut reach = Self {
            logic,
            lack: circuit.thresholds.clone(),
            held: vec![0; logic.items.len()],
            open: Vec::with_capacity(logic.locations.len()),
            collected: 0,
            fired: Vec::with_capacity(circuit.thresholds.len()),
            given: Vec::with_capacity(logic.loose.len()),
        };
        for sum in sums {
            reach.lack[sum.node as usize] = i64::MAX;
        }
        reach.fire(circuit.root);
        for (id, item) in ItemId::all(logic.items.len()).zip(&logic.items) {
            (0..item.starting).for_each(|_| reach.give(id));
        }
        reach
    }

    /// With every item in the world.
    pub fn with_everything(logic: &'a Logic<'a>) -> Self {
        let mut reach = Self::new(logic);
        for (id, item) in ItemId::all(logic.items.len()).zip(&logic.items) {
            (0..item.pooled).for_each(|_| reach.give(id));
        }
        reach
    }

    /// Becomes equal to `other`, without allocating.
    pub fn copy(&mut self, other: &Self) {
        self.lack.clone_from(&other.lack);
        self.held.clone_from(&other.held);
        self.open.clone_from(&other.open);
        self.collected = other.collected;
        self.fired.clone_from(&other.fired);
        self.given.clone_from(&other.given);
    }

    pub fn give(&mut self, item: ItemId) {
        self.given.push(item);
        self.held[item] += 1;
        let Some(copy) = self.circuit().holding(item, self.held[item]) else {
            return;
        };
        self.fire(copy);
        for (sum, weight) in self.circuit().heavy_outputs(copy) {
            let lack = &mut self.lack[sum as usize];
            *lack -= weight;
            if (1 - weight..=0).contains(lack) {
                self.fire(sum);
            }
        }
    }

    /// The assumed search: takes the items at open locations, until no more open.
    pub fn collect(&mut self, placement: &Placement) {
        self.collect_where(|location| placement[location]);
    }

    pub fn collect_where(&mut self, item_at: impl Fn(LocationId) -> Option<ItemId>) {
        while let Some(&location) = self.open.get(self.collected) {
            self.collected += 1;
            if let Some(item) = item_at(location) {
                self.give(item);
            }
        }
    }

    pub fn mark(&self) -> Mark {
        Mark {
            open: self.open.len(),
            collected: self.collected,
            fired: self.fired.len(),
            given: self.given.len(),
        }
    }

    /// About how many wires have been followed since `mark`.
    pub fn work_since(&self, mark: Mark) -> u64 {
        let fired = self.fired[mark.fired..].iter();
        let wires = fired.map(|&node| 2 + self.circuit().outputs(node).len() as u64);
        1 + wires.sum::<u64>()
    }

    /// Takes back all that was given since `mark`.
    pub fn rewind(&mut self, mark: Mark) {
        let circuit = self.circuit();
        for node in self.fired.drain(mark.fired..) {
            circuit
                .outputs(node)
                .iter()
                .for_each(|&target| self.lack[target as usize] += 1);
            for (sum, weight) in circuit.heavy_outputs(node) {
                self.lack[sum as usize] += weight;
            }
        }
        for item in self.given.drain(mark.given..) {
            self.held[item] -= 1;
        }
        self.open.truncate(mark.open);
        self.collected = mark.collected;
    }

    /// The open locations, in the order in which they opened.
    pub fn open(&self) -> &[LocationId] {
        &self.open
    }

    pub fn held(&self, item: ItemId) -> u32 {
        self.held[item]
    }

    #[inline]
    pub fn opens(&self, location: LocationId) -> bool {
        self.has_fired(self.circuit().location(location))
    }

    #[inline]
    pub fn passes(&self, exit: ExitId) -> bool {
        self.has_fired(self.circuit().exit(exit))
    }

    pub fn enters(&self, region: RegionId) -> bool {
        self.has_fired(self.circuit().region(region))
    }

    pub fn sees_goal(&self) -> bool {
        self.logic.goals.iter().any(|&goal| self.opens(goal))
    }

    /// Whether as much is open as the world asks for.
    pub fn suffices(&self) -> bool {
        match self.logic.world.access {
            Access::Goal => self.sees_goal(),
            Access::Everything => self.open.len() == self.logic.locations.len(),
        }
    }

    fn circuit(&self) -> &'a Circuit {
        &self.logic.circuit
    }

    #[inline]
    fn has_fired(&self, node: Node) -> bool {
        self.lack[node as usize] <= 0
    }

    fn fire(&mut self, first: Node) {
        let circuit = self.circuit();
        let mut next = self.fired.len();
        self.fired.push(first);
        while let Some(&node) = self.fired.get(next) {
            next += 1;
            for &target in circuit.outputs(node) {
                let lack = &mut self.lack[target as usize];
                *lack -= 1;
                match *lack {
                    0 if target < circuit.location_count => {
                        self.open.push(LocationId(target));
                        // Only a location that a `CanReach` names leads on.
                        if !circuit.outputs(target).is_empty() {
                            self.fired.push(target);
                        }
                    }
                    0 => self.fired.push(target),
                    _ => {}
                }
            }
        }
    }
}

impl<'a> Logic<'a> {
    /// All that a player comes to reach by taking every item that he can.
    pub(crate) fn explore(&'a self, placement: &Placement) -> Reach<'a> {
        let mut reach = Reach::new(self);
        reach.collect(placement);
        reach
    }
}
