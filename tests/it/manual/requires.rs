//! What each form of `requires` means.

use serde_json::json;

use super::Game;

fn game() -> Game {
    let key = |name, count, category| json!({"name": name, "count": count, "category": category, "progression": true});
    let items = json!([
        key("A", 1, "Pair"), key("B", 2, "Pair"), key("C", 1, "Odd"), key("Gem", 7, "Odd"), key("Act: Two (b)", 2, "Odd"),
        key("Gone", 0, "Pair"), {"name": "Toy", "category": "Pair", "value": {"coins": 50}},
        {"name": "Coin", "count": 3, "progression": true, "value": {"Coins": 1}},
        {"name": "Bar", "progression": true, "value": {"coins": 8, "weight": 2}},
    ]);
    Game::of(items).with(
        "game",
        json!({"starting_items": [{"items": ["Gem"], "random": 3}]}),
    )
}

#[track_caller]
fn assert_rules(cases: &[(&str, &str)]) {
    for &(requires, rule) in cases {
        assert_eq!(game().rule(requires), rule, "{requires}");
    }
}

#[test]
fn nothing_is_true() {
    for empty in [json!(""), json!("  "), json!([]), json!(null), json!({})] {
        assert_eq!(game().rule(empty), "None");
    }
}

#[test]
fn counts_go_by_the_progression_copies_starting_ones_included() {
    assert_rules(&[
        ("|A|", "A"),
        ("|Gem: 3|", "Has(Gem,3)"),
        ("|Gem:ALL|", "Has(Gem,7)"),
        ("|Gem:half|", "Has(Gem,3)"),
        ("|Gem:30%|", "Has(Gem,3)"),
        ("|Gem:250%|", "Has(Gem,7)"),
        ("|Gem:0|", "None"),
        ("|Gone|", "false"),
        ("|@Pair|", "AtLeast(1, A, B)"),
        ("|@Pair:all|", "AtLeast(3, A, B)"),
        ("|@Pair:HALF|", "AtLeast(1, A, B)"),
        ("|@Pair:50%|", "AtLeast(2, A, B)"),
    ]);
}

#[test]
fn other_text_after_a_colon_belongs_to_the_name() {
    assert_rules(&[
        ("|Act: Two (b)|", r#""Act: Two (b)""#),
        ("|Act: Two (b):2|", r#"Has("Act: Two (b)",2)"#),
    ]);
}

#[test]
fn and_and_or_bind_alike_from_the_left() {
    assert_rules(&[
        ("|A| OR |B| AND |C|", "(A or B) and C"),
        ("|A| and |B| Or |C|", "A and B or C"),
        ("|A| or (|B| and |C|)", "A or B and C"),
        ("|A|AND|B|or|C|and((|Gem|))", "(A and B or C) and Gem"),
    ]);
}

#[test]
fn a_list_needs_its_plain_names_or_one_inner_list() {
    assert_eq!(game().rule(json!(["A", "B:2"])), "A and Has(B,2)");
    let mixed = json!(["A", ["C", "Gem:2"], "B:2", {"or": ["Coin", "Bar"]}]);
    assert_eq!(
        game().rule(mixed),
        "A and Has(B,2) or C and Has(Gem,2) or Coin and Bar"
    );
    assert_eq!(game().rule(json!([["A"], ["B"]])), "None");
}

#[test]
fn opt_one_and_opt_all_ask_for_no_more_than_exists() {
    assert_rules(&[
        ("{OptOne(|B:5|)}", "Has(B,2)"),
        ("{OptOne(Gone)} AND |A|", "A"),
        ("{OptOne(@Pair:9)}", "AtLeast(3, A, B)"),
        (
            "{OptAll(|Gone| AND (|B:5| OR |Act: Two (b)|))}",
            r#"Has(B,2) or "Act: Two (b)""#,
        ),
        // With brackets round it, this would be `A or B and C`.
        ("|A| OR {OptAll(|B| AND |C|)}", "(A or B) and C"),
        (
            "{OptAll({YamlDisabled(death_link)} AND |B:3|)} AND |Gem:9|",
            "Has(B,2) and Has(Gem,9)",
        ),
    ]);
}

#[test]
fn item_value_is_a_weighted_sum_and_can_reach_names_a_location() {
    assert_rules(&[
        ("{ItemValue(coins:10)}", "AtLeast(10, Coin, 8 * Bar)"),
        ("{ItemValue(weight: 2)}", "Bar"),
        (
            "{CanReachLocation(1)} or {canReachLocation(Win)}",
            "CanReach(1) or CanReach(Win)",
        ),
    ]);
}

#[test]
fn a_malformed_rule_or_an_unknown_name_is_refused() {
    let deep = format!("{}|A|{}", "(".repeat(500), ")".repeat(500));
    let long = vec!["|A| OR |B| AND"; 5000].join(" ") + " |A|";
    for (requires, cause) in [
        ("A", "`A` is neither AND nor OR"),
        ("|A| |B|", "AND or OR must come before `|B|`"),
        ("|A| AND", "it ends where an item must come"),
        ("OR |A|", "an item must come before `OR |A|`"),
        ("|A| AND ()", "an item must come before `)`"),
        ("(|A| OR |B|", "is never closed"),
        ("|A|)", "a `)` closes nothing"),
        ("|A| AND |B", "the `|` of `|B` is never closed"),
        ("{OptOne(|A|}", "with both closing brackets"),
        ("{ItemValue(coins)}", "{ItemValue(coins:10)}"),
        (&deep, "more than 32 deep"),
        (&long, "more than 1000 names"),
        (
            "{hasWings()}",
            r#"the function "hasWings" is not one of Manual's own"#,
        ),
        ("{OptOen(A)}", r#"did you mean "OptOne"?"#),
        ("|Gme|", r#"no item "Gme"; did you mean "Gem"?"#),
        ("|Gem:-1|", r#"no item "Gem:-1""#),
        ("{OptOne(Gme)}", r#"no item "Gme""#),
        (
            "|@Piar|",
            r#"no item category "Piar"; did you mean "Pair"?"#,
        ),
        ("|@Gem|", r#""Gem" is an item, not a category"#),
        ("|Pair|", r#""Pair" is a category, not an item"#),
        ("{ItemValue(coin:1)}", r#"did you mean "coins"?"#),
        (
            "{CanReachLocation(Wni)}",
            r#"no location "Wni"; did you mean "Win"?"#,
        ),
    ] {
        game()
            .at(json!([{"name": "Probe", "requires": requires}]))
            .is_refused(cause);
    }
}
