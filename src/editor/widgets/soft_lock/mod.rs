//! A soft lock of a dungeon or a world: its story, its replay on the map, and its cure.

mod card;
mod trail;

pub use card::SoftLockView;
