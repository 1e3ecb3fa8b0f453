//! Building the circuit of a world's rules.

use super::{
    ExitId, LocationId, Logic, RegionId,
    circuit::{Circuit, Node},
};
use crate::rule::Expr;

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
    };
    builder.wire_world();
    builder.finish()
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
