//! Choosing among many levels.
