//! Fields that other programs add, and those of version 2 in a file of version 1.

use serde_json::json;
use undercroft::dungeon::Stair;

use super::*;

#[test]
fn unknown_fields_are_kept_at_every_depth() {
    let world =
        undercroft::logic::World::generate(&Default::default(), Seed(1), &Default::default())
            .unwrap();
    for level in levels()
        .into_iter()
        .chain([Level::World(world), parse(GATES)])
    {
        for name in ["my_tool", "$é \"x\": y"] {
            let mut marked = written(&level);
            let mut counts = 0..;
            add_everywhere(
                &mut marked,
                name,
                &mut || json!([counts.next(), -2.5, null, "a \"b\": (c,\\", {"d e": [], "f": {}}]),
            );
            let read = parse(&marked.to_string());
            for extension in ["json", "ron"] {
                let again = formats::open(Saved::new(&read, extension).path).unwrap();
                assert_eq!(written(&again), marked, "{extension}");
            }
        }
    }
}

#[test]
fn ron_keeps_its_structs_and_its_bare_words() {
    let text =
        r#"(tiles: [".+."], start: (0, 0), goal: (2, 0), doors: [(x: 1, y: 0, mood: Calm)])"#;
    let saved = Saved::new(&parse(text), "ron").text();
    assert!(
        saved.contains(r#"(x: 1, y: 0, requires: None, mood: "Calm")"#),
        "{saved}"
    );
}

#[test]
fn the_deepest_field_that_json_may_hold_survives_ron() {
    let deep = format!("{}1{}", r#"{"a":"#.repeat(63), "}".repeat(63));
    let level = parse(&AWKWARD.replacen('{', &format!(r#"{{"deep": {deep},"#), 1));
    assert_eq!(
        formats::open(Saved::new(&level, "ron").path).unwrap(),
        level
    );
}

#[test]
fn a_field_of_another_program_may_differ_from_ours_only_in_case() {
    let text = r#"{"StartRegionName": "a", "GoalItemName": "G", "Version": "3.1", "Seed": 4,
        "Regions": [{"Name": "a", "name": "b", "Exits": [], "Locations": []}], "Items": []}"#;
    let again = written(&parse(text));
    assert_eq!(
        [&again["Version"], &again["Seed"]],
        [&json!("3.1"), &json!(4)]
    );
    assert_eq!(again["Regions"][0]["Name"], "a");
    assert_eq!(again["Regions"][0]["name"], "b");
}

const DORMANT: &str = r######"{"tiles": ["#####", "#.+.#", "#####"], "start": [1, 1], "goal": [3, 1],
    "doors": [{"x": 2, "y": 1, "secret": true, "one_way": "up", "spend": 1, "v1_secret": 7}],
    "floors": 3, "props": []}"######;

#[test]
fn version_2_fields_sleep_in_version_1_and_check_says_so() {
    let level = parse(DORMANT);
    let again = written(&level);
    assert_eq!(
        (&again["version"], &again["floors"]),
        (&json!(1), &json!(3))
    );
    assert_eq!(again["doors"][0]["secret"], true);
    let dungeon = as_dungeon(level);
    assert!(!dungeon.doors[0].secret);
    let found: Vec<_> = dungeon.check().iter().map(ToString::to_string).collect();
    let cause = "has no effect: it needs version 2, and was read from a version 1 file";
    let door = "on the door at (2, 1)";
    assert_eq!(
        found,
        [
            format!("warning: `floors` {cause}"),
            format!("warning: `one_way` {door} {cause}"),
            format!("warning: `secret` {door} {cause}"),
        ]
    );
}

#[test]
fn sleeping_fields_neither_wake_nor_vanish_when_an_edit_brings_version_2() {
    let mut dungeon = as_dungeon(parse(DORMANT));
    dungeon.stairs.push(Stair::new(dungeon.start, dungeon.goal));
    for extension in ["json", "ron"] {
        let level = formats::open(Saved::dungeon(&dungeon, extension).path).unwrap();
        let again = written(&level);
        assert_eq!(
            (&again["version"], &again["v1_floors"]),
            (&json!(2), &json!(3))
        );
        let door = json!({"x": 2, "y": 1, "requires": null,
            "v1_v1_secret": true, "v1_one_way": "up", "v1_spend": 1, "v1_secret": 7});
        assert_eq!(again["doors"][0], door);
    }
}
