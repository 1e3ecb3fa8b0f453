//! The minimum spanning tree of a dungeon's areas, and the loops that the other passages close.

use petgraph::{
    algo::astar,
    graph::{NodeIndex, UnGraph},
    unionfind::UnionFind,
};

use super::{
    AreaId, Areas,
    areas::{Passage, PassageId},
};

/// A way round that ends where it began.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Loop {
    pub passages: Vec<PassageId>,
    pub steps: u32,
}

#[derive(Clone, Debug)]
pub(crate) struct Loops {
    pub tree: Vec<PassageId>,
    /// The steps in `tree`.
    pub tree_weight: u64,
    /// Independent loops, one for each passage outside the tree.
    pub loops: Vec<Loop>,
}

impl Loops {
    /// Kruskal's algorithm. A passage that it turns down closes the shortest loop among the
    /// passages before it, which keeps the loops independent and about as a designer would count them.
    pub fn of(areas: &Areas) -> Self {
        let mut order: Vec<_> = (0..areas.passages.len() as u32).map(PassageId).collect();
        order.sort_by_key(|&id| areas[id].steps);
        let mut graph = UnGraph::<AreaId, PassageId>::default();
        for area in areas.ids() {
            graph.add_node(area);
        }
        let has_stairs = areas.passages.iter().any(|way| way.stair.is_some());
        let mut joined = UnionFind::new(areas.areas.len());
        let mut found = Self {
            tree: Vec::new(),
            tree_weight: 0,
            loops: Vec::new(),
        };
        for id in order {
            let Passage {
                ends: [a, b],
                steps,
                ..
            } = areas[id];
            if joined.union(a.0, b.0) {
                found.tree.push(id);
                found.tree_weight += u64::from(steps);
            } else {
                found.loops.extend(close(areas, &graph, id, has_stairs));
            }
            graph.add_edge(a.0.into(), b.0.into(), id);
        }
        found
    }
}

fn close(
    areas: &Areas,
    graph: &UnGraph<AreaId, PassageId>,
    last: PassageId,
    has_stairs: bool,
) -> Option<Loop> {
    let [from, to] = areas[last].ends;
    let (steps, nodes) = astar(
        graph,
        from.0.into(),
        |node| graph[node] == to,
        |edge| areas[*edge.weight()].steps,
        // A stair is shorter than the crow's flight.
        |node| match has_stairs {
            true => 0,
            false => areas[graph[node]].centre.manhattan(areas[to].centre),
        },
    )?;
    let shortest = |pair: &[NodeIndex]| {
        let between = graph
            .edges_connecting(pair[0], pair[1])
            .map(|edge| *edge.weight());
        between.min_by_key(|&id| areas[id].steps)
    };
    let passages = nodes
        .windows(2)
        .filter_map(shortest)
        .chain([last])
        .collect();
    Some(Loop {
        passages,
        steps: steps + areas[last].steps,
    })
}
