//! The controls, report and overlays of the loot.

mod heat_map;
mod kinds;
mod multipliers;
mod tour;
mod trial;

pub fn plugin(app: &mut bevy::app::App) {
    app.add_plugins((
        kinds::plugin,
        tour::plugin,
        heat_map::plugin,
        multipliers::plugin,
    ));
}
