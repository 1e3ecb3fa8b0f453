//! The panels, overlays and tools of a dungeon: a map that rebuilds as its settings move.

pub mod analysis;
pub mod canvas;
mod design;
mod floors;
mod generator;
mod hover;
mod layout;
mod locks;
mod logic;
mod loot;
pub mod map;
mod overlays;
mod page;
mod picture;
pub mod planned;
mod playtest;
mod prelude;
mod problems;
mod reroll;
mod settings;
mod shown;
mod shrine;
mod soft_lock;
pub mod templates;
pub mod themes;
pub mod tileset;
mod timeline;
mod tools;
mod view3d;
mod view_buttons;

pub fn plugin(app: &mut bevy::app::App) {
    app.add_plugins((settings::plugin, shown::plugin, shrine::plugin))
        .add_plugins((canvas::plugin, map::plugin, hover::plugin))
        .add_plugins((
            view3d::plugin,
            view_buttons::plugin,
            overlays::plugin,
            floors::plugin,
            timeline::plugin,
        ))
        // The side panels, from the top down.
        .add_plugins((tools::plugin, generator::plugin, page::plugin))
        .add_plugins((soft_lock::plugin, problems::plugin, themes::plugin))
        .add_plugins((
            tileset::plugin,
            templates::plugin,
            design::plugin,
            locks::plugin,
            layout::plugin,
            loot::plugin,
            logic::plugin,
        ))
        .add_plugins((planned::plugin, reroll::plugin, playtest::plugin));
}
