//! What a designer asks of the loot.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use crate::{Method, OutOfRange, limits::within};

/// The settings of a level's objects.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct ScatterSettings {
    /// The kinds of object, which are scattered one after another.
    pub kinds: Vec<ObjectKind>,
    /// The paper's genetic algorithm, or weighted dart throwing.
    pub method: Method,
    /// How the way from one slot to another is measured.
    pub distance: Distance,
}

impl ScatterSettings {
    pub(crate) const KINDS: RangeInclusive<usize> = 0..=64;

    /// Those of `names` that no kind gives an exact count, so that more of them may be added.
    pub(crate) fn uncounted<'a>(&self, names: &'a [String]) -> Vec<&'a str> {
        let is_counted = |name| (self.kinds.iter()).any(|it| it.name == name && it.count.is_some());
        let names = names.iter().map(String::as_str);
        names.filter(|&name| !is_counted(name)).collect()
    }

    /// Refuses any setting that lies outside its range.
    pub fn validate(&self) -> Result<(), OutOfRange> {
        within("the number of kinds", self.kinds.len(), Self::KINDS)?;
        self.kinds.iter().try_for_each(ObjectKind::validate)
    }
}

impl Default for ScatterSettings {
    fn default() -> Self {
        let kind = |name: &str, density, ground, easiest| ObjectKind {
            name: name.to_owned(),
            density,
            ground,
            easiest,
            ..ObjectKind::default()
        };
        Self {
            kinds: vec![
                kind("chest", 0.4, Ground::Rooms, 0.0),
                kind("monster", 1.0, Ground::Rooms, 0.05),
                kind("potion", 0.3, Ground::Anywhere, 0.0),
                kind("trap", 2.5, Ground::Corridors, 0.2),
            ],
            method: Method::default(),
            distance: Distance::default(),
        }
    }
}

/// One kind of object, and where it goes.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct ObjectKind {
    /// What it is, in the designer's words.
    pub name: String,
    /// How many there are. A number is met or refused; `None` follows `density`.
    pub count: Option<u32>,
    /// How many there are to a hundred slots, where no count is given.
    pub density: f64,
    /// Low values push objects to the edges, and high ones pull them to the middle. `None` takes
    /// the value that is most even for their number.
    pub multiplier: Option<f64>,
    /// The tiles that it may lie on.
    pub ground: Ground,
    /// The lowest difficulty, from 0 to 1, at which it appears.
    pub easiest: f32,
    /// The highest difficulty at which it appears.
    pub hardest: f32,
}

impl ObjectKind {
    pub(crate) const DENSITY: RangeInclusive<f64> = 0.0..=100.0;
    pub(crate) const MULTIPLIER: RangeInclusive<f64> = 0.0..=10.0;

    /// Exactly `count` objects called `name`, which may go anywhere.
    pub fn new(name: impl Into<String>, count: u32) -> Self {
        Self {
            name: name.into(),
            count: Some(count),
            ..Self::default()
        }
    }

    fn validate(&self) -> Result<(), OutOfRange> {
        let of = |setting| format!("the {setting} of {:?}", self.name);
        within(&of("density"), self.density, Self::DENSITY)?;
        if let Some(multiplier) = self.multiplier {
            within(&of("multiplier"), multiplier, Self::MULTIPLIER)?;
        }
        within(&of("lowest difficulty"), self.easiest, 0.0..=1.0)?;
        within(&of("highest difficulty"), self.hardest, self.easiest..=1.0)
    }
}

impl Default for ObjectKind {
    fn default() -> Self {
        Self {
            name: "object".to_owned(),
            count: None,
            density: 0.5,
            multiplier: None,
            ground: Ground::default(),
            easiest: 0.0,
            hardest: 1.0,
        }
    }
}

/// The tiles that a kind of object may lie on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, clap::ValueEnum)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Ground {
    /// Rooms and corridors.
    #[default]
    Anywhere,
    /// Room floor only.
    Rooms,
    /// Corridors only.
    Corridors,
}

/// How the way from one slot to another is measured.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, clap::ValueEnum)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Distance {
    /// In steps, round the walls.
    #[default]
    Walking,
    /// In a straight line, through the walls.
    Straight,
}
