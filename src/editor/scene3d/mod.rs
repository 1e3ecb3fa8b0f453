//! What the cube and the 3D dungeon share: a camera that orbits, and a picture that egui shows.

pub mod orbit;
pub mod quality;
pub mod viewport;

pub fn plugin(app: &mut bevy::app::App) {
    app.add_plugins((quality::plugin, viewport::plugin));
}
