//! The searches of the fills and the measures must open what the model of progress does.

use super::{ItemId, LocationId, Logic, Simplifier, Spheres};
use crate::{
    Cancel, Seed,
    logic::{
        Algorithm, FillSettings, Importance, Rule, World, WorldSettings,
        places::{Places, Scope},
    },
    progress::Means,
};

/// A generated world with some exits that spend or sum, filled at random so that some stay shut.
fn world(seed: Seed) -> World {
    let cancel = &Cancel::default();
    let mut world = World::generate(&WorldSettings::sized(12, 6), seed, cancel).unwrap();
    let keys = world
        .items
        .iter()
        .filter(|item| item.importance == Importance::Key);
    let keys: Vec<_> = keys.map(|key| key.name.clone()).collect();
    let exits = world
        .regions
        .iter_mut()
        .flat_map(|region| &mut region.exits);
    for (index, exit) in exits.enumerate() {
        let [one, other] = [index, index + 1].map(|at| &keys[at % keys.len()]);
        match (index as u64 + seed.0) % 12 {
            0 => exit.spends = Some(one.clone()),
            1 => exit.rule = format!("AtLeast(2, {one:?}, {other:?})").parse().unwrap(),
            _ => {}
        }
    }
    let settings = FillSettings {
        algorithm: Algorithm::Random,
        ..FillSettings::default()
    };
    world.fill(&settings, seed, cancel).unwrap()
}

#[test]
fn the_circuit_opens_the_model_s_locations_in_the_model_s_spheres() {
    let (mut open, mut shut, mut late) = (0, 0, 0);
    for seed in (0..200).map(Seed) {
        let world = world(seed);
        let logic = Logic::new(&world).unwrap();
        let scope = Scope {
            returns: false,
            has_every_location: true,
        };
        let places = Places::new(&logic, &logic.placed, scope);
        let expected = places.model.reach(&places.model.new_game(), Means::ANY);
        let spheres = Spheres::of(&logic, &logic.placed);
        for (at, (pickup, spot)) in LocationId::all(logic.locations.len()).zip(places.pickups()) {
            let sphere = spheres.iter().position(|sphere| sphere.contains(&at));
            assert_eq!(sphere.is_some(), expected.end.has_taken(pickup), "{seed}");
            if world[spot].rule == Rule::default() {
                let entered = expected.sphere(places.place(spot.region));
                assert_eq!(sphere.map(|sphere| sphere as u32), entered, "{seed}");
                late += usize::from(sphere > Some(1));
            }
            *if sphere.is_some() {
                &mut open
            } else {
                &mut shut
            } += 1;
        }
    }
    assert!(
        open > 500 && shut > 500 && late > 50,
        "{open} {shut} {late}"
    );
}

#[test]
fn a_set_of_keys_meets_a_region_s_terms_exactly_when_the_model_lets_it_in() {
    let mut outcomes = [0, 0];
    for seed in (0..30).map(Seed) {
        let world = world(seed);
        let logic = Logic::new(&world).unwrap();
        let (places, ways) = (
            logic.places(&logic.placed),
            Simplifier::new(&logic).ways_in(),
        );
        let model = &places.model;
        for set in 0..1_u32 << logic.loose.len() {
            let keys = (0..)
                .zip(&logic.loose)
                .filter(|(bit, _)| set >> bit & 1 == 1);
            let keys: Vec<ItemId> = keys.map(|(_, &key)| key).collect();
            let mut state = model.new_game();
            places.pickups().for_each(|(at, _)| state.withhold(at));
            for item in (keys.iter()).filter_map(|&key| model.item_called(logic.items[key].name)) {
                state.give(item);
            }
            let reach = model.reach(&state, Means::ANY);
            let holds = |&(item, count): &(ItemId, u32)| {
                keys.iter().filter(|&&key| key == item).count() >= count as usize
            };
            for (region, terms) in logic.regions.iter().zip(&ways) {
                let is_met = terms.iter().any(|term| term.needs().iter().all(holds));
                assert_eq!(is_met, reach.reaches(places.place(region.index)), "{seed}");
                outcomes[usize::from(is_met)] += 1;
            }
        }
    }
    assert!(outcomes.iter().all(|&count| count > 1000), "{outcomes:?}");
}
