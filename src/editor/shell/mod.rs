//! The window's frame: menus and tabs above, the status line below, and the panes between.

mod help;
mod layout;
mod menu;
mod status_line;
mod tabs;

pub fn plugin(app: &mut bevy::app::App) {
    app.add_plugins((
        layout::plugin,
        menu::plugin,
        tabs::plugin,
        status_line::plugin,
        help::plugin,
    ));
}
