//! Spheres, the spoiler log, complexity and interest.

use std::collections::BTreeSet;

use undercroft::{
    Cancel, Seed,
    logic::{Algorithm, Rule, Spot, World},
};

use super::{filled, generated, plain, sketch};

fn figure(world: &World, name: &str) -> f64 {
    world.metrics().number(name).unwrap()
}

#[test]
fn any_rule_is_written_so_that_it_reads_back_equal() {
    for rule in plain::samples(plain::rules(), 500) {
        assert_eq!(rule.to_string().parse::<Rule>(), Ok(rule));
    }
}

#[test]
fn spheres_match_a_plain_search() {
    let (mut won, mut lost, mut deepest) = (0, 0, 0);
    for (seed, empty) in (0..).zip(plain::samples(plain::small_worlds(), 1000)) {
        let Ok(world) = empty.fill(&Algorithm::Random.into(), Seed(seed), &Cancel::default())
        else {
            continue;
        };
        let spoiler = world.spoiler().unwrap();
        let spheres: Vec<_> = spoiler
            .spheres
            .into_iter()
            .map(BTreeSet::from_iter)
            .collect();
        assert_eq!(spheres, plain::spheres(&world, |_| true));
        assert_eq!(spoiler.is_finishable, plain::is_finishable(&world));
        assert_eq!(
            world.metrics().number("interestingness").is_some(),
            spoiler.is_finishable
        );
        won += u32::from(spoiler.is_finishable);
        lost += u32::from(!spoiler.is_finishable);
        deepest = deepest.max(spheres.len());
    }
    assert!(
        won > 100 && lost > 100 && deepest >= 4,
        "{won} won, {lost} lost, {deepest} spheres"
    );
}

#[test]
fn no_list_of_items_is_shorter_than_the_spoilers() {
    for seed in 0..40 {
        // With the goal's door made easier, there are many ways to win.
        let mut world = generated(12, 7, seed);
        let exits = world
            .regions
            .iter_mut()
            .flat_map(|region| &mut region.exits);
        for exit in exits.filter(|exit| exit.to == "Region-11") {
            exit.rule = "A and (B or C and D) or E and F or G and (A or D)"
                .parse()
                .unwrap();
        }
        let world = filled(&world, seed).unwrap();
        let is_key = |spot: &Spot| world[*spot].item.as_ref().unwrap().name.len() == 1;
        let keys: Vec<Spot> = world
            .locations()
            .map(|(spot, _)| spot)
            .filter(is_key)
            .collect();
        let wins = |&subset: &u32| {
            plain::wins(&world, |spot| {
                keys.iter()
                    .position(|&key| key == spot)
                    .is_some_and(|bit| subset >> bit & 1 == 1)
            })
        };
        let fewest = (0..1 << keys.len())
            .filter(wins)
            .map(u32::count_ones)
            .min()
            .unwrap();
        let spoiler = world.spoiler().unwrap();
        assert!(spoiler.is_shortest && plain::wins(&world, |spot| spoiler.needed.contains(&spot)));
        assert_eq!(spoiler.needed.len() as u32, fewest + 1);
    }
}

#[test]
fn complexity_scores_simplified_total_rules() {
    let world = sketch(
        "Field / Free
         Field / Either | A or B
         Field -> Cave | A
         Field -> Lake | B
         Lake -> Cave | A or C
         Cave / Absorbed | A or A and B
         Lake / Counted | K and Has(K,2)
         Cave / Factored | D
         Cave / End | | Goal",
        &["A", "B", "C", "K", "K"],
    );
    let mut world = world;
    world.starting_items.push("D".into());
    // None; A or B; A; B and Has(K,2); and twice A or B and C.
    let scores = [1.0, 2.5, 2.0, 3.5, 4.0, 4.0];
    assert_eq!(figure(&world, "complexity_sum"), scores.iter().sum::<f64>());
    assert_eq!(figure(&world, "complexity"), 11.5 / 3.0);
    assert_eq!(figure(&world, "complexity_top_75"), 16.0 / 5.0);
    assert_eq!(figure(&world, "complexity_mean"), 17.0 / 6.0);
    assert_eq!(figure(&world, "complexity_max"), 4.0);
    assert!((figure(&world, "complexity_sum_of_squares") - 22.0 / 3.0).abs() < 1e-9);
    assert_eq!(figure(&world, "complexity_bounded"), 0.0);
}

