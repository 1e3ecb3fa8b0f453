//! The dungeon in 3D, with the meshes that games get: to orbit while editing, and to playtest.

mod overview;
mod scene;
mod stack;
mod switch;
mod walk;

pub fn plugin(app: &mut bevy::app::App) {
    app.add_plugins((
        scene::plugin,
        switch::plugin,
        overview::plugin,
        walk::plugin,
    ));
}
