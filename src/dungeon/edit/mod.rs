//! Changing a dungeon by hand.
