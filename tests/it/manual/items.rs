//! The pool, starting items and placed items.

use std::collections::BTreeSet;

use serde_json::{Value, json};
use undercroft::logic::Importance;

use super::{Game, item_at, location, pool, worlds};
use crate::logic::filled;

#[test]
fn a_count_may_be_text_and_the_pool_is_padded_with_filler() {
    let items = json!([{"name": "A"}, {"name": "B", "count": "2"}, {"name": "C", "count": 0}]);
    assert_eq!(pool(&Game::of(items).world()), "A B B Dust");
    let filler =
        json!([{"name": "Dust", "count": 9, "progression": true}, {"name": "A", "count": 4}]);
    assert_eq!(pool(&Game::of(filler).world()), "A A A A");
    Game::of(json!([{"name": "A", "count": -1}])).is_refused("`count` must be a whole number");
    Game::of(json!([{"name": "A", "count": 1e12}])).is_refused("from 0 to 50000");
}

#[test]
fn a_surplus_drops_filler_then_traps_then_useful_items() {
    let left = |keys: u32| {
        let items = json!([
            {"name": "Useful", "useful": true}, {"name": "Junk"}, {"name": "Trap", "trap": true},
            {"name": "K", "progression": true, "count": keys},
        ]);
        pool(&Game::of(items).world())
    };
    assert_eq!(
        [2, 3, 4].map(left),
        ["K K Trap Useful", "K K K Useful", "K K K K"]
    );
    let run = Game::of(json!([{"name": "K", "progression": true, "count": 5}])).run("check GAME");
    assert!(
        run.status == 1 && run.out.contains("6 items, but only 5 fit"),
        "{}",
        run.out
    );
}

#[test]
fn rules_count_only_progression_copies() {
    let game = Game::of(json!([
        {"name": "A", "progression_skip_balancing": true}, {"name": "B", "useful": true},
    ]));
    assert_eq!([game.rule("|A|"), game.rule("|B|")], ["A", "false"]);
    let kinds = Vec::from_iter(
        game.world()
            .items
            .iter()
            .take(2)
            .map(|item| item.importance),
    );
    assert_eq!(kinds, [Importance::Key, Importance::Helpful]);
}

