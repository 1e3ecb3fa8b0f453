//! Regions, goals and events.

use serde_json::json;
use undercroft::logic::{Importance, World};

use super::{Game, has_location, item_at, location};
use crate::logic::filled;

fn exits(world: &World) -> Vec<String> {
    let exits = world.regions.iter().flat_map(|from| {
        (from.exits.iter()).map(|exit| format!("{} > {}: {}", from.name, exit.to, exit.rule))
    });
    exits.collect()
}

fn region_of<'a>(world: &'a World, name: &str) -> &'a str {
    let (spot, _) = world.locations().find(|(_, at)| at.name == name).unwrap();
    &world.regions[spot.region].name
}

#[test]
fn play_starts_in_manual_which_leads_to_the_starting_regions_or_to_all() {
    let game = |is_starting| {
        let regions = json!({"Bay": {"starting": is_starting, "requires": "|A|"}, "Fen": {}});
        (Game::of_keys(&["A"]).with("regions", regions))
            .at(json!([{"name": "Reeds", "region": "Fen"}]))
    };
    let world = game(true).world();
    assert_eq!(
        (&*world.start, world.returns_to_start),
        ("Manual", Some(true))
    );
    assert_eq!(
        [region_of(&world, "1"), region_of(&world, "Reeds")],
        ["Manual", "Fen"]
    );
    assert_eq!(exits(&world), ["Manual > Bay: A"]);
    assert_eq!(
        exits(&game(false).world()),
        ["Manual > Bay: A", "Manual > Fen: None"]
    );
}

#[test]
fn a_connection_is_one_way_and_needs_three_rules() {
    let regions = json!({
        "Bay": {"starting": true, "connects_to": ["Fen", "Tor"], "exit_requires": {"Fen": "|C|"}},
        "Fen": {"requires": "|A|", "entrance_requires": {"Bay": "|B|"}},
        "Tor": {"connects_to": ["Fen"], "exit_requires": {"Bay": "|A|"}},
    });
    let game = Game::of_keys(&["A", "B", "C"]).with("regions", regions);
    let expected = [
        "Manual > Bay: None",
        "Bay > Fen: A and C and B",
        "Bay > Tor: None",
        "Tor > Fen: A",
    ];
    assert_eq!(exits(&game.world()), expected);
    game.warns(r#"its `exit_requires` for "Bay" is ignored"#);
}

#[test]
fn the_goal_option_picks_a_victory_and_the_others_vanish_unless_kept() {
    let game = Game::of_keys(&["Victory"]).at(json!([{"name": "Draw", "victory": true}]));
    let world = game.world();
    assert!(item_at(&world, "Draw") == world.goal && world.goal != "Victory");
    assert!(!has_location(&world, "Win"));
    let by_default = game
        .clone()
        .with("options", json!({"core": {"goal": {"default": 1}}}));
    for world in [
        game.world_with("goal=1"),
        game.world_with("goal=win"),
        by_default.world(),
    ] {
        assert!(item_at(&world, "Win") == world.goal && !has_location(&world, "Draw"));
    }
    game.run("check GAME --option goal=2")
        .fails(2, r#""Draw" (0), "Win" (1)"#);
    let kept = game
        .with("game", json!({"unused_goals_are_locations": true}))
        .world();
    assert!(location(&kept, "Win").item.is_none());
    assert_eq!(kept.items.len(), 6);
}

#[test]
fn a_game_needs_an_enabled_victory() {
    let game = Game::of_keys(&[]).with("categories", json!({"Off": {"yaml_option": ["!dlc"]}}));
    let off = json!({"name": "End", "victory": true, "category": "Off"});
    (game.clone().with("locations", json!([{"name": "A"}])))
        .is_refused("no location is marked `victory`");
    (game.clone().with("locations", json!([off]))).is_refused("there is no enabled victory");
    let two = game.at(json!([off]));
    two.warns(r#"so "Win" is used"#);
    two.run("check GAME --option goal=0")
        .fails(2, "turn off its category");
}

#[test]
fn an_event_is_a_fixed_key_and_may_copy_a_location() {
    let game = Game::of_keys(&["A", "B"])
        .with("regions", json!({"Tor": {}}))
        .at(json!([
            {"name": "Boss", "region": "Tor", "requires": "|A|", "category": "Deeds"},
            {"name": "Prize", "requires": "|@Deeds:ALL| AND |Bell| AND {CanReachLocation(Boss)}"},
        ]))
        .with(
            "events",
            json!([
                {"name": "Boss", "copy_location": "Boss"},
                {"name": "Twice", "copy_location": "Boss", "requires": "|B|"},
                {"name": "Bell", "region": "Tor"},
            ]),
        );
    let world = filled(&game.world(), 1).unwrap();
    let event = |name| {
        (
            region_of(&world, name),
            location(&world, name).rule.to_string(),
            item_at(&world, name),
        )
    };
    assert_eq!(event("Boss (event)"), ("Tor", "A".into(), "Boss"));
    assert_eq!(event("Twice"), ("Tor", "B".into(), "Twice"));
    assert_eq!(event("Bell"), ("Tor", "None".into(), "Bell"));
    assert_eq!(
        location(&world, "Bell").item.as_ref().unwrap().importance,
        Importance::Key
    );
    let rule = location(&world, "Prize").rule.to_string();
    assert_eq!(rule, "AtLeast(2, Boss, Twice) and Bell and CanReach(Boss)");
}
