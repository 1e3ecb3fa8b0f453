//! Simulated annealing over the paper's genotype, with seals that shut short cuts until later.

use rand::RngExt;

use super::{
    Fitness, PuzzleKind,
    candidates::StartingPoint,
    fitness::Trial,
    genome::{Genome, KeyLevel},
    search::Search,
};
use crate::{Cancelled, seed::Draw};

/// Temperatures and costs are in rooms visited.
const FIRST_TEMPERATURE: f64 = 1.2;
const LAST_TEMPERATURE: f64 = 0.2;
const COST_OFF_IDEAL: f64 = 1.5;
const COST_OF_A_BROKEN_DOOR: f64 = 100.0;
const COST_OF_A_FLOOR_ASTRAY: f64 = 8.0;
/// Without this, the first leg takes half the level and the next key opens one room.
const COST_OF_LOPSIDEDNESS: f64 = 0.45;
/// Each seal costs the level doors, so it must earn its place.
const COST_OF_A_SEAL: f64 = 0.25;
/// A huge level would earn dozens, and each makes every route slower to find.
const MOST_SEALS: usize = 24;

/// Makes as many trials as the genetic algorithm does.
pub(super) fn anneal(search: &mut Search, origin: &StartingPoint) -> Result<(), Cancelled> {
    let generations = search.settings.generations;
    let rank = match search.kind {
        PuzzleKind::Keys => rank_of_keys,
        PuzzleKind::Adventure => rank,
    };
    let mut current = search.judge.judge(origin.genome.clone());
    for generation in 0..generations {
        let progress = f64::from(generation) / f64::from(generations);
        let temperature =
            FIRST_TEMPERATURE * libm::pow(LAST_TEMPERATURE / FIRST_TEMPERATURE, progress);
        let (mut fittest, mut sum) = (current.clone(), 0.0);
        for _ in 0..search.settings.population {
            sum += current.fitness.total();
            let genome = neighbour(search, &current, &origin.free);
            let Some(trial) = search.judge.judge_if(genome, current.fitness.keys_lacking) else {
                continue;
            };
            if rank(&trial) < rank(&fittest) {
                fittest = trial.clone();
            }
            let rise = energy(&trial) - energy(&current);
            if rise <= 0.0 || search.rng.random::<f64>() < libm::exp(-rise / temperature) {
                current = trial;
            }
        }
        search.report(generation, &fittest, rank, sum)?;
    }
    Ok(())
}

/// What may be given up on the way, but never in the end. Lower is better.
fn musts(fitness: Fitness) -> f64 {
    1e9 * f64::from(fitness.keys_lacking) + 1e6 * f64::from(fitness.floors_astray)
}

fn rank(trial: &Trial) -> f64 {
    musts(trial.fitness) + energy(trial)
}

/// Plain keys must have the ideal nonlinearity too. An adventure's errands change it anyway.
fn rank_of_keys(trial: &Trial) -> f64 {
    musts(trial.fitness) + 1e4 * f64::from(trial.fitness.off_ideal) + energy(trial)
}

/// The paper's fitness has steps too uneven to anneal on, so this counts in rooms.
fn energy(trial: &Trial) -> f64 {
    let Fitness {
        keys_lacking,
        floors_astray,
        off_ideal,
        visited,
        ..
    } = trial.fitness;
    COST_OF_A_BROKEN_DOOR * f64::from(keys_lacking)
        + COST_OF_A_FLOOR_ASTRAY * f64::from(floors_astray)
        + trial.flaws
        + COST_OFF_IDEAL * f64::from(off_ideal)
        + COST_OF_A_SEAL * trial.genome.seals.len() as f64
        + COST_OF_LOPSIDEDNESS * trial.lopsidedness
        - f64::from(visited)
}

fn neighbour(search: &mut Search, current: &Trial, free: &[usize]) -> Genome {
    let mut genome = current.genome.clone();
    let keys = genome.keys().len();
    let rng = &mut *search.rng;
    let gene = free[rng.below(free.len())];
    match rng.below(10) {
        0..=3 if keys > 0 => {
            if genome.seals.len() >= MOST_SEALS {
                genome.seals.swap_remove(rng.below(MOST_SEALS));
            }
            // The last leg is walked with every key, so nothing can be shut to it.
            let held = rng.below(keys);
            if let Some(&area) = rng.pick(&current.legs[held].areas) {
                let zone = search.judge.zones.of(area);
                let level = held + 1 + rng.below(keys - held);
                genome.seals.retain(|&(sealed, _)| sealed != zone);
                genome.seals.push((zone, level as KeyLevel));
            }
        }
        4..=5 if !genome.seals.is_empty() => {
            genome.seals.swap_remove(rng.below(genome.seals.len()));
        }
        6 => genome.genes.swap(gene, free[rng.below(free.len())]),
        _ => {
            let site = rng.below(search.judge.sites.len());
            let zone = search.judge.zones.of(search.judge.sites[site]);
            genome.genes[gene] = site;
            genome.seals.retain(|&(sealed, _)| sealed != zone);
        }
    }
    genome
}
