//! Which floor each room of a plan lies on.

use rustc_hash::FxHashMap;

use crate::{
    dungeon::{
        Dungeon, Room,
        layout::{LayoutError, pins::Pins},
        plan::{Parts, PlanRoom, Way},
    },
    limits::within,
};

/// The floor of each room: equal runs of the regions, in the order of a walk from the start.
pub fn share_out(plan: &Parts, floors: usize) -> Result<Vec<usize>, LayoutError> {
    let regions = plan
        .rooms
        .iter()
        .filter(|room| !room.region.is_empty())
        .count()
        .max(1);
    within("floors, for this plan,", floors, 1..=regions)?;
    let (ways, mut floor_of, mut count) = (plan.ways_of_rooms(), vec![None; plan.rooms.len()], 0);
    let roots = (0..plan.rooms.len()).rev().chain([plan.start]);
    let mut stack: Vec<(usize, usize)> = roots.map(|room| (room, 0)).collect();
    while let Some((room, floor_before)) = stack.pop() {
        if floor_of[room].is_none() {
            let is_region = !plan.rooms[room].region.is_empty();
            let floor = if is_region {
                count * floors / regions
            } else {
                floor_before
            };
            count += usize::from(is_region);
            floor_of[room] = Some(floor);
            let mut onward: Vec<usize> = ways[room]
                .iter()
                .map(|&way| plan.ways[way].beyond(room))
                .collect();
            // Dead ends first, so that they share their neighbour's floor.
            onward.sort_by_key(|&next| std::cmp::Reverse(ways[next].len()));
            stack.extend(onward.into_iter().map(|next| (next, floor)));
        }
    }
    Ok(floor_of.into_iter().flatten().collect())
}

/// Finds each held room in `plan`, or adds it as a dead end off the region that lay nearest.
pub fn hold(
    plan: &mut Parts,
    floor_of: &mut Vec<usize>,
    pins: &[Option<Pins>],
    old: &[Dungeon],
) -> FxHashMap<usize, usize> {
    let mut held = FxHashMap::default();
    for (floor, (pins, old)) in pins.iter().zip(old).enumerate() {
        for (index, room) in pins.iter().flat_map(|pins| &pins.rooms).enumerate() {
            let planned = |room: &Room| {
                let is_it =
                    |planned: &PlanRoom| !room.region.is_empty() && planned.region == room.region;
                plan.rooms.iter().position(is_it)
            };
            let found = planned(room).filter(|found| !held.contains_key(found));
            let hosts = old
                .rooms
                .iter()
                .filter_map(|host| Some((host.rect.gap(room.rect), planned(host)?)));
            let host = hosts.min().map_or(plan.start, |(_, host)| host);
            let found = found.unwrap_or_else(|| {
                plan.ways.push(Way::open(host, plan.rooms.len()));
                plan.rooms.push(PlanRoom::default());
                floor_of.push(floor);
                plan.rooms.len() - 1
            });
            floor_of[found] = floor;
            held.insert(found, index);
        }
    }
    held
}
