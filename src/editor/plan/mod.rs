//! A world drawn as a plan, beside the dungeon that follows it.

mod building;
mod corridors;
mod follow;
mod map;
mod opening;
mod room;
mod settings;
mod side;
mod way;

pub fn plugin(app: &mut bevy::app::App) {
    app.add_plugins((follow::plugin, side::plugin, opening::plugin))
        .add_plugins((room::plugin, way::plugin, settings::plugin));
}
