//! `undercroft dungeon`, run as a user runs it.

use assert_cmd::{assert::Assert, cargo::cargo_bin_cmd};
use serde_json::Value;

fn dungeon(args: &str) -> Assert {
    let mut command = cargo_bin_cmd!("undercroft");
    command.arg("dungeon").args(args.split(' ')).assert()
}

fn output(args: &str) -> Vec<u8> {
    let finished = dungeon(&format!("{args} -o -")).success();
    finished.get_output().stdout.clone()
}

fn rooms(args: &str) -> Vec<Value> {
    let level: Value = serde_json::from_slice(&output(args)).unwrap();
    level["rooms"].as_array().unwrap().clone()
}

#[test]
fn pitfall_the_same_seed_gives_the_same_bytes_at_any_thread_count() {
    let batch = |threads| {
        output(&format!(
            "--seed 5 --count 4 --length 20 --threads {threads}"
        ))
    };
    let alone = (5..9).flat_map(|seed| output(&format!("--seed {seed} --length 20")));
    assert!(batch(1) == batch(3));
    assert!(batch(2) == alone.collect::<Vec<u8>>());
}

#[test]
fn counts_of_rooms_are_met() {
    let rooms = rooms("--seed 1 --rooms 33 --main-rooms 7 --small-rooms all");
    let main = rooms.iter().filter(|room| room["main"] == true);
    assert_eq!((rooms.len(), main.count()), (33, 7));
}

#[test]
fn flags_override_a_preset() {
    assert_eq!(rooms("--seed 1 --preset palace").len(), 40);
    assert_eq!(rooms("--seed 1 --preset palace --rooms 5").len(), 5);
    assert_eq!(rooms("--seed 1 --preset palace --length 25").len(), 89);
}

#[test]
fn bad_settings_are_refused_with_what_is_allowed() {
    let refusals = [
        ("--spread -1", "from 0 to 100"),
        ("--rooms 0", "from 1 to 20000"),
        ("--rooms 5 --main-rooms 6", "from 1 to 5"),
        ("--preset crpyt", "crypt, tower"),
    ];
    for (args, allowed) in refusals {
        let refusal = dungeon(args).code(2);
        let message = String::from_utf8_lossy(&refusal.get_output().stderr);
        assert!(message.contains(allowed), "{args}: {message}");
    }
}
