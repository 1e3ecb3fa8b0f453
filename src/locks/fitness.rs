//! The paper's fitness: a penalty and three preferences, all read from a genome's route.

use std::rc::Rc;

use super::{
    AreaId, Graph, PuzzleKind, Role,
    aims::Aims,
    genome::{BOSS, Genome, KeyLevel, START, Site},
    graph::Zones,
    router::{Leg, Router},
};

/// The paper's β: the cost of each key that is lacking at a door.
const PENALTY: f64 = 1000.0;

/// The cost of each floor above the start or below the boss.
const FLOOR_PENALTY: f64 = 50.0;

/// How many ways between one pair of sites are kept.
const LEGS_REMEMBERED: usize = 16;

/// The terms by which a puzzle is judged.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Fitness {
    /// The keys lacking at the doors that the route broke. A sound puzzle has none.
    pub keys_lacking: u32,
    /// The floors above the start and below the boss.
    pub floors_astray: u32,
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
            + FLOOR_PENALTY * f64::from(self.floors_astray)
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
    /// How many of the rooms visited would have to change legs for each leg to find as many.
    pub lopsidedness: f64,
    /// How far it falls short of an adventure's aims, in rooms visited. Plain keys have none.
    pub flaws: f64,
}

pub(super) struct Judge<'a> {
    pub sites: &'a [AreaId],
    pub zones: &'a Zones,
    router: Router<'a>,
    /// For each pair of sites, from the latest used.
    known_legs: Vec<Vec<Rc<Leg>>>,
    ideal: u32,
    aims: Option<Aims<'a>>,
    /// For each site, how many floors with sites lie above it and below it.
    floors_around: Vec<[u32; 2]>,
    /// Whether entering each area counts as a visit.
    counted: Vec<bool>,
    /// Scratch: the key level of each zone, and the entries into each area. Zero between trials.
    levels: Vec<KeyLevel>,
    entries: Vec<u32>,
}

