//! Opening, saving and exporting, and never losing work while doing so.

mod autosave;
mod chooser;
mod export;
pub mod folders;
pub mod open;
pub mod preferences;
mod recovery;
pub mod request;
pub mod samples;
mod saving;
pub mod tab;

pub fn plugin(app: &mut bevy::app::App) {
    app.add_plugins((
        open::plugin,
        autosave::plugin,
        chooser::plugin,
        export::plugin,
    ))
    .add_plugins((preferences::plugin, recovery::plugin, saving::plugin));
}
