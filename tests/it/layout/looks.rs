//! Corridors look drawn on purpose, judged on the tiles alone.

use undercroft::{
    Pos,
    dungeon::{Dungeon, SmallRooms, Tile},
};

use super::{levels, variations};

/// Asserts that `is_flaw` holds at no tile. It gets the tiles round one, in each of four turns.
fn assert_never(flaw: &str, is_flaw: impl Fn(&dyn Fn(i32, i32) -> Tile) -> bool) {
    let has_flaw = |level: &Dungeon, pos: Pos| {
        let turned = |(cos, sin): (i32, i32)| {
            is_flaw(&|x, y| level.tile(pos + Pos::new(x * cos - y * sin, x * sin + y * cos)))
        };
        [(1, 0), (0, 1), (-1, 0), (0, -1)].into_iter().any(turned)
    };
    let modes = [SmallRooms::Along, SmallRooms::All, SmallRooms::None];
    for settings in modes.into_iter().flat_map(variations) {
        for level in levels(&settings, 3) {
            let mut floor = level.tiles.iter().filter(|(_, tile)| tile.is_walkable());
            let found = floor.find(|&(pos, _)| has_flaw(&level, pos));
            assert_eq!(found, None, "{flaw}, {:?}, {settings:?}", level.seed);
        }
    }
}

fn is_lane(tile: Tile) -> bool {
    matches!(tile, Tile::Corridor | Tile::Door)
}

#[test]
fn pitfall_corridors_never_merge_into_halls() {
    assert_never("a hall", |at| {
        let square = [at(0, 1), at(1, 0), at(1, 1)];
        is_lane(at(0, 0)) && square.into_iter().all(Tile::is_walkable)
    });
}

#[test]
fn no_corridor_is_a_stub() {
    assert_never("a stub", |at| {
        is_lane(at(0, 0))
            && ![at(1, 0), at(0, 1), at(0, -1)]
                .into_iter()
                .any(Tile::is_walkable)
    });
}

#[test]
fn no_lane_is_doubled() {
    assert_never("a doubled lane", |at| {
        (0..3).all(|x| at(x, 0) == Tile::Corridor && at(x, 2) == Tile::Corridor)
    });
}

#[test]
fn no_doors_stand_in_a_row() {
    assert_never("a row of doors", |at| {
        let next_in_wall = at(1, 0) == Tile::Wall && at(2, 0) == Tile::Door;
        let round_corner = at(1, 0) == Tile::Floor && at(1, 1) == Tile::Door;
        at(0, 0) == Tile::Door && (next_in_wall || round_corner || at(1, 0) == Tile::Door)
    });
}

#[test]
fn rooms_are_entered_by_doors_and_never_grazed() {
    assert_never("a graze", |at| {
        at(0, 0) == Tile::Corridor && (at(1, 0) == Tile::Floor || at(1, 1) == Tile::Floor)
    });
}
