//! The way that a player in a hurry takes through one part, and whether it shows him its locks.

use std::{
    cmp::Reverse,
    collections::{BTreeMap, BinaryHeap},
};

use super::{
    draft::Draft,
    plan::Barrier,
    tree::{Exit, ZoneId},
};
use crate::locks::WayId;

/// The shortest ways from a part's gate: to each zone, its steps and the exit that leads into it.
pub(super) struct Walk(BTreeMap<ZoneId, (u32, Option<Exit>)>);

impl Walk {
    pub fn steps(&self, zone: ZoneId) -> Option<u32> {
        Some(self.0.get(&zone)?.0)
    }

    /// The exits that lead to `zone`, from the last to the first.
    fn back_from(&self, zone: ZoneId) -> impl Iterator<Item = Exit> {
        let into = |zone: ZoneId| self.0.get(&zone)?.1;
        std::iter::successors(into(zone), move |exit| into(exit.from))
    }
}

impl Draft<'_> {
    /// Dijkstra's algorithm within `part`. Steps between the middles of rooms are only a guess at
    /// those on the tiles, so a way off the spine is given the benefit of the doubt.
    pub fn walk(&self, part: ZoneId, is_open: impl Fn(WayId) -> bool) -> Walk {
        let mut reached = BTreeMap::new();
        let mut frontier = BinaryHeap::from([Reverse((0, part, None))]);
        while let Some(Reverse((steps, zone, came_by))) = frontier.pop() {
            if reached.contains_key(&zone) {
                continue;
            }
            reached.insert(zone, (steps, came_by));
            let exits = self.tree.zones[zone].exits.iter();
            for &exit in exits.filter(|exit| self.is_within(exit) && is_open(exit.way)) {
                let doubt = if self.tree.is_spine(exit) {
                    0
                } else {
                    exit.steps / 5
                };
                frontier.push(Reverse((steps + exit.steps - doubt, exit.to, Some(exit))));
            }
        }
        Walk(reached)
    }

    /// Where `walk` leaves the spine to cut past a lock that opens from `part`, if it does.
    pub fn bypass(&self, part: ZoneId, walk: &Walk) -> Option<Exit> {
        let tree = self.tree;
        let is_inside = |zone: &ZoneId| self.standings[*zone].part == part;
        let way = Vec::from_iter(walk.back_from(tree.spine().filter(is_inside).last()?));
        let is_lock = |zone: &ZoneId| matches!(self.barriers[*zone], Some(Barrier::Key(_)));
        let porches = tree
            .spine()
            .filter(is_lock)
            .filter_map(|zone| tree.parent(zone));
        let is_missed = |porch: &ZoneId| *porch != part && way.iter().all(|exit| exit.to != *porch);
        let missed = porches.filter(is_inside).find(is_missed)?;
        let is_before = |zone: ZoneId| {
            tree.zones[zone].is_on_spine && tree.zones[zone].depth < tree.zones[missed].depth
        };
        way.iter().find(|exit| is_before(exit.from)).copied()
    }

    pub fn is_within(&self, exit: &Exit) -> bool {
        self.standings[exit.from].part == self.standings[exit.to].part
    }
}
