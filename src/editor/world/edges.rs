//! The lines of the graph: a world's exits, paired with those that lead straight back.

use std::collections::BTreeMap;

use crate::logic::{World, edit::ExitAt};

/// No more lines than this fit between two boxes. The inspector lists every exit.
const MOST_LANES: usize = 3;

/// A line between two regions: one exit, and perhaps another straight back.
pub struct Edge {
    pub exit: ExitAt,
    pub to: usize,
    pub back: Option<ExitAt>,
    /// How far to one side it lies, in lanes, where several lines join the same regions.
    pub lane: f32,
}

impl Edge {
    pub fn exits(&self) -> impl Iterator<Item = ExitAt> + use<> {
        [self.exit].into_iter().chain(self.back)
    }
}

pub fn of(world: &World) -> Vec<Edge> {
    let indices = world.region_indices();
    let mut pairs: BTreeMap<(usize, usize), Vec<Edge>> = BTreeMap::new();
    for (region, from) in world.regions.iter().enumerate() {
        for (index, exit) in from.exits.iter().enumerate() {
            let Some(&to) = indices.get(&*exit.to).filter(|&&to| to != region) else {
                continue;
            };
            let at = ExitAt { region, index };
            let edges = pairs.entry((region.min(to), region.max(to))).or_default();
            let is_full = edges.len() == MOST_LANES;
            let lone = (edges.iter_mut()).filter(|edge| edge.to == region && edge.back.is_none());
            let differs =
                |edge: &&mut Edge| !world.exit(edge.exit).is_some_and(|it| it.costs_as(exit));
            match lone.min_by_key(differs) {
                Some(edge) => edge.back = Some(at),
                None if is_full => {}
                None => edges.push(Edge {
                    exit: at,
                    to,
                    back: None,
                    lane: 0.0,
                }),
            }
        }
    }
    for edges in pairs.values_mut() {
        let middle = (edges.len() - 1) as f32 / 2.0;
        for (number, edge) in edges.iter_mut().enumerate() {
            let turn = (edge.to as f32 - edge.exit.region as f32).signum();
            edge.lane = (number as f32 - middle) * turn;
        }
    }
    pairs.into_values().flatten().collect()
}
