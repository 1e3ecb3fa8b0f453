//! `locks`, `scatter` and their studies, run as a user would.

use serde_json::Value;

use super::foreign::{WIDE_HALLS, bare_json};
use crate::cli::Run;

fn json(line: &str, input: &str) -> Value {
    serde_json::from_str(&Run::piped(line, input).fine()).unwrap()
}

#[test]
fn a_foreign_map_is_locked_and_stocked_through_pipes() {
    let locked = json("locks - --keys 2 --seed 1 -o -", &bare_json(WIDE_HALLS));
    let stocked = json(
        "scatter - --scatter =1+1=3 --scatter rat=4:rooms --seed 1 -o -",
        &locked.to_string(),
    );
    let kinds = stocked["objects"]
        .as_array()
        .unwrap()
        .iter()
        .map(|object| &object["kind"]);
    assert_eq!(
        kinds.collect::<Vec<_>>(),
        [&["=1+1"; 3][..], &["rat"; 4]].concat()
    );
    assert_eq!(stocked["items"], locked["items"]);
    Run::piped("check - --strict", &stocked.to_string()).fine();
}

#[test]
fn refusals_have_their_status_and_their_cause() {
    for (arguments, status, cause) in [
        ("locks - --keys 90", 1, "is 90, but at most"),
        ("locks - --nonlinearity 0", 2, "nonlinearity is 0"),
        (
            "scatter - --scatter rat=9999",
            1,
            "9999 objects were asked for, but there are only",
        ),
        ("scatter - --scatter rat", 2, "such as chest=5"),
        ("scatter - --scatter rat=-1", 2, "must be whole"),
        ("scatter - --scatter rat=1:roof", 2, "\"roof\" is not rooms"),
        (
            "scatter - --scatter rat=1 --multiplier nan",
            2,
            "multiplier",
        ),
    ] {
        Run::piped(arguments, &bare_json(WIDE_HALLS)).fails(status, cause);
    }
}

#[test]
fn the_study_agrees_with_the_report_of_the_same_level() {
    let level = json("dungeon --seed 3 --rooms 80 -o -", "").to_string();
    let study = json("study locks - --runs 1 --seed 5 --json", &level);
    let rows = study["tables"][0]["rows"].as_array().unwrap();
    assert_eq!(rows.len(), 2);
    for row in rows {
        let method = row["method"].as_str().unwrap();
        let locked = json(&format!("locks - --seed 5 --method {method} -o -"), &level);
        let report = json("report - --json", &locked.to_string());
        for (studied, reported) in [
            ("visited_max", "visited_rooms"),
            ("travel_distance", "travel_distance"),
        ] {
            assert_eq!(
                row[studied].as_f64().unwrap(),
                report[reported].as_f64().unwrap()
            );
        }
    }
}

#[test]
fn the_scatter_study_of_a_file_finds_best_the_widest() {
    let study = json("study scatter - --runs 8 --json", &bare_json(WIDE_HALLS));
    let rows = study["tables"][0]["rows"].as_array().unwrap();
    let nearest = Vec::from_iter(rows.iter().map(|row| row["nearest"].as_f64().unwrap()));
    let (best, others) = nearest.split_last().unwrap();
    assert!(!others.is_empty() && others.iter().all(|other| other < best));
}

#[test]
fn a_stage_that_is_redone_keeps_the_layouts_seed_and_notes_its_own() {
    let level = json("dungeon --seed 3 --rooms 60 -o -", "").to_string();
    for (command, note) in [
        ("locks -", "locks_seed"),
        ("scatter - --scatter rat=2", "scatter_seed"),
        ("fill -", "shuffle_seed"),
    ] {
        let redone = json(&format!("{command} --seed 9 -o -"), &level);
        assert_eq!([&redone["seed"], &redone[note]], ["3", "9"]);
        let again = json(&format!("{command} --seed 3 -o -"), &redone.to_string());
        assert_eq!(again[note], Value::Null);
    }
    assert_eq!(
        json("locks - --seed 9 -o -", &bare_json(WIDE_HALLS))["seed"],
        "9"
    );
}

#[test]
fn a_nonlinearity_that_the_keys_cannot_give_is_warned_of_once() {
    let said = |command, nonlinearity| {
        let line = format!("{command} --keys 2 --nonlinearity {nonlinearity} --count 2 -o -");
        Run::piped(&line, &bare_json(WIDE_HALLS)).err
    };
    let warning = "warning: the nonlinearity asked for is 4, but with 2 keys, 3 is the most\n";
    for command in ["locks - --seed 1", "dungeon --seed 1 --rooms 60"] {
        assert_eq!([said(command, 3), said(command, 4)], ["", warning]);
    }
}

#[test]
fn a_flag_of_adventures_asks_for_one_or_is_refused() {
    let small_keys = |level: &str| level.matches("\"name\":\"Small key\"").count();
    let made = Run::of("dungeon --rooms 110 --small-keys 4 --seed 1 -o -").fine();
    assert_eq!(small_keys(&made), 4);
    let again = |flags: &str| Run::piped(&format!("locks - --seed 2 -o -{flags}"), &made).fine();
    assert!(small_keys(&again("")) >= 2);
    let plain = again(" --puzzle keys");
    assert!(
        !["Small key", "Lever", "barred", "cracks"]
            .iter()
            .any(|word| plain.contains(word))
    );

    for (flags, status, cause) in [
        (
            "--puzzle keys --secrets 9",
            2,
            "--secrets needs --puzzle adventure",
        ),
        ("--shortcuts 101", 2, "shortcuts is 101"),
        ("--secrets nan", 2, "secrets is NaN"),
        ("--small-keys 100", 2, "from 0 to 99"),
        ("--small-keys 40", 1, "is 40, but no more than"),
    ] {
        Run::piped(&format!("locks - {flags}"), &bare_json(WIDE_HALLS)).fails(status, cause);
    }
}

#[test]
fn the_study_measures_each_theme_and_proves_random_settings() {
    let study = &Run::of("study adventures --runs 3 --json").json_lines()[0];
    let [themes, random] = [0, 1].map(|table| study["tables"][table]["rows"].as_array().unwrap());
    assert!(themes.len() == 6 && themes.iter().all(|theme| theme["doors_a_key"] == 1.0));
    assert_eq!([&random[0]["levels"], &random[0]["failed"]], [30, 0]);
}
