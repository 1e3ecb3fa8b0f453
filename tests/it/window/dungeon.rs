//! The editor's dungeon.
