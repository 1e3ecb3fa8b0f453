//! Reading, filling and measuring an Archipelago Manual world.
//!
//! The usual world has 57 regions, 1,100 locations and 950 key items, most of them copies of three.
//! Set `UNDERCROFT_MANUAL` to a folder or an `.apworld` to measure that world instead.

use std::path::Path;

use divan::Bencher;
use serde_json::{Value, json};
use undercroft::{
    Cancel, Level, Seed, formats,
    logic::{FillSettings, World},
};

const STAGES: usize = 56;
const POWERS: usize = 36;

fn location(number: usize) -> Value {
    let stage = number % STAGES;
    let mut location =
        json!({"name": format!("Find {number}"), "region": format!("Stage {stage}")});
    let power = |step: usize| number * step % POWERS;
    match number {
        ..STAGES => location["place_item"] = json!(["Stage clear"]),
        STAGES..312 => location["place_item"] = json!(["Figure"]),
        _ if stage > 0 && number.is_multiple_of(3) => {
            location["requires"] =
                format!("|Power {}:2| AND |Power {}|", power(5), power(7)).into();
        }
        _ => {}
    }
    location
}

fn stage(number: usize) -> (String, Value) {
    let friends = if number % 5 == 4 { number * 4 } else { 0 };
    let next = (number + 1..STAGES)
        .take(1)
        .map(|next| format!("Stage {next}"));
    let stage = json!({
        "starting": number == 0,
        "connects_to": Vec::from_iter(next),
        "requires": format!("|Stage clear:{number}| AND |Friend:{friends}|"),
    });
    (format!("Stage {number}"), stage)
}

fn write_usual_world(folder: &Path) {
    let powers = (0..POWERS).map(|number| (format!("Power {number}"), 2));
    let counted = [
        ("Friend", 300),
        ("Soul", 266),
        ("Figure", 256),
        ("Stage clear", STAGES),
    ];
    let items = powers.chain(counted.map(|(name, count)| (name.to_owned(), count)));
    let items =
        items.map(|(name, count)| json!({"name": name, "count": count, "progression": true}));
    let goal =
        json!({"name": "Credits", "region": "Stage 55", "victory": true, "requires": "|Soul:250|"});
    for (name, json) in [
        ("game.json", json!({"game": "Benchmark"})),
        ("items.json", items.collect()),
        (
            "locations.json",
            (0..1100).map(location).chain([goal]).collect(),
        ),
        ("regions.json", (0..STAGES).map(stage).collect()),
    ] {
        std::fs::write(folder.join(name), json.to_string()).expect("the folder is ours");
    }
}

fn with_path<T>(work: impl FnOnce(&Path) -> T) -> T {
    if let Some(path) = std::env::var_os("UNDERCROFT_MANUAL") {
        return work(path.as_ref());
    }
    let folder = tempfile::tempdir().expect("there is a temporary folder");
    write_usual_world(folder.path());
    work(folder.path())
}

fn open(path: &Path) -> World {
    match formats::open(path) {
        Ok(Level::World(world)) => world,
        other => panic!("not a world: {:?}", other.err()),
    }
}

fn filled(world: &World, seed: u64) -> World {
    let filled = world.fill(&FillSettings::default(), Seed(seed), &Cancel::default());
    filled.expect("it can be filled")
}

#[divan::bench(sample_count = 20)]
fn read(bencher: Bencher) {
    with_path(|path| bencher.bench_local(|| open(path)));
}

/// Checking, compiling, filling, and copying the world with its new items.
#[divan::bench(sample_count = 50)]
fn safe_fill(bencher: Bencher) {
    let (world, mut seeds) = (with_path(open), 0..);
    bencher.bench_local(|| filled(&world, seeds.next().unwrap_or_default()));
}

#[divan::bench(sample_count = 5)]
fn report(bencher: Bencher) {
    let world = filled(&with_path(open), 1);
    bencher.bench_local(|| world.metrics());
}
