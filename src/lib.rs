//! Dungeons, locks, loot, cube puzzles and item logic, generated from a seed and proved finishable.

pub mod cube;
pub mod dungeon;
pub mod formats;
#[cfg(feature = "bevy")]
pub mod game;
pub mod locks;
pub mod logic;
pub mod scatter;
pub mod wang;

mod art;
mod cancel;
mod cli;
mod defaults;
#[cfg(feature = "editor")]
mod editor;
mod foreign;
mod grid;
mod ids;
mod level;
mod limits;
mod method;
mod metrics;
mod platform;
mod problem;
mod progress;
mod rule;
mod seed;
mod spelling;
mod springs;
mod study;
mod wording;

pub use cancel::{Cancel, Cancelled};
#[doc(hidden)]
pub use cli::run;
#[cfg(feature = "editor")]
#[doc(hidden)]
pub use editor::HeadlessEditor;
pub use grid::{Direction, Grid, Pos, Rect};
pub use level::{Kind, Level, pipeline::GenerateError};
pub use limits::OutOfRange;
pub use method::Method;
pub use metrics::{Metric, Metrics};
pub use problem::{Place, Problem, Severity};
pub use seed::Seed;
