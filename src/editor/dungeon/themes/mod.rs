//! Choosing a theme, and working on one in a file of its own.

mod file;
pub mod picker;

pub fn plugin(app: &mut bevy::app::App) {
    app.add_plugins((picker::plugin, file::plugin));
}
