//! Choosing among many levels.

pub(super) fn plugin(_app: &mut bevy::prelude::App) {}
