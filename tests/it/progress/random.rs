//! Small random levels with every kind of gate.

use std::collections::BTreeSet;

use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus as Rng;
use undercroft::{
    Direction, Grid, Pos, Problem,
    dungeon::{Door, Dungeon, Item, Passing, Prop, Stair, Tile},
    logic::{self, Exit, Importance, Location, Region, Rule, World},
};

use super::{
    exhaustive::{Game, can_stand},
    verdicts,
};

const ITEMS: [&str; 5] = ["Key", "Key", "Key", "A", "B"];
const RULES: [&str; 6] = ["A", "B", "A or B", "A and B", "AtLeast(2, A, B)", "Key"];

fn pick<T: Copy>(all: &[T], rng: &mut Rng) -> T {
    all[rng.random_range(0..all.len() as u32) as usize]
}

fn rule(rng: &mut Rng) -> Rule {
    pick(&RULES, rng).parse().unwrap()
}

/// Six rooms of two by two tiles, with doors one or two tiles wide between them.
fn dungeon(rng: &mut Rng) -> Dungeon {
    let mut dungeon = Dungeon::new(Grid::new(10, 7, Tile::Wall), Pos::default(), Pos::default());
    let mut floor = Vec::new();
    for pos in dungeon
        .tiles
        .bounds()
        .positions()
        .filter(|pos| pos.x % 3 > 0 && pos.y % 3 > 0)
    {
        dungeon.tiles[pos] = Tile::Floor;
        floor.push(pos);
    }
    let upright = [(3, 1), (6, 1), (3, 4), (6, 4)].map(|wall| (wall, Direction::South));
    let level = [(1, 3), (4, 3), (7, 3)].map(|wall| (wall, Direction::East));
    for ((x, y), along) in upright.into_iter().chain(level) {
        let heading = match along {
            Direction::South => pick(&[Direction::East, Direction::West], rng),
            _ => pick(&[Direction::South, Direction::North], rng),
        };
        let mut door = Door::new(Pos::new(x, y), rng.random_ratio(1, 6).then(|| rule(rng)));
        door.spends = rng.random_ratio(1, 3).then(|| "Key".into());
        door.secret = rng.random_ratio(1, 10);
        door.passing = match rng.random_range(0..8) {
            0 => Passing::OneWay(heading),
            1 => Passing::Barred(heading),
            _ => Passing::BothWays,
        };
        for _ in 0..pick(&[0, 1, 1, 1, 1, 1, 1, 2, 2], rng) {
            dungeon.tiles[door.pos] = Tile::Door;
            dungeon.doors.push(door.clone());
            door.pos = door.pos.step(along);
            door.secret ^= rng.random_ratio(1, 10);
        }
    }
    let mut free =
        |rng: &mut Rng| floor.swap_remove(rng.random_range(0..floor.len() as u32) as usize);
    (dungeon.start, dungeon.goal) = (free(rng), free(rng));
    for name in &ITEMS[rng.random_range(0..3u32) as usize..] {
        dungeon.items.push(Item::new(free(rng), *name));
    }
    dungeon
        .props
        .push(Prop::new(free(rng), "table", rng.random()));
    if rng.random() {
        dungeon.stairs.push(Stair::new(free(rng), free(rng)));
        dungeon.stairs[0].one_way = rng.random();
    }
    dungeon
}

