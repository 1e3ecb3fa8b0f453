//! Moving the borders between key levels to where few doors shut them.

use std::{cmp::Reverse, collections::BinaryHeap, ops::RangeInclusive};

use super::{AreaId, Graph, Role, genome::KeyLevel, graph::Zones};
use crate::{Seed, seed::Draw};

const SWEEPS: usize = 80;
const COST_OF_A_DOOR: u32 = 2;
/// A main room leaves its level only to save two doors, or levels would shrink to single rooms.
const COST_OF_A_MOVED_ROOM: u32 = 3;

#[derive(Clone, Default)]
struct Zone {
    /// The zone beyond each way out.
    neighbours: Vec<usize>,
    main_rooms: u32,
    first_level: KeyLevel,
}

/// Lets zones take a neighbour's level, within what is `allowed` them, where that adds no door.
/// Borders so wander along the passages until they meet at a fork, and merge.
pub(super) fn shorten(
    graph: &Graph,
    zones: &Zones,
    levels: &[KeyLevel],
    allowed: impl Fn(usize) -> RangeInclusive<KeyLevel>,
) -> Vec<KeyLevel> {
    let mut all = vec![Zone::default(); graph.areas.len()];
    for area in graph.area_ids() {
        let index = zones.of(area);
        let beyond = graph.neighbours(area).map(|next| zones.of(next));
        all[index]
            .neighbours
            .extend(beyond.filter(|&next| next != index));
        all[index].main_rooms += u32::from(graph.role(area) == Role::MainRoom);
        all[index].first_level = levels[area.index()];
    }
    let mut levels: Vec<KeyLevel> = all.iter().map(|zone| zone.first_level).collect();
    // The puzzle is random enough already; these draws only break ties.
    let mut rng = Seed(0).stream("borders");
    for (index, zone) in (0..SWEEPS).flat_map(|_| all.iter().enumerate()) {
        let now = levels[index];
        if zone.neighbours.iter().all(|&next| levels[next] == now) {
            continue;
        }
        let cost = |level: KeyLevel| {
            let doors = zone
                .neighbours
                .iter()
                .filter(|&&next| levels[next] != level);
            let moved = if level == zone.first_level {
                0
            } else {
                zone.main_rooms
            };
            COST_OF_A_DOOR * doors.count() as u32 + COST_OF_A_MOVED_ROOM * moved
        };
        let offered = levels[zone.neighbours[rng.below(zone.neighbours.len())]];
        if allowed(index).contains(&offered) && cost(offered) <= cost(now) {
            levels[index] = offered;
        }
    }
    graph
        .area_ids()
        .map(|area| levels[zones.of(area)])
        .collect()
}

/// Raises each area that is cut off by higher levels to the level at which it is really reached.
pub(super) fn raise_pockets(graph: &Graph, start: AreaId, levels: &mut [KeyLevel]) {
    let mut seen = vec![false; levels.len()];
    let mut frontier = BinaryHeap::from([Reverse((0, start))]);
    while let Some(Reverse((level, area))) = frontier.pop() {
        if !std::mem::replace(&mut seen[area.index()], true) {
            levels[area.index()] = level;
            let beyond = |next: AreaId| Reverse((levels[next.index()].max(level), next));
            frontier.extend(graph.neighbours(area).map(beyond));
        }
    }
}
