//! Floors, stairs and props stay well placed, and are never lost.

use super::*;
use crate::foreign::Foreign;

/// The rules of the format for floors, stairs and props.
pub(super) fn assert_well_placed(level: &Dungeon, edit: &DungeonEdit) {
    let floors: Vec<Rect> = level.floors.iter().map(|floor| floor.rect).collect();
    for (index, floor) in floors.iter().enumerate() {
        assert_eq!((floor.w, floor.h), (floors[0].w, floors[0].h), "{edit:?}");
        assert_eq!(floor.intersection(level.tiles.bounds()), *floor, "{edit:?}");
        assert!(!floors[..index].iter().any(|other| other.overlaps(*floor)));
    }
    let is_inside = |pos| floors.iter().any(|floor| floor.grown(-1).contains(pos));
    assert!(
        floors.is_empty() || level.floor().all(is_inside),
        "{edit:?}"
    );
    let ends = || level.stairs.iter().map(|stair| [stair.from, stair.to]);
    for pair in ends() {
        assert!(
            pair.iter().all(|&end| level.tile(end).is_walkable()),
            "{edit:?}"
        );
        if let [Some(a), Some(b)] = pair.map(|end| level.floor_at(end)) {
            let is_aligned = pair[0] - floors[a].corner() == pair[1] - floors[b].corner();
            assert!(a == b || is_aligned, "{edit:?}");
        }
    }
    let others: Vec<Pos> = (level.items.iter().map(|item| item.pos))
        .chain(level.objects.iter().map(|object| object.pos))
        .chain(ends().flatten())
        .chain([level.start, level.goal])
        .collect();
    for prop in &level.props {
        let alike = level.props.iter().filter(|other| other.pos == prop.pos);
        assert!(
            level.tile(prop.pos).holds_things() && alike.count() == 1,
            "{edit:?}"
        );
        assert!(!(prop.solid && others.contains(&prop.pos)), "{edit:?}");
    }
}

/// [`three_rooms`] over a cellar, with a stair from the middle room and a table beside it.
fn two_floors() -> Dungeon {
    let mut level = three_rooms();
    let edits = [
        AddFloor,
        PlaceStair(Pos::new(9, 1), Pos::new(30, 3)),
        PlaceProp(Prop::new(Pos::new(11, 3), "table", true)),
    ];
    edits.iter().for_each(|edit| level.apply(edit).unwrap());
    level
}

#[test]
fn a_stair_to_a_bare_floor_lands_in_a_new_room_at_the_same_offset() {
    let level = two_floors();
    assert_eq!(level.floors[1].rect, Rect::new(23, 0, 21, 5));
    assert_eq!(level.stairs[0].to, Pos::new(32, 1));
    assert_eq!(level.rooms[3].rect, Rect::new(30, 1, 5, 3));
    assert_well_placed(&level, &AddFloor);
}

#[test]
fn removing_a_floor_takes_its_stairs_and_closes_the_gap() {
    let mut level = two_floors();
    let refusal = level.apply(&RemoveFloor(0));
    assert_eq!(refusal, Err(DungeonEditError::FloorNeeded("start")));
    let edits = [
        AddFloor,
        RenameFloor(2, "Crypt".into()),
        PlaceStair(Pos::new(18, 1), Pos::new(50, 1)),
        RemoveFloor(1),
    ];
    edits.iter().for_each(|edit| level.apply(edit).unwrap());
    assert_eq!((&*level.floors[1].name, level.tiles.width()), ("Crypt", 44));
    let ends: Vec<_> = level.stairs.iter().map(|stair| stair.to).collect();
    assert_eq!((ends, level.rooms.len()), (vec![Pos::new(41, 1)], 4));

    level.apply(&RemoveFloor(1)).unwrap();
    assert!(level.floors.is_empty() && level.tiles == three_rooms().tiles);
}

#[test]
fn both_ends_of_a_stair_follow_its_room_as_far_as_both_have_floor() {
    let (mut level, room) = (two_floors(), Piece::Room(RoomId(1)));
    level.apply(&Move(room, Pos::new(10, 1))).unwrap();
    let stair = &level.stairs[0];
    assert_eq!((stair.from, stair.to), (Pos::new(10, 1), Pos::new(33, 1)));
    assert_eq!(level.props[0].pos, Pos::new(12, 3));
    let refusal = level.apply(&Move(room, Pos::new(10, 9)));
    assert_eq!(refusal, Err(DungeonEditError::NoPlaceForStair));
}

