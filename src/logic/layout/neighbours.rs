//! A world as the plain graph that is drawn.

use std::collections::BTreeSet;

use crate::logic::World;

/// For each region, the others that an exit joins it to, either way.
pub(super) type Neighbours = Vec<Vec<usize>>;

pub(super) fn neighbours(world: &World) -> Neighbours {
    let indices = world.region_indices();
    let mut sets = vec![BTreeSet::new(); world.regions.len()];
    for (from, region) in world.regions.iter().enumerate() {
        let ends = region
            .exits
            .iter()
            .filter_map(|exit| indices.get(&*exit.to));
        for &to in ends.filter(|&&to| to != from) {
            sets[from].insert(to);
            sets[to].insert(from);
        }
    }
    sets.into_iter().map(Vec::from_iter).collect()
}
