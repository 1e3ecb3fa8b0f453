//! A logic world: a graph of regions, tinted by sphere, that is edited in place.

mod analysis;
mod bans;
mod compare;
pub mod controls;
mod edges;
pub mod edits;
mod exit;
pub mod fields;
pub mod figures;
mod found;
mod graph;
mod inspector;
mod items;
mod manual;
mod moment;
mod playtest;
mod pointer;
mod proof;
mod report;
mod rows;
mod search;
pub mod selection;
mod settings;
mod shown;
mod spoiler;
mod timeline;
mod toolbar;
mod view;

use bevy::prelude::App;

pub fn plugin(app: &mut App) {
    app.add_plugins((settings::plugin, shown::plugin, selection::plugin))
        .add_plugins((controls::plugin, items::plugin, inspector::plugin))
        .add_plugins((toolbar::plugin, timeline::plugin))
        .add_plugins((view::plugin, graph::plugin))
        .add_plugins((
            report::plugin,
            manual::plugin,
            search::plugin,
            spoiler::plugin,
            compare::plugin,
        ))
        .add_plugins((pointer::plugin, playtest::plugin));
}
