//! Opening, saving and exporting, and never losing work while doing so.

mod autosave;
mod changed_on_disk;
pub mod chooser;
mod closing;
pub mod export;
pub mod folders;
pub mod manual;
pub mod open;
pub mod preferences;
mod presets;
pub mod recovery;
pub mod request;
pub mod samples;
mod saving;
pub mod tab;

pub fn plugin(app: &mut bevy::app::App) {
    app.add_plugins((chooser::plugin, preferences::plugin))
        .add_plugins((open::plugin, manual::plugin, saving::plugin, export::plugin))
        .add_plugins((closing::plugin, changed_on_disk::plugin))
        .add_plugins((autosave::plugin, recovery::plugin, presets::plugin));
}
