//! Planned dungeons, against a walk of the tiles that shares no code with the layout.

use std::collections::{BTreeMap, BTreeSet};

use undercroft::{
    Direction, Pos, Seed,
    dungeon::{Dungeon, Passing, Plan, PlanError, Recipe, Theme, Tile},
    logic::{Exit, Importance, Item, Location, Region, Rule, World},
};

use crate::cli::Run;

type Graph = Vec<[usize; 2]>;
/// From, to, the rule, and what it spends.
type Way = (String, String, String, Option<String>);

fn dice(seed: u64) -> impl FnMut(usize) -> usize {
    let mut count = 0;
    move |sides| {
        count += 1;
        (Seed::from_text(&format!("{count} of {seed}")).0 >> 20) as usize % sides
    }
}

fn tree(rooms: usize, seed: u64) -> Graph {
    let mut roll = dice(seed);
    (1..rooms).map(|room| [roll(room), room]).collect()
}

fn grid(w: usize, h: usize) -> Graph {
    let across = (0..w * h).filter(|at| at % w > 0).map(|at| [at - 1, at]);
    across.chain((w..w * h).map(|at| [at - w, at])).collect()
}

fn hub(exits: usize) -> Graph {
    (1..=exits).map(|room| [0, room]).collect()
}

fn wheel(spokes: usize) -> Graph {
    let rim = (1..=spokes).map(|room| [room, room % spokes + 1]);
    hub(spokes).into_iter().chain(rim).collect()
}

fn complete(rooms: usize, joins: impl Fn(usize, usize) -> bool) -> Graph {
    let pairs = (0..rooms).flat_map(|b| (0..b).map(move |a| [a, b]));
    pairs.filter(|&[a, b]| joins(a, b)).collect()
}

fn lay(world: &mut World, region: usize, name: &str, rule: Rule) {
    let importance = if name == "Goal" {
        Importance::Goal
    } else {
        Importance::Key
    };
    let mut location = Location::new(world.items.len().to_string(), rule);
    world
        .items
        .push(location.item.insert(Item::new(name, importance)).clone());
    world.regions[region].locations.push(location);
}

fn lead(world: &mut World, [from, to]: [usize; 2], rule: &str, spends: Option<&str>) {
    let mut exit = Exit::new(format!("r{to}"), rule.parse().unwrap());
    exit.spends = spends.map(str::to_owned);
    world.regions[from].exits.push(exit);
}

/// Regions with no exits, from the start to the goal.
fn regions(count: usize) -> World {
    let mut world = World::new("r0", "Goal");
    world.regions = (0..count).map(|at| Region::new(format!("r{at}"))).collect();
    world.returns_to_start = Some(false);
    lay(&mut world, count - 1, "Goal", Rule::default());
    world
}

/// With `gates`, a seed for them, half the edges get one of some kind.
fn world_of(graph: &Graph, gates: Option<u64>) -> World {
    let count = graph.iter().flatten().max().unwrap() + 1;
    let (mut world, mut roll) = (regions(count), dice(gates.unwrap_or(0)));
    for &[a, b] in graph {
        let (there, back, spends) = match gates.map_or(9, |_| roll(10)) {
            0 => ("A", Some("A"), None),
            1 => ("None", Some("None"), Some("K")),
            2 => ("None", None, None),
            3 => ("A or B", Some("None"), None),
            4 => ("B", Some("None"), Some("K")),
            _ => ("None", Some("None"), None),
        };
        lead(&mut world, [a, b], there, spends);
        back.into_iter()
            .for_each(|back| lead(&mut world, [b, a], back, spends));
    }
    if gates.is_some() {
        for key in ["A", "B", "K", "K"] {
            lay(&mut world, roll(count), key, Rule::default());
        }
    }
    world
}

fn recipe_of(world: &World) -> Recipe {
    let mut recipe = Recipe::default();
    recipe.plan = Some(Plan::new(world).unwrap());
    recipe.scatter.kinds.clear();
    recipe
}

fn built(world: &World, seed: u64) -> Dungeon {
    Dungeon::generate(&recipe_of(world), Seed(seed)).unwrap()
}

