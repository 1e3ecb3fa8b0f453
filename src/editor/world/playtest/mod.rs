//! Playing the world by hand, with a notice once it can no longer be won, and hints.

mod journal;
pub mod state;
mod surroundings;

use bevy::prelude::App;

pub fn plugin(app: &mut App) {
    app.add_plugins((state::plugin, journal::plugin, surroundings::plugin));
}
