//! Tabs, menus, help and the panels' frame.

use bevy_egui::egui::{Event, PointerButton};
use undercroft::Kind;

use super::{Editor, input::button};

#[test]
fn tabs_open_switch_and_close() {
    let mut editor = Editor::start();
    editor.click("New tab");
    editor.click("New cube");
    assert_eq!(
        (editor.tab(), editor.level().kind()),
        ("cube 1".into(), Kind::Cube)
    );
    editor.key("ctrl+shift+n");
    assert_eq!(editor.tab(), "dungeon 2");
    editor.key("ctrl+PageDown");
    assert_eq!(editor.tab(), "dungeon 1");
    editor.click("cube 1");
    assert_eq!(editor.level().kind(), Kind::Cube);
    editor.key("ctrl+w");
    assert_eq!(editor.tab(), "dungeon 2");
    editor.click("Close dungeon 1");
    assert!(!editor.has("dungeon 1"));
    editor.key("ctrl+w");
    assert!(editor.has("No level is open"));
    editor.click("New world");
    assert_eq!(editor.level().kind(), Kind::World);
}

#[test]
fn help_lists_the_keys_of_the_kind_that_is_shown() {
    let mut editor = Editor::start();
    editor.key("F1");
    assert!(editor.has("Save as…") && editor.has("Nudge the selection"));
    editor.key("ctrl+b");
    assert!(editor.has("IN A CUBE") && !editor.has("Nudge the selection"));
    editor.key("Escape");
    assert!(!editor.has("Save as…"));
}

#[test]
fn the_panels_hide_and_give_their_room_to_the_level() {
    let mut editor = Editor::start();
    let beside_panel = editor.rect("Select tool").left();
    editor.click("View");
    editor.click("Hide or show panels");
    assert!(!editor.has("Length") && editor.rect("Select tool").left() < beside_panel - 200.0);
    editor.key("F2");
    assert_eq!(editor.rect("Select tool").left(), beside_panel);
}

#[test]
fn the_edit_menu_offers_only_what_can_be_undone_or_redone() {
    let mut editor = Editor::start();
    let first = editor.level();
    editor.key("n");
    let second = editor.level();
    assert_ne!(second.seed(), first.seed());
    assert_eq!(editor.tab(), "dungeon 1 •");
    editor.click("Edit");
    assert!(!editor.is_enabled("Redo"));
    editor.click("Undo");
    assert_eq!((editor.level(), editor.tab()), (first, "dungeon 1".into()));
    editor.click("Edit");
    assert!(!editor.is_enabled("Undo"));
    editor.click("Redo");
    assert_eq!(editor.level(), second);
}

#[test]
fn a_command_for_one_tab_never_reaches_another() {
    let mut editor = Editor::start();
    let dungeon = editor.level();
    editor.key("ctrl+l");
    editor.key("n");
    editor.click("dungeon 1");
    assert_eq!(editor.level(), dungeon);
}

#[test]
fn clicks_that_begin_and_end_within_one_frame_all_count() {
    let mut editor = Editor::start();
    let points = [("Length", 0.1), ("Spread", 0.9)];
    let points = points.map(|(name, share)| editor.point_in(name, share, 0.5));
    let click = |at| {
        let [down, up] = [true, false].map(|is_down| button(at, PointerButton::Primary, is_down));
        [Event::PointerMoved(at), down, up]
    };
    editor.frame(points.into_iter().flat_map(click));
    (0..2).for_each(|_| editor.settle());
    let layout = editor.dungeon().recipe.unwrap().layout;
    assert!(layout.length < 15.0 && layout.spread > 85.0, "{layout:?}");
}

#[test]
fn a_click_counts_however_long_the_button_seems_to_be_down() {
    let mut editor = Editor::start();
    let at = editor.point_in("New tab", 0.5, 0.5);
    editor.frame([Event::PointerMoved(at)]);
    editor.frame([button(at, PointerButton::Primary, true)]);
    (0..120).for_each(|_| editor.frame([]));
    editor.frame([button(at, PointerButton::Primary, false)]);
    editor.settle();
    assert!(editor.has("New cube"));
}

#[test]
fn a_drag_within_one_frame_takes_the_slider_on_which_it_began_to_where_it_ended() {
    let mut editor = Editor::plain();
    let (from, to) = (
        editor.point_in("Length", 0.5, 0.5),
        editor.point_in("Spread", 0.1, 0.5),
    );
    editor.frame([
        Event::PointerMoved(from),
        button(from, PointerButton::Primary, true),
        Event::PointerMoved(to),
        button(to, PointerButton::Primary, false),
    ]);
    (0..2).for_each(|_| editor.settle());
    let layout = editor.dungeon().recipe.unwrap().layout;
    assert!(layout.length < 15.0 && layout.spread == 50.0, "{layout:?}");
}
