//! Tests of edits, on drawn dungeons and on generated ones.

mod doors;
mod floors;
mod furniture;
mod pins;
mod shapes;

use rand::RngExt;

use super::{DungeonEdit::*, *};
use crate::{
    Direction, Level, Problem, Seed,
    dungeon::{LayoutSettings, Passing, SmallRooms, Tile, generate, sketch::sketch},
    formats,
    rule::Rule,
    seed::{Draw, Rng},
};

const MODES: [SmallRooms; 4] = [
    SmallRooms::Along,
    SmallRooms::All,
    SmallRooms::None,
    SmallRooms::Labyrinth,
];

fn settings(seed: u64) -> LayoutSettings {
    LayoutSettings {
        rooms: Some(40),
        main_rooms: Some(6),
        spread: 80.0,
        small_rooms: MODES[seed as usize % 4],
        ..LayoutSettings::default()
    }
}

/// Three rooms in a row. The key is in the first, and the second is locked.
fn three_rooms() -> Dungeon {
    sketch(
        "
        ...#####...#####...
        @.a+,,,A.$.+,,,+.>.
        ...#####...#####...",
    )
}

fn random_pos(level: &Dungeon, rng: &mut Rng) -> Pos {
    let Rect { x, y, w, h } = level.tiles.bounds().grown(6);
    Pos::new(rng.random_range(x..x + w), rng.random_range(y..y + h))
}

/// An edit of rooms, which should keep a sound level sound.
fn room_edit(level: &Dungeon, rng: &mut Rng) -> DungeonEdit {
    let [room, other] = [(); 2].map(|()| rng.pick(&level.rooms).unwrap());
    let nudge = Pos::new(rng.random_range(-5..=5), rng.random_range(-5..=5));
    let sized = |Pos { x, y }, rng: &mut Rng| {
        Rect::new(x, y, rng.random_range(2..12), rng.random_range(2..12))
    };
    match rng.below(6) {
        0 => AddRoom(sized(random_pos(level, rng), rng)),
        1 => ResizeRoom(room.id, sized(room.rect.corner() + nudge, rng)),
        2 => Move(Piece::Room(room.id), room.rect.corner() + nudge),
        3 => Move(Piece::Room(room.id), random_pos(level, rng)),
        4 => Join(room.id, other.id),
        _ => Remove(Piece::Room(room.id)),
    }
}

/// Any edit, with sense or without.
fn any_edit(level: &Dungeon, rng: &mut Rng) -> DungeonEdit {
    let floor: Vec<Pos> = level.floor().collect();
    let mut pos = || match rng.below(15) {
        0 => Pos::new(
            *rng.pick(&[i32::MIN, i32::MAX, -4096, 0]).unwrap(),
            i32::MAX,
        ),
        1..=3 => random_pos(level, rng),
        4 | 5 => rng.pick(&level.doors).map_or(level.start, |door| door.pos),
        6 | 7 => rng.pick(&level.items).map_or(level.goal, |item| item.pos),
        8 => rng.pick(&level.stairs).map_or(level.goal, |stair| stair.to),
        9 => rng.pick(&level.props).map_or(level.goal, |prop| prop.pos),
        _ => rng.pick(&floor).copied().unwrap_or_default(),
    };
    let (at, to) = (pos(), pos());
    let piece = level.piece_at(at).unwrap_or(Piece::Item(at));
    let [a, b] = [(); 2].map(|()| RoomId(rng.random_range(0..12)));
    let name = *rng.pick(&["A", "B", "", "or", "<b>&\"", "Clé\n"]).unwrap();
    let brush = *rng
        .pick(&[Brush::Floor, Brush::Wall, Brush::Erase, Brush::Room(a)])
        .unwrap();
    let heading = *rng.pick(&Direction::ALL).unwrap();
    let passings = [
        Passing::BothWays,
        Passing::OneWay(heading),
        Passing::Barred(heading),
    ];
    let door = Door {
        spends: rng.random_bool(0.2).then(|| name.into()),
        passing: *rng.pick(&passings).unwrap(),
        secret: rng.random_bool(0.2),
        ..Door::new(at, rng.random_bool(0.5).then(|| Rule::item(name)))
    };
    match rng.below(29) {
        0 => AddRoom(Rect::new(at.x, at.y, rng.random_range(-1..4), to.y)),
        1 => Part(a, b),
        2 | 3 => Paint(brush, vec![at, to]),
        4 => PlaceDoor(door),
        5 | 6 => PlaceItem(at, name.into()),
        7 => PlaceObject(at, name.into()),
        8 | 9 => Move(piece, to),
        10 => Remove(piece),
        11 => SetDoor(door),
        12 => Rename(piece, name.into()),
        13 => Pin(piece, rng.random()),
        14 => SetNote(a, name.into()),
        15 | 16 => PlaceProp(Prop::new(at, name, rng.random())),
        17..=19 => PlaceStair(at, to),
        20 => SetOneWay(at, rng.random()),
        21 => SetSolid(at, rng.random()),
        22 if level.floors.len() < 3 => AddFloor,
        23 => RemoveFloor(rng.below(4)),
        24 => SetRole(a, name.into()),
        _ if level.rooms.is_empty() => SetShrine(at, Some(Box::default())),
        _ => room_edit(level, rng),
    }
}

