//! From a sound genome to a whole puzzle: a key level for each area, and the doors between levels.

use std::{cmp::Reverse, collections::BinaryHeap};

use super::{
    AreaId, Fitness, Graph, PuzzleKind, Role, WayId, borders,
    difficulty::difficulties,
    fitness::{Judge, Trial},
    genome::{BOSS, KeyLevel, START},
    graph::Zones,
};
use crate::Method;

/// A lock-and-key puzzle on a [`Graph`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Puzzle {
    /// Where the player begins.
    pub start: AreaId,
    /// The goal, behind the last key.
    pub boss: AreaId,
    /// Where each key lies, in the order in which they are found.
    pub keys: Vec<AreaId>,
    /// The locked doors.
    pub locks: Vec<Lock>,
    /// The areas that the shortest solution passes through, from the start to the boss.
    pub route: Vec<AreaId>,
    pub(crate) fitness: Fitness,
    levels: Vec<KeyLevel>,
    pub(super) difficulties: Vec<f32>,
}

/// A locked door.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Lock {
    /// The way that it shuts.
    pub way: WayId,
    /// The area behind it.
    pub guards: AreaId,
    /// The key that opens it, as an index into [`Puzzle::keys`].
    pub key: usize,
}

impl Puzzle {
    /// How many keys a player holds when `area` opens to him.
    pub fn level(&self, area: AreaId) -> usize {
        self.levels[area.index()].into()
    }

    /// The suggested difficulty of `area`, from 0 at the start to 1 at the boss.
    pub fn difficulty(&self, area: AreaId) -> f32 {
        self.difficulties[area.index()]
    }
}

pub(super) fn decode(
    graph: &Graph,
    judge: &Judge,
    trial: &Trial,
    method: Method,
    kind: PuzzleKind,
) -> Puzzle {
    let genome = &trial.genome;
    let [start, boss] = [START, BOSS].map(|gene| judge.sites[genome.genes[gene]]);
    let levels = key_levels(graph, judge, trial, method, kind);
    let locks = (0..).zip(&graph.ways).filter_map(|(id, way)| {
        let [a, b] = way.ends.map(|(area, _)| (levels[area.index()], area));
        let (level, guards) = a.max(b);
        (a.0 != b.0).then(|| Lock {
            way: WayId(id),
            guards,
            key: usize::from(level) - 1,
        })
    });
    let walked = trial.legs.iter().flat_map(|leg| &leg.areas);
    Puzzle {
        start,
        boss,
        keys: genome
            .keys()
            .iter()
            .map(|&site| judge.sites[site])
            .collect(),
        locks: locks.collect(),
        route: [&start].into_iter().chain(walked).copied().collect(),
        fitness: trial.fitness,
        difficulties: difficulties(graph, &levels, start, boss),
        levels,
    }
}

/// Each level takes the way to its target and then grows to its share of the rooms.
///
/// No zone gets a level below the one that the route assumed, so the route stays the shortest.
fn key_levels(
    graph: &Graph,
    judge: &Judge,
    trial: &Trial,
    method: Method,
    kind: PuzzleKind,
) -> Vec<KeyLevel> {
    let mut claims = Claims::new(graph, judge.zones);
    for (zone, level) in judge.gates(&trial.genome) {
        claims.least[zone] = claims.least[zone].max(level);
    }
    let start = judge.sites[trial.genome.genes[START]];
    claims.take(start, 0);
    for (level, leg) in (0..).zip(&trial.legs) {
        for &area in &leg.areas {
            claims.take(area, level);
        }
    }
    let on_route = claims.levels.clone();
    let rooms = graph
        .area_ids()
        .filter(|&area| graph.role(area) == Role::MainRoom);
    let share = rooms.count().div_ceil(trial.genome.keys().len().max(1));
    for level in 0..trial.legs.len() as KeyLevel {
        claims.grow(level, share);
    }
    claims.fill();
    let mut levels: Vec<KeyLevel> = claims.levels.into_iter().flatten().collect();
    if method == Method::Best || kind == PuzzleKind::Adventure {
        // A zone is numbered as one of its areas is.
        let allowed = |zone: usize| match on_route[zone] {
            // An adventure's locks stand where the route leaves what it has walked.
            Some(level) if kind == PuzzleKind::Adventure => level..=level,
            level => claims.least[zone]..=level.unwrap_or(KeyLevel::MAX),
        };
        levels = borders::shorten(graph, judge.zones, &levels, allowed);
        borders::raise_pockets(graph, start, &mut levels);
    }
    levels
}

/// Key levels as they are handed out, a zone at a time.
struct Claims<'a> {
    graph: &'a Graph,
    zones: &'a Zones,
    /// The areas of each zone.
    members: Vec<Vec<AreaId>>,
    /// The lowest level that each zone may take.
    least: Vec<KeyLevel>,
    levels: Vec<Option<KeyLevel>>,
}

impl<'a> Claims<'a> {
    fn new(graph: &'a Graph, zones: &'a Zones) -> Self {
        let mut members = vec![Vec::new(); graph.areas.len()];
        for area in graph.area_ids() {
            members[zones.of(area)].push(area);
        }
        Self {
            graph,
            zones,
            members,
            least: vec![0; graph.areas.len()],
            levels: vec![None; graph.areas.len()],
        }
    }

    /// Gives `level` to the zone of `area` if it has none, and returns the areas that took it.
    fn take(&mut self, area: AreaId, level: KeyLevel) -> Vec<AreaId> {
        let taken = std::mem::take(&mut self.members[self.zones.of(area)]);
        for area in &taken {
            self.levels[area.index()] = Some(level);
        }
        taken
    }

    /// Spreads `level` outward until it holds `share` main rooms or is hemmed in.
    fn grow(&mut self, level: KeyLevel, share: usize) {
        let graph = self.graph;
        let main_rooms = |areas: &[AreaId]| {
            let main = areas
                .iter()
                .filter(|&&area| graph.role(area) == Role::MainRoom);
            main.count()
        };
        let holds = |area: &AreaId| self.levels[area.index()] == Some(level);
        let mut region: Vec<AreaId> = graph.area_ids().filter(holds).collect();
        let mut rooms = main_rooms(&region);
        let mut head = 0;
        while let Some(&area) = region.get(head) {
            head += 1;
            for next in graph.neighbours(area) {
                if rooms < share && self.least[self.zones.of(next)] <= level {
                    let taken = self.take(next, level);
                    rooms += main_rooms(&taken);
                    region.extend(taken);
                }
            }
        }
    }

    /// Gives each area that is left the level of the nearest that has one.
    fn fill(&mut self) {
        let claimed = |area: AreaId| Some(Reverse((0_u32, self.levels[area.index()]?, area)));
        let mut frontier: BinaryHeap<_> = self.graph.area_ids().filter_map(claimed).collect();
        while let Some(Reverse((depth, level, area))) = frontier.pop() {
            for next in self.graph.neighbours(area) {
                let level = level.max(self.least[self.zones.of(next)]);
                let taken = self.take(next, level).into_iter();
                frontier.extend(taken.map(|area| Reverse((depth + 1, level, area))));
            }
        }
    }
}
