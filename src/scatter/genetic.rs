//! The paper's genetic algorithm, which mutates but never crosses.

use super::{
    field::Spot,
    task::{Task, sample},
};
use crate::{
    Cancelled,
    seed::{Draw, Rng},
};

const POPULATION: usize = 40;
const ITERATIONS: usize = 100;
const MUTANTS_AMONG_THE_FIT: usize = 4;
const MUTANTS_AMONG_THE_UNFIT: usize = 10;
const OBJECTS_MOVED: usize = 2;

/// One placing of the objects, with running sums over the distances between their pairs.
#[derive(Default)]
struct Individual {
    objects: Vec<Spot>,
    sum: f64,
    sum_of_squares: f64,
    fitness: f64,
}

pub(super) fn evolve(task: &Task, rng: &mut Rng) -> Result<Vec<Spot>, Cancelled> {
    let longest = longest_distance(task);
    let mut pool = task.slots.clone();
    let mut population = Vec::new();
    for _ in 0..POPULATION {
        task.cancel.check()?;
        let mut individual = Individual::default();
        for &spot in sample(&mut pool, task.count, rng) {
            individual.add(task, spot);
        }
        individual.score(task, longest);
        population.push(individual);
    }
    // The fittest, at rank 0, is never mutated.
    let mut fit: Vec<usize> = (1..POPULATION / 2).collect();
    let mut unfit: Vec<usize> = (POPULATION / 2..POPULATION).collect();
    let rank = |all: &mut [Individual]| all.sort_by(|a, b| b.fitness.total_cmp(&a.fitness));
    rank(&mut population);
    for _ in 0..ITERATIONS {
        task.cancel.check()?;
        let fit = sample(&mut fit, MUTANTS_AMONG_THE_FIT, rng);
        let unfit = sample(&mut unfit, MUTANTS_AMONG_THE_UNFIT, rng);
        for &mutant in fit.iter().chain(unfit) {
            population[mutant].mutate(task, rng);
            population[mutant].score(task, longest);
        }
        rank(&mut population);
    }
    Ok(population.swap_remove(0).objects)
}

/// The paper's `r`, taken as a constant of the level: the span from one far end to the other.
fn longest_distance(task: &Task) -> f64 {
    let ruler = task.field.ruler();
    let furthest = |from: Spot| {
        let measure = |&to: &Spot| (to, ruler.between(task.field, from, to));
        let all = task.slots.iter().map(measure);
        all.max_by(|a, b| a.1.total_cmp(&b.1))
            .unwrap_or((from, 1.0))
    };
    furthest(furthest(task.slots[0]).0).1
}

impl Individual {
    fn add(&mut self, task: &Task, spot: Spot) {
        self.count_pairs(task, spot, 1.0);
        self.objects.push(spot);
    }

    /// Adds the distances from `spot` to every object to the sums, or with `sign` −1 takes them out.
    fn count_pairs(&mut self, task: &Task, spot: Spot, sign: f64) {
        let ruler = task.field.ruler();
        for &other in self.objects.iter().chain(&task.fixed) {
            let distance = ruler.between(task.field, spot, other);
            self.sum += sign * distance;
            self.sum_of_squares += sign * distance * distance;
        }
    }

    fn mutate(&mut self, task: &Task, rng: &mut Rng) {
        for _ in 0..OBJECTS_MOVED {
            let unoccupied = loop {
                let slot = task.slots[rng.below(task.slots.len())];
                if !self.objects.contains(&slot) {
                    break slot;
                }
            };
            let moved = self.objects.swap_remove(rng.below(task.count));
            self.count_pairs(task, moved, -1.0);
            self.add(task, unoccupied);
        }
    }

    /// The paper's Equation 1.
    fn score(&mut self, task: &Task, longest: f64) {
        let pairs = task.count * (task.count - 1) / 2 + task.count * task.fixed.len();
        let pairs = pairs.max(1) as f64;
        let mean = self.sum / pairs;
        let deviation = (self.sum_of_squares / pairs - mean * mean).max(0.0).sqrt();
        self.fitness = (mean - deviation * task.multiplier) / longest;
    }
}
