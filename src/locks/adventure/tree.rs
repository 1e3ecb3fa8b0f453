//! A tree of zones that spans the level, grown from the evolved route.

use std::collections::BTreeSet;

use crate::{
    ids::ids,
    locks::{AreaId, Graph, Puzzle, WayId},
};

ids!(
    /// Areas that no door can part.
    ZoneId
);

/// A way that a door can shut, as seen from one of its ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Exit {
    pub way: WayId,
    /// The area that it leaves.
    pub porch: AreaId,
    pub from: ZoneId,
    pub to: ZoneId,
    /// From the middle of one area to the middle of the other.
    pub steps: u32,
}

#[derive(Clone, Default)]
pub(super) struct Zone {
    pub rooms: Vec<AreaId>,
    /// The shortest first.
    pub exits: Vec<Exit>,
    /// The way in from its parent. The start has none.
    pub entrance: Option<Exit>,
    /// How many entrances lie between it and the start.
    pub depth: u32,
    /// How many keys it takes to get here.
    pub level: usize,
    pub is_on_spine: bool,
    /// Whether the tree leads here only by way of the boss.
    pub is_past_boss: bool,
}

pub(super) struct Tree {
    pub zones: Vec<Zone>,
    /// Parents first, and the spine before all, in the order in which it is walked.
    pub order: Vec<ZoneId>,
    /// The ways that are not entrances. Each closes a loop.
    pub loops: Vec<Exit>,
    zone_of: Vec<ZoneId>,
    is_grown: Vec<bool>,
}

impl Tree {
    pub fn new(graph: &Graph, puzzle: &Puzzle) -> Self {
        let mut tree = Self::bare(graph);
        tree.grow_spine(puzzle);
        // Each key level keeps what hangs together. Its pockets join a later level if they can.
        let evolved = |exit: Exit| puzzle.level(graph.ways[exit.way.index()].beyond(exit.porch));
        tree.grow(|exit, level| evolved(exit) == level);
        tree.grow(|exit, level| evolved(exit) <= level);
        tree.grow(|_, _| true);
        let boss = tree.zone_of(puzzle.boss);
        for at in 0..tree.order.len() {
            let zone = tree.order[at];
            let is_past = |parent: ZoneId| parent == boss || tree.zones[parent].is_past_boss;
            tree.zones[zone].is_past_boss = tree.parent(zone).is_some_and(is_past);
        }
        let entrances = tree.zones.iter().filter_map(|zone| zone.entrance);
        let entrances: BTreeSet<WayId> = entrances.map(|exit| exit.way).collect();
        let exits = tree.zones.iter().flat_map(|zone| &zone.exits);
        let loops = exits.filter(|exit| exit.from < exit.to && !entrances.contains(&exit.way));
        tree.loops = loops.copied().collect();
        tree
    }

    pub fn zone_of(&self, area: AreaId) -> ZoneId {
        self.zone_of[area.index()]
    }

    pub fn parent(&self, zone: ZoneId) -> Option<ZoneId> {
        Some(self.zones[zone].entrance?.from)
    }

    /// In the order in which it is walked.
    pub fn spine(&self) -> impl Iterator<Item = ZoneId> {
        (self.order.iter().copied()).take_while(|&zone| self.zones[zone].is_on_spine)
    }

    pub fn is_spine(&self, exit: Exit) -> bool {
        self.zones[exit.to].is_on_spine && self.zones[exit.to].entrance == Some(exit)
    }

    /// The zone at which the way to `zone` leaves the spine.
    pub fn fork_to(&self, zone: ZoneId) -> Option<ZoneId> {
        let mut upward = std::iter::successors(Some(zone), |&zone| self.parent(zone));
        upward.find(|&zone| self.zones[zone].is_on_spine)
    }

    /// `exit`, seen from its other end.
    pub fn reversed(&self, exit: Exit) -> Exit {
        let mut back = self.zones[exit.to].exits.iter();
        *(back.find(|back| back.way == exit.way)).expect("each way is listed at both ends")
    }