#[test]
fn edits_of_rooms_keep_a_level_sound() {
    let (mut made, mut rng) = (0, Seed(1).stream("edits"));
    for seed in 0..24 {
        let mut level = generate(&settings(seed), Seed(seed)).unwrap();
        for _ in 0..25 {
            let edit = room_edit(&level, &mut rng);
            made += u32::from(level.apply(&edit).is_ok());
            assert_eq!(level.check(), [], "seed {seed}, {edit:?}");
        }
    }
    assert!(made > 300, "only {made} edits were accepted");
}

#[test]
fn any_edit_is_refused_or_leaves_a_well_formed_level() {
    let (mut rng, mut refused) = (Seed(2).stream("edits"), 0);
    let is_malformed = |problem: &&Problem| {
        let flaws = ["void", "list", "overlaps", "off the floor", "shares"];
        flaws.iter().any(|flaw| problem.message.contains(flaw))
    };
    for seed in 0..24 {
        let mut level = generate(&settings(seed), Seed(seed)).unwrap();
        for _ in 0..80 {
            let (before, edit) = (level.clone(), any_edit(&level, &mut rng));
            if level.apply(&edit).is_err() {
                assert!(level == before, "{edit:?}");
                refused += 1;
            }
            assert_eq!(level.check().iter().find(is_malformed), None, "{edit:?}");
            floors::assert_well_placed(&level, &edit);
        }
        let level = Level::Dungeon(level);
        let saved = formats::json_line(&level);
        assert!(formats::parse("saved", saved.as_bytes()).unwrap() == level);
    }
    assert!(
        (200..1500).contains(&refused),
        "{refused} of 1920 were refused"
    );
}

#[test]
fn a_moved_room_takes_its_contents_and_keeps_its_lock() {
    for corner in [Pos::new(9, 12), Pos::new(10, 2), Pos::new(-7, -9)] {
        let (mut level, edit) = (three_rooms(), Move(Piece::Room(RoomId(1)), corner));
        let shift = level.shift_for(&edit);
        level.apply(&edit).unwrap();
        assert_eq!(level.rooms[1].rect.corner(), corner + shift);
        assert_eq!(level.objects[0].pos, level.rooms[1].rect.centre());
        assert_eq!((level.locks().count(), level.check()), (1, vec![]));
    }
}

#[test]
fn deleting_a_room_joins_its_neighbours_behind_the_same_lock() {
    let mut level = three_rooms();
    level.apply(&Remove(Piece::Room(RoomId(1)))).unwrap();
    assert!(level.are_joined(RoomId(0), RoomId(2)) && level.objects.is_empty());
    assert_eq!((level.locks().count(), level.check()), (1, vec![]));
}

#[test]
fn parted_rooms_can_be_joined_again() {
    let (mut level, [a, b]) = (three_rooms(), [RoomId(1), RoomId(2)]);
    assert_eq!(
        level.apply(&Join(a, b)),
        Err(DungeonEditError::AlreadyJoined)
    );
    level.apply(&Part(a, b)).unwrap();
    assert_eq!(level.tile(Pos::new(14, 2)), Tile::Void);
    assert!(level.check()[0].message.contains("goal"));
    level.apply(&Join(a, b)).unwrap();
    assert_eq!(level.check(), []);
}

#[test]
fn rooms_need_a_wall_between_them() {
    let refusal = three_rooms().apply(&Move(Piece::Room(RoomId(1)), Pos::new(4, 1)));
    assert_eq!(
        refusal,
        Err(DungeonEditError::RoomInTheWay("Room 0".into()))
    );
}

#[test]
fn pitfall_a_key_walled_in_with_the_brush_fails_the_check() {
    let mut level = three_rooms();
    let key = level.items[0].pos;
    let around = Rect::at(key).grown(1).positions().collect();
    level.apply(&Paint(Brush::Wall, around)).unwrap();
    assert_eq!(level.check()[0].message, "key A at (3, 2) is walled in");
}

#[test]
fn rules_follow_a_renamed_key() {
    let mut level = three_rooms();
    let key = Piece::Item(level.items[0].pos);
    level.apply(&Rename(key, "Key: Red".into())).unwrap();
    assert_eq!((level.keys().count(), level.check()), (1, vec![]));
}

#[test]
fn only_work_that_regenerating_would_drop_counts_as_hand_edited() {
    let (mut level, room) = (three_rooms(), Piece::Room(RoomId(1)));
    let harmless = [
        Move(Piece::Start, level.start),
        Pin(room, true),
        Rename(room, "Hall".into()),
        Paint(Brush::Wall, vec![Pos::new(9, 1)]),
    ];
    for edit in harmless {
        level.apply(&edit).unwrap();
        assert!(!level.hand_edited, "{edit:?}");
    }
    level.apply(&Pin(room, false)).unwrap();
    assert!(level.hand_edited);
}
