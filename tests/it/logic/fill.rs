//! The four fills, and what they promise.

use std::collections::BTreeSet;

use undercroft::{
    Cancel, Seed,
    logic::{Algorithm, FillError, FillSettings, Importance, Logic, World},
};

use super::{filled, generated, plain, sketch};

fn assert_well_filled(empty: &World, world: &World) {
    assert!(plain::is_finishable(world), "{world:#?}");
    let placed = world.locations().filter_map(|(_, at)| at.item.as_ref());
    assert_eq!(
        plain::sorted_names(placed),
        plain::sorted_names(empty.items.iter())
    );
    for (spot, before) in empty.locations() {
        let item = &world[spot].item;
        if before.pinned {
            assert_eq!(*item, before.item);
        } else if before.excluded {
            assert!(
                item.as_ref()
                    .is_none_or(|item| item.importance < Importance::Key)
            );
        }
    }
}

/// A start with one location, and then one more for each key, which must come in order.
fn chain(length: usize) -> World {
    let keys: Vec<String> = (0..length).map(|index| format!("K{index}")).collect();
    let link = |index| format!("R{index} / Chest\nR{index} -> R{} | K{index}\n", index + 1);
    let lines = (0..length).map(link).collect::<String>() + &format!("R{length} / End || Goal");
    sketch(&lines, &keys.iter().map(String::as_str).collect::<Vec<_>>())
}

#[test]
fn safe_finds_a_filling_exactly_when_brute_force_does() {
    let (mut possible, mut impossible) = (0, 0);
    for (seed, empty) in (0..).zip(plain::samples(plain::small_worlds(), 3000)) {
        let exists = plain::can_be_filled(&mut empty.clone(), &plain::LOOSE);
        match filled(&empty, seed) {
            Ok(world) => {
                assert_well_filled(&empty, &world);
                possible += 1;
            }
            Err(FillError::Impossible(_)) if !exists => impossible += 1,
            Err(error) => panic!("{error}, though brute force says {exists}: {empty:#?}"),
        }
    }
    assert!(
        possible > 400 && impossible > 400,
        "{possible} and {impossible}"
    );
}

#[test]
fn pitfall_a_start_with_one_location_is_always_filled() {
    let empty = chain(40);
    let assumed = empty.fill(&Algorithm::Assumed.into(), Seed(0), &Cancel::default());
    assert!(
        !plain::is_finishable(&assumed.unwrap()),
        "the world is meant to be hard"
    );
    for seed in 0..20 {
        assert_well_filled(&empty, &filled(&empty, seed).unwrap());
    }
}

