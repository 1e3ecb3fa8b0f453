//! Dungeons that are turned into plans and built again.

use super::*;
use crate::{
    Level, Problem, Seed,
    dungeon::{Plan, Recipe},
    formats,
};

fn rebuilt(world: &World, seed: u64) -> Dungeon {
    let recipe = Recipe {
        plan: Some(Plan::new(world).unwrap()),
        ..Recipe::default()
    };
    Dungeon::generate(&recipe, Seed(seed)).unwrap()
}

/// Each exit and each item, by the names of the regions.
fn facts(world: &World) -> BTreeSet<String> {
    let mut facts = BTreeSet::from([format!("start {}", world.start)]);
    for region in &world.regions {
        let name = &region.name;
        let exit = |it: &Exit| format!("{name} to {}: {} {:?}", it.to, it.rule, it.spends);
        facts.extend(region.exits.iter().map(exit));
        let items = region.locations.iter().flat_map(|at| &at.item);
        facts.extend(items.map(|item| format!("{name} holds {}", item.name)));
    }
    facts
}

#[test]
fn a_planned_dungeon_gives_back_its_plan() {
    let plan = br#"digraph {
        hall [start=true]; vault [goal=true]; cell [item="A"]; yard [item="Small key"]
        hall -> cell -> hall; hall -> yard -> hall; cell -> yard
        hall -> stair -> hall [spends="Small key"]; stair -> vault -> stair [requires="A"]
    }"#;
    let Ok(Level::World(world)) = formats::parse("plan.dot", plan) else {
        panic!("not a world")
    };
    for seed in 0..8 {
        assert_eq!(facts(&world_of(&rebuilt(&world, seed))), facts(&world));
    }
}

#[test]
fn an_adventure_keeps_its_rooms_and_stays_finishable() {
    for seed in 0..6 {
        let dungeon = Dungeon::generate(&Recipe::opening(), Seed(seed)).unwrap();
        let world = world_of(&dungeon);
        let names = BTreeSet::from_iter(world.regions.iter().map(|it| it.name.clone()));
        assert_eq!(names, dungeon.rooms.iter().map(Room::title).collect());
        let faults = |problems: Vec<Problem>| problems.into_iter().find(Problem::is_fault);
        assert_eq!(faults(world.check()), None, "seed {seed}");
        assert_eq!(faults(rebuilt(&world, seed).check()), None, "seed {seed}");
    }
}

#[test]
fn a_dungeon_of_crossing_corridors_sheds_its_junctions() {
    let dungeon = Dungeon::generate(&Recipe::default(), Seed(4)).unwrap();
    let (before, world) = (
        Lowered::of(&dungeon, &Areas::of(&dungeon)),
        world_of(&dungeon),
    );
    let spare = |world: &World| world.regions.len() - dungeon.rooms.len();
    assert!(
        spare(&world) * 5 <= spare(&before.world),
        "{}",
        spare(&world)
    );
    let spheres = |world: &World| world.region_spheres().into_iter().max();
    assert_eq!(spheres(&world), spheres(&before.world));
}
