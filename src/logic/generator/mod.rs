//! The world generator.

mod settings;

pub use settings::WorldSettings;
