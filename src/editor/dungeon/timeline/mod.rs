//! The timeline that plays and scrubs the steps of a layout, and the layout's graph.

mod bar;
mod moment;
mod scene;
pub mod trace;

pub fn plugin(app: &mut bevy::app::App) {
    app.add_plugins((trace::plugin, bar::plugin, scene::plugin));
}
