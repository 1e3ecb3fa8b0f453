//! From a graph and settings to a puzzle, by either method.

use super::{
    AreaId, Fitness, Graph, LockError, LockSettings, Puzzle, Role, anneal,
    casting::Casting,
    decode::decode,
    fitness::{Judge, Trial},
    genetic,
    router::Router,
};
use crate::{Cancel, Cancelled, Method, Seed, seed::Rng};

/// The fitness of one generation of a search. Lower is better.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Generation {
    /// Counts from 0, and begins again if the search does.
    pub number: u32,
    /// The best so far.
    pub best: f64,
    pub mean: f64,
}

/// A key that must stay where it is.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Pin {
    pub area: AreaId,
    /// How many keys should be found before it, if the level allows.
    pub turn: Option<usize>,
}

/// A puzzle to place, with its number of keys settled.
#[derive(Clone, Copy)]
pub(crate) struct Request<'a> {
    pub settings: &'a LockSettings,
    pub keys: u32,
    /// No more than `keys`, and each in a zone of its own.
    pub pins: &'a [Pin],
    pub cancel: &'a Cancel,
}

/// How many of a search's best puzzles may be audited.
const MOST_AUDITS: usize = 24;

/// What both methods work with.
pub(super) struct Search<'a> {
    pub judge: Judge<'a>,
    pub settings: &'a LockSettings,
    pub rng: &'a mut Rng,
    cancel: &'a Cancel,
    observe: &'a mut dyn FnMut(Generation),
    /// The winner of each generation, from the best of all.
    finalists: Vec<Trial>,
    best_fitness: f64,
}

impl Graph {
    /// Places a puzzle that can be finished, in which every key is needed and no locked door can
    /// be walked round.
    pub fn place_locks(&self, settings: &LockSettings, seed: Seed) -> Result<Puzzle, LockError> {
        settings.validate()?;
        let default = || self.default_keys().min(self.keys_that_fit());
        let request = Request {
            settings,
            keys: settings.keys.unwrap_or_else(default),
            pins: &[],
            cancel: &Cancel::default(),
        };
        self.search(request, seed, &mut |_| {}, &mut |puzzle| puzzle.fitness)
    }

    pub(crate) fn default_keys(&self) -> u32 {
        let main = self.areas.iter().filter(|area| area.role == Role::MainRoom);
        LockSettings::default_keys(main.count())
    }

    /// Each key needs a zone to lie in, and the boss one more.
    pub(crate) fn keys_that_fit(&self) -> u32 {
        let fit = self.zones().count().saturating_sub(1);
        fit.min(LockSettings::MOST_KEYS as usize) as u32
    }

    /// Of two equally short ways, a player may take the one that the search did not. So `audit`
    /// measures each of the best puzzles as it will really be played, until one bears it out.
    pub(crate) fn search(
        &self,
        request: Request,
        seed: Seed,
        observe: &mut dyn FnMut(Generation),
        audit: &mut dyn FnMut(&Puzzle) -> Fitness,
    ) -> Result<Puzzle, LockError> {
        let Request {
            settings,
            keys,
            pins,
            cancel,
        } = request;
        self.require_connected()?;
        let fit = self.keys_that_fit();
        if keys > fit {
            return Err(LockError::TooManyKeys { asked: keys, fit });
        }
        let (zones, rng) = (self.zones(), &mut seed.stream("locks"));
        let casting = Casting::new(self, &zones, keys as usize, pins, rng)?;
        let router = Router::new(self, &zones, &casting.sites, cancel)?;
        let judge = Judge::new(self, &zones, &casting.sites, router, settings.nonlinearity);
        let finalists = Vec::new();
        let mut search = Search {
            judge,
            settings,
            rng,
            cancel,
            observe,
            finalists,
            best_fitness: f64::INFINITY,
        };
        let outset = casting.wished_outset(pins);
        match settings.method {
            Method::Paper => genetic::evolve(&mut search, &outset)?,
            Method::Best => anneal::anneal(&mut search, &outset)?,
        }
        if search.finalists[0].fitness.keys_lacking > 0 {
            // The paper's search can end unsound, and pinned keys can be out of order. Annealing
            // from a sound genome never does.
            anneal::anneal(&mut search, &casting.sound_outset())?;
        }
        search.winner(self, audit)
    }

    fn require_connected(&self) -> Result<(), LockError> {
        let first = self.area_ids().next().ok_or(LockError::Empty)?;
        let mut reached = self.explore(first, |_| true);
        reached.sort_unstable();
        match self
            .area_ids()
            .find(|area| reached.binary_search(area).is_err())
        {
            Some(lost) => Err(LockError::Disconnected(self.pos(first), self.pos(lost))),
            None => Ok(()),
        }
    }
}

impl Search<'_> {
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

    fn winner(
        mut self,
        graph: &Graph,
        audit: &mut dyn FnMut(&Puzzle) -> Fitness,
    ) -> Result<Puzzle, LockError> {
        let mut audited = Vec::new();
        for trial in self
            .finalists
            .into_iter()
            .filter(|trial| trial.fitness.keys_lacking == 0)
        {
            self.cancel.check()?;
            let trial = self.judge.without_idle_seals(trial);
            let mut puzzle = decode(graph, &self.judge, &trial, self.settings.method);
            puzzle.fitness = audit(&puzzle);
            let is_borne_out = puzzle.fitness.off_ideal <= trial.fitness.off_ideal;
            audited.push(puzzle);
            if is_borne_out {
                break;
            }
        }
        let by_fitness = |a: &Puzzle, b: &Puzzle| a.fitness.total().total_cmp(&b.fitness.total());
        Ok(audited
            .into_iter()
            .min_by(by_fitness)
            .expect("the search ended sound"))
    }
}
