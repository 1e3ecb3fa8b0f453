//! Drawing a plan while its dungeon follows.

use undercroft::{Kind, Problem, dungeon::Passing};

use super::*;

#[test]
fn six_rooms_with_a_loop_and_a_lock_are_drawn_and_played() {
    let mut editor = five_rooms();
    editor.key("ctrl+shift+l");
    assert!(editor.has("Room Entrance") && editor.has("Room Lair"));
    editor.click("Exit from Entrance to Lair");
    editor.key("Delete");
    assert!(
        editor.advice().starts_with("Not joined yet: Lair."),
        "{}",
        editor.advice()
    );
    editor.branch("Entrance", 0.72);
    editor.branch("Entrance", -0.72);
    assert!(
        editor.has("Room Room 2"),
        "it follows before the goal is joined"
    );
    editor.click("+ Room");
    editor.join("Room 3", "Room 1");
    editor.click("+ Room");
    editor.join("Room 1", "Lair");
    editor.click("Locked");
    assert_eq!(
        (editor.advice(), editor.value("Verdict").unwrap()),
        ("".into(), "Never stuck".into())
    );

    let dungeon = editor.planned();
    assert_eq!((dungeon.rooms.len(), dungeon.links.len()), (6, 6));
    let locks = dungeon.doors.iter().flat_map(|door| &door.requires);
    assert_eq!(Vec::from_iter(locks.map(ToString::to_string)), ["A"]);
    assert!(room(&dungeon, "Lair").rect.contains(dungeon.goal));
    assert!(!dungeon.check().iter().any(Problem::is_fault));

    let tab = editor.tab();
    editor.key("P");
    assert!(editor.dungeon() == dungeon && editor.has("Restart"));
    editor.key("Escape");
    assert_eq!((editor.tab(), editor.level().kind()), (tab, Kind::World));
    editor.key("ctrl+PageDown");
    editor.key("ctrl+PageDown");
    assert!(editor.has("Region Lair"), "the playtest left a tab behind");
}

#[test]
fn a_new_room_leaves_the_others_in_place_and_undo_brings_the_dungeon_back() {
    let mut editor = five_rooms();
    let before = editor.planned();
    editor.select_region("cell");
    editor.click("+ Room");
    let after = editor.planned();
    assert_eq!(after.rooms.len(), 6);
    let from_hall =
        |it: &Dungeon, name| room(it, name).rect.centre() - room(it, "hall").rect.centre();
    for name in ["yard", "stair", "cell", "vault"] {
        let moved = from_hall(&before, name).manhattan(from_hall(&after, name));
        assert!(moved <= 4, "{name} moved {moved} tiles");
    }
    editor.key("ctrl+z");
    assert!(editor.planned() == before);
    editor.key("N");
    assert_ne!(editor.planned().tiles, before.tiles);
}

#[test]
fn selecting_on_one_side_selects_on_the_other() {
    let mut editor = five_rooms();
    editor.select_region("yard");
    assert_eq!(editor.value("Room yard").unwrap(), "selected");
    editor.click("Room cell");
    assert_eq!(editor.value("Room's name").unwrap(), "cell");
    assert_ne!(editor.value("Room yard").unwrap_or_default(), "selected");

    let dungeon = editor.planned();
    let lock = dungeon.doors.iter().find(|door| door.requires.is_some());
    let (vault, on_screen) = (room(&dungeon, "vault").rect, editor.rect("Room vault"));
    let offset = lock.unwrap().pos - undercroft::Pos::new(vault.x, vault.y);
    let tiles = bevy_egui::egui::vec2(offset.x as f32 + 0.5, offset.y as f32 + 0.5);
    editor.click_at(on_screen.min + tiles * on_screen.width() / vault.w as f32);
    assert_eq!(
        editor.value("Selection").unwrap(),
        "Between stair and vault"
    );
}

#[test]
fn a_lock_brings_its_key_and_takes_it_away() {
    let mut editor = five_rooms();
    let items =
        |editor: &mut Editor| Vec::from_iter(editor.planned().items.into_iter().map(|it| it.name));
    editor.click("Exit from cell to yard");
    editor.click("Small key");
    assert_eq!(items(&mut editor).len(), 2);
    assert_eq!(editor.value("Verdict").unwrap(), "Never stuck");
    editor.pick("Small key is in", "vault");
    assert!(
        editor.advice().starts_with("Cannot be finished"),
        "{}",
        editor.advice()
    );
    editor.click("Open");
    assert_eq!(
        (items(&mut editor), editor.advice()),
        (vec!["A".into()], "".into())
    );

    editor.click("One-way");
    editor.click("Turn round");
    assert_eq!(editor.value("Selection").unwrap(), "From yard to cell");
    let doors = editor.planned().doors;
    assert_eq!(
        doors
            .iter()
            .filter(|it| it.passing != Passing::BothWays)
            .count(),
        1
    );
}

#[test]
fn a_half_drawn_plan_shows_what_it_can_and_says_what_is_left() {
    let mut editor = five_rooms();
    editor.click("Exit from cell to yard");
    editor.key("Delete");
    assert!(
        editor.advice().starts_with("Not joined yet: cell."),
        "{}",
        editor.advice()
    );
    assert!(editor.has("Room yard") && !editor.has("Room cell"));
    editor.select_region("cell");
    editor.key("Delete");
    editor.select_region("vault");
    editor.key("Delete");
    let dungeon = editor.planned();
    assert!(room(&dungeon, "stair").rect.contains(dungeon.goal));
    assert!(editor.plan().is_filled() && editor.advice().is_empty());
    assert_eq!(editor.value("Notice").unwrap(), "");
}

#[test]
fn roles_templates_and_the_theme_are_saved_with_the_plan() {
    let mut editor = Editor::with(&five_rooms().level());
    editor.click("+ Room");
    editor.pick("Role", "armoury");
    editor.select_region("vault");
    editor.pick("Template", "chapel");
    editor.click("Theme: Tomb");
    editor.key("ctrl+s");
    let mut editor = Editor::launch(editor.kill(), Some("level.json"));
    let dungeon = editor.planned();
    assert_eq!(room(&dungeon, "Armoury").role, "armoury");
    assert_eq!(room(&dungeon, "vault").template, "chapel");
    assert_eq!(dungeon.recipe.unwrap().theme.unwrap().name(), "tomb");
}
