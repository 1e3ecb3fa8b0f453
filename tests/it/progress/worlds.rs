//! What `check` and `report` say of worlds that can trap a player.

use undercroft::{Place, logic::World};

use super::{exhaustive::Game, verdicts};
use crate::{
    cli::Run,
    logic::{messages, sketch},
};

const PIT: &str = "Top -> Cave\nCave -> Top\nTop -> Pit\nPit -> Top | Rope\nCave / Box || Rope\nPit / Mud || Gem\nTop / End | Gem | Goal";

#[test]
fn a_trap_is_a_warning_only_in_a_world_that_does_not_say_whether_one_can_return() {
    let mut world = sketch(PIT, &[]);
    let trap = "go from \"Top\" to \"Pit\", with no way back; the Rope in \"Cave\" is then out of reach. \
                To cure it, add a way back from \"Pit\" to \"Top\"";
    let warning =
        "warning: it relies on returning to the start, and does not say so with ReturnsToStart";
    assert_eq!(messages(&world), [format!("{warning}: {trap}")]);
    assert_eq!(
        world.check()[0].way,
        ["Top", "Pit"].map(|name| Place::Region(name.into()))
    );
    assert_eq!(world.metrics().number("relies_on_returning"), Some(1.0));

    world.returns_to_start = Some(false);
    assert_eq!(messages(&world), [format!("fault: soft lock: {trap}")]);
    assert_eq!(verdicts(&world.metrics()), (true, true, Some(4)));

    world.returns_to_start = Some(true);
    assert_eq!(messages(&world), [""; 0]);
    assert_eq!(verdicts(&world.metrics()), (true, false, Some(2)));
}

#[test]
fn a_world_that_cannot_be_finished_without_returning_says_so() {
    let mut world = sketch(
        "Top -> Pit\nPit / Mud || Rope\nTop / End | Rope | Goal",
        &[],
    );
    let warning = world.check().remove(0);
    assert!(!warning.is_fault() && warning.message.contains("relies on returning"));
    assert!(warning.way.len() == 2 && world.ends_in_a_trap(&warning.way));
    assert_eq!(verdicts(&world.metrics()), (true, true, Some(2)));
    world.returns_to_start = Some(false);
    assert!(messages(&world)[0].ends_with("and there is no ReturnsToStart"));
    assert_eq!(verdicts(&world.metrics()), (false, false, None));
    assert_eq!(world.metrics().number("fun"), None);
}

/// Makes each exit that needs `Key` spend it instead.
pub fn spending(mut world: World) -> World {
    for exit in world
        .regions
        .iter_mut()
        .flat_map(|region| &mut region.exits)
    {
        if exit.rule.names() == ["Key"] {
            (exit.rule, exit.spends) = (Default::default(), Some("Key".into()));
        }
    }
    world
}

#[test]
fn check_exits_1_on_a_soft_lock_and_gives_the_way_as_json() {
    let world = r#"{"StartRegionName": "Hall", "GoalItemName": "Goal", "StartingItems": ["Key"],
        "Items": [{"Name": "Goal", "Importance": 3}], "Regions": [
        {"Name": "Hall", "Locations": [], "Exits": [
            {"ToRegionName": "Cell", "Requirements": "None", "Spends": "Key"},
            {"ToRegionName": "Vault", "Requirements": "None", "Spends": "Key"}]},
        {"Name": "Cell", "Locations": [], "Exits": [
            {"ToRegionName": "Hall", "Requirements": "None", "Spends": "Key"}]},
        {"Name": "Vault", "Exits": [], "Locations": [
            {"Name": "End", "Requirements": "None", "Item": {"Name": "Goal", "Importance": 3}}]}]}"#;
    let run = Run::piped("check - --json", world);
    let answer: serde_json::Value = serde_json::from_str(&run.out).unwrap();
    assert_eq!(run.status, 1);
    assert_eq!(
        answer["problems"][0]["way"],
        serde_json::json!(["Hall", "Cell"])
    );
    let message = answer["problems"][0]["message"].as_str().unwrap();
    assert!(
        message.ends_with("To cure it, put one more Key in \"Hall\""),
        "{message}"
    );
}

#[test]
fn a_key_behind_the_door_that_spends_it_is_named() {
    let lines = "Hall -> Vault | Key\nVault -> Hall\nVault / Box || Key\nVault / End || Goal";
    let message = &spending(sketch(lines, &[])).check()[0].message;
    assert!(
        message.contains("needs `Key`, but \"Key\" lies out of reach"),
        "{message}"
    );
}
