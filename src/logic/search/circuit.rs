//! A world's rules as one monotone circuit, so that a search does work only where something opens.
//!
//! Locations, exits, regions, copies of items and parts of rules are all nodes. A node fires once
//! enough of its inputs have: all of them for an `and`, one for an `or`.

use std::ops::Range;

use super::{ExitId, ItemId, LocationId, Logic, RegionId};
use crate::rule::Expr;

pub(super) type Node = u32;

#[derive(Default)]
pub(super) struct Circuit {
    /// How many inputs each node waits for.
    pub thresholds: Vec<i32>,
    /// The node that fires first. Locations come before it, then exits, then regions.
    pub root: Node,
    pub location_count: u32,
    first_region: Node,
    /// For each item, the nodes that its first, second and later copies fire.
    copies: Vec<Range<Node>>,
    /// Where each node's part of `outputs` begins.
    starts: Vec<u32>,
    outputs: Vec<Node>,
}

impl Circuit {
    pub fn of(logic: &Logic) -> Self {
        let location_count = logic.locations.len() as u32;
        let first_region = location_count + logic.exits.len() as u32;
        let root = first_region + logic.regions.len() as u32;
        let mut circuit = Self {
            root,
            location_count,
            first_region,
            ..Self::default()
        };
        circuit.thresholds = vec![1; root as usize + 1];
        for item in &logic.items {
            let first = circuit.thresholds.len() as Node;
            let end = first + if item.is_named { item.supply() } else { 0 };
            circuit.thresholds.resize(end as usize, 1);
            circuit.copies.push(first..end);
        }
        let mut builder = Builder {
            logic,
            circuit,
            wires: Vec::new(),
        };
        builder.wire_world();
        builder.finish()
    }

    pub fn location(&self, location: LocationId) -> Node {
        location.0
    }

    pub fn exit(&self, exit: ExitId) -> Node {
        self.location_count + exit.0
    }

    pub fn region(&self, region: RegionId) -> Node {
        self.first_region + region.0
    }

    /// The node that fires when `count` of `item` are held, if that can happen and may matter.
    #[inline]
    pub fn holding(&self, item: ItemId, count: u32) -> Option<Node> {
        self.copies[item].clone().nth(count as usize - 1)
    }

    #[inline]
    pub fn outputs(&self, node: Node) -> &[Node] {
        let node = node as usize;
        &self.outputs[self.starts[node] as usize..self.starts[node + 1] as usize]
    }

    pub fn size(&self) -> u64 {
        (self.thresholds.len() + self.outputs.len()) as u64
    }
}

struct Builder<'a> {
    logic: &'a Logic<'a>,
    circuit: Circuit,
    wires: Vec<(Node, Node)>,
}

impl Builder<'_> {
    fn wire_world(&mut self) {
        let logic = self.logic;
        self.wires
            .push((self.circuit.root, self.circuit.region(logic.start)));
        for (id, location) in LocationId::all(logic.locations.len()).zip(&logic.locations) {
            self.guard(
                self.circuit.location(id),
                location.region,
                location.gate.rule().expr(),
            );
        }
        for (id, exit) in ExitId::all(logic.exits.len()).zip(&logic.exits) {
            self.guard(self.circuit.exit(id), exit.from, exit.gate.rule().expr());
            // The circuit never takes a key back, so it opens all that the model might.
            if let Some(key) = exit.gate.spends() {
                let node = self.circuit.exit(id);
                self.circuit.thresholds[node as usize] += 1;
                self.feed(&Expr::Has(key.to_owned(), 1), node);
            }
            self.wires
                .push((self.circuit.exit(id), self.circuit.region(exit.to)));
        }
    }

    /// Makes `node` wait for `region` and for `rule`.
    fn guard(&mut self, node: Node, region: RegionId, rule: &Expr) {
        self.wires.push((self.circuit.region(region), node));
        let parts = match rule {
            Expr::Always => &[],
            Expr::All(parts) => parts.as_slice(),
            other => std::slice::from_ref(other),
        };
        self.circuit.thresholds[node as usize] += parts.len() as i32;
        parts.iter().for_each(|part| self.feed(part, node));
    }

    /// Makes `rule` an input of `target`.
    fn feed(&mut self, rule: &Expr, target: Node) {
        let source = match rule {
            Expr::Always | Expr::Has(_, 0) => Some(self.circuit.root),
            Expr::Never => None,
            Expr::Has(name, count) => self.circuit.holding(self.logic.item(name), *count),
            Expr::AtLeast(0, _) => Some(self.circuit.root),
            Expr::AtLeast(count, names) => Some(self.sum(names, *count)),
            Expr::All(parts) => Some(self.join(parts, parts.len())),
            Expr::Any(parts) => Some(self.join(parts, 1)),
        };
        self.wires.extend(source.map(|source| (source, target)));
    }

    fn join(&mut self, parts: &[Expr], threshold: usize) -> Node {
        let node = self.circuit.thresholds.len() as Node;
        self.circuit.thresholds.push(threshold as i32);
        parts.iter().for_each(|part| self.feed(part, node));
        node
    }

    /// A node that fires once `count` copies are held of `names` together.
    fn sum(&mut self, names: &[String], count: u32) -> Node {
        let node = self.circuit.thresholds.len() as Node;
        let threshold = i32::try_from(count).unwrap_or(i32::MAX);
        self.circuit.thresholds.push(threshold);
        for name in names {
            let copies = self.circuit.copies[self.logic.item(name)].clone();
            let counted = copies.take(count as usize);
            self.wires.extend(counted.map(|copy| (copy, node)));
        }
        node
    }

    fn finish(self) -> Circuit {
        let Self {
            mut circuit,
            mut wires,
            ..
        } = self;
        wires.sort_unstable();
        let start = |node| wires.partition_point(|&(source, _)| source < node) as u32;
        circuit.starts = (0..=circuit.thresholds.len() as Node).map(start).collect();
        circuit.outputs = wires.into_iter().map(|(_, target)| target).collect();
        circuit
    }
}
