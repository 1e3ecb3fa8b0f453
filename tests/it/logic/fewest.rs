//! The fewest items that win, against brute force and on worlds the size of real games'.

use std::{collections::BTreeSet, fmt::Write};

use proptest::{collection::vec, prelude::*, sample::select};
use serde_json::{Value, json};
use undercroft::{
    Level, formats,
    logic::{Spoiler, Spot, World},
};

use super::{filled, plain, sketch};
use crate::cli::Run;

const KEYS: [&str; 6] = ["A", "B", "C", "D", "Coin", "Coin"];

const SHARES: [&str; 7] = ["A", "B", "C", "D", "Coin", "2 * Coin", "3 * C"];

fn rules() -> impl Strategy<Value = String> {
    let sum = |(count, names): (u32, Vec<&str>)| format!("AtLeast({count}, {})", names.join(", "));
    let leaves = prop_oneof![
        select(&KEYS[..]).prop_map(str::to_owned),
        (select(&KEYS[..]), 2..4).prop_map(|(name, count)| format!("Has({name},{count})")),
        (1..6_u32, vec(select(&SHARES[..]), 2..5)).prop_map(sum),
    ];
    leaves.prop_recursive(2, 4, 2, |part| {
        let parts = (part.clone(), select(&["and", "or"][..]), part);
        parts.prop_map(|(left, joint, right)| format!("({left} {joint} {right})"))
    })
}

/// Ten keys with counts and sums, about half of them behind rules of their own.
fn small_worlds() -> impl Strategy<Value = World> {
    let chests = vec((0..3, prop::option::weighted(0.4, rules())), 10);
    (chests, rules(), rules(), rules(), any::<bool>()).prop_map(
        |(chests, door, first, second, is_rich)| {
            let mut lines =
                format!("R0 -> R1\nR1 -> R2 | {door}\nR1 / End | {first} and {second} | Goal\n");
            let items = KEYS.iter().chain(&["A", "B", "Coin", "Coin"]);
            for (index, ((region, rule), item)) in chests.into_iter().zip(items).enumerate() {
                writeln!(
                    lines,
                    "R{region} / {index} | {} | {item}",
                    rule.unwrap_or_default()
                )
                .unwrap();
            }
            let mut world = sketch(&lines, &[]);
            world
                .starting_items
                .extend(is_rich.then(|| "Coin".to_owned()));
            world
        },
    )
}

/// Its spoiler, once a plain search has won with that list.
fn replayed(world: &World) -> Spoiler {
    let spoiler = world.spoiler().unwrap();
    let needed = BTreeSet::from_iter(&spoiler.needed);
    assert_eq!(needed.len(), spoiler.needed.len());
    assert!(plain::wins(world, |spot| needed.contains(&spot)));
    spoiler
}

#[test]
fn with_counts_and_sums_no_list_is_shorter_than_the_spoilers() {
    let mut lengths = Vec::new();
    for world in plain::samples(small_worlds(), 600) {
        if !plain::wins(&world, |_| true) {
            assert_eq!(world.spoiler().unwrap().needed, []);
            continue;
        }
        let spoiler = replayed(&world);
        assert!(spoiler.is_shortest && spoiler.fewest_possible == spoiler.needed.len());
        let spots = world.locations().filter(|(_, at)| at.name != "End");
        let keys: Vec<Spot> = spots.map(|(spot, _)| spot).collect();
        // More keys never lose, so it is enough to try each list that is one shorter.
        let shorter = (0..1_u32 << keys.len())
            .filter(|it| it.count_ones() as usize + 2 == spoiler.needed.len());
        for list in shorter {
            let bit = |spot| keys.iter().position(|&key| key == spot);
            let takes = |spot| bit(spot).is_some_and(|bit| list >> bit & 1 == 1);
            assert!(!plain::wins(&world, takes), "{list:b} wins {world:?}");
        }
        lengths.push(spoiler.needed.len());
    }
    let long = lengths.iter().filter(|&&length| length > 5).count();
    assert!(lengths.len() > 100 && long > 20, "{lengths:?}");
}

/// Twenty stages, each with a stage key and thirty coins, and each dearer than the last.
fn stages() -> World {
    let mut lines = String::new();
    for stage in 0..20 {
        let (next, coins) = (stage + 1, 10 * (stage + 1));
        writeln!(
            lines,
            "S{stage} -> S{next} | Has(Stage,{next}) and Has(Coin,{coins})"
        )
        .unwrap();
        writeln!(lines, "S{stage} / Flag || Stage").unwrap();
        (0..30).for_each(|coin| writeln!(lines, "S{stage} / {coin} || Coin").unwrap());
    }
    sketch(&(lines + "S20 / End || Goal"), &[])
}

