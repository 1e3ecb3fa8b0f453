//! Showing a dungeon in the designer's own tileset.

mod file;
mod panel;
mod swatches;

pub use file::OwnTileset;

pub fn plugin(app: &mut bevy::app::App) {
    app.add_plugins((file::plugin, panel::plugin));
}
