//! Pinned keys and objects, and rolling one stage again.

use undercroft::{Pos, Seed, dungeon::Item, scatter::ObjectKind};

use super::{
    hasty, level, only,
    player::{assert_is_a_puzzle, rounds},
};

#[test]
fn a_pinned_key_keeps_its_name_its_tile_and_its_turn() {
    let mut dungeon = level(4, |recipe| recipe.locks.keys = Some(3));
    dungeon.items[1].pinned = true;
    let pinned = dungeon.items[1].clone();
    for seed in 0..10 {
        dungeon = dungeon.with_locks(&hasty(Some(3)), Seed(seed)).unwrap();
        assert!(dungeon.items.contains(&pinned));
        assert_is_a_puzzle(&dungeon, 3);
        let found_in = rounds(&dungeon, "")
            .iter()
            .position(|round| round.contains(&pinned.pos));
        assert_eq!(found_in, Some(1));
    }
}

#[test]
fn pinned_keys_in_one_room_or_of_one_name_are_all_needed() {
    let mut dungeon = level(5, |recipe| recipe.locks.keys = Some(0));
    dungeon.objects.clear();
    let [first, second] = [0, 1].map(|room| dungeon.rooms[room].rect.centre());
    for (pos, name) in [
        (first, "Red Key"),
        (first + Pos::new(1, 0), "Clé"),
        (second, "Clé"),
    ] {
        let mut key = Item::new(pos, name);
        key.pinned = true;
        dungeon.items.push(key);
    }
    for (asked, keys) in [(None, 3), (Some(5), 5), (Some(0), 0)] {
        let locked = dungeon.with_locks(&hasty(asked), Seed(1)).unwrap();
        assert_eq!(locked.items[..3], dungeon.items);
        assert_is_a_puzzle(&locked, keys);
    }
}

#[test]
fn pinned_objects_stay_and_count_toward_their_kind() {
    let chests = only(ObjectKind::new("chest", 6));
    let mut dungeon = level(6, |recipe| recipe.scatter = chests.clone());
    dungeon.objects[..2]
        .iter_mut()
        .for_each(|chest| chest.pinned = true);
    let again = dungeon.with_objects(&chests, Seed(99)).unwrap();
    assert_eq!(
        (again.objects.len(), &again.objects[..2]),
        (6, &dungeon.objects[..2])
    );
    assert_ne!(again.objects, dungeon.objects);
}

#[test]
fn rerolling_a_stage_leaves_the_earlier_ones_alone() {
    let first = level(7, |recipe| recipe.shrines = 1);
    let loot = level(7, |recipe| {
        (recipe.shrines, recipe.rerolls.scatter) = (1, 1)
    });
    assert_eq!((&loot.tiles, &loot.items), (&first.tiles, &first.items));
    assert_ne!(loot.objects, first.objects);

    let cubes = level(7, |recipe| {
        (recipe.shrines, recipe.rerolls.shrines) = (1, 1)
    });
    assert_eq!(cubes.objects, first.objects);
    assert_ne!(cubes.items, first.items);

    let locks = level(7, |recipe| (recipe.shrines, recipe.rerolls.locks) = (1, 1));
    assert!(
        locks
            .rooms
            .iter()
            .zip(&first.rooms)
            .all(|(a, b)| a.rect == b.rect)
    );
    assert_eq!(locks.rooms.len(), first.rooms.len());
    assert_ne!(locks.doors, first.doors);
}
