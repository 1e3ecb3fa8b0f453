//! Fills of worlds that ask for too much: exclusions against pins, and more items than locations.

use undercroft::{
    Cancel, Level, Seed, formats,
    logic::{Algorithm, FillSettings, Importance, Item, Logic, World},
};

use super::{filled, messages, plain, sketch};
use crate::cli::Run;

/// The lamp lies in the urn, unpinned, and the bell is still to be placed.
fn partly_filled() -> World {
    let lines = "Yard / Urn || Lamp\nYard / Well\nYard / Cart\nYard / End | Lamp and Bell | Goal";
    let mut world = sketch(lines, &["Bell"]);
    world.regions[0].locations[0].pinned = false;
    world
}

/// Three locations besides the goal's, one key, and these other items.
fn crowded(others: &[(&str, Importance, usize)]) -> World {
    let lines = "Yard / Urn\nYard / Well\nYard / Cart\nYard / End | Lamp | Goal";
    let mut world = sketch(lines, &["Lamp"]);
    for &(name, importance, copies) in others {
        world
            .items
            .extend(vec![Item::new(name, importance); copies]);
    }
    world
}

fn every_fill(world: &World) -> impl Iterator<Item = World> {
    use Algorithm::*;
    let mut improve = FillSettings::default();
    improve.improve = true;
    let settings = [Random, Forward, Assumed, Safe].map(FillSettings::from);
    let runs = settings
        .into_iter()
        .flat_map(|how| (0..8).map(move |seed| (how, seed)));
    runs.chain([(improve, 0)])
        .map(|(how, seed)| world.fill(&how, Seed(seed), &Cancel::default()).unwrap())
}

fn placed(world: &World) -> Vec<&str> {
    plain::sorted_names(world.locations().filter_map(|(_, at)| at.item.as_ref()))
}

fn fill_command(flags: &str, world: &World) -> Run {
    let line = formats::json_line(&Level::World(world.clone()));
    Run::piped(format!("fill - --seed 1 -o - {flags}").trim(), &line)
}

#[test]
fn an_exclusion_moves_a_key_that_was_placed_but_not_pinned() {
    let mut world = partly_filled();
    assert!(every_fill(&world).all(|world| world.regions[0].locations[0].item.is_some()));
    world.regions[0].locations[0].excluded = true;
    let warning = r#"warning: location "Urn" in "Yard" is excluded, but holds "Lamp""#;
    assert_eq!(messages(&world), [warning]);
    for world in every_fill(&world) {
        assert_eq!(world.regions[0].locations[0].item, None);
        assert_eq!(placed(&world), ["Bell", "Goal", "Lamp"]);
        assert_eq!(world.check(), []);
    }
}

#[test]
fn a_pin_at_an_excluded_location_is_refused_as_a_flag_and_warned_of_in_a_file() {
    let conflict = r#"location "Urn" in "Yard" is excluded, but "Lamp" is pinned there"#;
    let mut world = partly_filled();
    fill_command("--pin Lamp=Urn --exclude Urn", &world).fails(1, conflict);
    world.regions[0].locations[0].excluded = true;
    fill_command("--pin Lamp=Urn", &world).fails(1, conflict);
    world.regions[0].locations[0].pinned = true;
    assert_eq!(messages(&world), [format!("warning: {conflict}")]);
    fill_command("", &world).fails(0, conflict);
    world.regions[0].locations[0].excluded = false;
    fill_command("--exclude Urn", &world).fails(1, conflict);
    fill_command("--exclude End", &world).fails(0, r#"the goal, "Goal", is placed there"#);
}

#[test]
fn keys_that_do_not_fit_are_named_and_so_are_those_that_no_rule_needs() {
    let world = crowded(&[("Spoon", Importance::Key, 1)]);
    let run = fill_command("--exclude Urn --exclude Well", &world);
    run.fails(1, r#"("Lamp", "Spoon"), but only 1 fit"#);
    run.fails(1, r#"no rule needs "Spoon", which"#);
    let world = crowded(&[("Spoon", Importance::Helpful, 1)]);
    fill_command("--exclude Urn --exclude Well", &world).fails(0, "");
}

#[test]
fn surplus_junk_is_dropped_with_a_warning_and_the_most_plentiful_goes_first() {
    let world = crowded(&[("Bone", Importance::Junk, 4), ("Rag", Importance::Junk, 1)]);
    let warning =
        r#"warning: the pool has 7 items for 4 locations, so filling drops junk: 3 of "Bone""#;
    assert_eq!(messages(&world), [warning]);
    fill_command("", &world).fails(0, warning);
    fill_command("--start-with Lamp", &world).fails(0, r#"drops junk: 2 of "Bone""#);
    for world in every_fill(&world) {
        assert_eq!(placed(&world), ["Bone", "Goal", "Lamp", "Rag"]);
        assert_eq!(plain::sorted_names(world.items.iter()), placed(&world));
        assert_eq!(Logic::new(&world).unwrap().fill_warnings(), []);
    }
}

#[test]
fn junk_that_is_placed_or_that_a_rule_names_is_never_dropped() {
    let mut world = crowded(&[("Bone", Importance::Junk, 2), ("Rag", Importance::Junk, 1)]);
    let mut named = world.clone();
    named.regions[0].locations[3].rule = "Lamp and Has(Bone,2)".parse().unwrap();
    for at in &mut world.regions[0].locations[..2] {
        at.item = Some(Item::new("Bone", Importance::Junk));
    }
    for world in [world, named] {
        let world = filled(&world, 0).unwrap();
        assert_eq!(placed(&world), ["Bone", "Bone", "Goal", "Lamp"]);
    }
    let world = crowded(&[
        ("Map", Importance::Helpful, 3),
        ("Rag", Importance::Junk, 2),
    ]);
    let fault = "fault: even without spare junk there are 5 items, but only 4 fit";
    assert_eq!(messages(&world), [fault]);
}

#[test]
fn a_full_world_with_junk_left_over_is_judged_as_it_lies() {
    let lines = "Yard / Urn | Lamp | Lamp\nYard / End | Lamp | Goal";
    let mut world = sketch(lines, &[]);
    world.items.push(Item::new("Rag", Importance::Junk));
    assert!(world.is_filled());
    assert!(messages(&world)[0].starts_with("fault: the goal cannot be reached"));
}

#[test]
fn spending_what_is_no_item_is_a_fault_with_the_nearest_name() {
    let mut world = sketch("Yard / Urn || Coin\nYard -> Inn\nInn / End || Goal", &[]);
    world.regions[0].exits[0].spends = Some("Cion".into());
    let fault = r#"fault: the exit from "Yard" to "Inn" spends "Cion", which is no item; did you mean "Coin"?"#;
    assert_eq!(messages(&world), [fault]);
}
