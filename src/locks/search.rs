//! What both methods of search keep: their best puzzles, and the choice among them.

use super::{
    Graph, LockSettings, Puzzle, PuzzleKind,
    decode::decode,
    fitness::{Judge, Trial},
};
use crate::{Cancel, Cancelled, seed::Rng};

/// The fitness of one generation of a search. Lower is better.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Generation {
    /// Counts from 0, and begins again if the search does.
    pub number: u32,
    /// The best so far.
    pub best: f64,
    pub mean: f64,
}

/// How many of a search's best puzzles may be audited.
const MOST_AUDITS: usize = 24;

/// What both methods work with.
pub(super) struct Search<'a> {
    pub judge: Judge<'a>,
    pub settings: &'a LockSettings,
    pub kind: PuzzleKind,
    pub rng: &'a mut Rng,
    cancel: &'a Cancel,
    observe: &'a mut dyn FnMut(Generation),
    /// The winner of each generation, from the best of all.
    finalists: Vec<Trial>,
    best_fitness: f64,
}

impl<'a> Search<'a> {
    pub fn new(
        judge: Judge<'a>,
        settings: &'a LockSettings,
        kind: PuzzleKind,
        rng: &'a mut Rng,
        cancel: &'a Cancel,
        observe: &'a mut dyn FnMut(Generation),
    ) -> Self {
        Self {
            judge,
            settings,
            kind,
            rng,
            cancel,
            observe,
            finalists: Vec::new(),
            best_fitness: f64::INFINITY,
        }
    }

    /// Whether the best puzzle so far can be finished.
    pub fn is_sound(&self) -> bool {
        self.finalists[0].fitness.keys_lacking == 0
    }

    /// Ends a generation, given its first member by `rank` and the sum of its members' fitness.
    pub fn report(
        &mut self,
        number: u32,
        fittest: &Trial,
        rank: fn(&Trial) -> f64,
        sum: f64,
    ) -> Result<(), Cancelled> {
        if self
            .finalists
            .iter()
            .all(|known| known.genome != fittest.genome)
        {
            let place = self
                .finalists
                .partition_point(|known| rank(known) <= rank(fittest));
            self.finalists.insert(place, fittest.clone());
            self.finalists.truncate(MOST_AUDITS);
        }
        let mean = sum / f64::from(self.settings.population);
        self.best_fitness = self.best_fitness.min(fittest.fitness.total());
        (self.observe)(Generation {
            number,
            best: self.best_fitness,
            mean,
        });
        self.cancel.check()
    }

    /// The best puzzles that can be finished, from the best of all. Each is decoded on demand.
    pub fn puzzles(mut self, graph: &Graph) -> impl Iterator<Item = Puzzle> {
        let finalists = std::mem::take(&mut self.finalists).into_iter();
        let sound = finalists.filter(|trial| trial.fitness.keys_lacking == 0);
        sound.map(move |trial| {
            let trial = self.judge.without_idle_seals(trial);
            decode(graph, &self.judge, &trial, self.settings.method, self.kind)
        })
    }
}
