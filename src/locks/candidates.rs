//! Which areas may hold the start, the boss and the keys, and one choice that is sure to be sound.

use std::cmp::Reverse;

use super::{
    AreaId, Graph, LockError, PuzzleKind, Role,
    genome::{FIRST_KEY, Genome},
    graph::Zones,
};
use crate::seed::{Draw, Rng};

/// A search weighs at most this many sites, unless the keys need more. Each costs a distance to
/// every area, so this keeps its memory in proportion to the level.
const MOST_SITES: usize = 64;

/// How many sites of the first floor and of the last are sure to be weighed.
const SITES_AT_EACH_END: usize = 6;

/// How many places are tried for the boss before the pinned keys are blamed.
const MOST_BOSSES: usize = 200;

/// A key that must stay where it is.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Pin {
    pub area: AreaId,
    /// How many keys should be found before it, if the level allows.
    pub turn: Option<usize>,
}

pub(super) struct Candidates {
    pub sites: Vec<AreaId>,
    /// A genome that breaks no door, whatever its other merits.
    pub sound: Genome,
    /// The site of each pinned key.
    pinned: Vec<usize>,
}

/// Where a search begins, and which genes it may change.
pub(super) struct StartingPoint {
    pub genome: Genome,
    pub free: Vec<usize>,
}

impl Candidates {
    /// `pins` lie in different zones, and there are zones enough for `keys`.
    pub fn new(
        graph: &Graph,
        zones: &Zones,
        keys: usize,
        pins: &[Pin],
        kind: PuzzleKind,
        rng: &mut Rng,
    ) -> Result<Self, LockError> {
        let pinned: Vec<AreaId> = pins.iter().map(|pin| pin.area).collect();
        let roles: &[Role] = match kind {
            PuzzleKind::Keys => &[Role::MainRoom, Role::SideRoom, Role::Passage],
            PuzzleKind::Adventure => &[Role::SideRoom, Role::Passage],
        };
        for &least in roles {
            let fit = |area: &AreaId| graph.role(*area) <= least && !pinned.contains(area);
            let mut others: Vec<AreaId> = graph.area_ids().filter(fit).collect();
            rng.shuffle(&mut others);
            if kind == PuzzleKind::Adventure {
                let is_plain =
                    |area| graph.role(area) != Role::MainRoom && !graph.is_dead_end(area);
                others.sort_by_key(|&area| is_plain(area));
            }
            put_end_floors_first(graph, &mut others);
            let candidates = [pinned.as_slice(), &others].concat();
            let one_per_zone = zones.distinct(candidates.iter().copied());
            // The start shares the first key's room only where there is no other for it.
            if least == Role::MainRoom && candidates.len() < keys + FIRST_KEY {
                continue;
            }
            if let Some(choice) = sound_choice(graph, zones, keys, &one_per_zone, pins.len()) {
                let most = MOST_SITES.max(2 * choice.len());
                let offered = choice.iter().chain(&one_per_zone).chain(&candidates);
                return Ok(Self::from_sites(offered.copied(), most, &choice, &pinned));
            }
        }
        Err(LockError::PinnedKeys)
    }

    fn from_sites(
        offered: impl Iterator<Item = AreaId>,
        most: usize,
        choice: &[AreaId],
        pinned: &[AreaId],
    ) -> Self {
        let mut sites = Vec::new();
        for area in offered {
            if sites.len() < most && !sites.contains(&area) {
                sites.push(area);
            }
        }
        let sites_of = |areas: &[AreaId]| -> Vec<usize> {
            let site = |area| sites.iter().position(|site| site == area);
            areas.iter().filter_map(site).collect()
        };
        Self {
            sound: Genome::new(sites_of(choice)),
            pinned: sites_of(pinned),
            sites,
        }
    }

    /// Begins at the sound genome, with the pinned keys in its order.
    pub fn sound_start(&self) -> StartingPoint {
        self.start_at(self.sound.clone())
    }

    /// Begins with each pinned key at the turn that it asks for, which may prove impossible.
    pub fn asked_start(&self, pins: &[Pin]) -> StartingPoint {
        let mut genome = self.sound.clone();
        let keys = &mut genome.genes[FIRST_KEY..];
        for (pin, site) in pins.iter().zip(&self.pinned) {
            let now = keys.iter().position(|key| key == site);
            if let Some((now, asked)) = now.zip(pin.turn.filter(|&turn| turn < keys.len())) {
                keys.swap(now, asked);
            }
        }
        self.start_at(genome)
    }

    fn start_at(&self, genome: Genome) -> StartingPoint {
        let is_free =
            |&gene: &usize| gene < FIRST_KEY || !self.pinned.contains(&genome.genes[gene]);
        let free = (0..genome.genes.len()).filter(is_free).collect();
        StartingPoint { genome, free }
    }
}

/// The start belongs on the first floor and the boss on the last, so each must have sites.
fn put_end_floors_first(graph: &Graph, areas: &mut [AreaId]) {
    let floors = || areas.iter().map(|&area| graph.floor(area));
    let ends = [floors().max(), floors().min()];
    for floor in ends.into_iter().flatten() {
        let on_it = areas.iter().filter(|&&area| graph.floor(area) == floor);
        let first: Vec<AreaId> = on_it.copied().take(SITES_AT_EACH_END).collect();
        areas.sort_by_key(|area| !first.contains(area));
    }
}

/// The start, the boss and the keys, from `candidates` of which the first `pins` must be keys.
///
/// Keys are taken in the order in which a search from the start finds their zones, so the way to
/// one never leads through a later one. With no pins, the last zone found always serves as boss.
fn sound_choice(
    graph: &Graph,
    zones: &Zones,
    keys: usize,
    candidates: &[AreaId],
    pins: usize,
) -> Option<Vec<AreaId>> {
    let start = *candidates.first().filter(|_| candidates.len() > keys)?;
    let mut rank = vec![None; graph.areas.len()];
    for (index, &area) in candidates.iter().enumerate() {
        rank[zones.of(area)] = Some(index);
    }
    let found_avoiding = |boss: Option<AreaId>| -> Vec<usize> {
        let open = |area| Some(zones.of(area)) != boss.map(|boss| zones.of(boss));
        let found = zones.distinct(graph.explore(start, open)).into_iter();
        found.filter_map(|area| rank[zones.of(area)]).collect()
    };
    let mut bosses = found_avoiding(None);
    bosses.reverse();
    bosses.retain(|&index| index >= pins);
    // Any number of sites on the last floor may fail, so the last one found is always tried.
    let last = bosses.first().copied();
    bosses.sort_by_key(|&index| Reverse(graph.floor(candidates[index])));
    bosses.truncate(MOST_BOSSES);
    bosses.into_iter().chain(last).find_map(|boss| {
        let boss = candidates[boss];
        let mut spare = 0..keys - pins;
        let found = found_avoiding(Some(boss)).into_iter();
        let chosen = found.filter(|&index| index < pins || spare.next().is_some());
        let choice: Vec<AreaId> = [start, boss]
            .into_iter()
            .chain(chosen.map(|index| candidates[index]))
            .collect();
        (choice.len() == keys + FIRST_KEY).then_some(choice)
    })
}
