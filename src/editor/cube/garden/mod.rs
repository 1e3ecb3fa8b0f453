//! The lit 3D cube. A panel describes a [`Scene`] and shows it in the [`Garden`], whose plugin
//! turns it into entities.

mod cells;
mod entities;
mod models;
mod pieces;
mod scene;

pub use cells::centre;
pub use entities::{Garden, plugin};
pub use models::{Ground, Tint};
pub use scene::{Motion, Scene};

pub use crate::editor::scene3d::orbit::{Lens, Orbit};
