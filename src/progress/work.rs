//! The limit of a search, counted in work so that an answer is the same on every machine.

/// What is left of a search's allowance. One unit is about one look at one way.
#[derive(Clone, Debug)]
pub(crate) struct Work(u64);

/// A search reached its limit, so its answer is unknown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct TooMuchWork;

impl Work {
    /// For a verdict.
    pub const FULL: u64 = 300_000_000;
    /// For what a designer waits on, and what has a fallback: routes, hints and cures.
    pub const BRIEF: u64 = 10_000_000;

    pub fn full() -> Self {
        Self(Self::FULL)
    }

    pub fn brief() -> Self {
        Self(Self::BRIEF)
    }

    /// For the fewest moves, whose search keeps far more in memory for its work.
    pub fn for_moves() -> Self {
        Self(Self::FULL / 2)
    }

    /// For a search whose answer is not wanted.
    pub fn none() -> Self {
        Self(0)
    }

    pub fn of(units: u64) -> Self {
        Self(units)
    }

    pub fn left(&self) -> u64 {
        self.0
    }

    pub fn spend(&mut self, units: u64) -> Result<(), TooMuchWork> {
        let left = self.0.checked_sub(units);
        self.0 = left.unwrap_or(0);
        left.map(drop).ok_or(TooMuchWork)
    }
}
