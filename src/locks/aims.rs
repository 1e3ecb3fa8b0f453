//! What an adventure asks of its route, besides the paper's fitness.
//!
//! An adventure's lock stands where a leg of the route leaves all that was walked before it. So the
//! player has passed it by the time he finds its key, and these aims make that worth remembering.

use std::rc::Rc;

use super::{AreaId, Graph, Role, genome::Genome, graph::Zones, router::Leg};

/// Costs are in rooms visited. These are for a key that lies 0, 1 or 2 rooms from its lock.
const KEY_BY_ITS_LOCK: [f64; 3] = [9.0, 3.0, 1.0];
/// The lock is in a corner of a hall, or in a part of its zone that was not walked.
const LOCK_OUT_OF_SIGHT: f64 = 4.0;
/// A key or the boss has only a door tile to stand on.
const NO_FLOOR: f64 = 20.0;
const KEY_ON_THE_WAY: f64 = 1.0;
const BOSS_ON_THE_WAY: f64 = 2.5;
const BOSS_IN_A_SIDE_ROOM: f64 = 4.0;
/// On several floors, no key opens a door above it.
const NO_CLIMB_BACK: f64 = 2.0;
/// What is sealed costs a barred door or a drop.
const SEAL: f64 = 0.75;

/// All the ways out of a junction of so many tiles are seen in passing.
const SMALL_JUNCTION: u32 = 12;

pub(super) struct Aims<'a> {
    graph: &'a Graph,
    zones: &'a Zones,
    has_floors: bool,
    /// The latest trial that walked each area, and each zone.
    areas_walked: Vec<u32>,
    zones_walked: Vec<u32>,
    trials: u32,
}

impl<'a> Aims<'a> {
    pub fn new(graph: &'a Graph, zones: &'a Zones) -> Self {
        Self {
            graph,
            zones,
            has_floors: graph.areas.iter().any(|area| area.floor > 0),
            areas_walked: vec![0; graph.areas.len()],
            zones_walked: vec![0; graph.areas.len()],
            trials: 0,
        }
    }

    pub fn flaws(&mut self, start: AreaId, legs: &[Rc<Leg>], genome: &Genome) -> f64 {
        let graph = self.graph;
        self.trials += 1;
        self.walk(&[start]);
        let (mut here, mut climbs_back) = (start, false);
        let mut flaws = SEAL * genome.seals.len() as f64;
        for (held, leg) in legs.iter().enumerate() {
            let is_walked = |&area: &AreaId| self.zones_walked[self.zones.of(area)] == self.trials;
            let known = leg.areas.iter().rposition(is_walked).map_or(0, |at| at + 1);
            let (back, onward) = leg.areas.split_at(known);
            if held > 0 {
                let porch = back.last().copied().unwrap_or(here);
                flaws += self.of_lock(here, back, porch);
                climbs_back |= graph.floor(porch) < graph.floor(here);
            }
            self.walk(if held == 0 { &leg.areas } else { onward });
            here = leg.areas.last().copied().unwrap_or(here);
            flaws += cost_if(graph.areas[here.index()].size == 0, NO_FLOOR);
        }
        flaws
            + cost_if(!graph.is_dead_end(here), BOSS_ON_THE_WAY)
            + cost_if(graph.role(here) != Role::MainRoom, BOSS_IN_A_SIDE_ROOM)
            + cost_if(self.has_floors && !climbs_back, NO_CLIMB_BACK)
    }

    /// Of the lock that opens from `porch`, which its `key` is carried to by the way `back`.
    fn of_lock(&self, key: AreaId, back: &[AreaId], porch: AreaId) -> f64 {
        let graph = self.graph;
        let is_room = |area: AreaId| graph.role(area) != Role::Passage;
        let rooms = back.iter().filter(|&&area| is_room(area)).count();
        let is_seen = self.areas_walked[porch.index()] == self.trials
            && (is_room(porch) || graph.areas[porch.index()].size <= SMALL_JUNCTION);
        KEY_BY_ITS_LOCK.get(rooms).unwrap_or(&0.0)
            + cost_if(!is_seen, LOCK_OUT_OF_SIGHT)
            + cost_if(!graph.is_dead_end(key), KEY_ON_THE_WAY)
    }

    fn walk(&mut self, areas: &[AreaId]) {
        for &area in areas {
            self.areas_walked[area.index()] = self.trials;
            self.zones_walked[self.zones.of(area)] = self.trials;
        }
    }
}

pub(super) fn cost_if(is_flawed: bool, cost: f64) -> f64 {
    if is_flawed { cost } else { 0.0 }
}
