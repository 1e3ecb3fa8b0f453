//! Faults and warnings.

use undercroft::{Place, logic::World};

use super::{filled, key, messages, sketch};

#[test]
fn pitfall_a_rule_that_names_no_item_is_an_error_with_the_nearest_name() {
    let world = sketch("Field / Pot\nField / End | Bomsb | Goal", &["Bombs"]);
    let fault = r#"the rule of location "End" in "Field" names "Bomsb", which is no item; did you mean "Bombs"?"#;
    assert_eq!(messages(&world), [format!("fault: {fault}")]);
    assert_eq!(filled(&world, 0).unwrap_err().to_string(), fault);
}

#[test]
fn pitfall_a_one_way_exit_with_no_way_back_is_a_warning() {
    let problems = sketch("Top -> Pit\nTop / End || Goal", &[]).check();
    assert_eq!(
        problems[0].to_string(),
        r#"warning: the exit from "Top" to "Pit" is one-way, and there is no way back"#
    );
    assert_eq!(problems[0].place, Some(Place::Region("Top".into())));
    assert_eq!(
        sketch(
            "Top -> Pit\nPit -> Stairs\nStairs -> Top\nTop / End || Goal",
            &[]
        )
        .check(),
        []
    );
}

#[test]
fn a_way_back_that_needs_what_can_be_missed_is_a_warning() {
    let pit = |way_in| {
        sketch(
            &format!(
                "Top -> Ledge | {way_in}\nLedge -> Top\nLedge -> Pit\nPit -> Ledge | Rope\nTop -> Shed\nShed -> Top\nShed / Box || Rope\nTop / End | Rope | Goal"
            ),
            &[],
        )
    };
    assert!(messages(&pit("None"))[0].contains(r#"from "Ledge" to "Pit", with no way back"#));
    assert_eq!(pit("Rope").check(), []);
}

#[test]
fn an_unfinishable_world_says_what_lies_behind_what() {
    let world = sketch(
        "Field -> Cave | Bombs\nCave -> Field\nCave / Chest || Bombs\nCave / End || Goal",
        &[],
    );
    let expected = r#"fault: the goal cannot be reached: the exit from "Field" to "Cave" needs `Bombs`, but "Bombs" lies out of reach at location "Chest" in "Cave""#;
    assert_eq!(messages(&world), [expected]);
}

#[test]
fn each_flaw_is_found() {
    let flaws: [(fn(&mut World), &str); 11] = [
        (
            |w| w.start = "Feild".into(),
            r#"fault: the start is "Feild", which is no region; did you mean "Field"?"#,
        ),
        (
            |w| w.goal = "Gaol".into(),
            r#"fault: the goal is "Gaol", which is no item"#,
        ),
        (
            |w| w.regions[0].exits[0].to = "Cove".into(),
            r#"fault: an exit from "Field" leads to "Cove""#,
        ),
        (
            |w| w.regions.push(undercroft::logic::Region::new("Cave")),
            r#"fault: two regions are called "Cave""#,
        ),
        (
            |w| w.regions[1].locations[1].item = None,
            "fault: the goal, \"Goal\", must be placed",
        ),
        (
            |w| w.regions[1].locations[0].item = Some(key("Key")),
            "of which the pool has only 1",
        ),
        (
            |w| w.items.extend([key("Key"), key("Key")]),
            "fault: there are 4 items, but only 3 fit",
        ),
        (
            |w| w.items.push(key("Spoon")),
            r#"warning: "Spoon" is a key item, but no rule needs it"#,
        ),
        (
            |w| w.regions.push(undercroft::logic::Region::new("Moon")),
            r#"warning: region "Moon" can never be reached"#,
        ),
        (
            |w| w.regions[1].locations[0].rule = "Has(Key,2)".parse().unwrap(),
            r#"warning: location "Pot" in "Cave" can never be reached"#,
        ),
        (
            |w| w.regions[1].locations[0].name = "End".into(),
            "shares its name",
        ),
    ];
    for (spoil, expected) in flaws {
        let mut world = sketch(
            "Field / Chest || Key\nField -> Cave | Key\nCave -> Field\nCave / Pot\nCave / End || Goal",
            &[],
        );
        assert_eq!(world.check(), []);
        spoil(&mut world);
        let found = messages(&world);
        assert!(found.len() == 1 && found[0].contains(expected), "{found:?}");
    }
}
