//! Dungeons: their tiles, rooms, doors, keys and objects, and how they are made and proved.

mod anchors;
pub(crate) mod areas;
mod check;
mod cutout;
pub(crate) mod design;
mod dig;
mod door;
#[cfg(feature = "editor")]
pub(crate) mod edit;
mod floors;
mod foreshadowing;
pub(crate) mod furnish;
mod icon;
pub(crate) mod layout;
pub(crate) mod loops;
mod map;
#[cfg(any(feature = "editor", test))]
pub(crate) mod pacing;
mod painting;
pub(crate) mod places;
pub(crate) mod plan;
#[cfg(feature = "bevy")]
pub(crate) mod play;
pub(crate) mod presets;
pub(crate) mod proof;
mod recipe;
pub(crate) mod route;
#[cfg(test)]
pub(crate) mod sketch;
mod soft_lock;
pub(crate) mod survey;
pub(crate) mod templates;
mod terrain;
pub(crate) mod theme;
#[cfg(any(feature = "editor", test))]
pub(crate) mod unlocks;
pub(crate) mod version;
pub(crate) mod walk;

pub(crate) use anchors::ANCHORS_FIELD;
pub(crate) use areas::{AreaId, Areas};
pub(crate) use cutout::WayOut;
pub use door::{Door, Passing};
pub use floors::{Floor, Stair};
pub use icon::Icon;
pub use layout::{Graph, LayoutError, LayoutSettings, Shape, SmallRooms, generate};
pub use map::{Dungeon, Item, Link, Object, Prop, Room, RoomId, Tile};
pub use plan::{Plan, PlanError};
pub use recipe::{FitnessWeights, Recipe, Rerolls};
pub use templates::Templates;
pub use theme::Theme;
