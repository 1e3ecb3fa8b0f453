//! Playing a world, and stepping through its spheres and its solution.

use super::*;

#[test]
fn a_playtest_spends_keys_notices_a_dead_end_and_hints_at_the_way_to_win() {
    let mut editor = two_keys();
    editor.key("p");
    editor.click("Hint");
    editor.rect("Check what is open here.");
    editor.click("to yard");
    editor.click("to hall");
    assert_eq!(editor.value("Held").unwrap(), "Key ×2");
    editor.click("to closet");
    editor.rect("You are stuck");
    assert_eq!(editor.value("Held").unwrap(), "Key");
    editor.click("Take back");
    editor.rect("Go to stair.");
    editor.click("to stair");
    editor.click("to vault");
    editor.click("Check all");
    assert!(editor.has("You have won"));
    editor.click("Restart");
    assert_eq!(editor.value("Here").unwrap(), "hall");
}

#[test]
fn a_playtest_opens_the_way_item_by_item_and_leaves_the_world_as_it_was() {
    let mut editor = lighthouse();
    let first = world(&editor);
    editor.key("p");
    let wreck = editor.point_in("Region Wreck", 0.5, 0.2);
    editor.click_at(wreck);
    assert_eq!(editor.value("Here").unwrap(), "Harbour");
    assert!(!editor.is_enabled("to Wreck"));
    assert_eq!(editor.value("Location Stall").unwrap(), "?");
    editor.click("Location Stall");
    assert_eq!(editor.value("Location Stall").unwrap(), "Oar");
    editor.click_at(wreck);
    assert_eq!(editor.value("Here").unwrap(), "Wreck");
    assert_eq!(editor.value("Steps").unwrap(), "3");
    editor.key("p");
    assert!(world(&editor) == first && !editor.has("Here") && editor.has("Spoiler"));
}

#[test]
fn the_spheres_light_the_graph_one_by_one() {
    let mut editor = lighthouse();
    let lights = |editor: &Editor| {
        ["Market", "Wreck"].map(|it| editor.value(&format!("Region {it}")).unwrap())
    };
    assert_eq!(lights(&editor), ["lit", "lit"]);
    let first = editor.point_in("Sphere shown", 0.01, 0.5);
    editor.click_at(first);
    assert_eq!(lights(&editor), ["lit", "dark"]);
    assert!(editor.shows("new locations: Oar, Boots"));
}

#[test]
fn a_turn_of_the_spoiler_s_solution_shows_on_the_timeline() {
    let mut editor = two_keys();
    editor.click("Spoiler");
    editor.click(r#"2. Take the Key in "yard""#);
    assert!(editor.shows(r#"Move 1 of 4: take the Key in "yard""#));
    editor.click("Run or pause the player");
    editor.wait_until("it ends", |editor| editor.shows("Move 4 of 4"));
}
