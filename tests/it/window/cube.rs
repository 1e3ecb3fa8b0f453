//! Playing, painting and watching a cube in the real window.

use std::fs;

use serde_json::{Value, json};
use undercroft::{
    Direction, Seed,
    cube::{Cube, CubeSettings, Move},
};

use super::Editor;

/// C2 brings up the last karma and opens the way out. R1 brings up soldiers.
fn garden() -> Value {
    let wall = ["###", "###", "###"];
    json!({"kind": "cube", "faces": {
        "top": ["MK#", "KK#", "KK#"],
        "front": ["##K", "##K", "##."],
        "left": ["###", "..S", "###"],
        "right": wall, "back": wall, "bottom": wall,
    }})
}

fn open(level: &Value) -> Editor {
    let mut editor = Editor::prepare();
    fs::write(editor.path("level.json"), level.to_string()).unwrap();
    editor.launch(&["level.json"]);
    editor
}

fn win_the_garden(editor: &mut Editor) {
    for target in [
        "C2",
        "top (0, 2)",
        "top (1, 2)",
        "top (1, 0)",
        "top (2, 0)",
        "top (2, 2)",
    ] {
        editor.click(target);
    }
    editor.wait_for("news", "Won in 1 turn, which no one can beat.");
}

#[test]
fn the_mouse_loses_a_cube_to_the_soldiers_and_then_wins_it() {
    let mut editor = open(&garden());
    editor.click("Play");
    editor.click("R0");
    editor.wait_for("news", "The monk cannot turn the row that he stands in.");

    let [from, to] = ["left (1, 1)", "left (2, 1)"].map(|cell| editor.point_in(cell, 0.5, 0.5));
    editor.drag(from, to);
    editor.wait_for(
        "news",
        "The soldiers have caught the monk. Undo or restart.",
    );

    editor.click("Restart");
    editor.wait_for("turns", "0");
    win_the_garden(&mut editor);
    editor.wait_for("karma held", "7");
}

#[test]
fn painting_updates_the_proof_and_the_solution_can_be_watched() {
    let mut editor = open(&garden());
    editor.wait_for("Par", "1");
    editor.click("top (1, 1)");
    editor.wait_for("Verdict", "unwinnable");

    editor.click("brush karma");
    editor.click("net front (2, 2)");
    editor.wait_for("Par", "1");
    editor.key("ctrl+s");
    let saved: Value =
        serde_json::from_slice(&fs::read(editor.path("level.json")).unwrap()).unwrap();
    assert_eq!(
        (&saved["faces"]["front"][2], &saved["par"]),
        (&json!("##K"), &json!(1))
    );

    editor.key("ctrl+z");
    editor.wait_for("Verdict", "unwinnable");
    editor.key("ctrl+z");
    editor.click("Watch");
    editor.wait_for("caption", "Step E: 7 karma, 1 of 1 turns");
}

#[test]
fn the_campaign_is_kept_between_runs() {
    let mut editor = open(&garden());
    editor.click("Campaign");
    editor.wait_for("Difficulty", "1");
    let seed = Seed::from_text(&editor.fact("Seed").unwrap());
    let cube = Cube::generate(&CubeSettings::at_difficulty(1), seed).unwrap();
    for played in cube.solution.unwrap() {
        editor.key(match played {
            Move::Step(Direction::North) => "Up",
            Move::Step(Direction::East) => "Right",
            Move::Step(Direction::South) => "Down",
            Move::Step(Direction::West) => "Left",
            Move::Turn(turn) => ["1", "2", "3", "4", "5", "6"][turn as usize],
        });
    }
    editor.wait_for("Cubes won", "1");

    editor.launch(&["level.json"]);
    editor.click("Campaign");
    editor.wait_for("Difficulty", "2");
}

#[test]
fn winning_a_shrine_gives_its_key() {
    let mut shrine = garden();
    shrine["par"] = json!(1);
    let mut editor = open(&json!({
        "kind": "dungeon",
        "tiles": ["#######", "#..+..#", "#######"],
        "rooms": [
            {"id": 0, "x": 1, "y": 1, "w": 2, "h": 1, "main": true},
            {"id": 1, "x": 4, "y": 1, "w": 2, "h": 1, "main": true},
        ],
        "doors": [{"x": 3, "y": 1, "requires": "A"}],
        "start": [1, 1], "goal": [5, 1],
        "items": [{"x": 2, "y": 1, "name": "A", "shrine": shrine}],
    }));
    editor.key("p");
    editor.key("Right");
    editor.click("Leave");
    editor.key("Right");
    editor.wait_for("news", "This door needs A.");

    editor.key("Left");
    editor.key("Right");
    win_the_garden(&mut editor);
    editor.click("Take the key");
    editor.wait_for("news", "You take key A.");
    editor.key("Right");
    editor.wait_for("hero", "(3, 1)");
}
