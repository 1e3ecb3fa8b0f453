//! The world generator, and the choice among its worlds by complexity.

mod draft;
mod rules;
mod settings;

pub use settings::WorldSettings;

use super::{
    FillError, FillSettings, Logic, Origin, World,
    measure::{Complexity, Summary},
};
use crate::{Cancel, Cancelled, OutOfRange, Seed};

/// How many worlds are drawn in the hope of one that can be filled.
const TRIES: u64 = 20;
/// How many are drawn for a target complexity. Fewer are, above 100 regions.
const TRIES_FOR_TARGET: u64 = 300;
/// A world this near the target complexity ends the search.
const NEAR: f64 = 0.02;
/// No world further than this from the target complexity is handed out.
const NEAR_ENOUGH: f64 = 0.1;

/// Why no world was generated.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum GenerateError {
    /// A setting is out of range.
    #[error(transparent)]
    OutOfRange(#[from] OutOfRange),
    /// There are more key items than locations.
    #[error(
        "{asked} key items were asked for, but only {fit} fit; ask for more regions or locations"
    )]
    TooManyItems {
        /// The number in the settings.
        asked: u32,
        /// The most that any world drawn had room for.
        fit: u32,
    },
    /// No world drawn could be filled.
    #[error("no world drawn could be filled; ask for fewer key items or fewer locks")]
    Unfillable,
    /// No world drawn came within a tenth of the target complexity.
    #[error(
        "no world drawn has a complexity near {target}: the nearest has {nearest:.2}; complexity grows with regions and items"
    )]
    OffTarget {
        /// The complexity asked for.
        target: f64,
        /// The nearest that was found.
        nearest: f64,
    },
    /// The work was stopped.
    #[error(transparent)]
    Cancelled(#[from] Cancelled),
}

impl World {
    /// A new world, in which only the goal is placed. It is proved that it can be filled.
    pub fn generate(
        settings: &WorldSettings,
        seed: Seed,
        cancel: &Cancel,
    ) -> Result<Self, GenerateError> {
        settings.validate()?;
        let mut world = match settings.complexity {
            Some(target) => nearest_to(target, settings, seed, cancel)?,
            None => fillable(settings, seed, cancel)?,
        };
        world.seed = Some(seed);
        world.origin = Some(Origin {
            seed,
            settings: settings.clone(),
        });
        Ok(world)
    }
}

fn fillable(settings: &WorldSettings, seed: Seed, cancel: &Cancel) -> Result<World, GenerateError> {
    let (rng, mut fit) = (&mut seed.stream("world"), 0);
    for _ in 0..TRIES {
        let world = draft::draw(settings, rng);
        fit = fit.max(world.locations().count() as u32 - 1);
        match Logic::new(&world)
            .map_err(FillError::from)
            .and_then(|logic| logic.fill(&FillSettings::default(), seed, cancel).map(drop))
        {
            Ok(()) => return Ok(world),
            Err(_) => cancel.check()?,
        }
    }
    Err(match settings.items {
        asked if asked > fit => GenerateError::TooManyItems { asked, fit },
        _ => GenerateError::Unfillable,
    })
}

fn nearest_to(
    target: f64,
    settings: &WorldSettings,
    seed: Seed,
    cancel: &Cancel,
) -> Result<World, GenerateError> {
    let miss = |complexity: f64| (complexity / target - 1.0).abs();
    let candidate = |index| {
        let world = fillable(settings, seed.derive("candidate", index), cancel)?;
        let measure = |logic| Complexity::of(&logic).summary(Summary::TopHalf);
        Ok::<_, GenerateError>((Logic::new(&world).map_or(f64::NAN, measure), world))
    };
    let (mut nearest, mut world) = candidate(0)?;
    for index in 1..TRIES_FOR_TARGET * 100 / u64::from(settings.regions.max(100)) {
        if miss(nearest) <= NEAR {
            break;
        }
        let next = candidate(index)?;
        if miss(next.0) < miss(nearest) {
            (nearest, world) = next;
        }
    }
    if miss(nearest) <= NEAR_ENOUGH {
        Ok(world)
    } else {
        Err(GenerateError::OffTarget { target, nearest })
    }
}