impl<'a> Judge<'a> {
    pub fn new(
        graph: &'a Graph,
        zones: &'a Zones,
        sites: &'a [AreaId],
        router: Router<'a>,
        ideal: u32,
        kind: PuzzleKind,
    ) -> Self {
        let roles = || graph.areas.iter().map(|area| area.role);
        let grandest = roles().min().unwrap_or(Role::MainRoom);
        let floors = || sites.iter().map(|&site| graph.floor(site));
        let (top, bottom) = (floors().min().unwrap_or(0), floors().max().unwrap_or(0));
        Self {
            sites,
            zones,
            router,
            known_legs: vec![Vec::new(); sites.len() * sites.len()],
            ideal,
            aims: (kind == PuzzleKind::Adventure).then(|| Aims::new(graph, zones)),
            floors_around: floors().map(|at| [at - top, bottom - at]).collect(),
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

    /// Routes and scores `genome`, breaking what doors it must.
    pub fn judge(&mut self, genome: Genome) -> Trial {
        let trial = self.judge_if(genome, u32::MAX);
        trial.expect("every leg is accepted")
    }

    /// As [`Judge::judge`], but gives up at the first leg that lacks more than `most_lacking` keys.
    pub fn judge_if(&mut self, genome: Genome, most_lacking: u32) -> Option<Trial> {
        for (zone, level) in self.gates(&genome) {
            self.levels[zone] = self.levels[zone].max(level);
        }
        let mut from = genome.genes[START];
        let mut legs = Vec::with_capacity(genome.genes.len());
        let is_open =
            |(held, to): (KeyLevel, Site)| self.levels[self.zones.of(self.sites[to])] <= held;
        let may_break = most_lacking > 0;
        let is_hopeful = may_break || genome.targets().all(is_open);
        let is_accepted = is_hopeful
            && genome.targets().all(|(held, to)| {
                let leg = self.leg([std::mem::replace(&mut from, to), to], held, may_break);
                let is_accepted = !leg.is_cut_off && leg.keys_lacking <= most_lacking;
                legs.push(leg);
                is_accepted
            });
        let score = is_accepted.then(|| self.score(&genome, &legs));
        for (zone, _) in self.gates(&genome) {
            self.levels[zone] = 0;
        }
        let start = self.sites[genome.genes[START]];
        score.map(|(fitness, lopsidedness)| Trial {
            flaws: (self.aims.as_mut()).map_or(0.0, |aims| aims.flaws(start, &legs, &genome)),
            genome,
            legs,
            fitness,
            lopsidedness,
        })
    }

    /// A search asks for the same few legs again and again, so the latest are remembered.
    fn leg(&mut self, ends: [Site; 2], held: KeyLevel, may_break: bool) -> Rc<Leg> {
        let lacking = |zone: usize| self.levels[zone].saturating_sub(held);
        // It is still the cheapest way if it costs the same and no other has become cheaper.
        let still_holds = |leg: &Rc<Leg>| {
            let on_the_way = leg
                .areas
                .iter()
                .map(|&area| u32::from(lacking(self.zones.of(area))));
            leg.obstacles
                .iter()
                .all(|&(zone, lacked)| lacking(zone as usize) >= lacked)
                && !(leg.is_cut_off && may_break)
                && on_the_way.sum::<u32>() == leg.keys_lacking
        };
        let known = &mut self.known_legs[ends[0] * self.sites.len() + ends[1]];
        match known.iter().position(still_holds) {
            Some(found) => known[..=found].rotate_right(1),
            None => {
                known.truncate(LEGS_REMEMBERED - 1);
                known.insert(
                    0,
                    Rc::new(self.router.leg(ends, held, &self.levels, may_break)),
                );
            }
        }
        Rc::clone(&known[0])
    }

    /// `trial` without the seals that it is no fitter for, since each costs the level doors.
    pub fn without_idle_seals(&mut self, mut trial: Trial) -> Trial {
        for seal in (0..trial.genome.seals.len()).rev() {
            let mut genome = trial.genome.clone();
            genome.seals.remove(seal);
            let opened = self.judge(genome);
            let (new, old) = (opened.fitness, trial.fitness);
            let is_as_even =
                opened.lopsidedness <= trial.lopsidedness && opened.flaws <= trial.flaws;
            if new.off_ideal <= old.off_ideal && new.visited >= old.visited && is_as_even {
                trial = opened;
            }
        }
        trial
    }

    fn score(&mut self, genome: &Genome, legs: &[Rc<Leg>]) -> (Fitness, f64) {
        let start = self.sites[genome.genes[START]];
        let [above, _] = self.floors_around[genome.genes[START]];
        let [_, below] = self.floors_around[genome.genes[BOSS]];
        let (mut visited, mut busiest) = (0, 0);
        let mut enter = |areas: &[AreaId]| {
            let before = visited;
            for area in areas {
                let entries = &mut self.entries[area.index()];
                let counted = self.counted[area.index()];
                visited += u32::from(counted & (*entries == 0));
                *entries += u32::from(counted);
                busiest = busiest.max(*entries);
            }
            f64::from(visited - before)
        };
        enter(&[start]);
        let found: Vec<f64> = legs.iter().map(|leg| enter(&leg.areas)).collect();
        for area in legs.iter().flat_map(|leg| &leg.areas).chain([&start]) {
            self.entries[area.index()] = 0;
        }
        let share = found.iter().sum::<f64>() / found.len() as f64;
        let lopsidedness = found.iter().map(|found| (found - share).max(0.0)).sum();
        let lacking_at_start = u32::from(self.levels[self.zones.of(start)]);
        let fitness = Fitness {
            keys_lacking: lacking_at_start + legs.iter().map(|leg| leg.keys_lacking).sum::<u32>(),
            floors_astray: above + below,
            off_ideal: busiest.abs_diff(self.ideal),
            visited,
            steps: legs.iter().map(|leg| leg.steps).sum(),
        };
        (fitness, lopsidedness)
    }
}
