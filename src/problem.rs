//! What a check finds wrong with a level, and where.

use std::fmt;

use crate::Pos;

/// How much a [`Problem`] matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Severity {
    /// The level is unsound or cannot be finished.
    Fault,
    /// The level can be finished, but this is unlikely to be meant.
    Warning,
}

/// Where a [`Problem`] lies.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Place {
    /// A tile of a dungeon, or of a cube's unfolded net.
    Tile(Pos),
    /// A region of a logic world, by name.
    Region(String),
}

/// One finding of a check.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Problem {
    /// Whether it makes the level unsound.
    pub severity: Severity,
    /// What is wrong and where, as a clause: "key B at (4, 9) lies behind its own door".
    pub message: String,
    /// The place to look at, if there is one.
    pub place: Option<Place>,
    /// For a soft lock, where the player stands at the start and after each move into it.
    pub way: Vec<Place>,
}

impl Problem {
    /// A check lists no more problems of one kind than this.
    pub(crate) const MAX_LISTED: usize = 50;

    pub(crate) fn fault(message: impl Into<String>) -> Self {
        Self {
            severity: Severity::Fault,
            message: message.into(),
            place: None,
            way: Vec::new(),
        }
    }

    pub(crate) fn warning(message: impl Into<String>) -> Self {
        Self {
            severity: Severity::Warning,
            ..Self::fault(message)
        }
    }

    pub(crate) fn at(self, place: impl Into<Place>) -> Self {
        Self {
            place: Some(place.into()),
            ..self
        }
    }

    /// Whether it makes the level unsound.
    pub fn is_fault(&self) -> bool {
        self.severity == Severity::Fault
    }
}

impl From<Pos> for Place {
    fn from(pos: Pos) -> Self {
        Self::Tile(pos)
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.severity {
            Severity::Fault => write!(f, "fault: {}", self.message),
            Severity::Warning => write!(f, "warning: {}", self.message),
        }
    }
}
