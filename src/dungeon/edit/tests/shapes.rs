//! Rooms of any shape.

use super::*;

const ID: RoomId = RoomId(1);

/// A hall whose second room has lost its upper left quarter, and is entered in the notch.
fn l_shaped() -> Dungeon {
    let mut level = sketch(
        "
        ...###......
        .@.###......
        ...###......
        ######......
        ######....>.
        ######......",
    );
    let quarter = Rect::new(7, 1, 3, 3).positions().collect();
    level.apply(&Paint(Brush::Erase, quarter)).unwrap();
    level.apply(&Join(RoomId(0), ID)).unwrap();
    level
}

fn own_floor(level: &Dungeon) -> Vec<Pos> {
    let rect = level.room(ID).unwrap().rect;
    let floor = rect
        .positions()
        .filter(|&pos| level.tile(pos) == Tile::Floor);
    floor.map(|pos| pos - rect.corner()).collect()
}

#[test]
fn a_carved_room_is_shaped_until_it_is_filled_in() {
    let mut level = sketch("@....\n.....\n.....\n....>");
    let corner: Vec<Pos> = Rect::new(4, 1, 2, 2).positions().collect();
    level.apply(&Paint(Brush::Erase, corner.clone())).unwrap();
    assert!(level.rooms[0].shaped && level.tile(Pos::new(5, 1)) == Tile::Void);
    level.apply(&Paint(Brush::Floor, corner)).unwrap();
    assert!(!level.rooms[0].shaped && level.check().is_empty());
}

#[test]
fn a_rooms_rectangle_follows_its_floor() {
    let mut level = three_rooms();
    let arm = vec![Pos::new(9, 4), Pos::new(9, 5), Pos::new(9, 6)];
    level.apply(&Paint(Brush::Room(ID), arm.clone())).unwrap();
    let room = &level.rooms[1];
    assert_eq!((room.rect, room.shaped), (Rect::new(9, 1, 3, 6), true));
    let into_the_next = level.apply(&Paint(Brush::Room(ID), vec![Pos::new(16, 6)]));
    assert!(matches!(
        into_the_next,
        Err(DungeonEditError::RoomInTheWay(_))
    ));
    level.apply(&Paint(Brush::Erase, arm)).unwrap();
    assert_eq!(level.rooms, three_rooms().rooms);
}

#[test]
fn a_shaped_room_moves_whole_and_takes_its_gate_along() {
    let mut before = l_shaped();
    assert_eq!(own_floor(&before).len(), 27);
    let door = before.doors.iter().max_by_key(|door| door.pos.x).unwrap();
    let secret = Door {
        secret: true,
        ..door.clone()
    };
    before.apply(&SetDoor(secret)).unwrap();
    for corner in [
        Pos::new(8, 1),
        Pos::new(9, 9),
        Pos::new(-12, -3),
        Pos::new(1, 8),
    ] {
        let mut level = before.clone();
        level.apply(&Move(Piece::Room(ID), corner)).unwrap();
        assert_eq!(own_floor(&level), own_floor(&before));
        let reaches_goal = |passes_secret: bool| {
            let is_open = |pos| passes_secret || level.door_at(pos).is_none_or(|door| !door.secret);
            level.flood(Rect::at(level.start), is_open)[level.goal]
        };
        assert!(reaches_goal(true) && !reaches_goal(false), "{corner}");
    }
}

#[test]
fn resizing_stretches_a_shape() {
    let mut level = l_shaped();
    level
        .apply(&ResizeRoom(ID, Rect::new(7, 1, 12, 6)))
        .unwrap();
    let floor = own_floor(&level);
    assert_eq!((floor.len(), floor[0]), (54, Pos::new(6, 0)));
}
