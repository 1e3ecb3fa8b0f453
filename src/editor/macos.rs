//! Leaving Cmd+Q to the editor, which asks about unsaved work.
//!
//! winit gives every program a menu whose Quit takes that key and ends the process at once, and
//! Bevy has no setting against it. With the item gone, the key reaches the window like any other.

use bevy::{ecs::system::NonSendMarker, prelude::*};
use objc2::{MainThreadMarker, sel};
use objc2_app_kit::NSApplication;

pub fn plugin(app: &mut App) {
    // winit makes its menu before the first frame. The marker asks for the main thread.
    app.add_systems(Startup, |_: NonSendMarker| _ = remove_quit_item());
}

fn remove_quit_item() -> Option<()> {
    let bar = NSApplication::sharedApplication(MainThreadMarker::new()?).mainMenu()?;
    let menu = bar.itemAtIndex(0)?.submenu()?;
    let mut items = (0..menu.numberOfItems()).filter_map(|index| menu.itemAtIndex(index));
    let quit = items.find(|item| item.action() == Some(sel!(terminate:)))?;
    menu.removeItem(&quit);
    Some(())
}
