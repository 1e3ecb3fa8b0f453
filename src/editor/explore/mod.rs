//! The Explore window, for choosing among many levels instead of rolling one after another.

mod batch;
mod cards;
mod chart;
mod gallery;
mod page;
mod range;
mod sweep;
mod target;
mod thumbnails;
mod window;

pub fn plugin(app: &mut bevy::app::App) {
    app.add_plugins((batch::plugin, window::plugin))
        .add_plugins((
            gallery::plugin,
            range::plugin,
            sweep::plugin,
            target::plugin,
        ));
}
