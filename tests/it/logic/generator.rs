//! The world generator.

use undercroft::{
    Cancel, Level, Seed,
    formats::json_line,
    logic::{GenerateError, World, WorldSettings},
};

use super::{filled, generated, plain};

#[test]
fn worlds_of_every_size_are_sound_and_need_every_key() {
    for (regions, items) in [(3, 1), (4, 2), (10, 5), (25, 10), (50, 30)] {
        for seed in 0..10 {
            let world = filled(&generated(regions, items, seed), seed).unwrap();
            assert_eq!(
                (world.check(), world.regions.len()),
                (vec![], regions as usize)
            );
            assert!(plain::is_finishable(&world));
            assert_eq!(world.spoiler().unwrap().needed.len(), items as usize + 1);
        }
    }
}

#[test]
fn locations_are_locked_at_the_odds_of_the_thesis() {
    let world = generated(1000, 20, 1);
    let named: Vec<usize> = world
        .locations()
        .map(|(_, at)| at.rule.names().len())
        .collect();
    let share =
        |keys| named.iter().filter(|&&count| count == keys).count() as f64 / named.len() as f64;
    for (keys, expected) in [(0, 0.2), (1, 0.4), (2, 0.2)] {
        assert!(
            (share(keys) - expected).abs() < 0.03,
            "{keys} keys: {}",
            share(keys)
        );
    }
}

#[test]
fn a_target_complexity_is_met_or_refused() {
    let aimed = |target| {
        let mut settings = WorldSettings::sized(20, 8);
        settings.complexity = Some(target);
        World::generate(&settings, Seed(1), &Cancel::default())
    };
    for target in [6.0, 11.0] {
        let complexity = aimed(target)
            .unwrap()
            .metrics()
            .number("complexity")
            .unwrap();
        assert!((complexity / target - 1.0).abs() <= 0.1);
    }
    assert!(matches!(aimed(900.0), Err(GenerateError::OffTarget { .. })));
}

#[test]
fn pitfall_more_items_than_locations_says_how_many_fit() {
    let crowded = World::generate(&WorldSettings::sized(3, 30), Seed(1), &Cancel::default());
    assert_eq!(
        crowded,
        Err(GenerateError::TooManyItems { asked: 30, fit: 8 })
    );
}

#[test]
fn golden_seeds() {
    let empty = generated(25, 10, 1);
    let hashes = [filled(&empty, 1).unwrap(), empty]
        .map(|world| Seed::from_text(&json_line(&Level::World(world))).0);
    assert_eq!(hashes, [11351398047305286171, 17676226596780073231]);
}
