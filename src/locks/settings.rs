//! What a designer asks of the locks.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use crate::{Method, OutOfRange, defaults::is_default, limits::within};

/// The settings of a lock-and-key puzzle.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct LockSettings {
    /// How many keys there are; 0 means no locks. A number is met or refused. `None` is a fifth
    /// of the main rooms less one, from 1 to 9, or as many of those as fit. An adventure's
    /// default follows the number of all its rooms.
    pub keys: Option<u32>,
    /// How many times the route should enter its busiest main room.
    pub nonlinearity: u32,
    /// The paper's genetic algorithm, or annealing.
    pub method: Method,
    /// How many puzzles each generation tries.
    pub population: u32,
    /// How many generations the search lasts.
    pub generations: u32,
    /// The chance that two parents are crossed, in the genetic algorithm.
    pub crossover: f64,
    /// The chance that a child is mutated, in the genetic algorithm.
    pub mutation: f64,
    /// The kind of puzzle that a dungeon gets. A bare [`Graph`](super::Graph) always gets keys.
    #[serde(skip_serializing_if = "is_default")]
    pub puzzle: PuzzleKind,
    /// What an adventure adds to the keys.
    #[serde(skip_serializing_if = "is_default")]
    pub adventure: AdventureSettings,
}

/// The kind of puzzle that a dungeon gets.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, clap::ValueEnum)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum PuzzleKind {
    /// Each key opens every door into its part of the level.
    #[default]
    Keys,
    /// One door to a key, with small keys, shortcuts, drops, levers and secrets.
    Adventure,
}

impl PuzzleKind {
    /// How many keys a level gets when no number is asked for.
    pub(crate) fn default_keys(self, main_rooms: usize, rooms: usize) -> u32 {
        let keys = match self {
            Self::Keys => (main_rooms / 5).saturating_sub(1),
            Self::Adventure => (rooms / 4).isqrt(),
        };
        keys.clamp(1, 9) as u32
    }
}

/// What an adventure adds to the keys.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct AdventureSettings {
    /// How many small keys there are. A number is met or refused; `None` follows the level's size.
    pub small_keys: Option<u32>,
    /// A percentage that raises the number of doors barred from the far side.
    pub shortcuts: f64,
    /// A percentage that raises the number of secret doors.
    pub secrets: f64,
}

impl Default for AdventureSettings {
    fn default() -> Self {
        Self {
            small_keys: None,
            shortcuts: 50.0,
            secrets: 50.0,
        }
    }
}

impl AdventureSettings {
    pub(crate) const SMALL_KEYS: RangeInclusive<u32> = 0..=99;
    pub(crate) const PERCENT: RangeInclusive<f64> = 0.0..=100.0;

    fn validate(&self) -> Result<(), OutOfRange> {
        let small_keys = self.small_keys.unwrap_or(0);
        within("small keys", small_keys, Self::SMALL_KEYS)?;
        within("shortcuts", self.shortcuts, Self::PERCENT)?;
        within("secrets", self.secrets, Self::PERCENT)
    }
}

impl LockSettings {
    /// No level holds more keys than this.
    pub(crate) const MOST_KEYS: u32 = 99;
    pub(crate) const NONLINEARITY: RangeInclusive<u32> = 1..=20;
    pub(crate) const POPULATION: RangeInclusive<u32> = 2..=1000;
    pub(crate) const GENERATIONS: RangeInclusive<u32> = 1..=1000;
    pub(crate) const CHANCE: RangeInclusive<f64> = 0.0..=1.0;

    /// Refuses any setting that lies outside its range.
    pub fn validate(&self) -> Result<(), OutOfRange> {
        within("nonlinearity", self.nonlinearity, Self::NONLINEARITY)?;
        within("population", self.population, Self::POPULATION)?;
        within("generations", self.generations, Self::GENERATIONS)?;
        within("crossover", self.crossover, Self::CHANCE)?;
        within("mutation", self.mutation, Self::CHANCE)?;
        self.adventure.validate()
    }
}

impl Default for LockSettings {
    fn default() -> Self {
        Self {
            keys: None,
            nonlinearity: 3,
            method: Method::default(),
            population: 100,
            generations: 100,
            crossover: 0.9,
            mutation: 0.1,
            puzzle: PuzzleKind::default(),
            adventure: AdventureSettings::default(),
        }
    }
}
