//! The controls, report and overlays of the locks.

mod controls;
mod diagram;
mod difficulty;
mod fitness;
mod progression;
mod solution;

pub fn plugin(app: &mut bevy::app::App) {
    app.add_plugins((
        controls::plugin,
        fitness::plugin,
        progression::plugin,
        diagram::plugin,
        solution::plugin,
        difficulty::plugin,
    ));
}
