//! Walking the dungeon under fog of war.

mod advice;
mod ending;
mod hud;
mod message;
mod minimap;
mod picture;
pub mod run;
mod scene;
mod shrine;
pub mod state;
mod steering;

pub fn plugin(app: &mut bevy::app::App) {
    app.add_plugins((
        state::plugin,
        picture::plugin,
        minimap::plugin,
        ending::plugin,
        hud::plugin,
        shrine::plugin,
    ));
}
