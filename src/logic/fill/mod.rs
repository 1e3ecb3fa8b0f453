//! Placing a world's items: first the keys, by one of four algorithms, then the rest at random.

mod bans;
mod error;
mod improve;
mod order;
mod rest;
mod safe;
mod settings;
mod thesis;
mod traps;
mod wishes;

pub use error::FillError;
pub use settings::{Algorithm, FillSettings, Weights};

use super::{Logic, World, search::Placement};
use crate::{Cancel, Seed, seed::Rng};

/// Retrying stops after this many attempts, or sooner in a large world.
const MAX_ATTEMPTS: u64 = 1_000_000;
const MAX_RETRY_WORK: u64 = 2_000_000_000;

type Attempt = fn(&Logic, &mut Rng) -> Placement;

/// One way to place the items of a [`Logic`].
pub struct Filling<'a> {
    logic: &'a Logic<'a>,
    pub(crate) placement: Placement,
    seed: Seed,
    settings: FillSettings,
}

impl Filling<'_> {
    /// Whether a player can reach as much as the world's [`Access`](super::Access) asks for.
    pub fn is_finishable(&self) -> bool {
        self.logic.is_finishable(&self.placement)
    }

    /// The world, with its items so placed.
    pub fn to_world(&self) -> World {
        let mut world = rest::world_with(self.logic, &self.placement);
        world.seed = Some(self.seed);
        world.filled_with = Some(self.settings);
        world
    }
}

impl World {
    /// This world with its items shuffled. See [`Logic::fill`], which is quicker for many seeds.
    pub fn fill(
        &self,
        settings: &FillSettings,
        seed: Seed,
        cancel: &Cancel,
    ) -> Result<Self, FillError> {
        Ok(Logic::new(self)?.fill(settings, seed, cancel)?.to_world())
    }
}

impl Logic<'_> {
    /// Places every item but the goal and the pinned ones.
    ///
    /// In a world that is only partly filled, all that is placed counts as pinned, but for a key
    /// at an excluded location. Junk that does not fit is dropped: see [`Self::fill_warnings`].
    /// No algorithm puts an item where it is forbidden.
    /// Unless they `retry` or `improve`, the thesis's three algorithms may give a filling that
    /// cannot be finished.
    pub fn fill(
        &self,
        settings: &FillSettings,
        seed: Seed,
        cancel: &Cancel,
    ) -> Result<Filling<'_>, FillError> {
        settings.weights.validate()?;
        self.require_room()?;
        self.require_allowed_room()?;
        let rng = &mut seed.stream("fill");
        let mut attempt = |place: Attempt, searches| match settings.is_sure() {
            true => self.retry(place, searches, rng, cancel),
            false => Ok(place(self, rng)),
        };
        let mut placement = match settings.algorithm {
            Algorithm::Random => attempt(thesis::random, 1)?,
            Algorithm::Forward => attempt(thesis::forward, 4)?,
            Algorithm::Assumed => attempt(thesis::assumed, self.loose.len() as u64 + 1)?,
            Algorithm::Safe => safe::fill(self, rng, cancel)?,
        };
        if settings.improve {
            improve::improve(self, &mut placement, settings.weights, rng, cancel)?;
        }
        if settings.improve || settings.algorithm == Algorithm::Safe {
            placement = traps::avoid(self, placement, rng, cancel)?;
        }
        let keys = self.has_bans.then(|| placement.clone());
        rest::place(self, &mut placement, rng);
        if let Some(keys) = keys {
            bans::mend_rest(self, &keys, &mut placement, rng);
        }
        Ok(Filling {
            logic: self,
            placement,
            seed,
            settings: *settings,
        })
    }

    /// Repeats `attempt`, which costs about so many `searches`, until it can be finished.
    fn retry(
        &self,
        attempt: Attempt,
        searches: u64,
        rng: &mut Rng,
        cancel: &Cancel,
    ) -> Result<Placement, FillError> {
        let attempts = (MAX_RETRY_WORK / (searches * self.size())).clamp(2, MAX_ATTEMPTS);
        for made in 0..attempts {
            cancel.check()?;
            let placement = attempt(self, rng);
            if self.is_finishable(&placement) {
                return Ok(placement);
            }
            // Rather than try in vain for seconds, ask once whether any filling exists.
            if made == 0
                && let Err(error @ FillError::Impossible(_)) =
                    safe::fill(self, &mut rng.clone(), cancel)
            {
                return Err(error);
            }
        }
        Err(FillError::Unlucky(attempts))
    }
}
