//! Options, and what they turn off.

use serde_json::json;

use super::{Game, has_location, location, pool};
use crate::cli::Run;

fn game() -> Game {
    let user = json!({
        "hard": {"type": "Toggle", "default": true},
        "mute": {"type": "Toggle"},
        "pace": {"type": "Choice", "values": {"slow": 0, "fast": 2}, "aliases": {"quick": 2}, "default": "fast"},
        "lives": {"type": "Range", "range_start": 1, "range_end": 50, "default": 3, "values": {"cat": 9}},
        "_old": {"type": "Toggle", "default": true},
    });
    let options = json!({"core": {"death_link": {"default": true}}, "user": user});
    Game::of(json!([{"name": "Gem", "count": 4, "progression": true, "category": "Loot"}]))
        .with("options", options)
}

#[test]
fn options_take_their_defaults_or_else_zero() {
    for (requires, rule) in [
        ("{YamlEnabled(hard)}", "None"),
        ("{YamlEnabled(death_link)}", "None"),
        ("{YamlEnabled(mute)}", "false"),
        ("{YamlDisabled(mute)}", "None"),
        ("{YamlDisabled(pace)}", "false"),
    ] {
        assert_eq!(game().rule(requires), rule, "{requires}");
    }
    let skipped = game().at(json!([{"name": "A", "requires": "{YamlEnabled(_old)}"}]));
    skipped.is_refused(r#"there is no option "_old""#);
}

#[test]
fn yaml_compare_takes_numbers_names_and_truths() {
    let holds = |comparison: &str| game().rule(format!("{{YamlCompare({comparison})}}")) == "None";
    let true_ones = [
        "lives == 3",
        "lives=3",
        "lives >= 3",
        "lives <= 3",
        "lives < cat",
        "lives > 2",
        "pace == quick",
        "mute != True",
        "!lives > 3",
    ];
    assert_eq!(true_ones.map(holds), [true; 9]);
    assert_eq!(
        [
            "lives != 3",
            "lives >= 4",
            "lives < 3",
            "lives > 3",
            "pace <= slow"
        ]
        .map(holds),
        [false; 5]
    );
    let slip = game().at(json!([{"name": "A", "requires": "{YamlCompare(pace == fsat)}"}]));
    slip.is_refused(r#"did you mean "fast"?"#);
}

#[test]
fn an_option_may_give_a_count_or_a_percentage() {
    assert_eq!(game().rule("{OptionCount(Gem, lives)}"), "Has(Gem,3)");
    assert_eq!(game().rule("{OptionCount(|@Loot|, pace)}"), "Has(Gem,2)");
    let game = game().at(json!([{"name": "A", "requires": "{OptionCountPercent(Gem, lives)}"}]));
    let rule = |options| location(&game.world_with(options), "A").rule.to_string();
    assert_eq!([rule("lives=cat"), rule("lives=26")], ["Gem", "Has(Gem,2)"]);
}

#[test]
fn things_exist_only_if_all_their_categories_lists_hold() {
    let categories =
        json!({"Extra": {"yaml_option": ["dlc", "!mute"]}, "Hard": {"yaml_option": ["hard"]}});
    let game = game()
        .with("categories", categories)
        .with(
            "items",
            json!([{"name": "Hat", "category": ["Extra", "Hard"]}]),
        )
        .with("events", json!([{"name": "Party", "category": "Extra"}]))
        .at(json!([{"name": "Annex", "category": "Extra"}]));
    let present = |options| {
        let world = game.world_with(options);
        [
            pool(&world).contains("Hat"),
            has_location(&world, "Annex"),
            has_location(&world, "Party"),
        ]
    };
    assert_eq!(present("lives=1"), [true; 3]);
    assert_eq!(present("dlc=0"), [false; 3]);
    assert_eq!(present("mute=on"), [false; 3]);
    assert_eq!(present("hard=false"), [false, true, true]);
}

#[test]
fn a_bad_option_is_an_error_with_the_nearest_on_every_command() {
    for command in [
        "check",
        "solve",
        "report",
        "fill",
        "export -o -",
        "study fill",
        "dungeon --plan",
    ] {
        let run = game().run(&format!("{command} GAME --option hrad=1"));
        run.fails(2, r#"there is no option "hrad"; did you mean "hard"?"#);
    }
    let set = |option| game().run(&format!("check GAME --option {option}"));
    set("pace=fats").fails(2, r#"did you mean "fast"?"#);
    set("pace=1").fails(2, r#""slow" (0), "fast" (2)"#);
    set("lives=51").fails(2, "from 1 to 50");
    set("hard=2").fails(2, "true or false");
    set("hard").fails(2, "NAME=VALUE");
    let world = game().run("export GAME -o -").fine();
    Run::piped("check - --option hard=1", &world).fails(2, "only an Archipelago Manual world");
    Run::of("dungeon --option hard=1").fails(2, "needs an Archipelago Manual world");
}
