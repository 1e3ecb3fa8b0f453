//! The tools that change a dungeon by hand, in the order of the toolbar.

mod brushes;
mod doors;
mod growth;
mod input;
mod inspector;
mod key_names;
mod keys;
mod marks;
mod rooms;
mod select;
mod selection;
mod stairs;
mod things;
mod toolbar;
mod toolbox;

pub fn plugin(app: &mut bevy::app::App) {
    app.add_plugins((
        toolbar::plugin,
        select::plugin,
        rooms::plugin,
        brushes::plugin,
        doors::plugin,
        keys::plugin,
        stairs::plugin,
        things::plugin,
        selection::plugin,
        growth::plugin,
        inspector::plugin,
    ));
}
