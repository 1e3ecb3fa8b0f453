//! The controls, report and overlays of the locks.

mod controls;
mod diagram;
mod difficulty;
mod fitness;
mod progression;
mod solution;
mod wings;

pub fn plugin(app: &mut bevy::app::App) {
    app.add_plugins((
        controls::plugin,
        progression::plugin,
        diagram::plugin,
        difficulty::plugin,
        solution::plugin,
        fitness::plugin,
    ));
}
