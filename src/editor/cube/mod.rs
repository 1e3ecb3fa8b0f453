//! The panels of a cube: a small garden to paint, play and watch.

mod activity;
mod animation;
mod controls;
mod frames;
pub mod garden;
pub mod keys;
mod net;
mod paint;
pub mod player;
mod playtest;
mod proof;
mod report;
mod series;
mod settings;
mod tile;
mod viewport;
mod watch;

pub fn plugin(app: &mut bevy::app::App) {
    app.add_plugins((garden::plugin, settings::plugin, activity::plugin))
        .add_plugins((proof::plugin, controls::plugin, report::plugin))
        .add_plugins((
            paint::plugin,
            playtest::plugin,
            watch::plugin,
            series::plugin,
        ));
}
