//! Playing a cube. The widget fills the space that it is given, in a cube's tab or at a shrine.

mod hud;
mod input;
mod rules;
mod state;
mod view;

pub use rules::{PLAY_HINT, how_to_play};
pub use state::{Player, PlayerEvent};
