//! Dungeons: their tiles, rooms, doors, keys and objects, and how they are made and proved.

mod icon;
pub(crate) mod layout;
mod map;
mod recipe;

pub use icon::Icon;
pub use layout::LayoutSettings;
pub use map::{Door, Dungeon, Item, Link, Object, Room, RoomId, Tile};
pub use recipe::{FitnessWeights, Recipe, Rerolls};
