//! A world of 300 regions and 2,000 locations: its outline, folding, search and long lists.

use bevy_egui::egui::Event;

use super::*;
use crate::logic::large::{large_world, shop_name};

fn large() -> Editor {
    let mut editor = Editor::with(&Level::World(large_world()));
    // The cards move when the spheres come.
    editor.finish_jobs();
    editor.settle();
    editor
}

/// Waits until `name` has been scrolled wholly between the side panels.
#[track_caller]
fn assert_in_sight(editor: &mut Editor, name: &str) {
    (0..10).for_each(|_| editor.frame([]));
    let (rect, left, right) = (
        editor.rect(name),
        editor.rect("Graph"),
        editor.rect("Show the dungeon"),
    );
    assert!(
        rect.left() > left.left() - 20.0 && rect.right() < right.right() + 90.0,
        "{name} is at {rect}"
    );
}

fn find(editor: &mut Editor, text: &str) {
    editor.key("/");
    editor.frame([Event::Text(text.to_owned())]);
    editor.settle();
}

#[test]
fn it_opens_as_an_outline_whose_branches_fold_and_whose_locations_can_be_listed() {
    let (mut editor, shop) = (large(), format!("Region {}", shop_name(0)));
    assert!(editor.has(&shop) && editor.has("Region Stage 2 of the road"));
    editor.click("Fold Market");
    assert!(!editor.has(&shop) && editor.has("Region Market"));
    editor.click("Unfold");
    assert!(editor.has(&shop) && !editor.has("Location Well"));
    editor.click("List Town");
    assert_eq!(editor.value("Location Well").unwrap(), "Lantern");
    editor.click("Location Well");
    assert_eq!(editor.value("Location's name").unwrap(), "Well");
    editor.click("Fold");
    assert!(editor.has("Region Stage 1 of the road") && !editor.has("Location Well"));
    assert!(!editor.has("Region Stage 2 of the road"));
    assert!(world(&editor) == large_world());
}

#[test]
fn a_search_shows_what_it_finds_and_goes_to_it_through_a_fold() {
    let mut editor = large();
    editor.click("Fold Town");
    find(&mut editor, "CURIOSITIES 177");
    let shop = format!("Region {}", shop_name(177));
    assert!(editor.has("REGIONS (1)") && editor.has(&shop) && !editor.has("Region Museum"));
    assert_eq!(editor.value("Region Market").unwrap(), "dark");
    editor.key("Enter");
    assert_eq!(editor.value("Region's name").unwrap(), shop_name(177));
    editor.key("Escape");
    assert!(editor.has("Spoiler") && editor.has(&format!("Region {}", shop_name(176))));
    assert_in_sight(&mut editor, &shop);
}

#[test]
fn long_lists_draw_only_the_rows_in_sight_and_scroll_to_what_is_chosen() {
    let mut editor = large();
    find(&mut editor, "coin");
    assert!(editor.has("ITEMS (700)") && editor.has("Case 0") && !editor.has("Case 699"));
    editor.key("shift+Enter");
    assert_in_sight(&mut editor, "Location Case 699");
    assert_eq!(editor.value("Location's name").unwrap(), "Case 699");
    assert!(editor.has("Case 698") && !editor.has("Case 0"));
    assert!(editor.rect("Location's name").bottom() < 1400.0);
}

#[test]
fn stepping_through_the_spheres_follows_them_and_lists_each_in_the_spoiler() {
    let mut editor = large();
    editor.click("Spoiler");
    assert!(editor.has("Pass ×90, Goal"));
    editor.click("Next sphere");
    (0..9).for_each(|_| editor.key("Right"));
    assert!(editor.shows("9 of 9, 51 new locations: Pass ×10, Goal"));
    assert!(editor.has("Sphere 9 (51)") && editor.has("Bush 91.0") && !editor.has("Gate 1"));
    let last = "Region Stage 100 of the road";
    assert_in_sight(&mut editor, last);
    assert_eq!(editor.value(last).unwrap(), "lit");
    editor.key("Left");
    assert_eq!(editor.value(last).unwrap(), "dark");
}

#[test]
fn a_small_world_can_be_an_outline_which_is_edited_and_played_as_the_graph_is() {
    let mut editor = lighthouse();
    editor.click("Outline");
    let rule = editor.point_in("Region Wreck", 0.3, 0.8);
    editor.click_at(rule);
    assert_eq!(editor.value("Rule").unwrap(), "Oar");
    let before = world(&editor).regions.len();
    editor.click("+ Region");
    assert!(world(&editor).regions.len() == before + 1 && editor.has("Rules"));
    find(&mut editor, "oar");
    editor.key("Tab");
    editor.click("Playtest");
    assert!(!editor.has("Location Stall"), "a search gives an item away");
    editor.click("Region Market");
    assert_eq!(editor.value("Here").unwrap(), "Market");
}

#[test]
fn a_search_of_the_graph_darkens_all_else_and_frames_what_it_finds() {
    let mut editor = large();
    editor.click("Graph");
    assert!(!editor.has("Region Museum"));
    find(&mut editor, "museum");
    assert_eq!(editor.value("Region Museum").unwrap(), "lit");
    assert!(editor.shows(": dark"));
}
