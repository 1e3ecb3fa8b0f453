//! From a graph and settings to a puzzle, by either method.

use super::{
    AreaId, Graph, LockError, LockSettings, Puzzle, Role, anneal,
    casting::{Casting, Outset},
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

/// What both methods work with.
pub(super) struct Search<'a> {
    pub judge: Judge<'a>,
    pub settings: &'a LockSettings,
    pub rng: &'a mut Rng,
    cancel: &'a Cancel,
    observe: &'a mut dyn FnMut(Generation),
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
        self.search(request, &mut seed.stream("locks"), &mut |_| {})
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

    pub(crate) fn search(
        &self,
        request: Request,
        rng: &mut Rng,
        observe: &mut dyn FnMut(Generation),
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
        let zones = self.zones();
        let casting = Casting::new(self, &zones, keys as usize, pins, rng)?;
        let router = Router::new(self, &zones, &casting.sites, cancel)?;
        let judge = Judge::new(self, &zones, &casting.sites, router, settings.nonlinearity);
        let mut search = Search {
            judge,
            settings,
            rng,
            cancel,
            observe,
        };
        let mut found = search.run(&casting.wished_outset(pins))?;
        if found.fitness.keys_lacking > 0 {
            // The paper's search can end unsound, and pinned keys can be out of order. Annealing
            // from a sound genome never does.
            found = anneal::anneal(&mut search, &casting.sound_outset())?;
        }
        Ok(decode(self, &search.judge, &found))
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
    fn run(&mut self, outset: &Outset) -> Result<Trial, Cancelled> {
        match self.settings.method {
            Method::Paper => genetic::evolve(self, outset),
            Method::Best => anneal::anneal(self, outset),
        }
    }

    /// Tells the observer of a generation whose members' fitness sums to `sum`.
    pub fn report(&mut self, number: u32, best: &Trial, sum: f64) -> Result<(), Cancelled> {
        (self.observe)(Generation {
            number,
            best: best.fitness.total(),
            mean: sum / f64::from(self.settings.population),
        });
        self.cancel.check()
    }
}