pub fn world(rng: &mut Rng) -> World {
    let mut world = World::new("0", "Goal");
    let count = rng.random_range(3..8u32);
    world.regions = (0..count)
        .map(|name| Region::new(name.to_string()))
        .collect();
    world.returns_to_start = Some(rng.random_ratio(1, 6));
    for link in 1..count + rng.random_range(0..3) {
        let to = if link < count {
            link
        } else {
            rng.random_range(0..count)
        };
        let from = rng.random_range(0..link.min(count));
        let mut exit = Exit::new("", Rule::default());
        if rng.random_ratio(1, 5) {
            exit.rule = rule(rng);
        }
        exit.spends = rng.random_ratio(1, 3).then(|| "Key".into());
        for (from, to) in [(from, to), (to, from)]
            .into_iter()
            .take(pick(&[1, 2, 2, 2, 2], rng))
        {
            exit.to = to.to_string();
            world.regions[from as usize].exits.push(exit.clone());
        }
    }
    for name in ITEMS[rng.random_range(0..3u32) as usize..]
        .iter()
        .chain(&["Goal"])
    {
        let mut location = Location::new(world.items.len().to_string(), Rule::default());
        if rng.random_ratio(1, 8) {
            location.rule = rule(rng);
        }
        let (importance, region) = match *name {
            "Goal" => (Importance::Goal, count - 1),
            _ => (Importance::Key, rng.random_range(0..count - 1)),
        };
        location.item = Some(logic::Item::new(*name, importance));
        world.items.extend(location.item.clone());
        world.regions[region as usize].locations.push(location);
    }
    world
}

/// Says whether there is a soft lock.
#[track_caller]
fn assert_trap_is_shown(game: &impl Game, problems: &[Problem], seed: u64) -> bool {
    let shown = problems
        .iter()
        .find(|problem| problem.message.starts_with("soft lock"));
    assert_eq!(shown.is_some(), game.verdicts().1, "seed {seed}");
    if let Some(problem) = shown {
        assert!(
            problem.is_fault() && game.ends_in_a_trap(&problem.way),
            "seed {seed}"
        );
        assert_eq!(
            Some(problem.way.len() - 1),
            game.nearest_trap(),
            "seed {seed}"
        );
    }
    shown.is_some()
}

#[test]
fn dungeons_get_the_verdicts_of_trying_every_move() {
    let (mut traps, mut finishable) = (0, 0);
    for seed in 0..400 {
        let dungeon = dungeon(&mut Rng::seed_from_u64(seed));
        let (expected, metrics, problems) =
            (dungeon.verdicts(), dungeon.metrics(), dungeon.check());
        assert_eq!(verdicts(&metrics), expected, "seed {seed}");
        assert_eq!(
            metrics.number("path_length").is_some(),
            expected.0,
            "seed {seed}"
        );
        traps += u32::from(assert_trap_is_shown(&dungeon, &problems, seed));
        finishable += u32::from(expected.0);

        let says = |words| {
            problems
                .iter()
                .any(|problem| problem.message.starts_with(words))
        };
        assert_eq!(says("the goal at"), !expected.0, "seed {seed}");
        let reached: BTreeSet<Pos> = dungeon.states(true).keys().map(|state| state.pos).collect();
        let lost = dungeon
            .floor()
            .filter(|&pos| can_stand(&dungeon, pos) && !reached.contains(&pos));
        let words = match lost.count() {
            0 => "floor".to_owned(),
            1 => "the floor at".to_owned(),
            tiles => format!("{tiles} floor tiles cannot be reached"),
        };
        let is_told = problems
            .iter()
            .any(|problem| problem.message.contains(&words));
        assert_eq!(is_told, words != "floor", "seed {seed}: {problems:?}");
    }
    assert!(
        traps > 40 && finishable - traps > 80,
        "{traps} of {finishable}"
    );
}

#[test]
fn worlds_get_the_verdicts_of_trying_every_move() {
    let (mut traps, mut finishable) = (0, 0);
    for seed in 0..1000 {
        let world = world(&mut Rng::seed_from_u64(seed));
        let (expected, problems) = (world.verdicts(), world.check());
        assert_eq!(verdicts(&world.metrics()), expected, "seed {seed}");
        assert_eq!(
            problems.iter().any(Problem::is_fault),
            !expected.0 || expected.1,
            "seed {seed}"
        );
        assert_eq!(
            world.spoiler().unwrap().is_finishable,
            expected.0,
            "seed {seed}"
        );
        traps += u32::from(assert_trap_is_shown(&world, &problems, seed));
        finishable += u32::from(expected.0);
    }
    assert!(
        traps > 100 && finishable - traps > 200,
        "{traps} of {finishable}"
    );
}
