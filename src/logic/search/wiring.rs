//! Building the circuit of a world's rules.

use std::collections::BTreeMap;

use super::{
    ExitId, ItemId, LocationId, Logic, RegionId,
    circuit::{Circuit, Node, Sum},
};
use crate::rule::{Expr, Share};

pub(super) fn circuit_of(logic: &Logic) -> Circuit {
    let location_count = logic.locations.len() as u32;
    let first_region = location_count + logic.exits.len() as u32;
    let root = first_region + logic.regions.len() as u32;
    let mut circuit = Circuit {
        root,
        location_count,
        first_region,
        ..Circuit::default()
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
        landmarks: BTreeMap::new(),
    };
    builder.wire_world();
    builder.finish()
}

struct Builder<'a> {
    logic: &'a Logic<'a>,
    circuit: Circuit,
    wires: Vec<(Node, Node)>,
    /// For each name in a `CanReach`, the node that its locations fire.
    landmarks: BTreeMap<&'a str, Node>,
}

impl Builder<'_> {
    fn wire_world(&mut self) {
        let logic = self.logic;
        self.wires
            .push((self.circuit.root, self.circuit.region(logic.start)));
        for (name, bearers) in &logic.landmarks {
            let node = self.join(&[], 1);
            let sources = bearers.iter().map(|&at| (self.circuit.location(at), node));
            self.wires.extend(sources);
            self.landmarks.insert(name, node);
        }
        for (id, location) in LocationId::all(logic.locations.len()).zip(&logic.locations) {
            self.guard(
                self.circuit.location(id),
                location.region,
                location.gate.rule().expr(),
            );
        }
        for (id, exit) in ExitId::all(logic.exits.len()).zip(&logic.exits) {
            // The circuit never takes a key back, so it opens all that the model might.
            self.guard(self.circuit.exit(id), exit.from, exit.gate.needs().expr());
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
        self.circuit.thresholds[node as usize] += parts.len() as i64;
        parts.iter().for_each(|part| self.feed(part, node));
    }

    /// Makes `rule` an input of `target`.
    fn feed(&mut self, rule: &Expr, target: Node) {
        let source = match rule {
            Expr::Always | Expr::Has(_, 0) => Some(self.circuit.root),
            Expr::Never => None,
            Expr::Has(name, count) => self.circuit.holding(self.logic.item(name), *count),
            Expr::AtLeast(0, _) => Some(self.circuit.root),
            Expr::AtLeast(count, shares) => Some(self.sum(shares, *count)),
            Expr::CanReach(name) => Some(self.landmarks[name.as_str()]),
            Expr::All(parts) => Some(self.join(parts, parts.len())),
            Expr::Any(parts) => Some(self.join(parts, 1)),
        };
        self.wires.extend(source.map(|source| (source, target)));
    }

    fn join(&mut self, parts: &[Expr], threshold: usize) -> Node {
        let node = self.circuit.thresholds.len() as Node;
        self.circuit.thresholds.push(threshold as i64);
        parts.iter().for_each(|part| self.feed(part, node));
        node
    }

    /// A node that fires once what is held of `shares` is worth `count`.
    fn sum(&mut self, shares: &[Share], count: u32) -> Node {
        let node = self.join(&[], 0);
        self.circuit.thresholds[node as usize] = count.into();
        let weights = self.logic.weights(shares);
        self.circuit.sums.push(Sum {
            node,
            count,
            weights,
        });
        for Share { name, weight } in shares {
            let copies = self.circuit.copies[self.logic.item(name)].clone();
            for copy in copies.take(count.div_ceil(*weight) as usize) {
                match *weight {
                    1 => self.wires.push((copy, node)),
                    weight => self.circuit.heavy.push((copy, node, weight)),
                }
            }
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
        circuit.heavy.sort_unstable();
        let start = |node| wires.partition_point(|&(source, _)| source < node) as u32;
        circuit.starts = (0..=circuit.thresholds.len() as Node).map(start).collect();
        circuit.outputs = wires.into_iter().map(|(_, target)| target).collect();
        circuit
    }
}

impl Logic<'_> {
    /// What a copy of each item adds to a sum. A name counts as often as it is listed.
    pub(super) fn weights(&self, shares: &[Share]) -> Vec<(ItemId, u64)> {
        let mut weights = BTreeMap::new();
        for Share { name, weight } in shares {
            *weights.entry(self.item(name)).or_default() += u64::from(*weight);
        }
        weights.into_iter().collect()
    }
}