#[test]
fn classification_count_overrides_count_and_class_and_its_spare_copy_opens_nothing() {
    let classes = json!({"useful + progression": 1, "useful": 1});
    let game = Game::of(
        json!([{"name": "Jay", "count": 7, "trap": true, "classification_count": classes}]),
    );
    assert_eq!(pool(&game.world()), "Dust Dust Jay Jay");
    assert_eq!(game.rule("|Jay:ALL|"), "Jay");
    let locked = json!([{"name": "Free"}, {"name": "Shut", "requires": "|Jay|"}, {"name": "Win", "victory": true, "requires": "|Jay|"}]);
    let world = game.with("locations", locked).world();
    for seed in 0..20 {
        let world = filled(&world, seed).unwrap();
        let is_spare = |name| location(&world, name).item.as_ref().unwrap().is_spare;
        assert_eq!([is_spare("Free"), is_spare("Shut")], [false, true]);
    }
    Game::of(json!([{"name": "A", "classification_count": {"progresion": 1}}]))
        .is_refused(r#"no classification "progresion"; did you mean "progression"?"#);
}

fn starting(blocks: Value) -> Game {
    let items = json!([
        {"name": "A", "count": 2, "category": "Early"}, {"name": "B", "category": ["Early"]}, {"name": "C"},
    ]);
    Game::of(items).with(
        "game",
        json!({"filler_item_name": "Dust", "starting_items": blocks}),
    )
}

#[test]
fn a_starting_block_takes_its_categories_or_else_its_items_or_else_all() {
    let held = |blocks| starting(blocks).world().starting_items.join(" ");
    assert_eq!(
        held(json!([{"item_categories": ["Early"], "items": ["C"]}])),
        "A A B"
    );
    assert_eq!(held(json!([{"items": ["C", "A"]}])), "A A C");
    assert_eq!(held(json!([{}])), "A A B C");
    assert_eq!(
        pool(&starting(json!([{"items": ["A"]}])).world()),
        "B C Dust Dust"
    );
}

#[test]
fn starting_blocks_go_in_order_and_may_be_gated() {
    let game = starting(json!([
        {"items": ["B"], "if_previous_item": ["C"]},
        {"items": ["C"], "yaml_option": ["head_start"]},
        {"items": ["A"], "if_previous_item": ["B", "C"]},
        {"items": ["C"], "if_previous_item": ["A"]},
    ]));
    assert_eq!(game.world().starting_items, ["C", "A", "A"]);
    assert!(
        game.world_with("head_start=false")
            .starting_items
            .is_empty()
    );
}

#[test]
fn random_starting_items_are_dealt_anew_for_each_seed() {
    let game = starting(json!([{"item_categories": ["Early"], "random": 2}]));
    let fills = worlds(game.run("fill GAME --seed 1 --count 30 -o -"));
    let hands = fills.iter().map(|world| {
        let mut hand = world.starting_items.clone();
        hand.sort();
        hand.join(" ")
    });
    assert_eq!(Vec::from_iter(BTreeSet::from_iter(hands)), ["A A", "A B"]);
    assert_eq!(worlds(game.run("fill GAME --seed 8 -o -"))[0], fills[7]);
}

#[test]
fn a_deal_that_cannot_be_filled_is_dealt_again_and_warned_of() {
    let game = Game::of_keys(&["Oar", "Hat"])
        .with("game", json!({"starting_items": [{"random": 1}]}))
        .with("locations", json!([{"name": "Isle", "requires": "|Oar|"}, {"name": "Win", "victory": true, "requires": "|Oar|"}]));
    let fills = worlds(game.run("fill GAME --seed 1 --count 20 -o -"));
    assert!(fills.iter().all(|world| world.starting_items == ["Oar"]));
    game.warns("random choices of its starting and placed items fail");
}

fn gems() -> Game {
    Game::of(json!([
        {"name": "Ruby", "category": "Gem", "progression": true}, {"name": "Opal", "category": "Gem"},
        {"name": "Jade", "category": "Gem", "useful": true}, {"name": "Map"},
    ]))
}

#[test]
fn placed_items_come_from_the_pool_and_a_category_gives_any_that_is_left() {
    let game = gems().at(json!([
        {"name": "Any", "place_item_category": ["Gem"]}, {"name": "One", "place_item": ["Ruby"]},
    ]));
    let fills = worlds(game.run("fill GAME --seed 1 --count 20 -o -"));
    for world in &fills {
        assert_eq!(
            (item_at(world, "One"), &*pool(world)),
            ("Ruby", "Dust Dust Jade Map Opal Ruby")
        );
    }
    let found = BTreeSet::from_iter(fills.iter().map(|world| item_at(world, "Any")));
    assert_eq!(Vec::from_iter(found), ["Jade", "Opal"]);
}

#[test]
fn a_location_whose_item_has_run_out_is_filled_like_any_other() {
    let game = gems()
        .at(json!([{"name": "A", "place_item": ["Map"]}, {"name": "B", "place_item": ["Map"]}]));
    assert!(location(&game.world(), "B").item.is_none());
    game.warns(r#"location "B": the pool has no copy left"#);
}

#[test]
fn forbidden_items_are_never_placed() {
    let game = gems().at(json!([
        {"name": "Bare", "dont_place_item": ["Map"], "dont_place_item_category": ["Gem"]},
        {"name": "Picky", "place_item_category": ["Gem"], "dont_place_item": ["Ruby", "Opal"]},
    ]));
    for algorithm in ["random", "forward", "assumed", "safe"] {
        for world in worlds(game.run(&format!(
            "fill GAME --seed 1 --count 15 --algorithm {algorithm} -o -"
        ))) {
            assert_eq!(
                [item_at(&world, "Bare"), item_at(&world, "Picky")],
                ["Dust", "Jade"]
            );
        }
    }
    game.run("fill GAME --pin Map=Bare")
        .fails(1, r#"holds "Map", which it forbids"#);
}
