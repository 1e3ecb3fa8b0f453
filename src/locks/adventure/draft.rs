//! An adventure in the making: the gates on the tree so far, and the parts that they cut it into.

use rand::RngExt;

use super::{
    plan::{Barrier, Find, Prize},
    tree::{Tree, Zone, ZoneId},
    wishes::Given,
};
use crate::{
    locks::{AreaId, Graph, Puzzle},
    seed::Rng,
};

/// A room holds one thing, and one more for each time that it has so many tiles.
const TILES_FOR_A_THING: u32 = 12;

/// Where a zone stands among the gates.
#[derive(Clone, Copy)]
pub(super) struct Standing {
    /// The first zone of its part: the one behind the nearest gate above it, or the start.
    pub part: ZoneId,
    /// How many gates of the spine are opened before it is reached.
    pub stage: u32,
    /// The rooms in and below it, in its own part.
    pub rooms: u32,
    /// Whether there is no gate and nothing to find in or below it.
    pub is_bare: bool,
}

pub(super) struct Draft<'a> {
    pub graph: &'a Graph,
    pub tree: &'a Tree,
    /// What shuts each zone's entrance.
    pub barriers: Vec<Option<Barrier>>,
    pub standings: Vec<Standing>,
    pub finds: Vec<Find>,
    /// How many things lie in each area.
    things: Vec<u32>,
}

impl<'a> Draft<'a> {
    /// With one door for each key, and no other gate.
    pub fn new(graph: &'a Graph, tree: &'a Tree, puzzle: &Puzzle, given: &Given) -> Self {
        let lock = |id: ZoneId| {
            let (level, before) = (tree.zones[id].level, tree.zones[tree.parent(id)?].level);
            (level != before).then(|| Barrier::Key(level - 1))
        };
        let mut draft = Self {
            graph,
            tree,
            barriers: ZoneId::all(tree.zones.len()).map(lock).collect(),
            standings: Vec::new(),
            finds: Vec::new(),
            things: vec![0; graph.areas.len()],
        };
        let taken = [&puzzle.keys, &given.small_keys, &given.levers];
        for area in taken
            .into_iter()
            .flatten()
            .chain([&puzzle.start, &puzzle.boss])
        {
            draft.things[area.index()] += 1;
        }
        // Nothing shares the boss's room.
        draft.things[puzzle.boss.index()] = u32::MAX;
        draft.survey();
        draft
    }

    pub fn shut(&mut self, zone: ZoneId, barrier: Barrier) {
        self.barriers[zone] = Some(barrier);
        self.survey();
    }

    pub fn leave(&mut self, area: AreaId, prize: Prize) {
        self.things[area.index()] += 1;
        self.finds.push(Find {
            area,
            prize,
            is_pinned: false,
        });
    }

    pub fn is_empty(&self, room: AreaId) -> bool {
        self.things[room.index()] == 0
    }

    pub fn has_space(&self, room: AreaId) -> bool {
        self.things[room.index()] <= self.graph.areas[room.index()].size / TILES_FOR_A_THING
    }

    /// Whether `zone` lies behind a gate that is off the spine.
    pub fn is_in_a_wing(&self, zone: ZoneId) -> bool {
        !self.tree.zones[self.standings[zone].part].is_on_spine
    }

    /// The zones with a gate at their entrance, parents first.
    pub fn gates(&self) -> impl Iterator<Item = (ZoneId, Barrier)> {
        (self.tree.order.iter()).filter_map(|&zone| Some((zone, self.barriers[zone]?)))
    }

    /// Brings the standings up to date.
    pub fn survey(&mut self) {
        let tree = self.tree;
        let own = |(id, zone): (ZoneId, &Zone)| Standing {
            part: id,
            stage: 0,
            rooms: zone.rooms.len() as u32,
            is_bare: self.barriers[id].is_none() && zone.rooms.iter().all(|&at| self.is_empty(at)),
        };
        let zones = ZoneId::all(tree.zones.len()).zip(&tree.zones);
        let mut standings: Vec<Standing> = zones.map(own).collect();
        let children = (tree.order.iter()).filter_map(|&zone| Some((zone, tree.parent(zone)?)));
        let mut stages = 0;
        for (zone, parent) in children.clone() {
            let Standing { part, stage, .. } = standings[parent];
            (standings[zone].part, standings[zone].stage) = match self.barriers[zone] {
                None => (part, stage),
                Some(_) if !tree.zones[zone].is_on_spine => (zone, stage),
                Some(_) => {
                    stages += 1;
                    (zone, stages)
                }
            };
        }
        for (zone, parent) in children.rev() {
            let Standing { rooms, is_bare, .. } = standings[zone];
            standings[parent].is_bare &= is_bare;
            standings[parent].rooms += self.barriers[zone].map_or(rooms, |_| 0);
        }
        self.standings = standings;
    }
}

/// The cheapest of `choices`, give or take one, so that levels of one shape still differ.
pub(super) fn cheapest<T>(choices: impl Iterator<Item = (T, f64)>, rng: &mut Rng) -> Option<T> {
    let blurred = choices.map(|(choice, cost)| (choice, cost + rng.random::<f64>()));
    Some(blurred.min_by(|a, b| a.1.total_cmp(&b.1))?.0)
}
