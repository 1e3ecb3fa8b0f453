//! Playing a dungeon, and replaying and curing its soft lock.

use serde_json::json;
use undercroft::{
    Level, Seed,
    cube::{Cube, CubeSettings, Move},
};

use super::Editor;

/// The key lies behind the player, and its door before him.
fn hall() -> Editor {
    let level = json!({"kind": "dungeon", "tiles": ["#######", "#...+.#", "#######"],
        "doors": [{"x": 4, "y": 1, "requires": "A"}], "items": [{"x": 1, "y": 1, "name": "A"}],
        "start": [2, 1], "goal": [5, 1]});
    Editor::open("hall.json", &level.to_string())
}

/// Three rooms in a row, a closet under the first, and the boss one floor down. The one small key
/// can be wasted on the closet.
fn every_gate() -> Editor {
    let mut editor = Editor::blank();
    editor.key("r");
    for middle in [[18, 5], [30, 5], [6, 15]] {
        editor.click_tile(middle);
    }
    let doors = [
        ("Small-key door", [10, 5]),
        ("Locked door", [12, 5]),
        ("Lever door", [14, 5]),
        ("One-way door", [22, 5]),
        ("Barred door", [26, 5]),
        ("Small-key door", [6, 8]),
        ("Secret door", [6, 12]),
    ];
    editor.place("d", &doors);
    editor.place(
        "k",
        &[("Small key", [5, 5]), ("Key", [7, 5]), ("Lever", [9, 5])],
    );
    editor.key("u");
    editor.click("Add a floor");
    editor.click_tile([28, 5]);
    editor.click_tile([60, 10]);
    editor.key("g");
    editor.click_tile([69, 5]);
    editor
}

/// Presses each key so many times, and then expects this message.
#[track_caller]
fn walk(editor: &mut Editor, legs: &[(&str, usize, &str)]) {
    for &(key, times, message) in legs {
        (0..times).for_each(|_| editor.key(key));
        assert_eq!(editor.value("Message").unwrap(), message);
    }
}

#[test]
fn clicks_fetch_the_key_and_the_end_compares_the_steps_with_the_fewest() {
    let mut editor = hall();
    editor.click("Playtest");
    assert!(!editor.has("Length") && !editor.has("Select tool"));
    for (tiles, message) in [
        (2.0, "This door needs A."),
        (-2.0, "You take key A."),
        (3.0, "The door opens to A."),
    ] {
        let target = editor.point_in("Hero", 0.5 + tiles, 0.5);
        editor.click_at(target);
        editor.wait_for("Message", message);
    }
    editor.key("d");
    assert_eq!(editor.value("Your steps").unwrap(), "7");
    assert_eq!(editor.value("Fewest moves").unwrap(), "5");
    editor.click("Play again");
    assert_eq!(editor.value("Hero").unwrap(), "(2, 1)");
    editor.key("Escape");
    assert!(editor.has("Length") && editor.tab() == "hall.json");
}

#[test]
fn a_playtest_waits_while_another_tab_is_edited() {
    let mut editor = hall();
    editor.key("p");
    editor.key("n");
    editor.key("Left");
    editor.key("ctrl+shift+n");
    assert!(editor.has("Select tool") && !editor.has("Hero"));
    editor.key("Right");
    editor.click("hall.json");
    assert_eq!(editor.value("Hero").unwrap(), "(1, 1)");
}

#[test]
fn a_stuck_player_is_told_takes_it_back_and_wins_through_every_gate() {
    let mut editor = every_gate();
    editor.key("p");
    let spent = "You use up one Small key. The door stays open.";
    walk(&mut editor, &[("Right", 2, "You take Small key.")]);
    editor.finish_jobs();
    assert!(editor.has("Small key ×1") && !editor.has("You are stuck"));
    walk(
        &mut editor,
        &[("Down", 3, spent), ("Down", 4, "You find a secret door.")],
    );
    editor.finish_jobs();
    assert!(editor.has("You are stuck"));
    editor.key("z");
    assert_eq!(editor.value("Hero").unwrap(), "(6, 7)");
    editor.key("h");
    editor.wait_for("End of the hint", "(7, 5)");
    (0..2).for_each(|_| editor.key("Up"));
    let legs = [
        ("Right", 1, "You take key A."),
        ("Right", 2, "You pull Lever1."),
        ("Right", 1, spent),
        ("Right", 2, "The door opens to A."),
        ("Right", 2, "The door opens to Lever1."),
        (
            "Right",
            12,
            "You lift the bar. The door stays open both ways.",
        ),
        (
            "Left",
            4,
            "This is a one-way door, and it does not lead this way.",
        ),
        ("Right", 5, "Space takes the stairs."),
    ];
    walk(&mut editor, &legs);
    editor.key("Space");
    editor.key("Right");
    assert_eq!(editor.value("Dialog").unwrap(), "You reached the boss");
    assert_eq!(editor.value("Fewest moves").unwrap(), "26");
}

#[test]
fn a_soft_lock_is_replayed_and_cured_in_one_step_of_undo() {
    let mut editor = every_gate();
    let trap = editor.dungeon();
    assert_eq!(editor.value("Verdict").unwrap(), "Soft lock");
    editor.click("Replay or pause");
    editor.wait_for("Replay state", "stuck");
    editor.click("The turn before");
    assert!(editor.value("Replay state").unwrap().starts_with("Move"));
    editor.click("Cure");
    assert_eq!(editor.value("Verdict").unwrap(), "Never stuck");
    assert_eq!(
        editor.dungeon().check().iter().find(|it| it.is_fault()),
        None
    );
    editor.key("ctrl+z");
    assert_eq!(editor.dungeon(), trap);
}

#[test]
fn a_shrine_keeps_its_key_until_its_cube_is_won() {
    let cube = Cube::generate(&CubeSettings::at_difficulty(1), Seed(1)).unwrap();
    let mut level = hall().dungeon();
    level.items[0].shrine = Some(cube.clone().into());
    let mut editor = Editor::with(&Level::Dungeon(level));
    editor.key("p");
    editor.key("Left");
    assert!(editor.has("The shrine of key A"));
    editor.key("Escape");
    walk(&mut editor, &[("Right", 3, "This door needs A.")]);
    (0..2).for_each(|_| editor.key("Left"));
    for played in cube.solution.unwrap() {
        editor.key(match played {
            Move::Step(way) => ["Up", "Right", "Down", "Left"][way as usize],
            Move::Turn(turn) => ["1", "2", "3", "4", "5", "6"][turn as usize],
        });
    }
    editor.click("Take the key");
    assert_eq!(editor.value("Message").unwrap(), "You take key A.");
    walk(&mut editor, &[("Right", 3, "The door opens to A.")]);
}
