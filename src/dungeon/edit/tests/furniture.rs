//! Generated furniture gives way to edits, and a designer's own does not.

use super::*;
use crate::dungeon::{Recipe, Room, Theme};

/// `picture` with a theme, and a solid shelf on each of these tiles.
fn furnished(picture: &str, shelves: &[[i32; 2]]) -> Dungeon {
    let mut level = sketch(picture);
    level.recipe.get_or_insert_default().theme = Theme::named("keep");
    let shelf = |&[x, y]: &[i32; 2]| Prop::new(Pos::new(x, y), "shelf", true);
    level.props.extend(shelves.iter().map(shelf));
    level
}

fn prop_tiles(level: &Dungeon) -> Vec<[i32; 2]> {
    Vec::from_iter(level.props.iter().map(|prop| [prop.pos.x, prop.pos.y]))
}

#[test]
fn a_wall_replaces_generated_furniture_but_not_a_pinned_prop() {
    let mut level = furnished("....\n@..>", &[[1, 1], [2, 1], [3, 1]]);
    level
        .apply(&Pin(Piece::Prop(Pos::new(2, 1)), true))
        .unwrap();
    let stroke = vec![Pos::new(1, 1), Pos::new(2, 1)];
    level.apply(&Paint(Brush::Wall, stroke)).unwrap();
    assert_eq!(prop_tiles(&level), [[3, 1], [2, 1]]);
}

#[test]
fn only_the_furniture_that_would_cut_floor_off_goes() {
    let mut level = furnished("@...>\n.....\n.....", &[[3, 1], [3, 2], [1, 3]]);
    level
        .apply(&Paint(Brush::Wall, vec![Pos::new(3, 3)]))
        .unwrap();
    assert_eq!((level.props.len(), level.check()), (2, vec![]));
    assert!(prop_tiles(&level).contains(&[1, 3]));
}

#[test]
fn a_moved_room_takes_its_furniture() {
    let mut level = furnished("...#####...\n@..+,,,+..>\n...#####...", &[[11, 1]]);
    level
        .apply(&Move(Piece::Room(RoomId(1)), Pos::new(12, 1)))
        .unwrap();
    assert_eq!((prop_tiles(&level), level.check()), (vec![[14, 1]], vec![]));
}

#[test]
fn edits_of_rooms_keep_a_furnished_level_sound() {
    let (mut made, mut rng) = (0, Seed(5).stream("edits"));
    for (seed, theme) in (0..).zip(Theme::built_in()) {
        let mut recipe = Recipe {
            theme: Some(theme.clone()),
            ..Recipe::default()
        };
        (recipe.layout.rooms, recipe.locks.keys) = (Some(16), Some(0));
        let mut level = Dungeon::generate(&recipe, Seed(seed)).unwrap();
        assert!(!level.has_hand_work() && !level.props.is_empty());
        for _ in 0..30 {
            let edit = room_edit(&level, &mut rng);
            made += u32::from(level.apply(&edit).is_ok());
            assert_eq!(level.check(), [], "{}, {edit:?}", theme.name());
        }
        assert_eq!(level.doors.is_empty(), !theme.architecture().doors);
    }
    assert!(made > 50, "only {made} edits were accepted");
}

#[test]
fn a_room_is_furnished_and_described_as_another_and_no_other_room_changes() {
    let before = Dungeon::generate(&Recipe::opening(), Seed(4)).unwrap();
    let has_books = |level: &Dungeon, room: &Room| {
        (level.props.iter()).any(|it| it.kind == "bookshelf" && room.rect.contains(it.pos))
    };
    let others = before.rooms.iter().filter(|room| !has_books(&before, room));
    let old = others.max_by_key(|room| room.rect.area()).unwrap();
    let mut level = before.clone();
    level.apply(&FurnishAs(old.id, "library".into())).unwrap();
    let new = level.room(old.id).unwrap();
    assert!(has_books(&level, new) && new.role == "library");
    assert!(!new.name.is_empty() && new.name != old.name && new.description != old.description);
    let elsewhere = |level: &Dungeon| {
        let props = level.props.iter().filter(|it| !old.rect.contains(it.pos));
        let rooms = level.rooms.iter().filter(|room| room.id != old.id);
        (
            Vec::from_iter(props.cloned()),
            Vec::from_iter(rooms.cloned()),
        )
    };
    assert!(elsewhere(&level) == elsewhere(&before) && level.check().is_empty());
}

#[test]
fn a_description_follows_its_room_until_a_designer_writes_his_own() {
    let mut level = Dungeon::generate(&Recipe::opening(), Seed(4)).unwrap();
    let key = level.items[0].pos;
    let line = |level: &Dungeon| level.room_of(key).unwrap().description.clone();
    let (id, with_key) = (level.room_of(key).unwrap().id, line(&level));
    let mut own = level.clone();
    level.apply(&Remove(Piece::Item(key))).unwrap();
    assert_ne!(line(&level), with_key);

    own.apply(&SetDescription(id, "Mine.".into())).unwrap();
    own.apply(&Remove(Piece::Item(key))).unwrap();
    assert_eq!(line(&own), "Mine.");
    own.apply(&SetDescription(id, String::new())).unwrap();
    assert_eq!(line(&own), line(&level));
}

#[test]
fn in_an_adventure_a_hint_comes_and_goes_with_its_secret_door() {
    let mut level = sketch("..+.@>");
    level.recipe = Some(Recipe::opening());
    let mut door = level.doors[0].clone();
    for (secret, hints) in [(true, vec![[4, 1]]), (false, vec![])] {
        door.secret = secret;
        level.apply(&SetDoor(door.clone())).unwrap();
        assert_eq!(prop_tiles(&level), hints);
    }
}
