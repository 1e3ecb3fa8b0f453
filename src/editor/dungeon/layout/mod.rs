//! The controls and the report of the layout.

mod controls;
mod findings;
mod report;

pub use controls::floors_and_corridors;

pub fn plugin(app: &mut bevy::app::App) {
    app.add_plugins((controls::plugin, findings::plugin, report::plugin));
}
