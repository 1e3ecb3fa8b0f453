//! Choosing a start and a goal for a plan that marks none.

use std::cmp::Reverse;

use petgraph::{
    algo::{dijkstra, kosaraju_scc},
    graph::{DiGraph, NodeIndex},
    visit::Reversed,
};

use super::graph::Graph;

/// How many nodes are tried as the start, besides two that are likely to be good.
const MAX_STARTS: usize = 100;

/// Pairs of a start and a goal that keep those given, the best first. There is always one.
///
/// The best start leads to the most nodes, and then lies farthest from its goal.
pub(super) fn far_apart(
    graph: &Graph,
    start: Option<usize>,
    goal: Option<usize>,
) -> Vec<(usize, usize)> {
    let count = graph.nodes.len();
    let mut ways = DiGraph::<(), (), usize>::default();
    let nodes: Vec<_> = (0..count).map(|_| ways.add_node(())).collect();
    ways.extend_with_edges(graph.edges.iter().flat_map(|edge| graph.ways(edge)));
    let starts = start.map(|start| vec![start]).unwrap_or_else(|| {
        let to_goal = dijkstra(Reversed(&ways), nodes[goal.unwrap_or(0)], None, |_| 1);
        let outermost = (0..count).max_by_key(|&node| to_goal.get(&nodes[node]));
        let source = kosaraju_scc(&ways).pop().into_iter().flatten().next();
        let likely = outermost.into_iter().chain(source.map(NodeIndex::index));
        (0..count.min(MAX_STARTS))
            .chain(likely.filter(|&node| node >= MAX_STARTS))
            .collect()
    });
    let scored = |start: usize| {
        let steps = dijkstra(&ways, nodes[start], None, |_| 1);
        let steps_to = |node: usize| steps.get(&nodes[node]).copied();
        let others = (0..count).rev().filter(|&node| node != start);
        let goal = goal.or_else(|| others.max_by_key(|&node| steps_to(node)));
        let goal = goal.unwrap_or(start);
        let score = (steps_to(goal) > Some(0), steps.len(), steps_to(goal));
        (Reverse(score), start, goal)
    };
    let mut pairs: Vec<_> = starts.into_iter().map(scored).collect();
    pairs.sort_unstable();
    // A start from which less can be reached is no second choice.
    let Reverse((is_joined, reach, _)) = pairs[0].0;
    pairs.retain(|(Reverse(score), ..)| (score.0, score.1) == (is_joined, reach));
    (pairs.into_iter().map(|(_, start, goal)| (start, goal))).collect()
}
