//! Editing a world's regions, exits, rules and items by hand.

use bevy_egui::egui::{Event, Modifiers, vec2};

use super::*;

/// Where the exits of the region called `name` lead.
fn exits(editor: &Editor, name: &str) -> Vec<String> {
    let region = world(editor).regions.into_iter().find(|it| it.name == name);
    region.unwrap().exits.into_iter().map(|it| it.to).collect()
}

#[test]
fn a_region_is_added_renamed_and_removed_and_each_is_undone() {
    let mut editor = two_keys();
    let first = world(&editor);
    editor.click("Region closet");
    editor.click("+ Region");
    editor.click("Region's name");
    editor.enter("attic");
    assert_eq!(exits(&editor, "attic"), ["closet"]);
    assert_eq!(exits(&editor, "closet"), ["hall", "attic"]);
    editor.key("Delete");
    assert_eq!(exits(&editor, "closet"), ["hall"]);
    editor.key("ctrl+z");
    assert!(editor.has("Region attic"));
    editor.key("ctrl+z");
    editor.key("ctrl+z");
    assert!(world(&editor) == first);
}

#[test]
fn a_drag_swaps_two_regions_and_with_shift_joins_them() {
    let mut editor = two_keys();
    editor.settle();
    let places = |editor: &mut Editor| {
        ["Region closet", "Region vault"].map(|it| editor.point_in(it, 0.5, 0.2))
    };
    let [closet, vault] = places(&mut editor);
    editor.drag(closet, vault);
    assert_eq!(places(&mut editor), [vault, closet]);
    editor.frame([Event::ModifiersChanged(Modifiers::SHIFT)]);
    editor.drag(closet, vault);
    editor.frame([Event::ModifiersChanged(Modifiers::NONE)]);
    assert_eq!(exits(&editor, "vault"), ["stair", "closet"]);
    assert_eq!(exits(&editor, "closet"), ["hall", "vault"]);
    assert_verdict(&editor, "Never stuck");
}

#[test]
fn the_graph_pans_zooms_about_the_pointer_and_is_fitted_again() {
    let mut editor = two_keys();
    editor.settle();
    let (fitted, empty) = (
        editor.rect("Region hall"),
        editor.point_in("Graph", 0.05, 0.05),
    );
    editor.drag(empty, empty + vec2(60.0, 30.0));
    let panned = editor.rect("Region hall");
    assert!(panned.min.distance(fitted.min + vec2(60.0, 30.0)) < 0.1);
    editor.move_to(panned.center());
    editor.frame([Event::Zoom(1.5)]);
    editor.settle();
    let zoomed = editor.rect("Region hall");
    assert!(zoomed.center().distance(panned.center()) < 0.1);
    assert!((zoomed.width() - 1.5 * fitted.width()).abs() < 0.1);
    editor.click("Fit to window");
    assert_eq!(editor.rect("Region hall"), fitted);
}

#[test]
fn the_verdict_follows_what_an_exit_spends_which_way_it_leads_and_the_return() {
    let mut editor = two_keys();
    editor.click("Exit from hall to closet");
    editor.click("Spends");
    editor.click("nothing");
    assert_verdict(&editor, "Never stuck");
    editor.click("One-way");
    assert_eq!(exits(&editor, "closet"), [""; 0]);
    assert_verdict(&editor, "Soft lock");
    editor.click("Fill");
    editor.click("Can return");
    editor.click("yes");
    assert_verdict(&editor, "Never stuck");
}

#[test]
fn a_soft_lock_is_replayed_and_cured_and_undo_brings_it_back() {
    let mut editor = two_keys();
    assert_verdict(&editor, "Soft lock");
    assert!(editor.shows(r#"from "hall" to "closet""#));
    editor.click("Replay or pause");
    editor.wait_for("Replay state", "stuck");
    editor.click("Cure");
    assert_verdict(&editor, "Never stuck");
    assert_eq!(editor.level().check(), []);
    editor.key("ctrl+z");
    assert_verdict(&editor, "Soft lock");
}

#[test]
fn a_rule_is_checked_as_it_is_typed_and_the_proof_follows() {
    let mut editor = lighthouse();
    let first = world(&editor);
    editor.click("Location Altar");
    assert!(editor.has(r#"Crowbar and Lantern and (Boots or Oar or Rope) or "Iron Key""#));
    editor.click("Rule");
    editor.enter("Boots and Rop");
    assert!(editor.has(r#""Rop" is no item; did you mean "Rope"?"#));
    assert!(world(&editor) == first);
    // The rope lies on the altar, and the way to a pearl needs it.
    editor.click("Rule");
    editor.enter("Rope");
    assert_verdict(&editor, "Cannot be finished");
    editor.key("ctrl+z");
    assert!(world(&editor) == first && !editor.has("PROBLEMS"));
}

#[test]
fn items_are_renamed_in_every_rule_added_and_given_at_the_start() {
    let mut editor = lighthouse();
    editor.click("Items");
    editor.click("Name of Oar");
    editor.enter("Paddle");
    assert_eq!(
        editor.value("Exit from Harbour to Wreck").unwrap(),
        "Paddle"
    );
    editor.click("+ Item");
    assert!(world(&editor).items.iter().any(|it| it.name == "Item 1"));
    editor.click("Start of Boots");
    editor.enter("2");
    assert_eq!(world(&editor).starting_items, ["Boots", "Boots"]);
}

#[test]
fn a_location_is_added_and_an_item_moved_to_it() {
    let mut editor = lighthouse();
    let market = editor.point_in("Region Market", 0.5, 0.2);
    editor.click_at(market);
    editor.click("+ Location");
    editor.click("Location's name");
    editor.enter("Cellar");
    editor.click("Item");
    editor.click("Boots");
    let cellar = world(&editor).regions[1].locations[3].clone();
    assert_eq!((&*cellar.name, cellar.pinned), ("Cellar", true));
    assert_eq!(editor.value("Location Cellar").unwrap(), "Boots");
    assert_ne!(editor.value("Location Cairn").unwrap(), "Boots");
    editor.click("Remove the location");
    assert!(!editor.has("Location Cellar"));
}
