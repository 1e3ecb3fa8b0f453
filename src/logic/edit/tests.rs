//! Tests of hand edits.

use super::{WorldEdit::*, *};
use crate::{
    Cancel, Seed,
    logic::{FillSettings, Importance, Spot, World, WorldSettings},
};

fn filled() -> World {
    let (seed, cancel) = (Seed(3), Cancel::default());
    let world = World::generate(&WorldSettings::default(), seed, &cancel).unwrap();
    world.fill(&FillSettings::default(), seed, &cancel).unwrap()
}

#[test]
fn renaming_changes_nothing_but_names() {
    let mut world = filled();
    let spheres = |world: &World| {
        let mut spheres = world.spoiler().unwrap().spheres;
        spheres.iter_mut().for_each(|sphere| sphere.sort());
        spheres
    };
    let before = spheres(&world);
    for (old, new) in [("A", "Key: Red"), ("Goal", "Crown")] {
        world
            .apply(&RenameItem {
                old: old.into(),
                new: new.into(),
            })
            .unwrap();
    }
    world.apply(&RenameRegion(0, "Town".into())).unwrap();
    world.apply(&RenameRegion(1, "Field".into())).unwrap();
    assert_eq!(spheres(&world), before);
    assert_eq!(world.origin, None, "sliders must not overwrite hand work");
}

#[test]
fn a_refused_edit_changes_nothing() {
    let mut world = filled();
    let refused = [
        RemoveRegion(0),
        RemoveRegion(99),
        RenameRegion(0, "Region-1".into()),
        RemoveExit(ExitAt {
            region: 0,
            index: 9,
        }),
        Place(
            Spot {
                region: 0,
                index: 0,
            },
            Some("Glod".into()),
        ),
        SetItem {
            name: "A".into(),
            importance: Importance::Key,
            copies: u32::MAX,
        },
        AddRegion {
            cell: None,
            from: Some(99),
        },
    ];
    for edit in refused {
        assert!(world.apply(&edit).is_err(), "{edit:?}");
        assert_eq!(world, filled());
    }
}

#[test]
fn placing_an_item_in_a_filled_world_trades_places() {
    let (mut world, spot) = (
        filled(),
        Spot {
            region: 4,
            index: 0,
        },
    );
    world.apply(&Place(spot, Some("B".into()))).unwrap();
    assert!(world[spot].holds("B") && world.is_filled() && world.spoiler().is_ok());
}

#[test]
fn junk_gives_way_so_that_the_pool_still_fits() {
    let mut world = filled();
    let sword = SetItem {
        name: "Sword".into(),
        importance: Importance::Key,
        copies: 2,
    };
    for edit in [
        sword,
        RemoveLocation(Spot {
            region: 4,
            index: 0,
        }),
    ] {
        world.apply(&edit).unwrap();
        assert_eq!(world.items.len(), world.locations().count());
        assert!(world.is_filled() && world.spoiler().is_ok());
    }
}

const FIRST: ExitAt = ExitAt {
    region: 0,
    index: 0,
};

/// The first exit spends an `A` both ways, and sums `A` and `B`.
fn with_toll() -> World {
    let mut world = filled();
    let (exit, both_ways) = (FIRST, true);
    let (rule, item) = ("AtLeast(1, A, B)".parse().unwrap(), Some("A".into()));
    world
        .apply(&SetExitRule {
            exit,
            rule,
            both_ways,
        })
        .unwrap();
    world
        .apply(&SetExitSpends {
            exit,
            item,
            both_ways,
        })
        .unwrap();
    world
}

/// The rule and the toll of the first exit, and of the one back.
fn costs(world: &World) -> Vec<String> {
    let exits = [FIRST].into_iter().chain(world.way_back(FIRST));
    let exits = exits.filter_map(|at| world.exit(at));
    exits
        .map(|exit| format!("{} {:?}", exit.rule, exit.spends))
        .collect()
}

#[test]
fn an_exit_made_one_way_and_two_way_again_costs_the_same_both_ways() {
    let (mut world, cost) = (with_toll(), r#"AtLeast(1, A, B) Some("A")"#);
    for (is_two_way, ways) in [(true, 2), (false, 1), (true, 2)] {
        world.apply(&SetTwoWay(FIRST, is_two_way)).unwrap();
        assert_eq!(costs(&world), vec![cost; ways]);
    }
}

#[test]
fn renaming_and_removing_an_item_follow_into_what_is_spent_and_summed() {
    let mut world = with_toll();
    let (old, name) = ("A".to_owned(), "Coin".to_owned());
    world
        .apply(&RenameItem {
            old,
            new: name.clone(),
        })
        .unwrap();
    let renamed = [r#"AtLeast(1, Coin, B) Some("Coin")"#; 2];
    let held = |copies| SetStarting {
        name: name.clone(),
        copies,
    };
    world.apply(&held(1)).unwrap();
    let (importance, copies) = (Importance::Key, 0);
    world
        .apply(&SetItem {
            name: name.clone(),
            importance,
            copies,
        })
        .unwrap();
    assert_eq!(costs(&world), renamed, "the player still starts with one");
    world.apply(&held(0)).unwrap();
    assert_eq!(costs(&world), ["AtLeast(1, B) None"; 2]);
}

#[test]
fn bans_weights_and_landmarks_follow_a_new_name() {
    let mut world = filled();
    let spots: Vec<Spot> = world.locations().map(|(spot, _)| spot).collect();
    let rule = "AtLeast(2, 2 * A, B) or CanReach(Well)".parse().unwrap();
    for edit in [
        RenameLocation(spots[0], "Well".into()),
        SetLocationRule(spots[1], rule),
        Forbid(spots[1], "A".into(), true),
        RenameLocation(spots[0], "Spring".into()),
        RenameItem {
            old: "A".into(),
            new: "Axe".into(),
        },
    ] {
        world.apply(&edit).unwrap();
    }
    let location = &world[spots[1]];
    let rule = location.rule.to_string();
    assert_eq!(rule, "AtLeast(2, 2 * Axe, B) or CanReach(Spring)");
    assert_eq!(location.forbids, ["Axe"]);
}
