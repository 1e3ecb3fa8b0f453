//! The editor's world.
