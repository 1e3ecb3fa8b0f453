//! The paper's genetic algorithm: binary tournaments, one-point crossover and no elitism.

use std::rc::Rc;

use rand::RngExt;

use super::{candidates::StartingPoint, fitness::Trial, genome::Genome, search::Search};
use crate::{
    Cancelled,
    seed::{Draw, Rng},
};

pub(super) fn evolve(search: &mut Search, origin: &StartingPoint) -> Result<(), Cancelled> {
    let size = search.settings.population as usize;
    let mut population: Vec<Rc<Trial>> = (0..size).map(|_| founder(search, origin)).collect();
    for generation in 0..=search.settings.generations {
        if generation > 0 {
            let pairs = (0..size.div_ceil(2)).flat_map(|_| breed(search, origin, &population));
            population = pairs.take(size).collect();
        }
        let fittest = population.iter().fold(&population[0], fitter);
        let sum = population.iter().map(|one| one.fitness.total()).sum();
        search.report(generation, fittest, |trial| trial.fitness.total(), sum)?;
    }
    Ok(())
}

/// An individual of random rooms, all different if there are enough.
fn founder(search: &mut Search, origin: &StartingPoint) -> Rc<Trial> {
    let mut sites: Vec<usize> = (0..search.judge.sites.len()).collect();
    search.rng.shuffle(&mut sites);
    let mut genome = origin.genome.clone();
    for (&gene, &site) in origin.free.iter().zip(sites.iter().cycle()) {
        genome.genes[gene] = site;
    }
    Rc::new(search.judge.judge(genome))
}

fn breed(search: &mut Search, origin: &StartingPoint, population: &[Rc<Trial>]) -> [Rc<Trial>; 2] {
    let parents = [(); 2].map(|()| tournament(population, search.rng));
    let [mut first, mut second] = parents.map(|parent| parent.genome.clone());
    if search.rng.random_bool(search.settings.crossover) {
        let cut = 1 + search.rng.below(first.genes.len() - 1);
        first.genes[cut..].swap_with_slice(&mut second.genes[cut..]);
    }
    [first, second].map(|mut child| {
        if search.rng.random_bool(search.settings.mutation) {
            mutate(
                &mut child,
                &origin.free,
                search.judge.sites.len(),
                search.rng,
            );
        }
        match parents.into_iter().find(|parent| parent.genome == child) {
            Some(twin) => Rc::clone(twin),
            None => Rc::new(search.judge.judge(child)),
        }
    })
}

fn tournament<'a>(population: &'a [Rc<Trial>], rng: &mut Rng) -> &'a Rc<Trial> {
    let [a, b] = [(); 2].map(|()| &population[rng.below(population.len())]);
    fitter(a, b)
}

fn fitter<'a>(a: &'a Rc<Trial>, b: &'a Rc<Trial>) -> &'a Rc<Trial> {
    if a.fitness.total() <= b.fitness.total() {
        a
    } else {
        b
    }
}

/// Swaps two rooms or replaces one, with even chances.
fn mutate(genome: &mut Genome, free: &[usize], sites: usize, rng: &mut Rng) {
    let gene = free[rng.below(free.len())];
    if rng.random_bool(0.5) {
        genome.genes.swap(gene, free[rng.below(free.len())]);
    } else {
        genome.genes[gene] = rng.below(sites);
    }
}