#[test]
fn pitfall_an_item_whose_only_place_is_behind_itself_is_named_with_the_rule() {
    let world = sketch(
        "Field / Rock | Hammer\nField -> Cave | Hammer or false\nCave / End || Goal",
        &["Hammer"],
    );
    let error = filled(&world, 0).unwrap_err().to_string();
    assert!(
        error.contains(r#"location "Rock" in "Field" needs `Hammer`"#),
        "{error}"
    );
    assert!(
        error.contains(r#"no free location within reach is left for "Hammer""#),
        "{error}"
    );
}

#[test]
fn a_pin_that_blocks_the_way_is_named() {
    let world = sketch(
        "Field / Pot\nField -> Cave | Bombs\nCave / Chest || Bombs\nCave / End || Goal",
        &["Bow"],
    );
    let error = filled(&world, 0).unwrap_err().to_string();
    assert!(
        error.contains(r#""Bombs" lies out of reach at location "Chest" in "Cave""#),
        "{error}"
    );
}

#[test]
fn pitfall_more_keys_than_places_says_how_many_fit() {
    let mut world = chain(3);
    world.regions[1].locations[0].excluded = true;
    assert!(
        filled(&world, 0)
            .unwrap_err()
            .to_string()
            .contains("only 2 fit")
    );
}

/// Any key buys one more slot, but the goal's room needs one slot more than there ever are.
#[test]
fn a_search_that_reaches_its_limit_says_so() {
    let keys: Vec<String> = (0..40).map(|index| format!("K{index}")).collect();
    let chests: String = keys
        .iter()
        .map(|key| format!("Hall / Chest {key} | {key}\n"))
        .collect();
    let lines = format!("Hall / Gift\n{chests}Hall / Spare | X and Y\nHall / End | X and Y | Goal");
    let loose: Vec<&str> = keys.iter().map(String::as_str).chain(["X", "Y"]).collect();
    let error = filled(&sketch(&lines, &loose), 0).unwrap_err();
    assert!(matches!(error, FillError::Undecided(_)), "{error}");
}

#[test]
fn retrying_finishes_or_names_the_cause() {
    let (empty, cancel) = (generated(10, 5, 1), Cancel::default());
    for algorithm in [Algorithm::Random, Algorithm::Forward, Algorithm::Assumed] {
        let mut settings = FillSettings::from(algorithm);
        settings.retry = true;
        for seed in (0..30).map(Seed) {
            assert_well_filled(&empty, &empty.fill(&settings, seed, &cancel).unwrap());
        }
        let hopeless = sketch(
            "Field / Rock | Hammer\nField / End | Hammer | Goal",
            &["Hammer"],
        );
        assert!(matches!(
            hopeless.fill(&settings, Seed(0), &cancel),
            Err(FillError::Impossible(_))
        ));
    }
}

#[test]
fn a_failed_attempt_is_known_for_one() {
    let empty = generated(10, 5, 1);
    let logic = Logic::new(&empty).unwrap();
    let verdicts = (0..200).map(|seed| {
        let filling = logic
            .fill(&Algorithm::Random.into(), Seed(seed), &Cancel::default())
            .unwrap();
        assert_eq!(
            filling.is_finishable(),
            plain::is_finishable(&filling.to_world())
        );
        filling.is_finishable()
    });
    assert_eq!(verdicts.collect::<BTreeSet<_>>().len(), 2);
}

#[test]
fn improving_follows_the_weights_and_keeps_every_promise() {
    let mut empty = generated(16, 8, 2);
    empty.regions[1].locations[0].excluded = true;
    let figure = |world: &World, name| world.metrics().number(name).unwrap();
    let improved =
        |settings: &FillSettings| empty.fill(settings, Seed(1), &Cancel::default()).unwrap();
    let (plain, mut settings) = (filled(&empty, 1).unwrap(), FillSettings::default());
    settings.improve = true;
    let lively = improved(&settings);
    settings.weights.fun = -5.0;
    let dull = improved(&settings);
    assert_well_filled(&empty, &lively);
    assert_well_filled(&empty, &dull);
    assert!(figure(&lively, "interestingness") > figure(&plain, "interestingness") + 0.1);
    assert!(figure(&dull, "fun") < figure(&plain, "fun"));
}

#[test]
fn a_filled_world_is_reshuffled_but_a_partly_filled_one_is_completed() {
    let first = filled(&generated(16, 8, 3), 1).unwrap();
    assert_eq!(filled(&first, 2), filled(&generated(16, 8, 3), 2));
    let (mut partial, spot) = (first.clone(), first.locations().next().unwrap().0);
    partial[spot].item = None;
    let completed = filled(&partial, 2).unwrap();
    assert!(
        completed
            .locations()
            .all(|(spot, at)| at.item == first[spot].item)
    );
}

#[test]
fn pitfall_the_order_of_a_files_entries_changes_nothing() {
    let reversed = |world: &World| {
        let mut world = world.clone();
        world.regions.reverse();
        world.items.reverse();
        for region in &mut world.regions {
            region.exits.reverse();
            region.locations.reverse();
        }
        world
    };
    let spheres = |world: &World| -> Vec<Vec<String>> {
        let names = |sphere: Vec<_>| {
            sphere
                .into_iter()
                .map(|spot| world[spot].name.clone())
                .collect()
        };
        world
            .spoiler()
            .unwrap()
            .spheres
            .into_iter()
            .map(names)
            .collect()
    };
    let mut improve = FillSettings::default();
    improve.improve = true;
    let empty = generated(16, 8, 4);
    for settings in [Algorithm::Random.into(), Algorithm::Forward.into(), improve] {
        let [one, other] = [&empty, &reversed(&empty)]
            .map(|world| world.fill(&settings, Seed(9), &Cancel::default()).unwrap());
        assert_eq!(reversed(&one), other);
        assert_eq!(
            (spheres(&one), one.check(), one.metrics()),
            (spheres(&other), other.check(), other.metrics())
        );
    }
}
