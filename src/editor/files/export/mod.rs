//! Exporting: the dialog, and writing its files off the main thread.

mod dialog;
mod formats;
mod options;
mod preview;
mod writing;

pub use writing::Exporting;

pub fn plugin(app: &mut bevy::app::App) {
    app.add_plugins((dialog::plugin, writing::plugin));
}
