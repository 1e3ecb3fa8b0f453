//! Making a cube from settings and a seed.

mod aimed;
mod backward;
mod effort;
mod error;
mod obstacle;
mod snapshot;

pub use error::CubeError;
#[cfg(feature = "editor")]
pub(crate) use snapshot::Change;
pub(crate) use snapshot::Snapshot;

use self::effort::Effort;
use super::{Cube, CubeSettings, Game};
use crate::{Cancel, Method, Seed};

impl Cube {
    /// Generates a cube, with its proved par and a solution that has been replayed.
    pub fn generate(settings: &CubeSettings, seed: Seed) -> Result<Self, CubeError> {
        Self::generate_with(settings, seed, &Cancel::default(), |_| {})
    }

    pub(crate) fn generate_with(
        settings: &CubeSettings,
        seed: Seed,
        cancel: &Cancel,
        observe: impl FnMut(Snapshot),
    ) -> Result<Self, CubeError> {
        settings.validate()?;
        let mut effort = Effort {
            left: Effort::TOTAL,
            nearest: None,
            settings,
            cancel,
        };
        // Each difficulty has a stream of its own, or one seed's ten cubes would be alike.
        let mut rng = seed
            .derive("cube", settings.difficulty.into())
            .stream("cube");
        let mut cube = match settings.method {
            Method::Best => aimed::generate(&mut rng, &mut effort, observe)?,
            Method::Paper => backward::generate(&mut rng, &mut effort, observe)?,
        };
        (cube.seed, cube.settings) = (Some(seed), Some(*settings));
        Game::new(&cube)
            .replay(cube.solution.as_deref().unwrap_or_default())
            .expect("the solver's moves win");
        Ok(cube)
    }
}
