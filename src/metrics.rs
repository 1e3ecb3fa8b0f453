//! The named figures that measure a level.

use std::fmt;

use serde::{Serialize, Serializer};

/// One figure of a report.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Metric {
    /// A whole number.
    Count(u64),
    /// A measure or a share.
    Real(f64),
    /// Yes or no.
    Flag(bool),
    /// The figure does not apply to this level.
    Missing,
}

impl Metric {
    /// The figure as a number, with a flag as 0 or 1.
    pub fn number(self) -> Option<f64> {
        match self {
            Self::Count(count) => Some(count as f64),
            Self::Real(real) => Some(real),
            Self::Flag(flag) => Some(f64::from(u8::from(flag))),
            Self::Missing => None,
        }
    }
}

/// A level's figures by name, in the order in which a report lists them.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Metrics(Vec<(&'static str, Metric)>);

impl Metrics {
    pub(crate) fn push(&mut self, name: &'static str, value: impl Into<Metric>) {
        self.0.push((name, value.into()));
    }

    pub(crate) fn append(&mut self, more: Self) {
        self.0.extend(more.0);
    }

    /// Puts `figures` where the figure called `name` is.
    pub(crate) fn replace(&mut self, name: &str, figures: Self) {
        if let Some(at) = self.0.iter().position(|&(known, _)| known == name) {
            self.0.splice(at..=at, figures.0);
        }
    }

    /// The figure called `name`, which is missing if the level has no such figure.
    pub fn get(&self, name: &str) -> Metric {
        let found = self.iter().find(|&(known, _)| known == name);
        found.map_or(Metric::Missing, |(_, figure)| figure)
    }

    /// The same, as a number.
    pub fn number(&self, name: &str) -> Option<f64> {
        self.get(name).number()
    }

    /// Every figure with its name.
    pub fn iter(&self) -> impl Iterator<Item = (&'static str, Metric)> {
        self.0.iter().copied()
    }
}

impl From<usize> for Metric {
    fn from(count: usize) -> Self {
        Self::Count(count as u64)
    }
}

impl From<u32> for Metric {
    fn from(count: u32) -> Self {
        Self::Count(count.into())
    }
}

impl From<u64> for Metric {
    fn from(count: u64) -> Self {
        Self::Count(count)
    }
}

impl From<f64> for Metric {
    fn from(real: f64) -> Self {
        if real.is_finite() {
            Self::Real(real)
        } else {
            Self::Missing
        }
    }
}

impl From<bool> for Metric {
    fn from(flag: bool) -> Self {
        Self::Flag(flag)
    }
}

impl<T: Into<Self>> From<Option<T>> for Metric {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Missing, Into::into)
    }
}

impl fmt::Display for Metric {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Count(count) => f.pad(&count.to_string()),
            Self::Real(real) => f.pad(&format!("{real:.2}")),
            Self::Flag(flag) => f.pad(if flag { "yes" } else { "no" }),
            Self::Missing => f.pad("-"),
        }
    }
}

impl Serialize for Metric {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match *self {
            Self::Count(count) => serializer.serialize_u64(count),
            Self::Real(real) => serializer.serialize_f64(real),
            Self::Flag(flag) => serializer.serialize_bool(flag),
            Self::Missing => serializer.serialize_none(),
        }
    }
}

impl Serialize for Metrics {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.iter())
    }
}
