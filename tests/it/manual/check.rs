//! What `check` tells a game's author.

use serde_json::{Value, json};

use super::Game;

#[test]
fn all_that_is_wrong_is_told_at_once_with_file_line_entry_and_nearest_name() {
    let locations = r#"[
        {"name": "Well", "region": "Yrad"},
        {"name": "Loft",
         "requires": "|Ldader| AND"},
        {"name": "Well"},
        {"name": "Shed", "requires": "|Hat|", "place_item": ["Lader"], "dont_place_item_category": ["Tols"]},
        {"name": "Win", "victory": true, "requires": "|Ladder| OR |Ladder| AND |Ladder|", "require": "|Hat|"}
    ]"#;
    let regions = "{\"Yard\": {\"starting\": true, \"connects_to\": [\"Atic\"]},\n\"Attic\": {},\n\"Yard\": {}}";
    let game = Game::of(
        json!([{"name": "Ladder", "progression": true, "category": "Tools"}, {"name": "Hat"}]),
    )
    .with_text("game", r#"{"starting_items": [{"items": ["Hta"]}]}"#)
    .with_text(
        "events",
        r#"[{"name": "Hat"}, {"name": "Dawn", "copy_location": "Lfot"}]"#,
    )
    .with_text("locations", locations)
    .with_text("regions", regions);
    let run = game.run("check GAME");
    for told in [
        r#"fault: locations.json: line 2: location "Well": there is no region "Yrad"; did you mean "Yard"?"#,
        r#"fault: locations.json: line 4: location "Loft": there is no item "Ldader"; did you mean "Ladder"?"#,
        r#"fault: locations.json: line 4: location "Loft": the rule `|Ldader| AND` is malformed"#,
        r#"fault: locations.json: line 5: location "Well": another location is already called "Well""#,
        r#"line 6: location "Shed": there is no item "Lader""#,
        r#"line 6: location "Shed": there is no item category "Tols"; did you mean "Tools"?"#,
        r#"fault: regions.json: line 1: region "Yard": there is no region "Atic"; did you mean "Attic"?"#,
        r#"fault: regions.json: line 3: region "Yard": another region is already called"#,
        r#"fault: game.json: line 1: starting item: there is no item "Hta"; did you mean "Hat"?"#,
        r#"fault: events.json: line 1: event "Hat": an item is already called "Hat""#,
        r#"event "Dawn": there is no location "Lfot"; did you mean "Loft"?"#,
        r#"warning: locations.json: line 6: location "Shed": "Hat" is needed, but it is not marked as progression"#,
        r#"line 7: location "Win": `|Ladder| OR |Ladder| AND |Ladder|` mixes AND with OR"#,
        r#"the field "require" is ignored; did you mean "requires"?"#,
        r#"warning: regions.json: line 2: region "Attic": nothing opens it"#,
        r#"location "Shed": nothing opens it"#,
    ] {
        run.fails(2, told);
    }
    let answer: Value = serde_json::from_str(&game.run("check GAME --json").out).unwrap();
    assert_eq!(
        (
            &answer["sound"],
            answer["problems"].as_array().unwrap().len()
        ),
        (&json!(false), 16)
    );
}

#[test]
fn a_fault_that_recurs_is_told_once() {
    let locations = (0..300).map(|n| json!({"name": format!("Spot {n}"), "requires": "|Kye|"}));
    let run = Game::of_keys(&["Key"])
        .at(locations.collect())
        .run("check GAME");
    run.fails(
        2,
        r#"(and in 299 more places: location "Spot 1" on line 8, "#,
    );
    assert_eq!(run.err.lines().count(), 2);
    let locations =
        (0..300).map(|n| json!({"name": format!("Spot {n}"), "requires": format!("|Key {n}|")}));
    Game::of_keys(&["Key"])
        .at(locations.collect())
        .is_refused("and 200 more of that kind");
}

#[test]
fn bracketed_rules_draw_no_warning_and_strict_counts_those_that_do() {
    let game =
        |requires| Game::of_keys(&["A", "B"]).at(json!([{"name": "X", "requires": requires}]));
    game("(|A| OR |B|) AND |A|")
        .run("check --strict GAME")
        .fine();
    assert_eq!(
        game("|A| OR |B| AND |A|").run("check --strict GAME").status,
        1
    );
}

#[test]
fn an_item_behind_its_own_lock_or_too_few_copies_shut_a_place() {
    let game = Game::of_keys(&["A", "B"]).at(json!([
        {"name": "Safe", "requires": "|A|", "place_item": ["A"]}, {"name": "Vault", "requires": "|B:2|"},
    ]));
    game.warns(r#"location "Safe": nothing opens it"#);
    game.warns(r#"it needs 2 of "B", and the game has only 1"#);
}

#[test]
fn a_goal_that_needs_an_unmarked_item_is_a_fault_with_its_cause() {
    let game = Game::of(json!([{"name": "Crown", "useful": true}])).with(
        "locations",
        json!([{"name": "A"}, {"name": "Win", "victory": true, "requires": "|Crown|"}]),
    );
    let run = game.run("check GAME");
    assert!(
        run.status == 1 && run.out.contains("fault: no filling can be finished"),
        "{}",
        run.out
    );
    assert!(
        run.out
            .contains(r#""Crown" is needed, but it is not marked as progression"#)
    );
}

#[test]
fn a_field_of_the_wrong_type_is_named_and_names_cannot_steer_the_terminal() {
    Game::of(json!([{"name": "A", "category": 5}]))
        .is_refused("`category` must be a list of names, not 5");
    Game::of(json!([{"count": 1}])).is_refused("item: it has no `name`");
    Game::of(json!(["A"])).is_refused(r#"must be an object, not "A""#);
    Game::of(json!({"A": {}})).is_refused("the items must be a list");
    Game::of(json!([{"name": "A", "progression": "false"}])).warns("Manual takes for true");
    let run = Game::of_keys(&[])
        .at(json!([{"name": "\u{1b}[2J", "requires": 7}]))
        .run("check GAME");
    run.fails(2, "a rule must be text or a list");
    assert!(!run.err.contains('\u{1b}'));
}
