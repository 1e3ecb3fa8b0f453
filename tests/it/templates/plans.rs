//! Templates in dungeons that follow a plan.

use std::collections::BTreeSet;

use undercroft::{
    GenerateError, Level, Pos, Problem, Seed,
    dungeon::{Dungeon, Plan, Recipe, Templates, Tile},
    formats,
};

use super::{THREE, is_drawn_as, recipe, set};

/// Two loops, a lock, and two dead ends.
const ABBEY: &str = r#"graph {
    gate [start=true]; vault [goal=true]; cell [item="A"]
    gate -- nave -- choir -- cloister -- gate; cloister -- well -- garden -- choir
    nave -- cell; garden -- vault [requires="A"]
}"#;

fn plan(dot: &str) -> Plan {
    match formats::parse("plan.dot", dot.as_bytes()).unwrap() {
        Level::World(world) => Plan::new(&world).unwrap(),
        _ => unreachable!(),
    }
}

fn planned(dot: &str, templates: &Templates, theme: &str) -> Recipe {
    let mut recipe = recipe(templates, theme);
    recipe.plan = Some(plan(dot));
    recipe
}

fn template_of<'a>(level: &'a Dungeon, region: &str) -> &'a str {
    let room = level.rooms.iter().find(|room| room.region == region);
    &room.unwrap().template
}

/// The pairs of regions that a walk joins without entering a third.
fn joins(level: &Dungeon) -> BTreeSet<String> {
    let regions = || level.rooms.iter().filter(|room| !room.region.is_empty());
    let region_at =
        |pos: Pos| regions().find(|room| room.rect.contains(pos) && level.tile(pos) == Tile::Floor);
    let mut pairs = BTreeSet::new();
    for room in regions() {
        let own = |&pos: &Pos| level.tile(pos) == Tile::Floor;
        let mut stack = Vec::from_iter(room.rect.positions().filter(own));
        let mut seen = BTreeSet::from_iter(stack.clone());
        while let Some(pos) = stack.pop() {
            let stairs = (level.stairs.iter()).filter(|it| it.from == pos || it.to == pos);
            let ends = stairs.flat_map(|it| [it.from, it.to]);
            for next in pos.neighbours().into_iter().chain(ends) {
                match region_at(next) {
                    _ if !level.tile(next).is_walkable() || !seen.insert(next) => {}
                    Some(other) => {
                        let mut pair = [&*room.region, &*other.region];
                        pair.sort_unstable();
                        pairs.insert(pair.join("-"));
                    }
                    None => stack.push(next),
                }
            }
        }
    }
    pairs
}

#[test]
fn each_planned_room_is_one_of_three_templates_and_joins_what_the_plan_joins() {
    let ways = "cell-nave choir-cloister choir-garden choir-nave cloister-gate cloister-well \
        garden-vault garden-well gate-nave";
    let mut used = BTreeSet::new();
    for (theme, floors) in [("none", 1), ("keep", 1), ("caverns", 2)] {
        let mut recipe = planned(ABBEY, &set(&THREE), theme);
        recipe.layout.floors = floors;
        for seed in 0..10 {
            let level = Dungeon::generate(&recipe, Seed(seed)).unwrap();
            assert!(
                !level.check().iter().any(Problem::is_fault),
                "{theme}, {seed}"
            );
            assert_eq!(Vec::from_iter(joins(&level)).join(" "), ways);
            for room in level.rooms.iter().filter(|room| !room.region.is_empty()) {
                let (name, text) = THREE.iter().find(|it| it.0 == room.template).unwrap();
                assert!(is_drawn_as(&level, room, text), "{theme}, {seed}: {room:?}");
                used.insert(name);
            }
        }
    }
    assert_eq!(used.len(), 3);
}

#[test]
fn neighbours_differ_though_the_templates_must_repeat() {
    let row = Vec::from_iter((0..30).map(|room| format!("r{room}")));
    let dot = format!("graph {{ {} }}", row.join(" -- "));
    for seed in 0..5 {
        let level = Dungeon::generate(&planned(&dot, &set(&THREE), "none"), Seed(seed)).unwrap();
        for [a, b] in row.array_windows() {
            assert_ne!(template_of(&level, a), template_of(&level, b), "{seed}");
        }
    }
}

#[test]
fn a_plan_may_ask_for_a_template_or_a_role() {
    let dot = r#"graph { a [template="crypt"]; b [role="well room"]; a -- b -- c }"#;
    for seed in 0..5 {
        let recipe = planned(dot, &Templates::standard(), "none");
        let level = Dungeon::generate(&recipe, Seed(seed)).unwrap();
        let chosen = ["a", "b"].map(|region| template_of(&level, region));
        assert_eq!(chosen, ["crypt", "cistern"]);
    }
}

#[test]
fn a_room_that_no_template_fits_is_named_with_the_reason() {
    let hub = "hub -- a; hub -- b; hub -- c; hub -- d; hub -- e";
    let items = Vec::from_iter((0..40).map(|number| format!("coin {number}"))).join(",");
    let cases = [
        (
            hub,
            "\"hub\": it needs 5 doors; the most that a template has is 4",
        ),
        (
            "b [template=cell]; a -- b -- c",
            "\"b\": it needs 2 doors; \"cell\" has 1",
        ),
        (
            "b [template=pit]; a -- b",
            "\"b\": it needs the template \"pit\"; there are only \"cell\"",
        ),
        (
            &format!("b [item=\"{items}\"]; a -- b -- c"),
            "it needs 40 clear tiles; with 2 doors,",
        ),
    ];
    for (dot, reason) in cases {
        let recipe = planned(&format!("graph {{ {dot} }}"), &set(&THREE[1..]), "none");
        let error: GenerateError = Dungeon::generate(&recipe, Seed(0)).unwrap_err();
        assert!(error.to_string().contains(reason), "{error}");
    }
}

#[test]
fn rooms_keep_their_templates_as_the_plan_grows() {
    let mut recipe = planned(ABBEY, &Templates::standard(), "keep");
    let old = Dungeon::generate(&recipe, Seed(1)).unwrap();
    let busy = ABBEY.replacen(
        "gate -- nave",
        "a -- b; a -- c; a -- d; a -- gate -- nave",
        1,
    );
    recipe.plan = Some(plan(&busy).keeping_places(&old));
    let new = Dungeon::generate(&recipe, Seed(1)).unwrap();
    for room in old.rooms.iter().filter(|room| room.region != "gate") {
        assert_eq!(template_of(&new, &room.region), room.template);
    }
}
