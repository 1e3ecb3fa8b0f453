//! Item logic: worlds in which items open the way, and shuffles of them that can be finished.
//!
//! It follows Caleb Johnson's *Evaluation of Algorithms for Randomizing Key Item Locations in Game
//! Worlds* (2021), and adds a fill that never fails.
//!
//! ```
//! use undercroft::logic::{FillSettings, World, WorldSettings};
//! use undercroft::{Cancel, Seed};
//!
//! let cancel = Cancel::default();
//! let empty = World::generate(&WorldSettings::sized(25, 10), Seed(1), &cancel)?;
//! let world = empty.fill(&FillSettings::default(), Seed(2), &cancel)?;
//! let spoiler = world.spoiler()?;
//! assert!(spoiler.is_finishable);
//! for spot in spoiler.needed {
//!     println!("go to {}", world[spot].name);
//! }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod check;
pub(crate) mod edit;
mod fewest;
mod fill;
mod find;
mod generator;
mod layout;
mod lint;
pub(crate) mod measure;
mod places;
mod plan_fields;
#[cfg(feature = "editor")]
pub(crate) mod play;
mod proof;
pub(crate) mod search;
mod soft_lock;
mod soundness;
mod spelling;
mod spoiler;
mod surplus;
mod world;

#[cfg(feature = "editor")]
pub(crate) use edit::{WorldEdit, WorldEditError};
pub use fill::{Algorithm, FillError, FillSettings, Filling, Weights};
pub(crate) use find::Hit;
pub use generator::{GenerateError, WorldSettings};
pub(crate) use layout::{Layout, Outline, Row};
#[cfg(feature = "editor")]
pub(crate) use proof::progress_metrics;
pub use search::Logic;
pub use soundness::Unsound;
pub(crate) use spelling::did_you_mean;
pub use spoiler::Spoiler;
pub use world::{Access, Exit, Importance, Item, Location, Region, Spot, World};
pub(crate) use world::{Gate, Origin, Returning};

pub(crate) use crate::foreign::Foreign;
#[cfg(feature = "editor")]
pub(crate) use crate::rule::Expr;
pub use crate::rule::{Rule, RuleError};
