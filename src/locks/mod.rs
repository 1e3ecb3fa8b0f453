//! Locks and keys.

mod settings;

pub use settings::LockSettings;

/// The fitness of one generation of a search. Lower is better.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Generation {
    /// The best so far.
    pub best: f64,
    pub mean: f64,
}
