//! Every layout can be walked, by a flood fill that shares no code with the product's proof.

use std::collections::BTreeSet;

use undercroft::{
    Pos, Seed,
    dungeon::{self, Dungeon, LayoutError, Shape, SmallRooms, Tile},
};

use super::{MODES, levels, settings, variations};

pub fn assert_sound(level: &Dungeon) {
    let seed = level.seed;
    let mut unseen = level.tiles.clone();
    let mut stack = vec![level.start];
    while let Some(pos) = stack.pop() {
        assert_ne!(unseen[pos], Tile::Void, "{seed:?}: void at {pos}");
        if unseen[pos].is_walkable() {
            unseen[pos] = Tile::Wall;
            stack.extend(pos.neighbours());
            let stairs = level.stairs.iter().map(|stair| [stair.from, stair.to]);
            stack.extend(stairs.filter(|ends| ends.contains(&pos)).flatten());
        }
    }
    let sealed = unseen.iter().find(|(_, tile)| tile.is_walkable());
    assert_eq!(sealed, None, "{seed:?}");
    assert_ne!(level.start, level.goal, "{seed:?}");
    assert_eq!(level.tile(level.goal), Tile::Floor, "{seed:?}");
    assert_eq!(level.check(), [], "{seed:?}");
}

#[test]
fn every_mode_is_sound_at_the_ends_of_every_slider() {
    for settings in MODES.into_iter().flat_map(variations) {
        levels(&settings, 4).for_each(|level| assert_sound(&level));
    }
}

#[test]
fn pitfall_one_two_or_three_rooms_make_a_connected_level() {
    for (rooms, mode) in (1..=5).flat_map(|rooms| MODES.map(|mode| (rooms, mode))) {
        let settings = settings(|s| (s.rooms, s.small_rooms) = (Some(rooms), mode));
        levels(&settings, 30).for_each(|level| assert_sound(&level));
    }
}

#[test]
fn pitfall_equal_rooms_in_a_line_make_a_connected_level() {
    let settings = settings(|s| {
        (s.rooms, s.main_rooms, s.shape) = (Some(4), Some(4), Shape::Line);
        (s.mean_area, s.evenness) = (Some(9.0), Some(50.0));
        (s.map_aspect, s.aspect_range) = (Some(0.1), Some(1.0));
    });
    let mut in_line = 0;
    for level in levels(&settings, 100) {
        assert_sound(&level);
        in_line += u32::from(
            level
                .rooms
                .iter()
                .all(|r| r.rect.y == level.rooms[0].rect.y),
        );
    }
    assert!(in_line > 0, "no seed put the centres on one line");
}

#[test]
fn pitfall_no_sealed_room_in_ten_thousand_seeds() {
    let settings = settings(|s| (s.rooms, s.main_rooms) = (Some(20), Some(5)));
    levels(&settings, 10_000).for_each(|level| assert_sound(&level));
}

#[test]
fn ten_thousand_rooms_are_all_kept_and_do_not_overlap() {
    let settings = settings(|s| (s.rooms, s.small_rooms) = (Some(10_000), SmallRooms::All));
    let level = dungeon::generate(&settings, Seed(1)).unwrap();
    assert_sound(&level);
    assert_eq!(level.rooms.len(), 10_000);
    let tiles = || level.rooms.iter().flat_map(|room| room.rect.positions());
    assert_eq!(tiles().collect::<BTreeSet<Pos>>().len(), tiles().count());
}

#[test]
fn settings_out_of_range_are_refused_with_the_range() {
    let refusal = |settings| match dungeon::generate(&settings, Seed(0)) {
        Err(LayoutError::OutOfRange(error)) => error.to_string(),
        other => panic!("not refused: {:?}", other.err()),
    };
    assert!(refusal(settings(|s| s.spread = 101.0)).contains("from 0 to 100"));
    assert!(refusal(settings(|s| s.length = f64::NAN)).contains("length"));
    assert!(refusal(settings(|s| s.rooms = Some(u32::MAX))).contains("from 1 to 20000"));
    assert!(refusal(settings(|s| s.main_rooms = Some(201))).contains("from 1 to 200"));
    let vast = settings(|s| (s.rooms, s.density) = (Some(20_000), Some(0.05)));
    assert!(refusal(vast).contains("4096"));
}
