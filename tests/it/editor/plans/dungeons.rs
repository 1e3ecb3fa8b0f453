//! From a dungeon to its plan, and a planned dungeon in a tab of its own.

use std::collections::BTreeSet;

use super::*;

#[test]
fn a_dungeon_opens_as_a_plan_of_the_same_rooms() {
    let mut editor = Editor::start();
    let names = |it: &Dungeon| BTreeSet::from_iter(it.rooms.iter().map(|room| room.name.clone()));
    let scattered = editor.dungeon();
    editor.click("Open as a plan");
    assert_eq!(editor.value("Verdict").unwrap(), "Never stuck");
    let planned = editor.planned();
    assert_eq!(names(&planned), names(&scattered));
    assert_ne!(planned.tiles, scattered.tiles);
}

#[test]
fn any_world_can_show_its_dungeon() {
    let text = include_str!("../../../../levels/lighthouse-world.json");
    let mut editor = Editor::open("lighthouse.json", text);
    assert!(!editor.has("Room Harbour"));
    editor.click("Show the dungeon");
    assert!(editor.has("Room Harbour"));
    assert_eq!(editor.tab(), "lighthouse.json", "looking is no edit");
    editor.click("Show the dungeon");
    assert!(!editor.has("Room Harbour"));
}

#[test]
fn the_sample_plans_give_sound_dungeons() {
    for name in ["castle-plan.json", "tomb-plan.json", "mine-plan.dot"] {
        let path = format!("{}/levels/{name}", env!("CARGO_MANIFEST_DIR"));
        let editor = Editor::open(name, &std::fs::read_to_string(path).unwrap());
        assert!(editor.has("Dungeon's size"), "{name}");
        assert_eq!(editor.advice(), "", "{name}");
    }
}

#[test]
fn a_planned_dungeon_has_only_the_controls_that_count_and_a_new_seed_frees_its_rooms() {
    let mut editor = five_rooms();
    editor.click("+ Room");
    editor.click("Open as a dungeon");
    assert!(editor.has("Room size") && !editor.has("Spread"));
    editor.click("Locks");
    assert!(editor.has("Shrines") && !editor.has("Keys only") && !editor.is_enabled("locks"));
    let has_places = |editor: &Editor| {
        let plan = editor.dungeon().recipe.unwrap().plan.unwrap();
        serde_json::to_string(&plan).unwrap().contains("place")
    };
    assert!(has_places(&editor));
    editor.key("N");
    assert!(!has_places(&editor));
}
