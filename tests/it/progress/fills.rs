//! `safe` and `--improve` never hand out a world that can trap a player.

use rand::SeedableRng;
use undercroft::{
    Cancel, Seed,
    logic::{Algorithm, FillError, FillSettings, World},
};

use super::{exhaustive::Game, random, worlds::spending};
use crate::logic::{filled, messages, sketch};

fn is_never_stuck(world: &World) -> bool {
    matches!(world.verdicts(), (true, false, _))
}

#[test]
fn the_only_key_is_never_put_in_a_pit() {
    let world = sketch(
        "Top / Ledge\nTop -> Pit\nPit / Mud\nTop / End | Rope | Goal",
        &["Rope"],
    );
    let mut improving = FillSettings::default();
    (improving.algorithm, improving.improve) = (Algorithm::Random, true);
    for seed in 0..40 {
        assert!(is_never_stuck(&filled(&world, seed).unwrap()));
        assert!(is_never_stuck(
            &world
                .fill(&improving, Seed(seed), &Cancel::default())
                .unwrap()
        ));
    }
}

/// Each filling that comes of putting the keys of `world` in its places for them, in any order.
fn every_filling(world: &World) -> Vec<World> {
    let spots = world
        .locations()
        .filter(|(_, at)| at.item.as_ref().unwrap().name != "Goal");
    let spots: Vec<_> = spots.map(|(spot, _)| spot).collect();
    let mut fillings = vec![world.clone()];
    for (index, &spot) in spots.iter().enumerate() {
        let swaps = |world: World| {
            spots[index..].iter().map(move |&other| {
                let mut swapped = world.clone();
                (swapped[spot].item, swapped[other].item) =
                    (world[other].item.clone(), world[spot].item.clone());
                swapped
            })
        };
        fillings = fillings.into_iter().flat_map(swaps).collect();
    }
    fillings
}

#[test]
fn safe_finds_a_filling_with_no_trap_exactly_when_there_is_one() {
    let (mut mended, mut refused) = (0, 0);
    for seed in 0..150 {
        let world = random::world(&mut SeedableRng::seed_from_u64(seed));
        let mut settings = FillSettings::default();
        settings.improve = seed % 10 == 0;
        match world.fill(&settings, Seed(seed), &Cancel::default()) {
            Ok(filling) => {
                assert!(is_never_stuck(&filling), "seed {seed}");
                mended += u32::from(!is_never_stuck(&world));
            }
            Err(error) => {
                assert!(matches!(
                    error,
                    FillError::AlwaysTraps(_) | FillError::Impossible(_)
                ));
                assert!(
                    !every_filling(&world).iter().any(is_never_stuck),
                    "seed {seed}"
                );
                refused += 1;
            }
        }
    }
    assert!(
        mended > 10 && refused > 10,
        "{mended} mended, {refused} refused"
    );
}

#[test]
fn a_long_way_of_no_return_is_filled_though_luck_would_not_do_it() {
    // Each key must lie on the main way before its door, and not in a side room.
    let stage = |at| {
        let next = at + 1;
        format!(
            "R{at} / Chest\nR{at} -> S{at}\nS{at} -> R{at}\nS{at} / Box\nR{at} -> P{at}\nP{at} -> R{next} | Key\n"
        )
    };
    let lines = (0..14).map(stage).collect::<String>() + "R14 / End || Goal";
    let world = spending(sketch(&lines, &["Key"; 14]));
    for seed in 0..3 {
        assert!(is_never_stuck(&filled(&world, seed).unwrap()));
    }
}

#[test]
fn a_trap_that_no_filling_avoids_is_an_error_unless_the_world_relies_on_returning() {
    let lines = "Top / Box\nTop -> Pit\nTop -> Vault | Rope\nVault -> Top\nVault / End || Goal";
    let mut world = sketch(lines, &["Rope"]);
    for world in [&world, &filled(&world, 0).unwrap()] {
        assert!(
            messages(world)[0].starts_with("warning")
                && messages(world)[0].contains("relies on returning")
        );
    }
    world.returns_to_start = Some(false);
    let error = filled(&world, 0).unwrap_err().to_string();
    assert!(
        error.starts_with("every filling can strand a player") && error.contains("\"Pit\""),
        "{error}"
    );
    assert_eq!(messages(&world), [format!("fault: {error}")]);
}
