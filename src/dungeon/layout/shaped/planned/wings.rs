//! Building a large floor wing by wing.
//!
//! One attempt at hundreds of rooms seldom has luck everywhere at once. So the graph is cut where a
//! single way joins two parts of it, each wing is laid out alone, and the wings are then joined.

use std::collections::VecDeque;

use petgraph::{algo::bridges, graph::UnGraph, visit::EdgeRef};

use super::{
    attempt::Attempt,
    graph::{Graph, Node},
    route::route,
    search::search,
};
use crate::{
    Cancel, Cancelled, Pos, Rect, Seed,
    dungeon::{layout::shaped::corridor::Style, plan::Way},
};

/// A floor of more rooms is cut, into wings of at least so many.
const MOST_IN_ONE: usize = 90;
const WING: usize = 24;
/// How often a wing is laid out before a door that it shuts in is accepted.
const TRIES: u64 = 6;
/// The most tiles that the search for a way between wings looks at.
const PATIENCE: usize = 30_000;

/// All indices are those of the whole floor.
#[derive(Default)]
struct Wing {
    nodes: Vec<usize>,
    edges: Vec<usize>,
    /// The edge from an earlier wing, which meets its first node.
    entrance: Option<usize>,
}

/// The best layout of a floor: see [`search`] for `allowed`.
pub fn lay_out<'a>(
    graph: &'a Graph,
    styles: &'a [Style],
    allowed: usize,
    seed: Seed,
    cancel: &Cancel,
) -> Result<Attempt<'a>, Cancelled> {
    let is_loose = |node: &Node| node.fixed.is_none() && node.before.is_none();
    let may_cut = graph.nodes.len() > MOST_IN_ONE && graph.nodes.iter().all(is_loose);
    let wings = if may_cut { wings(graph) } else { Vec::new() };
    if wings.len() < 2 {
        return search(graph, styles, allowed, seed, cancel);
    }
    let mut whole = Attempt::empty(graph, styles);
    for (index, wing) in (0..).zip(&wings) {
        let part = wing.graph(graph);
        let styles = Vec::from_iter(wing.edges.iter().map(|&edge| styles[edge]));
        let leads_out = |&node: &usize| {
            part.nodes[node].edges.len() < graph.nodes[wing.nodes[node]].edges.len()
        };
        let seed = |number: u64| seed.derive("wing", index * TRIES + number);
        let mut built = search(&part, &styles, 0, seed(0), cancel)?;
        for number in 1..TRIES {
            if !(0..part.nodes.len())
                .filter(leads_out)
                .all(|node| built.is_open(node))
            {
                built = search(&part, &styles, 0, seed(number), cancel)?;
            }
        }
        whole.add_wing(wing, built);
    }
    Ok(whole)
}

/// Each comes after the one that it is entered from.
fn wings(graph: &Graph) -> Vec<Wing> {
    let ends = graph
        .edges
        .iter()
        .map(|edge| edge.way.ends().map(|end| end as u32));
    let plain = UnGraph::<(), ()>::from_edges(ends.map(|[a, b]| (a, b)));
    let mut is_bridge = vec![false; graph.edges.len()];
    bridges(&plain).for_each(|edge| is_bridge[edge.id().index()] = true);

    // A spanning tree holds every bridge: each node, with the edge and the node that it hangs from.
    let (mut tree, mut is_seen) = (Vec::new(), vec![false; graph.nodes.len()]);
    for root in 0..graph.nodes.len() {
        let mut queue = VecDeque::from([(root, None)]);
        while let Some((node, from)) = queue.pop_front() {
            if !std::mem::replace(&mut is_seen[node], true) {
                tree.push((node, from));
                queue.extend(
                    graph
                        .links(node)
                        .map(|(edge, next)| (next, Some((edge, node)))),
                );
            }
        }
    }
    let (mut sizes, mut is_first) = (vec![1; tree.len()], vec![true; tree.len()]);
    for &(node, from) in tree.iter().rev() {
        let Some((edge, parent)) = from else { continue };
        let is_only_way = graph
            .links(node)
            .filter(|&(_, next)| next == parent)
            .count()
            == 1;
        if !(is_bridge[edge] && is_only_way && sizes[node] >= WING) {
            sizes[parent] += sizes[node];
            is_first[node] = false;
        }
    }
    let (mut wings, mut wing_of) = (Vec::<Wing>::new(), vec![0; tree.len()]);
    for (node, from) in tree {
        wing_of[node] = from
            .filter(|_| !is_first[node])
            .map_or(wings.len(), |(_, parent)| wing_of[parent]);
        if is_first[node] {
            let entrance = from.map(|(edge, _)| edge);
            wings.push(Wing {
                entrance,
                ..Wing::default()
            });
        }
        wings[wing_of[node]].nodes.push(node);
    }
    for (index, edge) in graph.edges.iter().enumerate() {
        let [a, b] = edge.way.ends().map(|end| wing_of[end]);
        wings[a].edges.extend((a == b).then_some(index));
    }
    wings
}

impl Wing {
    fn graph(&self, whole: &Graph) -> Graph {
        let node = |&node: &usize| Node::new(None, whole.nodes[node].outlines.clone());
        let mut part = Graph {
            nodes: self.nodes.iter().map(node).collect(),
            ..Graph::default()
        };
        for &edge in &self.edges {
            let place = |end| self.nodes.iter().position(|&node| node == end).unwrap_or(0);
            let [from, to] = whole.edges[edge].way.ends().map(place);
            part.add_edge(Way::open(from, to), edge);
        }
        part
    }
}

impl Attempt<'_> {
    /// Whether a corridor could lead from `node` to the outside.
    fn is_open(&self, node: usize) -> bool {
        let (Some(built), Some(room)) = (self.site.bounds, self.rect(node)) else {
            return false;
        };
        let outside = |pos: Pos, _: &_| (!built.contains(pos)).then_some(());
        route(&self.site, self.openings(node), room, PATIENCE, outside).is_some()
    }

    /// Puts `built` as near to the room that it is entered from as it fits, and digs the way in.
    fn add_wing(&mut self, wing: &Wing, built: Attempt) {
        let host = wing
            .entrance
            .and_then(|edge| self.rect(self.graph.edges[edge].way.beyond(wing.nodes[0])));
        let middle = |rect: Option<Rect>| rect.unwrap_or_default().centre();
        let bounds = built.site.bounds.unwrap_or_default();
        let wanted = bounds.moved(middle(host) - middle(built.rect(0)));
        let shift = self.free_near(wanted.grown(1)).centre() - bounds.centre();
        for (&node, (outline, _)) in wing.nodes.iter().zip(built.rooms.iter().flatten()) {
            self.stand(node, outline.mapped(|pos| pos + shift));
        }
        for (&edge, passage) in wing.edges.iter().zip(built.passages) {
            if let Some(passage) = passage {
                self.dig(edge, self.graph.edges[edge].way.from, passage.moved(shift));
            }
        }
        if let Some(edge) = wing.entrance {
            self.dig_between(edge, PATIENCE);
        }
    }
}
