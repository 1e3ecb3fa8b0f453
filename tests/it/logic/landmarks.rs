//! `CanReach` and weighted sums, against a plain search of every state.

use std::collections::{BTreeSet, VecDeque};

use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;
use undercroft::{
    Level,
    dungeon::Plan,
    formats,
    logic::{Rule, Spot, World},
};

use super::{filled, messages, sketch};
use crate::cli::Run;

type Taken = BTreeSet<Spot>;

fn random_world(seed: u64) -> World {
    let rng = &mut Xoshiro256PlusPlus::seed_from_u64(seed);
    let mut below = |count: u32| rng.random_range(0..count) as usize;
    let rules = [
        "",
        "",
        "",
        "",
        "A",
        "B",
        "AtLeast(4, 3 * A, 2 * B, C)",
        "CanReach(L1)",
        "CanReach(L2) or C",
        "CanReach(L3) and A",
        "CanReach(L0)",
    ];
    let mut lines = String::from("R0 -> R1\n");
    for to in [2, 3, 1 + below(3), below(4)] {
        lines += &format!(
            "R{} -> R{to} | {}\n",
            below(to.max(1) as u32),
            rules[below(11)]
        );
    }
    // Two locations share a name.
    for (number, item) in ["A", "B", "B", "C", "Goal"].iter().enumerate() {
        lines += &format!(
            "R{} / L{} | {} | {item}\n",
            below(4),
            number % 4,
            rules[below(11)]
        );
    }
    let mut world = sketch(&lines, &[]);
    world.returns_to_start = Some(true);
    world
}

/// Whether `rule` holds for one who has taken those items and can reach the `open` locations.
fn holds(world: &World, rule: &Rule, taken: &Taken, open: &Taken) -> bool {
    let settle = |text: String, name: &str| {
        let is_open = open.iter().any(|&spot| world[spot].name == name);
        text.replace(&format!("CanReach({name})"), &is_open.to_string())
    };
    let plain: Rule = ["L0", "L1", "L2", "L3"]
        .into_iter()
        .fold(rule.to_string(), settle)
        .parse()
        .unwrap();
    let items = || taken.iter().filter_map(|&spot| world[spot].item.as_ref());
    plain.is_met(&|name| items().filter(|item| item.name == name).count() as u32)
}

fn index(world: &World, region: &str) -> usize {
    world
        .regions
        .iter()
        .position(|it| it.name == region)
        .unwrap()
}

fn open(world: &World, taken: &Taken) -> Taken {
    let (mut entered, mut open) = (BTreeSet::from([0]), Taken::new());
    loop {
        let before = (entered.clone(), open.clone());
        let passes = |rule| holds(world, rule, taken, &before.1);
        let exits = before
            .0
            .iter()
            .flat_map(|&region| &world.regions[region].exits);
        entered.extend(
            exits
                .filter(|exit| passes(&exit.rule))
                .map(|exit| index(world, &exit.to)),
        );
        let near = world
            .locations()
            .filter(|(spot, _)| entered.contains(&spot.region));
        open.extend(
            near.filter(|(_, at)| passes(&at.rule))
                .map(|(spot, _)| spot),
        );
        if (&entered, &open) == (&before.0, &before.1) {
            return open;
        }
    }
}

fn fewest_moves(world: &World) -> Option<u32> {
    let (mut queue, mut seen) = (VecDeque::from([(0, Taken::new(), 0)]), BTreeSet::new());
    while let Some((region, mut taken, moves)) = queue.pop_front() {
        let mut in_reach = open(world, &taken);
        while let Some(&spot) = in_reach
            .difference(&taken)
            .find(|spot| spot.region == region)
        {
            taken.insert(spot);
            in_reach = open(world, &taken);
        }
        if taken
            .iter()
            .any(|&spot| world[spot].item.as_ref().unwrap().name == "Goal")
        {
            return Some(moves);
        }
        if seen.insert((region, taken.clone())) {
            let exits = world.regions[region].exits.iter();
            let exits = exits.filter(|exit| holds(world, &exit.rule, &taken, &in_reach));
            let next = exits.map(|exit| index(world, &exit.to)).chain([0]);
            queue.extend(next.map(|to| (to, taken.clone(), moves + 1)));
        }
    }
    None
}

#[test]
fn spheres_verdicts_and_fewest_moves_agree_with_a_plain_search() {
    let mut won = 0;
    for seed in 0..300 {
        let world = random_world(seed);
        let (mut taken, mut spheres) = (Taken::new(), Vec::new());
        while let Some(fresh) = Some(&open(&world, &taken) - &taken).filter(|it| !it.is_empty()) {
            taken.extend(&fresh);
            spheres.push(fresh);
        }
        let (spoiler, moves) = (world.spoiler().unwrap(), fewest_moves(&world));
        let ours = spoiler
            .spheres
            .iter()
            .map(|it| Taken::from_iter(it.iter().copied()));
        assert_eq!(Vec::from_iter(ours), spheres, "seed {seed}");
        assert_eq!(spoiler.is_finishable, moves.is_some(), "seed {seed}");
        let report = serde_json::json!(world.metrics());
        assert_eq!(
            report["fewest_moves"].as_f64(),
            moves.map(f64::from),
            "seed {seed}"
        );
        won += u32::from(moves.is_some());
    }
    assert!((60..260).contains(&won), "{won}");
}

#[test]
fn a_fill_keeps_a_key_from_behind_a_landmark_that_needs_it() {
    let lines = "Hall / Shelf\nHall / Niche | CanReach(Vault)\nHall / Vault | Key\nHall / End | CanReach(Niche) | Goal";
    let world = sketch(lines, &["Key"]);
    assert!((0..10).all(|seed| {
        filled(&world, seed).unwrap().regions[0].locations[0]
            .item
            .is_some()
    }));
    let text = formats::json_line(&Level::World(world.clone()));
    assert_eq!(
        formats::parse("again", text.as_bytes()),
        Ok(Level::World(world))
    );
    // Three of its four locations need the key, two of them only through a landmark.
    let direct = sketch(
        &lines
            .replace("CanReach(Vault)", "Key")
            .replace("CanReach(Niche)", "Key"),
        &["Key"],
    );
    let report = Run::piped("report - --json", &text).json_lines().remove(0);
    assert_eq!(
        report["complexity_sum"],
        serde_json::json!(direct.metrics())["complexity_sum"]
    );
}

#[test]
fn unknown_and_circular_landmarks_are_faults_and_no_dungeon_has_any() {
    let unknown = sketch("Hall / Vault\nHall / End | CanReach(Valt) | Goal", &[]);
    assert!(messages(&unknown)[0].ends_with(r#"which is no location; did you mean "Vault"?"#));
    let circle = sketch(
        "Hall / Vault | CanReach(End)\nHall / End | CanReach(Vault) | Goal",
        &[],
    );
    assert!(messages(&circle)[0].contains(r#""Vault" is out of reach"#));
    assert!(
        Plan::new(&circle)
            .unwrap_err()
            .to_string()
            .contains("a door can only ask what he holds")
    );
    let dungeon = r######"{"kind": "dungeon", "tiles": ["#####", "#.+.#", "#####"], "start": [1, 1], "goal": [3, 1],
        "doors": [{"x": 2, "y": 1, "requires": "CanReach(Vault)"}]}"######;
    assert!(
        Run::piped("check -", dungeon)
            .out
            .contains("only a world has locations")
    );
}
