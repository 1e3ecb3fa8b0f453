//! The paper's fitness: a penalty and three preferences, all read from a genome's route.

use std::rc::Rc;

use super::{
    AreaId, Graph, Role,
    genome::{Genome, KeyLevel, START, Site},
    graph::Zones,
    router::{Leg, Router},
};

/// The paper's β: the cost of each key that is lacking at a door.
const PENALTY: f64 = 1000.0;

/// The terms by which a puzzle is judged.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Fitness {
    /// The keys lacking at the doors that the route broke. A sound puzzle has none.
    pub keys_lacking: u32,
    /// How far the most entries into one main room are from the ideal.
    pub off_ideal: u32,
    /// How many main rooms the route enters.
    pub visited: u32,
    /// The route's length.
    pub steps: u64,
}

impl Fitness {
    /// The paper's φ, which a search minimises.
    pub fn total(self) -> f64 {
        PENALTY * f64::from(self.keys_lacking)
            + f64::from(self.off_ideal)
            + 1.0 / f64::from(self.visited.max(1))
            + 1.0 / self.steps.max(1) as f64
    }
}

/// A genome, with its route and its fitness.
#[derive(Clone, Debug)]
pub(super) struct Trial {
    pub genome: Genome,
    pub legs: Vec<Rc<Leg>>,
    pub fitness: Fitness,
}

pub(super) struct Judge<'a> {
    pub sites: &'a [AreaId],
    pub zones: &'a Zones,
    router: Router<'a>,
    ideal: u32,
    /// Whether entering each area counts as a visit.
    counted: Vec<bool>,
    /// Scratch: the key level of each zone, and the entries into each area. Zero between trials.
    levels: Vec<KeyLevel>,
    entries: Vec<u32>,
}

impl<'a> Judge<'a> {
    pub fn new(
        graph: &Graph,
        zones: &'a Zones,
        sites: &'a [AreaId],
        router: Router<'a>,
        ideal: u32,
    ) -> Self {
        let roles = || graph.areas.iter().map(|area| area.role);
        let grandest = roles().min().unwrap_or(Role::MainRoom);
        Self {
            sites,
            zones,
            router,
            ideal,
            counted: roles().map(|role| role == grandest).collect(),
            levels: vec![0; graph.areas.len()],
            entries: vec![0; graph.areas.len()],
        }
    }

    /// The zones that `genome` keeps shut, each with the key level that opens it.
    pub fn gates<'g>(
        &self,
        genome: &'g Genome,
    ) -> impl Iterator<Item = (usize, KeyLevel)> + use<'a, 'g> {
        let (sites, zones) = (self.sites, self.zones);
        let targets = genome
            .targets()
            .map(move |(level, site)| (zones.of(sites[site]), level));
        targets.chain(genome.seals.iter().copied())
    }

    /// Routes and scores `genome`. Legs of its `parent`'s route that still hold are kept.
    pub fn judge(&mut self, genome: Genome, parent: Option<&Trial>) -> Trial {
        for (zone, level) in self.gates(&genome) {
            self.levels[zone] = self.levels[zone].max(level);
        }
        let mut from = genome.genes[START];
        let mut legs = Vec::with_capacity(genome.genes.len());
        for (held, to) in genome.targets() {
            let inherited = parent.map(|parent| &parent.legs[usize::from(held)]);
            legs.push(match inherited {
                Some(leg) if self.still_holds(leg, [from, to], held) => Rc::clone(leg),
                _ => Rc::new(self.router.leg([from, to], held, &self.levels)),
            });
            from = to;
        }
        let fitness = self.score(self.sites[genome.genes[START]], &legs);
        for (zone, _) in self.gates(&genome) {
            self.levels[zone] = 0;
        }
        Trial {
            genome,
            legs,
            fitness,
        }
    }

    /// `trial` without the seals that it is no fitter for, since each costs the level doors.
    pub fn without_idle_seals(&mut self, mut trial: Trial) -> Trial {
        for seal in (0..trial.genome.seals.len()).rev() {
            let mut genome = trial.genome.clone();
            genome.seals.remove(seal);
            let opened = self.judge(genome, Some(&trial));
            let (new, old) = (opened.fitness, trial.fitness);
            if new.off_ideal <= old.off_ideal && new.visited >= old.visited {
                trial = opened;
            }
        }
        trial
    }

    fn still_holds(&self, leg: &Leg, ends: [Site; 2], held: KeyLevel) -> bool {
        let shut = |zone: usize| self.levels[zone] > held;
        leg.ends == ends
            && leg.keys_lacking == 0
            && leg.obstacles.iter().all(|&zone| shut(zone as usize))
            && !leg.areas.iter().any(|&area| shut(self.zones.of(area)))
    }

    fn score(&mut self, start: AreaId, legs: &[Rc<Leg>]) -> Fitness {
        let route = || legs.iter().flat_map(|leg| &leg.areas).chain([&start]);
        let (mut visited, mut busiest) = (0, 0);
        route().for_each(|area| {
            let entries = &mut self.entries[area.index()];
            let counted = self.counted[area.index()];
            visited += u32::from(counted && *entries == 0);
            *entries += u32::from(counted);
            busiest = busiest.max(*entries);
        });
        route().for_each(|area| self.entries[area.index()] = 0);
        let lacking_at_start = u32::from(self.levels[self.zones.of(start)]);
        Fitness {
            keys_lacking: lacking_at_start + legs.iter().map(|leg| leg.keys_lacking).sum::<u32>(),
            off_ideal: busiest.abs_diff(self.ideal),
            visited,
            steps: legs.iter().map(|leg| leg.steps).sum(),
        }
    }
}
