//! `world`, `fill`, `solve` and `study fill`, as a script would use them.

use assert_cmd::{Command, assert::Assert, cargo::cargo_bin_cmd};
use serde_json::{Value, json};

const SAMPLE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/levels/lighthouse-world.json");

fn run(args: &[&str], input: &str) -> Assert {
    let mut command: Command = cargo_bin_cmd!("undercroft");
    command.args(args).write_stdin(input).assert()
}

fn output(args: &[&str], input: &str) -> String {
    String::from_utf8(run(args, input).success().get_output().stdout.clone()).unwrap()
}

fn refusal(args: &[&str], status: i32) -> String {
    String::from_utf8(run(args, "").code(status).get_output().stderr.clone()).unwrap()
}

fn parsed(text: &str) -> Value {
    serde_json::from_str(text).unwrap()
}

#[test]
fn a_world_is_made_filled_and_solved_down_a_pipe() {
    let empty = output(
        &[
            "world",
            "--seed",
            "1",
            "--regions",
            "12",
            "--items",
            "4",
            "-o",
            "-",
        ],
        "",
    );
    run(&["solve", "-"], &empty).code(1);
    let world = output(&["fill", "-", "--seed", "2", "-o", "-"], &empty);
    let log = parsed(&output(&["solve", "-", "--json"], &world));
    assert_eq!(
        (&log["verdict"], &log["needed"][4]["item"]),
        (&json!("solved"), &json!("Goal"))
    );
    assert_eq!(
        parsed(&output(&["report", "-", "--json"], &world))["completable"],
        true
    );
}

#[test]
fn the_thesis_algorithms_write_their_failures_unless_they_retry() {
    let args = [
        "fill",
        SAMPLE,
        "--algorithm",
        "random",
        "--seed",
        "1",
        "--count",
        "20",
        "-o",
        "-",
    ];
    let attempts = output(&args, "");
    assert_eq!(attempts.lines().count(), 20);
    run(&["check", "-"], &attempts).code(1);
    run(
        &["check", "-"],
        &output(&[&args[..], &["--retry"]].concat(), ""),
    )
    .success();
}

#[test]
fn flags_pin_exclude_and_hand_out_items() {
    let flags = [
        "--pin",
        "Rope=Market/Stall",
        "--exclude",
        "Cairn",
        "--start-with",
        "Pearl",
        "--access",
        "everything",
    ];
    let worlds = output(
        &[&["fill", SAMPLE, "--count", "30", "-o", "-"], &flags[..]].concat(),
        "",
    );
    run(&["check", "-"], &worlds).success();
    assert_eq!(worlds.lines().count(), 30);
    for world in worlds.lines().map(parsed) {
        assert_eq!(world["Regions"][1]["Locations"][0]["Item"]["Name"], "Rope");
        assert_ne!(world["Regions"][2]["Locations"][1]["Item"]["Importance"], 2);
        assert_eq!(
            (&world["StartingItems"], &world["Access"]),
            (&json!(["Pearl"]), &json!("everything"))
        );
    }
}

#[test]
fn bad_flags_and_impossible_wishes_are_told_apart() {
    assert!(
        refusal(&["fill", SAMPLE, "--exclude", "Crain"], 2).contains(r#"did you mean "Cairn"?"#)
    );
    assert!(refusal(&["fill", SAMPLE, "--weight", "fun=NaN"], 2).contains("must be from -5 to 5"));
    assert!(refusal(&["world", "--regions", "2"], 2).contains("must be from 3"));
    assert!(
        refusal(&["fill", SAMPLE, "--pin", "Lantern=Niche"], 1)
            .contains(r#""Lantern" lies out of reach"#)
    );
}

#[test]
fn a_dungeons_keys_are_shuffled_and_nothing_else() {
    let dungeon = output(&["dungeon", "--seed", "3", "--keys", "3", "-o", "-"], "");
    let shuffles = output(
        &["fill", "-", "--seed", "1", "--count", "10", "-o", "-"],
        &dungeon,
    );
    run(&["check", "-"], &shuffles).success();
    let before = parsed(&dungeon);
    assert_eq!(shuffles.lines().count(), 10);
    for after in shuffles.lines().map(parsed) {
        assert!(
            ["tiles", "doors", "objects"]
                .iter()
                .all(|&part| after[part].is_array() && after[part] == before[part])
        );
        assert_ne!(after["items"], before["items"]);
    }
}

#[test]
fn the_study_has_a_row_for_each_algorithm() {
    let study = parsed(&output(
        &["study", "fill", SAMPLE, "--runs", "50", "--json"],
        "",
    ));
    let safe = &study["tables"][0]["rows"][3];
    assert_eq!(
        (&safe["algorithm"], &safe["failure_percent"]),
        (&json!("safe"), &json!(0.0))
    );
}

#[test]
fn the_report_of_a_world_that_cannot_be_searched_says_why() {
    let mut world = parsed(&std::fs::read_to_string(SAMPLE).unwrap());
    world["StartRegionName"] = json!("Harbor");
    crate::cli::Run::piped("report - --json", &world.to_string()).fails(1, "Harbour");
}
