//! Which main rooms get a corridor: a planar graph, its spanning tree, and some extra edges.

use petgraph::{
    algo::{dijkstra, min_spanning_tree_prim},
    data::Element,
    graph::{NodeIndex, UnGraph},
};
use rand::RngExt;
use rustc_hash::FxHashMap;

use super::{Graph, Parameters};
use crate::{
    Pos, Seed,
    seed::{Draw, Rng},
};

/// Two indices, the lower first.
pub(crate) type Edge = [usize; 2];

/// The edges between some points.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Edges {
    /// A triangulation, which the rest are chosen from.
    pub candidates: Vec<Edge>,
    /// Its minimum spanning tree, in the order in which Prim's algorithm grows it.
    pub tree: Vec<Edge>,
    pub extra: Vec<Edge>,
}

impl Edges {
    /// Connects `points`, which must all differ.
    pub(super) fn between(points: &[Pos], parameters: &Parameters, seed: Seed) -> Self {
        let mut mesh = Mesh::delaunay(points);
        if parameters.graph == Graph::Random {
            mesh.scramble(points, &mut seed.stream("random graph"));
        }
        let candidates = mesh.edges;
        let tree = prim(points, &candidates);
        let mut rng = seed.stream("extra edges");
        let extra = extra(points, &candidates, &tree, parameters.extra_edges, &mut rng);
        Self {
            candidates,
            tree,
            extra,
        }
    }

    /// The edges that get a corridor.
    pub fn chosen(&self) -> impl Iterator<Item = Edge> {
        self.tree.iter().chain(&self.extra).copied()
    }

    /// Two points that lie far apart by the chosen edges, both among those that `may_end`.
    pub(super) fn ends(&self, points: &[Pos], may_end: impl Fn(usize) -> bool) -> Edge {
        let graph = weighted(points, self.chosen());
        let farthest = |from: usize| {
            let reach = dijkstra(&graph, NodeIndex::new(from), None, |edge| *edge.weight());
            let distance = |&point: &usize| reach[&NodeIndex::new(point)];
            (0..points.len())
                .filter(|&point| may_end(point))
                .max_by(|a, b| distance(a).total_cmp(&distance(b)))
                .unwrap_or(from)
        };
        let start = farthest(0);
        [start, farthest(start)]
    }

    /// The same edges between `names[point]`, for rising `names`.
    pub(super) fn renamed(mut self, names: &[usize]) -> Self {
        let lists = [&mut self.candidates, &mut self.tree, &mut self.extra];
        for end in lists.into_iter().flatten().flatten() {
            *end = names[*end];
        }
        self
    }
}

fn edge(a: usize, b: usize) -> Edge {
    [a.min(b), a.max(b)]
}

fn length(points: &[Pos], [a, b]: Edge) -> f64 {
    let Pos { x, y } = points[a] - points[b];
    f64::from(x * x + y * y).sqrt()
}

fn weighted(points: &[Pos], edges: impl Iterator<Item = Edge>) -> UnGraph<(), f64> {
    let mut graph = UnGraph::default();
    let nodes: Vec<_> = points.iter().map(|_| graph.add_node(())).collect();
    for [a, b] in edges {
        graph.add_edge(nodes[a], nodes[b], length(points, [a, b]));
    }
    graph
}

fn prim(points: &[Pos], candidates: &[Edge]) -> Vec<Edge> {
    let graph = weighted(points, candidates.iter().copied());
    let as_edge = |element| match element {
        Element::Edge { source, target, .. } => Some(edge(source, target)),
        Element::Node { .. } => None,
    };
    min_spanning_tree_prim(&graph).filter_map(as_edge).collect()
}

/// A random `share` of the edges outside the tree. A larger share only adds to a smaller one.
///
/// The draw favours short edges, since a triangulation's hull has slivers that span the map.
fn extra(points: &[Pos], all: &[Edge], tree: &[Edge], share: f64, rng: &mut Rng) -> Vec<Edge> {
    let mut tree = tree.to_vec();
    tree.sort_unstable();
    let mut spare: Vec<(f64, Edge)> = (all.iter())
        .filter(|edge| tree.binary_search(edge).is_err())
        .map(|&edge| (length(points, edge) * rng.random_range(1.0..3.0), edge))
        .collect();
    spare.sort_by(|a, b| a.0.total_cmp(&b.0));
    spare.truncate((spare.len() as f64 * share).round() as usize);
    spare.into_iter().map(|(_, edge)| edge).collect()
}

/// A triangulation: a graph to which no edge can be added without crossing another.
struct Mesh {
    edges: Vec<Edge>,
    /// The third corner of the triangle that has each directed edge as a side.
    apex: FxHashMap<(usize, usize), usize>,
}

impl Mesh {
    fn delaunay(points: &[Pos]) -> Self {
        let point = |pos: &Pos| delaunator::Point {
            x: pos.x.into(),
            y: pos.y.into(),
        };
        let found = delaunator::triangulate(&points.iter().map(point).collect::<Vec<_>>());
        // Points on one line have no triangles, and their hull lists them in order.
        let chain = found.hull.windows(2).map(|pair| edge(pair[0], pair[1]));
        let mut mesh = Self {
            edges: chain.collect(),
            apex: FxHashMap::default(),
        };
        for &[a, b, c] in found.triangles.as_chunks().0 {
            mesh.add_triangle(a, b, c);
            mesh.edges.extend([edge(a, b), edge(b, c), edge(c, a)]);
        }
        mesh.edges.sort_unstable();
        mesh.edges.dedup();
        mesh
    }

    fn add_triangle(&mut self, a: usize, b: usize, c: usize) {
        self.apex.extend([((a, b), c), ((b, c), a), ((c, a), b)]);
    }

    /// Makes a random triangulation of this one, by swapping the diagonals of quadrilaterals.
    /// Trying random pairs of points until none fits ends in the same kind of graph, but takes
    /// cubic time.
    fn scramble(&mut self, points: &[Pos], rng: &mut Rng) {
        let turn = |a: usize, b: usize, c: usize| {
            let (u, v) = (points[b] - points[a], points[c] - points[a]);
            (u.x * v.y - u.y * v.x).signum()
        };
        for _ in 0..2 * self.edges.len() {
            let index = rng.below(self.edges.len());
            let [a, b] = self.edges[index];
            if let (Some(&c), Some(&d)) = (self.apex.get(&(a, b)), self.apex.get(&(b, a)))
                && turn(c, d, a) * turn(c, d, b) < 0
            {
                self.add_triangle(c, a, d);
                self.add_triangle(d, b, c);
                self.edges[index] = edge(c, d);
            }
        }
    }
}