fn region_at(level: &Dungeon) -> BTreeMap<Pos, &str> {
    let rooms = level.rooms.iter().filter(|room| !room.region.is_empty());
    let tiles = rooms.flat_map(|room| room.rect.positions().map(|pos| (pos, &*room.region)));
    tiles
        .filter(|&(pos, _)| level.tile(pos) == Tile::Floor)
        .collect()
}

/// Walks out of every region until it meets another.
fn ways_on_tiles(level: &Dungeon) -> BTreeSet<Way> {
    let (regions, mut found) = (region_at(level), BTreeSet::new());
    let solid = BTreeSet::from_iter(level.props.iter().filter(|p| p.solid).map(|p| p.pos));
    let doors = BTreeMap::from_iter(level.doors.iter().map(|door| (door.pos, door)));
    let first = regions.iter().filter(|(pos, _)| !solid.contains(pos));
    let mut stack = Vec::from_iter(first.map(|(&pos, &region)| (region, pos, None, None)));
    let mut seen = BTreeSet::new();
    while let Some((region, pos, rule, spends)) = stack.pop() {
        let steps = Direction::ALL.map(|heading| (Some(heading), pos.step(heading)));
        let stairs = level
            .stairs
            .iter()
            .flat_map(|s| [[s.from, s.to], [s.to, s.from]]);
        let stairs = stairs
            .filter(|ends| ends[0] == pos)
            .map(|ends| (None, ends[1]));
        for (heading, next) in steps.into_iter().chain(stairs) {
            let door = doors.get(&next);
            let mut passed = doors
                .get(&pos)
                .into_iter()
                .chain(door)
                .map(|door| door.passing);
            let is_against =
                passed.any(|it| matches!(it, Passing::OneWay(way) if Some(way) != heading));
            if is_against || solid.contains(&next) || !level.tile(next).is_walkable() {
                continue;
            }
            let rule = door.and_then(|door| door.requires.as_ref()).or(rule);
            let spends = door.and_then(|door| door.spends.as_ref()).or(spends);
            match regions.get(&next) {
                Some(&other) if other == region => {}
                Some(&other) => {
                    let rule = rule.cloned().unwrap_or_default().to_string();
                    found.insert((region.into(), other.into(), rule, spends.cloned()));
                }
                None if seen.insert((region, next, rule, spends)) => {
                    stack.push((region, next, rule, spends))
                }
                None => {}
            }
        }
    }
    found
}

#[track_caller]
pub fn assert_follows(world: &World, level: &Dungeon) {
    let exits = world.regions.iter().flat_map(|from| {
        let way = |exit: &Exit| {
            (
                from.name.clone(),
                exit.to.clone(),
                exit.rule.to_string(),
                exit.spends.clone(),
            )
        };
        from.exits.iter().map(way)
    });
    assert_eq!(ways_on_tiles(level), exits.collect(), "{:?}", level.seed);
    let regions = region_at(level);
    assert_eq!(regions[&level.start], world.start);
    let items = level.items.iter().map(|item| (item.pos, &*item.name));
    let items = items.chain([(level.goal, &*world.goal)]);
    let mut found =
        Vec::from_iter(items.filter_map(|(pos, name)| Some((*regions.get(&pos)?, name))));
    let free = world
        .locations()
        .filter(|(_, at)| at.rule == Rule::default());
    let free = free.map(|(spot, at)| {
        (
            &*world.regions[spot.region].name,
            &*at.item.as_ref().unwrap().name,
        )
    });
    let starting = world
        .starting_items
        .iter()
        .map(|name| (&*world.start, &**name));
    let mut planned = Vec::from_iter(free.chain(starting));
    found.sort_unstable();
    planned.sort_unstable();
    assert_eq!(found, planned);
}

fn planar_graphs(seed: u64) -> [Graph; 6] {
    let size = seed as usize;
    let octahedron = complete(6, |a, b| a + 3 != b);
    [
        tree(8 + 5 * size, seed),
        grid(2 + size % 4, 4),
        wheel(3 + size),
        hub(20),
        octahedron,
        complete(4, |_, _| true),
    ]
}

fn tangled_graphs() -> [Graph; 2] {
    [
        complete(5, |_, _| true),
        complete(6, |a, b| a < 3 && b >= 3),
    ]
}

