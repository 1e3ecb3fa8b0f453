//! What a player meets in a playtest, and what the end screen makes of it.

use serde_json::json;

use super::Editor;

/// A hall with a trap, a chest and a monster, over a secret closet with another chest.
fn hall() -> Editor {
    let level = json!({"kind": "dungeon", "version": 2,
        "tiles": ["###########", "#.+.......#", "########+##", "       #.# ", "       ### "],
        "rooms": [{"id": 0, "x": 3, "y": 1, "w": 7, "h": 1, "name": "Long Hall", "description": "Dust."}],
        "doors": [{"x": 2, "y": 1}, {"x": 8, "y": 2, "secret": true}],
        "props": [{"x": 8, "y": 1, "kind": "cracks", "solid": false}],
        "objects": [{"x": 3, "y": 1, "kind": "trap"}, {"x": 5, "y": 1, "kind": "chest"},
            {"x": 7, "y": 1, "kind": "monster"}, {"x": 8, "y": 3, "kind": "chest"}],
        "start": [1, 1], "goal": [9, 1]});
    let mut editor = Editor::open("hall.json", &level.to_string());
    editor.key("p");
    editor
}

fn press(editor: &mut Editor, key: &str, times: usize) -> String {
    (0..times).for_each(|_| editor.key(key));
    editor.value("Message").unwrap_or_default()
}

fn values<const N: usize>(editor: &Editor, names: [&str; N]) -> [String; N] {
    names.map(|name| editor.value(name).expect(name))
}

#[test]
fn a_room_is_named_its_objects_act_and_the_end_counts_what_was_missed() {
    let mut editor = hall();
    assert!(!editor.has("Room"));
    assert_eq!(
        press(&mut editor, "Right", 2),
        "The trap springs, and you lose 2 health."
    );
    assert!(editor.value("Room").unwrap() == "Long Hall" && editor.has("Dust."));
    assert_eq!(
        press(&mut editor, "Right", 1),
        "You open the chest, and find 10 gold."
    );
    assert_eq!(
        press(&mut editor, "Right", 1),
        "You beat the monster, and lose 1 health."
    );
    assert_eq!(values(&editor, ["Health", "Gold"]), ["17", "10"]);
    press(&mut editor, "Left", 1);
    press(&mut editor, "Right", 5);
    assert!(editor.has("Your walk: 10 steps") && editor.has("The shortest: 8 steps"));
    assert_eq!(
        values(
            &editor,
            ["Rewards missed", "Secrets missed", "Monsters met"]
        ),
        ["1 of 2", "1 of 1", "1 of 1"]
    );
}

#[test]
fn a_hint_leads_to_a_secret_and_undo_takes_back_what_lay_behind_it() {
    let mut editor = hall();
    assert!(press(&mut editor, "Right", 7).contains("cracks"));
    assert!(press(&mut editor, "Down", 1).starts_with("You find a secret door."));
    press(&mut editor, "Down", 1);
    assert_eq!(values(&editor, ["Health", "Gold"]), ["17", "20"]);
    editor.key("z");
    assert_eq!(
        values(&editor, ["Health", "Gold", "Hero"]),
        ["17", "10", "(8, 1)"]
    );
    press(&mut editor, "Down", 2);
    press(&mut editor, "Up", 2);
    press(&mut editor, "Right", 1);
    assert_eq!(
        values(&editor, ["Rewards missed", "Secrets missed", "Your steps"]),
        ["0 of 2", "0 of 1", "12"]
    );
}
