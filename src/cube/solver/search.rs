//! A* over turns, which proves the fewest that win.

use rayon::prelude::*;

use super::{
    bound,
    state::State,
    table::{Node, NodeId, Table},
};
use crate::{Cancel, Cancelled, cube::Turn};

/// The most nodes expanded between two looks at the limits and the cancel flag.
const BATCH: usize = 4096;
/// The nodes that one thread takes at a time. A smaller batch stays on the calling thread.
const SHARE: usize = 256;

/// Where a search gives up.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Limits {
    pub turns: u32,
    pub positions: usize,
}

pub(super) enum Outcome {
    /// A shortest way to a win.
    Path(Vec<Node>),
    /// Every position has been tried.
    Exhausted,
    /// A limit was reached.
    Stopped,
}

pub(super) struct Search {
    table: Table,
    /// The nodes to expand, by the fewest turns that a win through them could take.
    queues: Vec<Vec<NodeId>>,
    limits: Limits,
    dropped_any: bool,
}

impl Search {
    pub fn new(state: State, limits: Limits) -> Self {
        let mut search = Self {
            table: Table::new(),
            queues: Vec::new(),
            limits,
            dropped_any: false,
        };
        search.offer(Node {
            state,
            parent: NodeId::ROOT,
            depth: 0,
            left: bound::turns_left(state, 0) as u8,
            turn: Turn::R0,
        });
        search
    }

    pub fn positions(&self) -> usize {
        self.table.len()
    }

    pub fn run(&mut self, cancel: &Cancel) -> Result<Outcome, Cancelled> {
        let (mut batch, mut found) = (Vec::new(), Vec::new());
        while let Some(turns) = self.queues.iter().position(|queue| !queue.is_empty()) {
            cancel.check()?;
            if self.table.len() > self.limits.positions {
                return Ok(Outcome::Stopped);
            }
            self.take_batch(turns, &mut batch);
            self.expand_all(&batch, &mut found);
            for node in found.drain(..) {
                // A win is one turn past its parent, whose bound was therefore exact.
                if let Some(id) = self.offer(node)
                    && node.left == 0
                {
                    return Ok(Outcome::Path(self.table.path_to(id)));
                }
            }
        }
        Ok(if self.dropped_any {
            Outcome::Stopped
        } else {
            Outcome::Exhausted
        })
    }

    /// Takes the newest nodes, which are the nearest to a win. How many depends on the search
    /// alone, so the solution is the same on any number of threads.
    fn take_batch(&mut self, turns: usize, batch: &mut Vec<NodeId>) {
        let size = (self.table.len() / 64).clamp(1, BATCH);
        let queue = &mut self.queues[turns];
        batch.clear();
        batch.extend(queue.drain(queue.len().saturating_sub(size)..));
        // A node that was reached again by a shorter way has been expanded already.
        batch.retain(|&id| estimate(&self.table[id]) == turns);
    }

    fn expand_all(&self, batch: &[NodeId], found: &mut Vec<Node>) {
        if batch.len() <= SHARE || rayon::current_num_threads() == 1 {
            return self.expand(batch, found);
        }
        let share = |ids: &[NodeId]| {
            let mut found = Vec::with_capacity(ids.len() * 4);
            self.expand(ids, &mut found);
            found
        };
        let shares: Vec<_> = batch.par_chunks(SHARE).map(share).collect();
        found.extend(shares.into_iter().flatten());
    }

    fn expand(&self, batch: &[NodeId], found: &mut Vec<Node>) {
        for &parent in batch {
            let from = self.table[parent];
            let depth = from.depth + 1;
            from.state.for_each_next(|turn, state| {
                let left = match self.table.find(state) {
                    Some(known) if known.depth <= depth => return,
                    Some(known) => known.left,
                    None => bound::turns_left(state, u32::from(from.left) - 1) as u8,
                };
                found.push(Node {
                    state,
                    parent,
                    depth,
                    left,
                    turn,
                });
            });
        }
    }

    fn offer(&mut self, node: Node) -> Option<NodeId> {
        let turns = estimate(&node);
        if turns > self.limits.turns as usize {
            self.dropped_any = true;
            return None;
        }
        let id = self.table.offer(node)?;
        if self.queues.len() <= turns {
            self.queues.resize_with(turns + 1, Vec::new);
        }
        self.queues[turns].push(id);
        Some(id)
    }
}

fn estimate(node: &Node) -> usize {
    usize::from(node.depth) + usize::from(node.left)
}