    /// For each zone, how many of the loops that `count` lead round its entrance.
    pub fn ways_round(&self, counts: impl Fn(&Exit) -> bool) -> Vec<u32> {
        let mut ways = vec![0; self.zones.len()];
        for exit in self.loops.iter().filter(|exit| counts(exit)) {
            let mut ends = [exit.from, exit.to];
            while ends[0] != ends[1] {
                let deeper = usize::from(self.zones[ends[1]].depth > self.zones[ends[0]].depth);
                ways[ends[deeper]] += 1;
                ends[deeper] = self
                    .parent(ends[deeper])
                    .expect("only the start has no parent");
            }
        }
        ways
    }

    fn bare(graph: &Graph) -> Self {
        let labels = graph.zones();
        let (mut ids, mut zones) = (vec![None; graph.areas.len()], Vec::new());
        let zone_of = graph.area_ids().map(|area| {
            *ids[labels.of(area)].get_or_insert_with(|| {
                zones.push(Zone::default());
                ZoneId(zones.len() as u32 - 1)
            })
        });
        let zone_of: Vec<ZoneId> = zone_of.collect();
        for room in graph.rooms() {
            zones[zone_of[room.index()]].rooms.push(room);
        }
        for (id, way) in (0..).zip(&graph.ways) {
            let across = way
                .ends
                .map(|(area, mouth)| graph.pos(area).manhattan(mouth));
            for (porch, _) in way.ends {
                let [from, to] = [porch, way.beyond(porch)].map(|area| zone_of[area.index()]);
                zones[from].exits.extend((from != to).then_some(Exit {
                    way: WayId(id),
                    porch,
                    from,
                    to,
                    steps: across[0] + way.length + across[1],
                }));
            }
        }
        for zone in &mut zones {
            zone.exits.sort_by_key(|exit| exit.steps);
        }
        Self {
            is_grown: vec![false; zones.len()],
            zones,
            order: Vec::new(),
            loops: Vec::new(),
            zone_of,
        }
    }

    /// Each leg of the route adds what it walks after it last leaves the spine so far.
    fn grow_spine(&mut self, puzzle: &Puzzle) {
        self.add(self.zone_of(puzzle.start), None, 0);
        let mut rest = &puzzle.route[..];
        for (level, target) in puzzle.keys.iter().chain([&puzzle.boss]).enumerate() {
            let end = rest.iter().position(|area| area == target);
            let (leg, _) = rest.split_at(end.expect("the route leads to each key") + 1);
            rest = &rest[leg.len() - 1..];
            let known = leg
                .iter()
                .rposition(|&area| self.is_grown[self.zone_of(area)]);
            for step in leg[known.unwrap_or(0)..].windows(2) {
                let [from, to] = [step[0], step[1]].map(|area| self.zone_of(area));
                let mut exits = self.zones[from].exits.iter();
                let exit = exits.find(|exit| exit.porch == step[0] && exit.to == to);
                if let Some(&exit) = exit.filter(|_| !self.is_grown[to]) {
                    self.add(to, Some(exit), level);
                }
            }
        }
        for &zone in &self.order {
            self.zones[zone].is_on_spine = true;
        }
    }

    /// Spreads by the exits that a zone of a key level `may_take`, nearest first.
    fn grow(&mut self, may_take: impl Fn(Exit, usize) -> bool) {
        let mut done = 0;
        while let Some(&zone) = self.order.get(done) {
            done += 1;
            for at in 0..self.zones[zone].exits.len() {
                let (exit, level) = (self.zones[zone].exits[at], self.zones[zone].level);
                if !self.is_grown[exit.to] && may_take(exit, level) {
                    self.add(exit.to, Some(exit), level);
                }
            }
        }
    }

    fn add(&mut self, id: ZoneId, entrance: Option<Exit>, level: usize) {
        let depth = entrance.map_or(0, |exit| self.zones[exit.from].depth + 1);
        let zone = &mut self.zones[id];
        (zone.entrance, zone.depth, zone.level) = (entrance, depth, level);
        self.is_grown[id] = true;
        self.order.push(id);
    }
}
