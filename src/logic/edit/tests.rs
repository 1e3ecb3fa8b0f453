//! Tests of hand edits.

use super::{WorldEdit::*, *};
use crate::{
    Cancel, Seed,
    logic::{FillSettings, WorldSettings},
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
