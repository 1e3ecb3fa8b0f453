//! Scattering objects.

mod settings;

pub use settings::{Distance, Ground, ObjectKind, ScatterSettings};
