//! Locations that forbid items, against trying every arrangement.

use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;
use undercroft::{
    Cancel, Seed,
    logic::{Access, Algorithm, FillError, FillSettings, Importance, Item, Spot, World},
};

use super::{filled, messages, plain, sketch};

/// Six locations for three keys and three other items.
fn random_world(seed: u64) -> World {
    let rng = &mut Xoshiro256PlusPlus::seed_from_u64(seed);
    let rules = [
        "",
        "",
        "",
        "A",
        "B",
        "C",
        "A or B",
        "A and C",
        "AtLeast(3, 2 * A, B, C)",
    ];
    let lines = (0..6).map(|n| {
        format!(
            "Hall / {n} | {}\n",
            rules[rng.random_range(0..9_u32) as usize]
        )
    });
    let lines = String::from_iter(lines) + "Hall / End | A and (B or C) | Goal";
    let mut world = sketch(&lines, &["A", "B", "C"]);
    let others = [
        ("Map", Importance::Helpful),
        ("Dust", Importance::Junk),
        ("Dust", Importance::Junk),
    ];
    (world.items).extend(others.map(|(name, importance)| Item::new(name, importance)));
    for location in &mut world.regions[0].locations[..6] {
        let names = ["A", "B", "C", "Map", "Dust"].into_iter();
        location.forbids = names
            .filter(|_| rng.random_ratio(2, 5))
            .map(String::from)
            .collect();
        location.excluded = rng.random_ratio(1, 10);
    }
    world.access = if rng.random() {
        Access::Goal
    } else {
        Access::Everything
    };
    world
}

fn may_lie(world: &World, spot: Spot, item: &Item) -> bool {
    let is_kept_away = world[spot].excluded && item.importance == Importance::Key;
    !is_kept_away && !world[spot].forbids.contains(&item.name)
}

fn has_arrangement(world: &mut World, items: &[Item], suits: &impl Fn(&World) -> bool) -> bool {
    let Some((item, rest)) = items.split_first() else {
        return suits(world);
    };
    (0..6).map(|index| Spot { region: 0, index }).any(|spot| {
        world[spot].item.is_none() && may_lie(world, spot, item) && {
            world[spot].item = Some(item.clone());
            let is_found = has_arrangement(world, rest, suits);
            world[spot].item = None;
            is_found
        }
    })
}

#[track_caller]
fn assert_obeys(world: &World, empty: &World) {
    let placed = || {
        world
            .locations()
            .map(|(spot, at)| (spot, at.item.as_ref().unwrap()))
    };
    assert!(
        placed().all(|(spot, item)| may_lie(world, spot, item)),
        "{world:?}"
    );
    assert_eq!(
        plain::sorted_names(placed().map(|it| it.1)),
        plain::sorted_names(empty.items.iter())
    );
}

#[test]
fn every_fill_obeys_the_bans_and_the_safe_one_fails_only_where_nothing_works() {
    let mut outcomes = [0; 3];
    for seed in 0..400 {
        let mut world = random_world(seed);
        let items = world.items[1..].to_vec();
        let fits = has_arrangement(&mut world, &items, &|_| true);
        let wins = has_arrangement(&mut world, &items, &plain::is_finishable);
        outcomes[usize::from(fits) + usize::from(wins)] += 1;
        for algorithm in [Algorithm::Random, Algorithm::Forward, Algorithm::Assumed] {
            let attempt = world.fill(&algorithm.into(), Seed(seed), &Cancel::default());
            assert_eq!(attempt.is_ok(), fits, "seed {seed}");
            attempt.iter().for_each(|it| assert_obeys(it, &world));
        }
        let mut settings = FillSettings::default();
        settings.improve = seed % 40 == 0;
        match world.fill(&settings, Seed(seed), &Cancel::default()) {
            Ok(safe) => {
                assert_obeys(&safe, &world);
                assert!(plain::is_finishable(&safe), "seed {seed}");
            }
            Err(error) => assert!(
                !wins && matches!(error, FillError::Impossible(_)),
                "seed {seed}: {error}"
            ),
        }
    }
    assert!(outcomes.iter().all(|&count| count >= 20), "{outcomes:?}");
}

#[test]
fn the_one_order_that_the_bans_leave_is_found() {
    // Each location needs all the keys before its own, and those at the side forbid every key.
    let keys = Vec::from_iter((0..12).map(|n| format!("K{n}")));
    let chain = (1..12).map(|n| {
        format!(
            "Hall / {n} | {}\nHall / side {n}\n",
            keys[..n].join(" and ")
        )
    });
    let lines = format!(
        "Hall / 0\n{}Hall / End | K11 | Goal",
        String::from_iter(chain)
    );
    let mut world = sketch(&lines, &Vec::from_iter(keys.iter().map(String::as_str)));
    world.access = Access::Everything;
    for location in world.regions[0]
        .locations
        .iter_mut()
        .filter(|at| at.name.starts_with("side"))
    {
        location.forbids.clone_from(&keys);
    }
    let world = filled(&world, 1).unwrap();
    for (_, at) in world
        .locations()
        .filter(|(_, at)| at.name.parse::<u32>().is_ok())
    {
        assert_eq!(at.item.as_ref().unwrap().name, format!("K{}", at.name));
    }
}

#[test]
fn a_broken_ban_and_an_unknown_name_are_faults() {
    let mut world = sketch("Hall / Chest | | Key\nHall / End | Key | Goal", &[]);
    world.regions[0].locations[0].forbids = vec!["Key".into()];
    assert!(messages(&world)[0].ends_with(r#"holds "Key", which it forbids"#));
    world.regions[0].locations[0].forbids = vec!["Kye".into()];
    assert!(
        messages(&world)[0].ends_with(r#"forbids "Kye", which is no item; did you mean "Key"?"#)
    );
}
