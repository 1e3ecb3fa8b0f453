//! A world's rules as one monotone circuit, so that a search does work only where something opens.
//!
//! Locations, exits, regions, copies of items and parts of rules are all nodes. A node fires once
//! enough of its inputs have: all of them for an `and`, one for an `or`.

use std::ops::Range;

use super::{ExitId, ItemId, LocationId, RegionId};

pub(super) type Node = u32;

#[derive(Default)]
pub(super) struct Circuit {
    /// How many inputs each node waits for.
    pub thresholds: Vec<i64>,
    /// The node that fires first. Locations come before it, then exits, then regions.
    pub root: Node,
    pub location_count: u32,
    pub first_region: Node,
    /// For each item, the nodes that its first, second and later copies fire.
    pub copies: Vec<Range<Node>>,
    /// Where each node's part of `outputs` begins.
    pub starts: Vec<u32>,
    pub outputs: Vec<Node>,
    /// The wires that count as several inputs, from a copy to a weighted sum. They are in order.
    pub heavy: Vec<(Node, Node, u32)>,
    pub sums: Vec<Sum>,
}

/// An `AtLeast` of some rule.
pub(crate) struct Sum {
    pub(super) node: Node,
    pub count: u32,
    /// What a copy of each item adds, in order of item.
    pub weights: Vec<(ItemId, u64)>,
}

impl Circuit {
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

    /// The weighted sums that the node of a `copy` adds to, and by how much.
    #[inline]
    pub fn heavy_outputs(&self, copy: Node) -> impl Iterator<Item = (Node, i64)> {
        let first = self.heavy.partition_point(|wire| wire.0 < copy);
        let wires = self.heavy[first..].iter();
        (wires.take_while(move |wire| wire.0 == copy)).map(|&(_, sum, weight)| (sum, weight.into()))
    }

    pub fn size(&self) -> u64 {
        (self.thresholds.len() + self.outputs.len() + self.heavy.len()) as u64
    }
}
