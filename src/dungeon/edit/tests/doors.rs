//! Doors keep their settings, their order and their headings.

use super::*;
use crate::Direction::{East, West};

fn gate(x: i32, change: impl FnOnce(&mut Door)) -> Door {
    let mut door = Door::new(Pos::new(x, 2), None);
    change(&mut door);
    door
}

/// From the first room to the second: a small-key door, a one-way door, a secret, and a bar.
fn gauntlet() -> Dungeon {
    let mut level = sketch(
        "
        ...#########...
        .@.+,+,,,+,+.>.
        ...#########...",
    );
    level.doors = vec![
        gate(4, |door| door.spends = Some("Small key".into())),
        gate(6, |door| door.passing = Passing::OneWay(East)),
        gate(10, |door| door.secret = true),
        gate(12, |door| door.passing = Passing::Barred(West)),
    ];
    level.doors[1].foreign.push("creak", "3");
    level
}

/// The doors with settings on the way from start to goal, as if that way led east all along.
fn met(level: &Dungeon) -> Vec<Door> {
    let mut way = vec![level.start];
    way.extend(crate::dungeon::walk::Walker::flood(level, level.start).way_to(level.goal));
    let straightened = |&[before, pos]: &[Pos; 2]| {
        let mut door = level.door_at(pos).filter(|door| door.is_worked())?.clone();
        if let Some(heading) = door.passing.heading() {
            let onward = before.direction_to(pos).unwrap();
            assert!([onward, onward.opposite()].contains(&heading));
            door.passing = (door.passing).turned(if heading == onward { East } else { West });
        }
        door.pos = Pos::default();
        Some(door)
    };
    way.array_windows().filter_map(straightened).collect()
}

#[test]
fn a_rerouted_corridor_keeps_its_doors_in_order_and_turns_them() {
    let (before, mut made) = (met(&gauntlet()), 0);
    assert_eq!(before.len(), 4);
    for (id, corner) in [0, 1].into_iter().flat_map(|id| {
        (Rect::new(-12, -12, 40, 26).positions().step_by(7)).map(move |pos| (RoomId(id), pos))
    }) {
        let mut level = gauntlet();
        made += u32::from(level.apply(&Move(Piece::Room(id), corner)).is_ok());
        assert_eq!(met(&level), before, "room {id} to {corner}");
    }
    assert!(made > 200, "only {made} moves were accepted");
}

#[test]
fn a_move_that_leaves_no_corridor_for_a_door_is_refused() {
    let refusal = gauntlet().apply(&Move(Piece::Room(RoomId(1)), Pos::new(5, 1)));
    assert!(matches!(refusal, Err(DungeonEditError::NoPlaceForDoor(_))));
}

#[test]
fn deleting_a_room_keeps_the_doors_on_both_sides_of_it() {
    let mut level = three_rooms();
    let one_way = gate(12, |door| door.passing = Passing::OneWay(East));
    level.apply(&SetDoor(one_way)).unwrap();
    let before = met(&level);
    level.apply(&Remove(Piece::Room(RoomId(1)))).unwrap();
    assert_eq!((met(&level), before.len()), (before, 2));
}

#[test]
fn a_wide_door_is_set_moved_and_removed_as_one() {
    let mut level = sketch("@,+,,.\n.,+,,>");
    let [upper, lower] = [1, 2].map(|y| Pos::new(3, y));
    level.doors[0].foreign.push("oak", "true");
    level
        .apply(&SetDoor(gate(3, |door| door.secret = true)))
        .unwrap();
    assert!(level.doors.iter().all(|door| door.secret));
    assert_eq!(Tally::of(&level).to_string(), "1 secret door");

    level
        .apply(&Move(Piece::Door(lower), lower.step(East)))
        .unwrap();
    let moved = [upper, lower].map(|pos| level.door_at(pos.step(East)).unwrap());
    assert_eq!(moved.map(|door| door.foreign.keys().count()), [1, 0]);
    assert_eq!(level.tile(upper), Tile::Corridor);

    level.apply(&Remove(Piece::Door(upper.step(East)))).unwrap();
    assert_eq!((level.check(), level.doors), (vec![], vec![]));
}

#[test]
fn a_one_way_door_leads_from_the_start_and_a_shortcut_back_to_it() {
    let (door, way) = (Pos::new(3, 1), Direction::North);
    let looped = sketch(">.+.@\n..#..\n..+..");
    let one_way = looped.likely_passing(door, Passing::OneWay(way));
    assert_eq!(one_way, Passing::OneWay(West));
    let barred = looped.likely_passing(door, Passing::Barred(way));
    assert_eq!(barred, Passing::Barred(East));
    // The only way on must open from this side.
    let only = sketch(">.+.@").likely_passing(door, Passing::Barred(way));
    assert_eq!(only, Passing::Barred(West));
}

#[test]
fn a_door_moved_round_a_bend_turns_with_the_corridor() {
    let mut level = sketch("@+,\n##,\n##>");
    level.doors[0].passing = Passing::OneWay(East);
    let edit = Move(Piece::Door(Pos::new(2, 1)), Pos::new(3, 2));
    level.apply(&edit).unwrap();
    assert_eq!(level.doors[0].passing, Passing::OneWay(Direction::South));
}

#[test]
fn doors_follow_the_name_of_what_they_spend() {
    let mut level = sketch("@a+>");
    level.doors[0].spends = Some("A".into());
    let key = Piece::Item(level.items[0].pos);
    level.apply(&Rename(key, "Coin".into())).unwrap();
    assert_eq!(level.doors[0].spends.as_deref(), Some("Coin"));
}

#[test]
fn what_parting_takes_away_is_counted() {
    let mut level = gauntlet();
    level.apply(&Part(RoomId(0), RoomId(1))).unwrap();
    assert_eq!(
        Tally::of(&gauntlet()).less(&Tally::of(&level)).to_string(),
        "1 small-key door, 1 one-way door, 1 barred door and 1 secret door"
    );
}
