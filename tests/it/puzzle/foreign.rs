//! Dungeons that another program wrote: no rooms listed, wide halls, no doors.

use undercroft::{
    GenerateError, Level, Seed,
    dungeon::{Dungeon, Tile},
    formats,
    locks::LockError,
    scatter::ObjectKind,
};

use super::{hasty, level, only, player::assert_is_a_puzzle};

/// The JSON of bare tiles, with the start and the goal on the first two of the floor.
pub fn bare_json(picture: &str) -> String {
    let tiles: Vec<&str> = picture.split_whitespace().collect();
    let level =
        serde_json::json!({"kind": "dungeon", "tiles": tiles, "start": [1, 1], "goal": [2, 1]});
    level.to_string()
}

pub fn bare(picture: &str) -> Dungeon {
    match formats::parse("bare.json", bare_json(picture).as_bytes()).unwrap() {
        Level::Dungeon(dungeon) => dungeon,
        other => panic!("{other:?}"),
    }
}

pub const WIDE_HALLS: &str = "
    #######################
    #......###......###...#
    #.....................#
    #.....................#
    #......###......###...#
    ##...#######..#########
    ##...#######..#########
    #......###......#######
    #...............#######
    #......###......#######
    #######################";

#[test]
fn wide_halls_are_shut_by_rows_of_doors() {
    let before = bare(WIDE_HALLS)
        .with_objects(&only(ObjectKind::new("rat", 90)), Seed(1))
        .unwrap();
    for seed in 0..10 {
        let after = before.with_locks(&hasty(Some(3)), Seed(seed)).unwrap();
        assert_is_a_puzzle(&after, 3);
        for ((_, old), (_, new)) in before.tiles.iter().zip(after.tiles.iter()) {
            assert!(old == new || old.is_walkable() && *new == Tile::Door);
        }
        assert!(
            after.objects.len() > 40
                && after.objects.iter().all(|rat| before.objects.contains(rat))
        );
        assert_is_a_puzzle(&after.with_locks(&hasty(Some(2)), Seed(seed)).unwrap(), 2);
    }
}

#[test]
fn a_level_stripped_of_its_rooms_and_doors_takes_new_locks() {
    for seed in 0..6 {
        let whole = level(seed, |_| {});
        let mut stripped = Dungeon::new(whole.tiles.clone(), whole.start, whole.goal);
        for (pos, _) in whole.tiles.iter().filter(|(_, tile)| tile.is_walkable()) {
            stripped.tiles[pos] = Tile::Floor;
        }
        assert_is_a_puzzle(
            &stripped.with_locks(&hasty(Some(4)), Seed(seed)).unwrap(),
            4,
        );
    }
}

#[test]
fn odd_shapes_take_as_many_keys_as_they_say_they_can() {
    for picture in [
        "##### #...# #...# #####",
        "######### #,,,,,,,# #########",
        "###### #,,,,# #,##,# #,,,,# ######",
        "####### #,,,,,# #,#,#,# #,#,#,# #######",
    ] {
        let dungeon = bare(picture);
        let Err(GenerateError::Locks(LockError::TooManyKeys { fit, .. })) =
            dungeon.with_locks(&hasty(Some(50)), Seed(1))
        else {
            panic!("50 keys cannot fit in {picture}");
        };
        assert_is_a_puzzle(
            &dungeon.with_locks(&hasty(Some(fit)), Seed(1)).unwrap(),
            fit as usize,
        );
    }
}

#[test]
fn a_sealed_room_is_named() {
    let sealed = bare("####### #..#..# #..#..# #######");
    let error = sealed.with_locks(&hasty(None), Seed(1)).unwrap_err();
    assert!(
        error
            .to_string()
            .starts_with("no way leads from the floor at ("),
        "{error}"
    );
}
