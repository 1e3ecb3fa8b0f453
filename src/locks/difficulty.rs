//! The suggested difficulty of each area: a rise through each key level, and a rest after it.

use std::{cmp::Reverse, collections::BinaryHeap};

use super::{AreaId, Graph, Role, genome::KeyLevel};

/// The share of the last level's peak at which a new level begins.
const AFTER_A_REST: f32 = 0.8;

/// From 0 at the start to 1 at the boss.
pub(super) fn difficulties(
    graph: &Graph,
    levels: &[KeyLevel],
    start: AreaId,
    boss: AreaId,
) -> Vec<f32> {
    let mut difficulties = vec![0.0; graph.areas.len()];
    let (mut current, mut base, mut peak, mut highest) = (0, 0.0, 0.0_f32, 0.0_f32);
    for (level, depth, area) in by_depth(graph, levels, start) {
        if level != current {
            (current, base) = (level, peak * AFTER_A_REST);
            peak = base;
        }
        let difficulty = base + depth as f32;
        difficulties[area.index()] = difficulty;
        peak = peak.max(difficulty);
        highest = highest.max(peak);
    }
    for difficulty in &mut difficulties {
        // Three places are plenty, and read well in a file.
        *difficulty = (*difficulty / (highest + 1.0) * 1000.0).floor() / 1000.0;
    }
    if boss != start {
        difficulties[boss.index()] = 1.0;
    }
    difficulties
}

/// Every area, level by level, with how many rooms deep it lies in its level.
fn by_depth(graph: &Graph, levels: &[KeyLevel], start: AreaId) -> Vec<(KeyLevel, u32, AreaId)> {
    let mut seen = vec![false; graph.areas.len()];
    let mut order = Vec::new();
    let mut frontier = BinaryHeap::from([Reverse((0, 0, start))]);
    while let Some(Reverse((level, depth, area))) = frontier.pop() {
        if std::mem::replace(&mut seen[area.index()], true) {
            continue;
        }
        order.push((level, depth, area));
        for next in graph.neighbours(area) {
            let deeper = depth + u32::from(graph.role(next) != Role::Passage);
            let next_level = levels[next.index()];
            frontier.push(Reverse((
                next_level,
                if next_level == level { deeper } else { 0 },
                next,
            )));
        }
    }
    order
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Pos;

    #[test]
    fn difficulty_rises_with_depth_and_eases_by_a_fifth_at_a_new_level() {
        let mut graph = Graph::default();
        let row = (0..9).map(|x| graph.add_area(Role::MainRoom, Pos::new(x, 0)));
        let row: Vec<AreaId> = row.collect();
        for pair in row.windows(2) {
            graph.add_way(pair[0], pair[1], 1);
        }
        let found = difficulties(&graph, &[0, 0, 0, 0, 0, 0, 1, 1, 1], row[0], row[8]);
        let sevenths = [0.0, 1.0, 2.0, 3.0, 4.0, 5.0, 4.0, 5.0, 7.0];
        for (found, sevenths) in found.into_iter().zip(sevenths) {
            assert!((found - sevenths / 7.0).abs() < 0.002, "{found}");
        }
    }
}