#[test]
fn the_tiles_join_exactly_what_the_plan_joins() {
    for seed in 0..6 {
        for graph in planar_graphs(seed).into_iter().chain(tangled_graphs()) {
            let world = world_of(&graph, Some(seed));
            let mut recipe = recipe_of(&world);
            recipe.theme = Theme::built_in().get(graph.len() % 8).cloned();
            recipe.layout.floors = [1, 1, 3][seed as usize % 3];
            assert_follows(&world, &Dungeon::generate(&recipe, Seed(seed)).unwrap());
        }
    }
}

#[test]
fn only_a_plan_that_cannot_lie_flat_has_stairs() {
    for seed in 0..6 {
        let planar = planar_graphs(seed).map(|graph| (graph, 0));
        for (graph, stairs) in planar
            .into_iter()
            .chain(tangled_graphs().map(|graph| (graph, 1)))
        {
            let level = built(&world_of(&graph, None), seed);
            assert_eq!(
                (level.stairs.len(), level.check()),
                (stairs, vec![]),
                "{graph:?}"
            );
        }
    }
}

#[test]
fn every_pair_of_fourteen_rooms_can_be_joined() {
    let world = world_of(&complete(14, |_, _| true), Some(1));
    assert_follows(&world, &built(&world, 1));
}

#[test]
fn a_plan_that_never_traps_gives_a_dungeon_that_does_not_either() {
    let (mut sound, mut with_drops, mut trapping) = (0, 0, Vec::new());
    for seed in 0..250 {
        let mut graph = tree(6, seed);
        let loops = [[5, 0], [4, 1]].into_iter();
        graph.extend(loops.filter(|&[a, b]| !tree(6, seed).contains(&[b, a])));
        graph.push([5, 6]);
        let mut world = world_of(&graph, Some(seed));
        world.access = undercroft::logic::Access::Everything;
        (0..7).for_each(|region| lay(&mut world, region, "Coin", Rule::default()));
        if !world.check().iter().any(|problem| problem.is_fault()) {
            let level = built(&world, seed);
            let problems = level.check();
            let is_lost = |it: &undercroft::Problem| it.message.starts_with("the goal");
            assert!(!problems.iter().any(is_lost), "{seed}");
            trapping.extend(
                problems
                    .iter()
                    .any(|it| it.message.contains("soft lock"))
                    .then_some(seed),
            );
            sound += 1;
            with_drops += u32::from(
                level
                    .doors
                    .iter()
                    .any(|door| door.passing != Passing::BothWays),
            );
        }
    }
    assert!(sound > 100 && with_drops > 50, "{sound} {with_drops}");
    // No tiles can make a player do what these worlds do for him: go on through a door that he
    // has paid for, or take both keys of a dead end.
    assert_eq!(trapping, [57, 147]);
}

#[test]
fn keys_before_a_drop_cannot_be_missed() {
    // The keys lie in r3. Either r1 or r2 leads there, and two drops lead on.
    let graph = [[0, 1], [0, 2], [1, 3], [2, 3]];
    for (holder, keys, theme) in [(3, "A", 0), (0, "A", 1), (0, "A B", 2), (4, "A B", 9)] {
        let mut world = regions(7);
        for [a, b] in graph.into_iter().chain([[4, 5]]) {
            lead(&mut world, [a, b], "None", None);
            lead(&mut world, [b, a], "None", None);
        }
        lead(&mut world, [3, 4], "None", None);
        lead(
            &mut world,
            if holder == 3 { [3, 5] } else { [1, 4] },
            "None",
            None,
        );
        lead(&mut world, [5, 6], &keys.replace(' ', " and "), None);
        keys.split(' ')
            .for_each(|key| lay(&mut world, holder, key, Rule::default()));
        let mut recipe = recipe_of(&world);
        recipe.theme = Theme::built_in().get(theme).cloned();
        for seed in 0..5 {
            let level = Dungeon::generate(&recipe, Seed(seed)).unwrap();
            assert_follows(&world, &level);
            assert_eq!(level.check(), [], "{holder} {keys} {seed}");
        }
    }
}

