//! Walking from any region with a fixed set of items, where the other searches set out from the start.

use std::collections::VecDeque;

use super::{Logic, RegionId};

impl Logic<'_> {
    /// For each region, the fewest exits that lead there from `from`.
    pub(crate) fn distances(
        &self,
        from: RegionId,
        held: &impl Fn(&str) -> u32,
    ) -> Vec<Option<u32>> {
        let (mut distances, mut queue) =
            (vec![None; self.regions.len()], VecDeque::from([(from, 0)]));
        while let Some((region, distance)) = queue.pop_front() {
            if distances[region].is_none() {
                distances[region] = Some(distance);
                let exits = self.regions[region].exits().map(|exit| &self.exits[exit]);
                let open = exits.filter(|exit| exit.gate.rule().is_met(held));
                queue.extend(open.map(|exit| (exit.to, distance + 1)));
            }
        }
        distances
    }
}
