//! The part of a plan that lies on one floor.

use crate::{
    Pos,
    dungeon::{layout::shaped::outline::Outline, plan::Way},
};

/// A room that needs a place, or has one.
pub struct Node {
    /// Its index in the plan, unless it is a stair's landing.
    pub room: Option<usize>,
    /// The ways that it may be turned, each at the origin.
    pub outlines: Vec<Outline>,
    /// Where it must stand.
    pub fixed: Option<Outline>,
    /// Where its middle lay before, and the index of the outline that it had, if it still may.
    pub before: Option<(Pos, Option<usize>)>,
    /// The edges that meet it.
    pub edges: Vec<usize>,
}

/// A way between two nodes.
pub struct Edge {
    pub way: Way,
    /// Its index in the plan.
    pub planned: usize,
}

#[derive(Default)]
pub struct Graph {
    pub nodes: Vec<Node>,
    pub edges: Vec<Edge>,
    /// Whether coordinates must be those of the finished floor, for the sake of pins.
    pub is_anchored: bool,
}

impl Node {
    pub fn new(room: Option<usize>, outlines: Vec<Outline>) -> Self {
        Self {
            room,
            outlines,
            fixed: None,
            before: None,
            edges: Vec::new(),
        }
    }

    /// About how far its walls lie from its middle.
    pub fn radius(&self) -> f64 {
        let rect = self.outlines[0].rect;
        f64::from(rect.w + rect.h + 2) / 4.0
    }
}

impl Graph {
    pub fn add_edge(&mut self, way: Way, planned: usize) {
        for end in way.ends() {
            self.nodes[end].edges.push(self.edges.len());
        }
        self.edges.push(Edge { way, planned });
    }

    /// Each edge of `node`, with the node at its other end.
    pub fn links(&self, node: usize) -> impl Iterator<Item = (usize, usize)> {
        let edges = self.nodes[node].edges.iter();
        edges.map(move |&edge| (edge, self.edges[edge].way.beyond(node)))
    }

    /// For each node, whether it lies on a loop or between two. The rest hang off those as trees.
    pub fn core(&self) -> Vec<bool> {
        let mut degrees: Vec<usize> = self.nodes.iter().map(|node| node.edges.len()).collect();
        let mut is_core = vec![true; degrees.len()];
        let mut leaves: Vec<usize> = (0..degrees.len())
            .filter(|&node| degrees[node] <= 1)
            .collect();
        while let Some(leaf) = leaves.pop() {
            is_core[leaf] = false;
            for (_, next) in self.links(leaf) {
                degrees[next] -= 1;
                if degrees[next] == 1 && is_core[next] {
                    leaves.push(next);
                }
            }
        }
        is_core
    }
}