#[test]
fn hundreds_of_copies_are_counted_and_proved_fewest() {
    let file = formats::json_line(&Level::World(stages()));
    let answer: Value = serde_json::from_str(&Run::piped("solve - --json", &file).fine()).unwrap();
    assert_eq!(
        answer["needed_items"],
        json!({"Coin": 200, "Stage": 20, "Goal": 1})
    );
    assert_eq!(
        json!([answer["needed_is_shortest"], answer["needed_at_least"]]),
        json!([true, 221])
    );
    let text = Run::piped("solve -", &file).fine();
    assert!(
        text.contains("the fewest items that win: Coin ×200, Stage ×20, Goal\n"),
        "{text}"
    );
}

#[test]
fn any_thirty_of_sixty_gems_are_proved_fewest_with_the_one_key_that_finds_enough() {
    let gems = Vec::from_iter((0..60).map(|gem| format!("Gem{gem}")));
    let mut lines = format!("Hall / End | AtLeast(30, {}) | Goal\n", gems.join(", "));
    lines += "Hall / A || A\nHall / B || B\nHall / C || C\nHall / D || D\n";
    for (index, gem) in gems.iter().enumerate() {
        let rule = match index {
            ..20 => "",
            20..26 => "A",
            26..32 => "B",
            32..44 => "D",
            _ => "A and C",
        };
        writeln!(lines, "Hall / {gem} | {rule} | {gem}").unwrap();
    }
    let world = sketch(&lines, &[]);
    let spoiler = replayed(&world);
    assert_eq!((spoiler.needed.len(), spoiler.is_shortest), (32, true));
    assert!(spoiler.needed.iter().any(|&spot| world[spot].name == "D"));
}

/// One end of each edge of a tangled graph is needed, which is the hard problem of vertex cover.
#[test]
fn a_list_that_is_not_proved_fewest_says_so_and_gives_a_bound() {
    let edges = plain::samples((0..200, 0..200), 480).map(|(a, b)| format!("(K{a} or K{b})"));
    let mut lines = format!(
        "Hall / End | {} | Goal\n",
        Vec::from_iter(edges).join(" and ")
    );
    (0..200).for_each(|key| writeln!(lines, "Hall / {key} || K{key}").unwrap());
    let file = formats::json_line(&Level::World(sketch(&lines, &[])));
    let text = Run::piped("solve -", &file).fine();
    let line = text
        .lines()
        .find(|line| line.contains("items that win"))
        .unwrap();
    let numbers = line
        .split([' ', ')'])
        .filter_map(|word| word.parse::<u32>().ok());
    assert!(line.contains("(fewer may, but not fewer than"), "{line}");
    assert!(
        matches!(Vec::from_iter(numbers)[..], [found, bound] if found > bound && bound > 60),
        "{line}"
    );
}

/// Each song opens two chests, which hold songs and tokens.
#[test]
fn a_hunt_for_tokens_behind_a_tree_of_keys_is_proved_fewest() {
    let songs = Vec::from_iter((4..100).map(|song| format!("S{song}")));
    let mut lines = "Hall / End | Has(Token,25) | Goal\n".to_owned();
    for chest in 0..200 {
        let rule = (chest / 2_usize)
            .checked_sub(4)
            .map_or("", |song| &songs[song]);
        writeln!(lines, "Hall / {chest} | {rule}").unwrap();
    }
    let keys = Vec::from_iter(songs.iter().map(String::as_str).chain(["Token"; 40]));
    let world = filled(&sketch(&lines, &keys), 1).unwrap();
    let spoiler = replayed(&world);
    assert!(spoiler.is_shortest);
    assert_eq!(spoiler.needed.len(), cheapest(&world, None)[25] + 1);
}

/// For each number of tokens, the fewest items that fetch so many from behind `song`.
fn cheapest(world: &World, song: Option<&str>) -> Vec<usize> {
    let opened = (world.locations()).filter(|(_, at)| at.rule.names().first().copied() == song);
    let mut costs = vec![0];
    for item in opened.filter_map(|(_, at)| at.item.as_ref()) {
        let mut own = match &*item.name {
            "Token" => vec![0, 0],
            name => cheapest(world, Some(name)),
        };
        own[1..].iter_mut().for_each(|cost| *cost += 1);
        let both = |tokens: usize| {
            let splits = (0..=tokens).filter_map(|it| Some(costs.get(it)? + own.get(tokens - it)?));
            splits.min()
        };
        costs = (0..).map_while(both).collect();
    }
    costs
}
