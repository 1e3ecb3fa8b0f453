//! Everything but the seed that decides what a generated cube is like.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use crate::{Method, OutOfRange, limits::within};

/// What kind of cube to generate.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct CubeSettings {
    /// From 1 to 10. Difficulty `d` means `d` soldiers and `17 - d` karma.
    pub difficulty: u32,
    /// The exact par to reach, in place of the difficulty's band.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub par: Option<u32>,
    /// Which generator to run.
    pub method: Method,
}

impl CubeSettings {
    pub(crate) const DIFFICULTY: RangeInclusive<u32> = 1..=10;
    pub(crate) const PAR: RangeInclusive<u32> = 1..=24;

    /// The default settings, at `difficulty`.
    pub fn at_difficulty(difficulty: u32) -> Self {
        Self {
            difficulty,
            par: None,
            method: Method::Best,
        }
    }

    /// Settings that ask for exactly `par`, at the difficulty that suits it.
    pub fn at_par(par: u32) -> Self {
        let suits = |&difficulty: &u32| par <= *Self::at_difficulty(difficulty).band().end();
        let difficulty = Self::DIFFICULTY.into_iter().find(suits);
        Self {
            par: Some(par),
            ..Self::at_difficulty(difficulty.unwrap_or(*Self::DIFFICULTY.end()))
        }
    }

    /// Refuses any setting that lies outside its range.
    pub fn validate(&self) -> Result<(), OutOfRange> {
        within("difficulty", self.difficulty, Self::DIFFICULTY)?;
        self.par.map_or(Ok(()), |par| within("par", par, Self::PAR))
    }

    pub(crate) fn soldiers(&self) -> u32 {
        self.difficulty
    }

    pub(crate) fn karma(&self) -> u32 {
        17 - self.difficulty
    }

    /// The pars that [`Method::Best`] accepts.
    pub(crate) fn band(&self) -> RangeInclusive<u32> {
        match (self.par, self.difficulty) {
            (Some(par), _) => par..=par,
            (None, 9) => 11..=12,
            (None, 10) => 13..=14,
            (None, difficulty) => difficulty + 1..=difficulty + 2,
        }
    }

    /// How far `par` lies outside the band.
    pub(super) fn miss(&self, par: u32) -> u32 {
        let (least, most) = self.band().into_inner();
        par.abs_diff(par.clamp(least, most))
    }
}

impl Default for CubeSettings {
    fn default() -> Self {
        Self::at_difficulty(5)
    }
}
