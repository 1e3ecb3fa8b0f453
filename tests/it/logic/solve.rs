//! `solve` and `fill` on levels where a move can cost something.

use serde_json::{Value, json};

use crate::cli::Run;

/// The vault takes both keys, and the closet can waste one.
const TWO_KEYS: &str = r#"graph {
    hall [start=true, item="Key"]; yard [item="Key"]; vault [goal=true];
    hall -- yard; hall -- closet [spends="Key"];
    hall -- stair [spends="Key"]; stair -- vault [spends="Key"]
}"#;

fn answer(level: &str) -> Value {
    serde_json::from_str(&Run::piped("solve - --json", level).out).unwrap()
}

/// Where each key is spent, as the places before and after the door.
fn doors(answer: &Value) -> Value {
    let turns = answer["solution"].as_array().unwrap().iter();
    let spent = turns.filter(|turn| turn["action"] == "spend");
    spent
        .map(|turn| json!([turn["item"], turn["from"], turn["at"]]))
        .collect()
}

#[test]
fn a_worlds_solution_says_which_door_each_key_is_spent_on() {
    let answer = answer(TWO_KEYS);
    assert_eq!(
        answer["way"],
        json!(["hall", "yard", "hall", "stair", "vault"])
    );
    assert_eq!(
        doors(&answer),
        json!([["Key", "hall", "stair"], ["Key", "stair", "vault"]])
    );
    let needed = answer["needed"]
        .as_array()
        .unwrap()
        .iter()
        .map(|at| &at["region"]);
    assert_eq!(Vec::from_iter(needed), ["hall", "yard", "vault"]);
    assert!(answer["trap"].as_str().unwrap().contains(r#"to "closet""#));
    assert!(
        Run::piped("solve -", TWO_KEYS)
            .fine()
            .ends_with("solved in 4 moves\n")
    );
}

#[test]
fn a_world_whose_keys_run_out_is_not_called_solved() {
    let short = TWO_KEYS.replace(r#"yard [item="Key"]"#, "yard");
    let answer = answer(&short);
    assert_eq!(
        json!([answer["verdict"], answer["needed"], answer["solution"]]),
        json!(["unwinnable", [], null])
    );
    assert_eq!(Run::piped("solve -", &short).status, 1);
}

#[test]
fn a_dungeons_solution_passes_the_nearer_door_by_and_prints_no_control_character() {
    let key = "Key\u{1b}[2J";
    let dungeon = json!({
        "kind": "dungeon", "version": 2, "tiles": ["##########", "#.+....+.#", "##########"],
        "start": [4, 1], "goal": [8, 1], "items": [{"x": 3, "y": 1, "name": key}],
        "doors": [{"x": 2, "y": 1, "spends": key}, {"x": 7, "y": 1, "spends": key}],
    });
    let answer = answer(&dungeon.to_string());
    assert_eq!(doors(&answer), json!([[key, [6, 1], [7, 1]]]));
    assert_eq!(
        (
            &answer["path_length"],
            answer["way"].as_array().unwrap().len()
        ),
        (&json!(6), 7)
    );
    let text = Run::piped("solve -", &dungeon.to_string()).fine();
    assert!(
        text.contains("open the door at (7, 1)") && !text.contains('\u{1b}'),
        "{text}"
    );
}

#[test]
fn a_fill_warns_of_a_trap_that_it_cannot_avoid_and_of_no_other() {
    let fill = |lines| {
        let world = undercroft::Level::World(super::sketch(lines, &["Rope"]));
        Run::piped(
            "fill - --seed 4 -o -",
            &undercroft::formats::json_line(&world),
        )
    };
    let run = fill("Top / Ledge\nTop / End | Rope | Goal\nTop -> Pit\nPit / Mud");
    assert_eq!((run.status, &*run.err), (0, ""));
    let run = fill("Top -> Pit\nTop / End | Rope | Goal\nPit / Mud");
    run.fails(0, "warning: seed 4: it relies on returning to the start");
}
