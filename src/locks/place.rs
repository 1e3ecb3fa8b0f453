//! From a graph and settings to a puzzle, by either method.

use super::{
    Fitness, Generation, Graph, LockError, LockSettings, Puzzle, PuzzleKind, Role, anneal,
    candidates::{Candidates, Pin},
    fitness::Judge,
    genetic,
    router::Router,
    search::Search,
};
use crate::{Cancel, Method, Seed};

/// A puzzle to place, with its number of keys settled.
#[derive(Clone, Copy)]
pub(crate) struct Request<'a> {
    pub settings: &'a LockSettings,
    pub kind: PuzzleKind,
    pub keys: u32,
    /// No more than `keys`, and each in a zone of its own.
    pub pins: &'a [Pin],
    pub cancel: &'a Cancel,
}

impl Graph {
    /// Places a puzzle that can be finished, in which every key is needed and no locked door can
    /// be walked round.
    pub fn place_locks(&self, settings: &LockSettings, seed: Seed) -> Result<Puzzle, LockError> {
        settings.validate()?;
        let default = || {
            self.default_keys(PuzzleKind::Keys)
                .min(self.keys_that_fit())
        };
        let request = Request {
            settings,
            kind: PuzzleKind::Keys,
            keys: settings.keys.unwrap_or_else(default),
            pins: &[],
            cancel: &Cancel::default(),
        };
        self.search(request, seed, &mut |_| {}, &mut |puzzle| puzzle.fitness)
    }

    pub(crate) fn default_keys(&self, kind: PuzzleKind) -> u32 {
        let main = self.areas.iter().filter(|area| area.role == Role::MainRoom);
        kind.default_keys(main.count(), self.rooms().len())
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
        let mut audited = Vec::new();
        self.evolve(request, seed, observe, &mut |mut puzzle| {
            let expected = puzzle.fitness;
            puzzle.fitness = Fitness {
                floors_astray: expected.floors_astray,
                ..audit(&puzzle)
            };
            let is_borne_out = puzzle.fitness.off_ideal <= expected.off_ideal;
            audited.push(puzzle);
            is_borne_out
        })?;
        let by_fitness = |a: &Puzzle, b: &Puzzle| a.fitness.total().total_cmp(&b.fitness.total());
        let winner = audited.into_iter().min_by(by_fitness);
        Ok(winner.expect("the search ended sound"))
    }

    /// Searches, and offers the best puzzles in turn until one `is_enough`. There is always one.
    pub(super) fn evolve(
        &self,
        request: Request,
        seed: Seed,
        observe: &mut dyn FnMut(Generation),
        is_enough: &mut dyn FnMut(Puzzle) -> bool,
    ) -> Result<(), LockError> {
        let Request {
            settings,
            kind,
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
        let candidates = Candidates::new(self, &zones, keys as usize, pins, kind, rng)?;
        let router = Router::new(self, &zones, &candidates.sites, cancel)?;
        let judge = Judge::new(
            self,
            &zones,
            &candidates.sites,
            router,
            settings.nonlinearity,
            kind,
        );
        let mut search = Search::new(judge, settings, kind, rng, cancel, observe);
        let origin = candidates.asked_start(pins);
        match settings.method {
            Method::Paper => genetic::evolve(&mut search, &origin)?,
            Method::Best => anneal::anneal(&mut search, &origin)?,
        }
        if !search.is_sound() {
            // The paper's search can end unsound, and pinned keys can be out of order. Annealing
            // from a sound genome never does.
            anneal::anneal(&mut search, &candidates.sound_start())?;
        }
        for puzzle in search.puzzles(self) {
            cancel.check()?;
            if is_enough(puzzle) {
                break;
            }
        }
        Ok(())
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
