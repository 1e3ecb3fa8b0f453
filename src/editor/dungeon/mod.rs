//! The panels, overlays and tools of a dungeon: a map that rebuilds as its settings move.

mod analysis;
mod canvas;
mod design;
mod floors;
mod generator;
mod hover;
mod layout;
mod locks;
mod logic;
mod loot;
mod map;
mod overlays;
mod page;
mod picture;
mod playtest;
mod prelude;
mod problems;
mod reroll;
mod settings;
mod shown;
mod shrine;
mod soft_lock;
mod themes;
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
            design::plugin,
            locks::plugin,
            layout::plugin,
            loot::plugin,
            logic::plugin,
        ))
        .add_plugins((reroll::plugin, playtest::plugin));
}
