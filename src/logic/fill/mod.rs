//! Placing items.

mod settings;

pub use settings::{Algorithm, FillSettings, Weights};
