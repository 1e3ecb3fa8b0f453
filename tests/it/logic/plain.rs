//! Slow and obvious searches that share nothing with the product's, and small random worlds.

use std::collections::BTreeSet;

use proptest::{
    collection::vec,
    prelude::*,
    test_runner::{Config, RngAlgorithm, TestRng, TestRunner},
};
use undercroft::logic::{Access, Exit, Location, Region, Rule, Spot, World};

use super::key;

/// The locations that a fixed inventory opens.
pub fn open(world: &World, held: &[&str]) -> BTreeSet<Spot> {
    let count = |name: &str| held.iter().filter(|&&item| item == name).count() as u32;
    let mut entered = BTreeSet::from([world.start.as_str()]);
    for _ in &world.regions {
        for region in &world.regions {
            if entered.contains(region.name.as_str()) {
                let exits = region.exits.iter().filter(|exit| exit.rule.is_met(&count));
                entered.extend(exits.map(|exit| exit.to.as_str()));
            }
        }
    }
    let is_open = |(spot, at): &(Spot, &Location)| {
        entered.contains(&*world.regions[spot.region].name) && at.rule.is_met(&count)
    };
    world
        .locations()
        .filter(is_open)
        .map(|(spot, _)| spot)
        .collect()
}

/// The spheres of a player who picks items up only where he `takes` them.
pub fn spheres(world: &World, takes: impl Fn(Spot) -> bool) -> Vec<BTreeSet<Spot>> {
    let mut held: Vec<&str> = world.starting_items.iter().map(String::as_str).collect();
    let (mut seen, mut spheres) = (BTreeSet::new(), Vec::new());
    loop {
        let fresh = &open(world, &held) - &seen;
        if fresh.is_empty() {
            return spheres;
        }
        let found = fresh
            .iter()
            .filter(|&&spot| takes(spot))
            .filter_map(|&spot| world[spot].item.as_ref());
        held.extend(found.map(|item| item.name.as_str()));
        seen.extend(&fresh);
        spheres.push(fresh);
    }
}

pub fn wins(world: &World, takes: impl Fn(Spot) -> bool) -> bool {
    let is_goal = |&spot: &Spot| {
        world[spot]
            .item
            .as_ref()
            .is_some_and(|item| item.name == world.goal)
    };
    spheres(world, takes).iter().flatten().any(is_goal)
}

pub fn is_finishable(world: &World) -> bool {
    match world.access {
        Access::Goal => wins(world, |_| true),
        _ => spheres(world, |_| true).iter().flatten().count() == world.locations().count(),
    }
}

/// The items at the locations, or in the pool, in order.
pub fn sorted_names<'a>(items: impl Iterator<Item = &'a undercroft::logic::Item>) -> Vec<&'a str> {
    let mut names: Vec<_> = items.map(|item| item.name.as_str()).collect();
    names.sort();
    names
}

/// Tries `keys` in every empty location that is not excluded.
pub fn can_be_filled(world: &mut World, keys: &[&str]) -> bool {
    let Some((first, rest)) = keys.split_first() else {
        return is_finishable(world);
    };
    let free = world
        .locations()
        .filter(|(_, at)| at.item.is_none() && !at.excluded);
    free.map(|(spot, _)| spot)
        .collect::<Vec<_>>()
        .into_iter()
        .any(|spot| {
            world[spot].item = Some(key(first));
            let works = can_be_filled(world, rest);
            world[spot].item = None;
            works
        })
}

/// The keys that every small world leaves to be placed. It also has a pinned "P" and a "K".
pub const LOOSE: [&str; 4] = ["A", "B", "C", "K"];

pub fn rules() -> impl Strategy<Value = Rule> {
    let leaves = &[
        "A", "B", "C", "P", "K", "Has(K,2)", "A", "B", "C", "true", "false",
    ][..];
    let text = proptest::sample::select(leaves)
        .prop_map(str::to_owned)
        .prop_recursive(2, 4, 2, |part| {
            let joint = prop_oneof![Just("and"), Just("or")];
            (part.clone(), joint, part)
                .prop_map(|(left, joint, right)| format!("({left} {joint} {right})"))
        });
    prop_oneof![1 => Just(Rule::default()), 2 => text.prop_map(|text| text.parse().unwrap())]
}

/// Tight worlds of three regions, with one-way exits, pins, exclusions and a counted key.
pub fn small_worlds() -> impl Strategy<Value = World> {
    let exits = vec((0..3_u8, 0..3_u8, rules()), 1..5);
    let locations = vec((0..5_u8, rules(), prop::bool::weighted(0.1)), 7..9);
    (exits, locations, any::<(bool, bool)>()).prop_map(
        |(exits, locations, (wants_all, starts_with_key))| {
            let mut world = World::new("0", "Goal");
            world.regions.extend(["0", "1", "2"].map(Region::new));
            for (from, to, rule) in exits {
                world.regions[usize::from(from)]
                    .exits
                    .push(Exit::new(to.to_string(), rule));
            }
            let pins = if starts_with_key {
                &["Goal", "P"][..]
            } else {
                &["Goal", "P", "K"]
            };
            for (index, (region, rule, excluded)) in locations.into_iter().enumerate() {
                let mut location = Location::new(index.to_string(), rule);
                location.item = pins.get(index).copied().map(key);
                (location.pinned, location.excluded) = (location.item.is_some(), excluded);
                world.regions[usize::from(region.saturating_sub(2))]
                    .locations
                    .push(location);
            }
            world
                .items
                .extend(pins.iter().chain(&LOOSE).copied().map(key));
            world
                .starting_items
                .extend(starts_with_key.then(|| "K".to_owned()));
            world.access = if wants_all {
                Access::Everything
            } else {
                Access::Goal
            };
            world
        },
    )
}

/// The same `count` values of `strategy`, every time.
pub fn samples<T: std::fmt::Debug>(
    strategy: impl Strategy<Value = T>,
    count: usize,
) -> impl Iterator<Item = T> {
    let mut runner = TestRunner::new_with_rng(
        Config::default(),
        TestRng::deterministic_rng(RngAlgorithm::ChaCha),
    );
    (0..count).map(move |_| {
        proptest::strategy::ValueTree::current(&strategy.new_tree(&mut runner).unwrap())
    })
}
