//! The positions that a search has met, at 32 bytes each.

use std::ops::{Index, IndexMut};

use super::state::State;
use crate::cube::Turn;

/// Names a [`Node`] by the order in which it was met.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct NodeId(u32);

impl NodeId {
    pub const ROOT: Self = Self(0);
}

/// A position, and the shortest way to it that is known.
#[derive(Clone, Copy, Debug)]
pub(super) struct Node {
    pub state: State,
    pub parent: NodeId,
    /// The turns from the root.
    pub depth: u16,
    /// A lower bound on the turns to a win.
    pub left: u8,
    /// The turn from the parent.
    pub turn: Turn,
}

/// Nodes in a list, and an open-addressed index into it. Beside a node's id, a slot holds a few
/// bits of its digest, so that most mismatches never touch the list.
pub(super) struct Table {
    nodes: Vec<Node>,
    slots: Vec<u32>,
}

const ID_BITS: u32 = 24;
const EMPTY: u32 = u32::MAX;

impl Table {
    /// The most nodes that a table can hold.
    pub const CAPACITY: usize = (1 << ID_BITS) - 1;

    pub fn new() -> Self {
        Self {
            nodes: Vec::with_capacity(256),
            slots: vec![EMPTY; 1024],
        }
    }

    pub fn len(&self) -> usize {
        self.nodes.len()
    }

    /// The node of `state`, or the vacant slot where it belongs.
    #[inline]
    fn probe(&self, state: State) -> Result<NodeId, usize> {
        let digest = state.digest();
        let mut slot = self.home(digest);
        while self.slots[slot] != EMPTY {
            let id = self.slots[slot] ^ tag(digest);
            if id >> ID_BITS == 0 && self.nodes[id as usize].state == state {
                return Ok(NodeId(id));
            }
            slot = (slot + 1) & (self.slots.len() - 1);
        }
        Err(slot)
    }

    #[inline]
    fn home(&self, digest: u64) -> usize {
        (digest >> (64 - self.slots.len().trailing_zeros())) as usize
    }

    #[inline]
    pub fn find(&self, state: State) -> Option<&Node> {
        self.probe(state).ok().map(|id| &self[id])
    }

    /// Keeps `node`, unless its position is already known by as short a way.
    #[inline]
    pub fn offer(&mut self, node: Node) -> Option<NodeId> {
        match self.probe(node.state) {
            Ok(id) if self[id].depth <= node.depth => None,
            Ok(id) => {
                self[id] = node;
                Some(id)
            }
            Err(slot) => {
                let id = self.nodes.len() as u32;
                self.slots[slot] = id | tag(node.state.digest());
                self.nodes.push(node);
                if self.nodes.len() * 2 > self.slots.len() {
                    self.grow();
                }
                Some(NodeId(id))
            }
        }
    }

    fn grow(&mut self) {
        self.slots = vec![EMPTY; self.slots.len() * 2];
        for (id, node) in (0..).zip(&self.nodes) {
            let digest = node.state.digest();
            let mut slot = self.home(digest);
            while self.slots[slot] != EMPTY {
                slot = (slot + 1) & (self.slots.len() - 1);
            }
            self.slots[slot] = id | tag(digest);
        }
    }

    /// The nodes after the root that lead to `end`.
    pub fn path_to(&self, mut end: NodeId) -> Vec<Node> {
        let mut path = Vec::new();
        while end != NodeId::ROOT {
            path.push(self[end]);
            end = self[end].parent;
        }
        path.reverse();
        path
    }
}

fn tag(digest: u64) -> u32 {
    ((digest >> 31) as u32) << ID_BITS
}

impl Index<NodeId> for Table {
    type Output = Node;

    fn index(&self, id: NodeId) -> &Node {
        &self.nodes[id.0 as usize]
    }
}

impl IndexMut<NodeId> for Table {
    fn index_mut(&mut self, id: NodeId) -> &mut Node {
        &mut self.nodes[id.0 as usize]
    }
}
