//! What decides how a world is filled.

use std::{fmt, ops::RangeInclusive};

use serde::{Deserialize, Serialize};

use crate::{OutOfRange, limits::within};

/// A way to place the key items. The other items always go at random.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, clap::ValueEnum)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Algorithm {
    /// Anywhere at all. It seldom gives a world that can be finished.
    Random,
    /// Each key within reach of those placed before it. Keys come early.
    Forward,
    /// Each key within reach of those still to be placed. Keys spread evenly.
    Assumed,
    /// As evenly as assumed, but it gives a finishable world or says why there is none.
    #[default]
    Safe,
}

impl Algorithm {
    pub(crate) const ALL: [Self; 4] = [Self::Random, Self::Forward, Self::Assumed, Self::Safe];
}

impl fmt::Display for Algorithm {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Random => "random",
            Self::Forward => "forward",
            Self::Assumed => "assumed",
            Self::Safe => "safe",
        })
    }
}

/// How to fill a world.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct FillSettings {
    /// What places the keys.
    pub algorithm: Algorithm,
    /// Whether an algorithm that can fail tries again until it does not.
    pub retry: bool,
    /// Whether a finishable filling is then rearranged toward a higher score.
    pub improve: bool,
    /// The score that `improve` raises. By default it is the interestingness.
    pub weights: Weights,
}

impl FillSettings {
    /// Whether every filling that they give can be finished.
    pub(crate) fn is_sure(&self) -> bool {
        self.algorithm == Algorithm::Safe || self.retry || self.improve
    }
}

impl From<Algorithm> for FillSettings {
    fn from(algorithm: Algorithm) -> Self {
        Self {
            algorithm,
            ..Self::default()
        }
    }
}

/// How much a designer values each part of interestingness. A negative weight seeks the opposite.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Weights {
    /// Low bias.
    pub bias: f64,
    /// High fun.
    pub fun: f64,
    /// High challenge.
    pub challenge: f64,
    /// High satisfyingness.
    pub satisfyingness: f64,
    /// Low boredom.
    pub boredom: f64,
}

impl Weights {
    pub(crate) const RANGE: RangeInclusive<f64> = -5.0..=5.0;
    pub(crate) const NAMES: [&str; 5] = ["bias", "fun", "challenge", "satisfyingness", "boredom"];

    /// The weights, in the order of [`Self::NAMES`].
    pub(crate) fn each_mut(&mut self) -> [&mut f64; 5] {
        [
            &mut self.bias,
            &mut self.fun,
            &mut self.challenge,
            &mut self.satisfyingness,
            &mut self.boredom,
        ]
    }

    pub(crate) fn as_array(mut self) -> [f64; 5] {
        self.each_mut().map(|weight| *weight)
    }

    pub(crate) fn validate(self) -> Result<(), OutOfRange> {
        let check = |weight| within("a weight", weight, Self::RANGE);
        self.as_array().into_iter().try_for_each(check)
    }
}

impl Default for Weights {
    fn default() -> Self {
        Self {
            bias: 1.0,
            fun: 1.0,
            challenge: 1.0,
            satisfyingness: 1.0,
            boredom: 1.0,
        }
    }
}