#[test]
fn a_stair_is_moved_by_either_end_and_made_one_way_from_either() {
    let mut level = two_floors();
    let (upper, lower) = (Pos::new(11, 1), Pos::new(34, 1));
    level
        .apply(&Move(Piece::Stair(Pos::new(32, 1)), lower))
        .unwrap();
    level.apply(&SetOneWay(lower, true)).unwrap();
    assert_eq!(Vec::from_iter(level.stairs[0].steps()), [(lower, upper)]);
    let onto_the_table = level.apply(&Move(Piece::Stair(lower), Pos::new(34, 3)));
    assert_eq!(onto_the_table, Err(DungeonEditError::NoPlaceForStair));
}

#[test]
fn only_a_prop_that_is_not_solid_shares_its_tile() {
    let mut level = three_rooms();
    let (key, taken) = (level.items[0].pos, |pos| Err(DungeonEditError::Taken(pos)));
    assert_eq!(
        level.apply(&PlaceProp(Prop::new(key, "rock", true))),
        taken(key)
    );
    level
        .apply(&PlaceProp(Prop::new(key, "rug", false)))
        .unwrap();
    assert_eq!(level.apply(&SetSolid(key, true)), taken(key));
    level.apply(&Remove(Piece::Item(key))).unwrap();
    level.apply(&SetSolid(key, true)).unwrap();
    assert_eq!(level.apply(&Move(Piece::Start, key)), taken(key));
}

/// The unknown fields of all that can have some.
fn foreign_fields(level: &mut Dungeon) -> Vec<&mut Foreign> {
    let doors = level.doors.iter_mut().filter(|door| door.is_worked());
    (doors.map(|door| &mut door.foreign))
        .chain(level.rooms.iter_mut().map(|room| &mut room.foreign))
        .chain(level.props.iter_mut().map(|prop| &mut prop.foreign))
        .chain(level.stairs.iter_mut().map(|stair| &mut stair.foreign))
        .chain(level.floors.iter_mut().map(|floor| &mut floor.foreign))
        .chain([&mut level.foreign])
        .collect()
}

#[test]
fn adding_moving_and_resizing_rooms_loses_nothing() {
    let (mut made, mut rng) = (0, Seed(5).stream("edits"));
    let marks = |level: &mut Dungeon| {
        let fields = foreign_fields(level).into_iter();
        std::collections::BTreeSet::from_iter(fields.flat_map(|it| it.keys().cloned()))
    };
    for seed in 0..12 {
        let mut level = generate(&settings(seed), Seed(seed)).unwrap();
        level.apply(&AddFloor).unwrap();
        for round in 0..8 {
            let [a, b] = [(); 2].map(|()| *rng.pick(&Vec::from_iter(level.floor())).unwrap());
            level
                .apply(&PlaceProp(Prop::new(a, "urn", round % 2 == 0)))
                .ok();
            level
                .apply(&PlaceStair(b, level.floors[round % 2].rect.centre()))
                .ok();
            if let Some(mut door) = rng.pick(&level.doors).cloned() {
                door.passing = level.likely_passing(door.pos, Passing::Barred(Direction::East));
                level.apply(&SetDoor(door)).unwrap();
            }
        }
        for (index, fields) in foreign_fields(&mut level).into_iter().enumerate() {
            fields.push(index.to_string(), "true");
        }
        let before = marks(&mut level);
        for _ in 0..30 {
            let edit = room_edit(&level, &mut rng);
            if !matches!(edit, Remove(_)) && level.apply(&edit).is_ok() {
                made += 1;
                assert_eq!(marks(&mut level), before, "seed {seed}, {edit:?}");
                assert_well_placed(&level, &edit);
            }
        }
    }
    assert!(made > 80, "only {made} edits were accepted");
}

#[test]
fn a_generated_level_that_another_program_furnished_has_hand_work() {
    let mut level = Dungeon::generate(&Default::default(), Seed(1)).unwrap();
    assert!(!level.has_hand_work());
    level.props.push(Prop::new(level.start, "rug", false));
    assert!(level.has_hand_work());
}