#[test]
fn a_location_with_a_rule_is_a_closet_behind_a_door() {
    let mut world = world_of(&grid(2, 2), None);
    world.starting_items.push("Lamp".into());
    lay(&mut world, 2, "Gem", Rule::item("Lamp"));
    let level = built(&world, 1);
    assert_follows(&world, &level);
    let gem = level.items.iter().find(|item| item.name == "Gem").unwrap();
    let closet = level
        .rooms
        .iter()
        .find(|room| room.rect.contains(gem.pos))
        .unwrap();
    assert_eq!((&*closet.region, level.rooms.len()), ("", 5));
    let mut without_lamp = level.clone();
    without_lamp.items.retain(|item| item.name != "Lamp");
    assert!(
        without_lamp
            .check()
            .iter()
            .any(|it| it.message.contains("Gem"))
    );
}

#[test]
fn each_seed_gives_another_layout_and_a_new_room_moves_no_other() {
    let mut graph = grid(3, 2);
    graph.extend([[5, 6], [6, 7], [1, 8]]);
    let places = |level: &Dungeon| {
        let first = level.rooms[0].rect.centre();
        Vec::from_iter(
            level
                .rooms
                .iter()
                .take(9)
                .map(|room| room.rect.centre() - first),
        )
    };
    let levels = Vec::from_iter((0..8).map(|seed| built(&world_of(&graph, None), seed)));
    assert_eq!(BTreeSet::from_iter(levels.iter().map(places)).len(), 8);

    let mut world = world_of(&graph, None);
    world.regions.push(Region::new("r9"));
    lead(&mut world, [7, 9], "None", None);
    lead(&mut world, [9, 7], "None", None);
    for (seed, old) in (0..).zip(&levels) {
        let mut recipe = recipe_of(&world);
        recipe.plan = recipe.plan.map(|plan| plan.keeping_places(old));
        let new = Dungeon::generate(&recipe, Seed(seed)).unwrap();
        assert_follows(&world, &new);
        assert_eq!(places(&new), places(old), "{seed}");
    }
}

#[test]
fn stairs_between_planned_floors_line_up() {
    for seed in 0..8 {
        let mut recipe = recipe_of(&world_of(&tree(18, seed), None));
        recipe.layout.floors = 3;
        let level = Dungeon::generate(&recipe, Seed(seed)).unwrap();
        assert_eq!((level.floors.len(), level.check()), (3, vec![]), "{seed}");
    }
}

#[test]
fn a_world_that_is_no_plan_says_why() {
    let mut world = world_of(&hub(2), None);
    world.items.push(Item::new("Lamp", Importance::Key));
    world.regions[1]
        .locations
        .push(Location::new("shelf", Rule::default()));
    assert_eq!(Plan::new(&world), Err(PlanError::NotFilled));
    let mut world = world_of(&hub(2), None);
    lead(&mut world, [0, 7], "None", None);
    assert_eq!(Plan::new(&world), Err(PlanError::NoRegion("r7".into())));
    let refusal = Plan::new(&world_of(&hub(201), None))
        .unwrap_err()
        .to_string();
    assert!(refusal.contains("ways of \"r0\" is 201"), "{refusal}");
}

#[test]
fn an_unsound_plan_is_written_with_the_reason() {
    let plan = "digraph { a [start=true]; b [goal=true]; a -> b; a -> pit }";
    let run = Run::piped("dungeon --plan - --seed 1 -o -", plan);
    run.fails(1, "built as planned, but not sound: soft lock");
    Run::piped("check -", &run.out).fails(1, "");
    Run::piped("dungeon --plan - --keys 2", plan).fails(2, "gates of its own");
}

#[test]
fn a_plan_with_no_gates_takes_a_puzzle_and_is_kept_with_its_level() {
    let plan = "graph { a -- b -- c -- d -- e -- f; b -- g -- h; d -- i; c -- j -- d }";
    let level = Run::piped(
        "dungeon --plan - --seed 1 --keys 2 --shrines 1 --theme keep -o -",
        plan,
    )
    .fine();
    Run::piped("check - --strict", &level).fine();
    assert_eq!(
        Run::piped("report - --json", &level).json_lines()[0]["keys"],
        2
    );

    let folder = tempfile::TempDir::new().unwrap();
    for name in ["level.ron", "level.json"] {
        let path = folder.path().join(name).display().to_string();
        Run::piped(&format!("export - -o {path}"), &level).fine();
        assert_eq!(
            Run::of(&format!("dungeon --preset {path} --seed 1 -o -")).fine(),
            level
        );
    }
}