#[test]
fn a_rule_that_would_explode_is_bounded_and_says_so() {
    let keys: Vec<String> = (0..400).map(|index| format!("K{index}")).collect();
    let pairs: Vec<String> = keys
        .chunks(2)
        .map(|pair| format!("({})", pair.join(" or ")))
        .collect();
    let chests: String = keys.iter().map(|key| format!("Hall / {key}\n")).collect();
    let lines = format!("{chests}Hall / End | {} | Goal", pairs.join(" and "));
    let world = filled(
        &sketch(&lines, &keys.iter().map(String::as_str).collect::<Vec<_>>()),
        0,
    )
    .unwrap();
    assert_eq!(figure(&world, "complexity_bounded"), 1.0);
    assert_eq!(world.spoiler().unwrap().needed.len(), 201);
}

/// The player goes Hub, Den (a dead end, so first), Hub, Road, Far, Road, Hub, Keep.
#[test]
fn interest_matches_a_playthrough_worked_by_hand() {
    let world = sketch(
        "Hub / One\nHub -> Den\nHub -> Road\nHub -> Keep | A and B
         Den / Two || A\nDen -> Hub
         Road / Three\nRoad -> Hub\nRoad -> Far | A
         Far / Four || B\nFar / Five\nFar -> Road
         Keep / End || Goal\nKeep -> Hub",
        &[],
    );
    let near =
        |name, expected: f64| assert!((figure(&world, name) - expected).abs() < 1e-9, "{name}");
    // Spheres of 3, 2 and 1 of the 6 locations hold one of the 3 major items each.
    near("bias", (1.0 / 6.0 + 0.0 + 1.0 / 6.0) / 3.0);
    // He checks 1, 1, 0, 1, 2, 0 and 0 locations before the last dash.
    near("fun", 3.0 / 7.0);
    // Keys come after 1 and 3 steps, and the ideal is from 1 to 5.
    near("challenge", 1.0);
    // They open 2 and 1 locations, and 1 is their share.
    near("satisfyingness", 1.0);
    // Only the hub is visited more than twice.
    near("boredom", 1.0 / 5.0);
}

#[test]
fn a_player_in_a_one_way_trap_starts_again() {
    let world = sketch(
        "Top -> Pit\nPit / Floor || Rope\nTop / End | Rope | Goal",
        &[],
    );
    assert_eq!(figure(&world, "completable"), 1.0);
    assert_eq!(figure(&world, "satisfyingness"), 1.0);
}

#[test]
fn where_keys_outnumber_closed_locations_only_those_that_open_one_satisfy() {
    let chests: String = (0..4).map(|at| format!("Hall / {at} || Coin\n")).collect();
    let world = sketch(&(chests + "Hall / End | Has(Coin,4) | Goal"), &[]);
    assert_eq!(figure(&world, "satisfyingness"), 0.25);
}

#[test]
fn a_sum_with_many_ways_to_meet_it_scores_as_one_item() {
    let gems = Vec::from_iter((0..40).map(|gem| format!("G{gem}")));
    let chests: String = gems
        .iter()
        .map(|it| format!("Hall / {it} || {it}\n"))
        .collect();
    let (all, few) = (gems.join(","), gems[..2].join(","));
    let score = |rules: [&str; 2]| {
        let [door, end] = rules;
        let world = sketch(
            &format!("{chests}Hall -> Top | {door}\nTop / End | {end} | Goal"),
            &[],
        );
        assert_eq!(figure(&world, "complexity_bounded"), 0.0);
        figure(&world, "complexity_max")
    };
    // The higher sum absorbs the lower.
    assert_eq!(
        score([&format!("AtLeast(9,{all})"), &format!("AtLeast(20,{all})")]),
        2.0
    );
    assert_eq!(score(["G0", &format!("AtLeast(20,{all})")]), 3.5);
    assert_eq!(score(["", &format!("AtLeast(1,{few})")]), 2.5);
}
