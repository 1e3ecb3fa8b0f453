//! The stages on dungeons with stairs, props and doors that need more than a key.

use std::collections::BTreeSet;

use undercroft::{
    Direction, GenerateError, Pos, Rect, Seed,
    dungeon::{Door, Dungeon, Floor, Item, Passing, Prop, Stair, Tile},
    scatter::ObjectKind,
};

use super::{foreign::bare, hasty, only};

/// Two floors of four rooms, with a table in one, and a stair between them.
fn tower() -> Dungeon {
    let mut tower = bare(
        "
        ##########################
        #...,,,,,...##...,,,,,...#
        #...#####...##...#####...#
        #...#####...##...#####...#
        ##,#######,####,#######,##
        ##,#######,####,#######,##
        #...#####...##...#####...#
        #...,,,,,...##...#####...#
        #...#####...##...#####...#
        ##########################",
    );
    let floor = |name, x| Floor::new(name, Rect::new(x, 0, 13, 10));
    tower.floors = vec![floor("Ground", 0), floor("Cellar", 13)];
    tower.stairs = vec![Stair::new(Pos::new(11, 8), Pos::new(24, 8))];
    tower.props = vec![Prop::new(Pos::new(10, 2), "table", true)];
    tower
}

fn hang(dungeon: &mut Dungeon, x: i32, y: i32, change: impl FnOnce(&mut Door)) -> Door {
    let mut door = Door::new(Pos::new(x, y), None);
    change(&mut door);
    dungeon.tiles[door.pos] = Tile::Door;
    dungeon.doors.push(door.clone());
    door
}

#[test]
fn loot_reaches_every_floor_and_keeps_off_stairs_and_solid_props() {
    let tower = tower();
    let forbidden = [tower.stairs[0].from, tower.stairs[0].to, tower.props[0].pos];
    let mut used = BTreeSet::new();
    for seed in (0..40).map(Seed) {
        let stocked = tower.with_objects(&only(ObjectKind::new("coin", 8)), seed);
        let stocked = stocked.unwrap();
        let upstairs = stocked.objects.iter().filter(|coin| coin.pos.x < 13);
        assert!((2..=6).contains(&upstairs.count()), "{seed}");
        assert_eq!(stocked.check(), []);
        used.extend(stocked.objects.iter().map(|coin| coin.pos));
    }
    assert!(used.len() > 40 && forbidden.iter().all(|pos| !used.contains(pos)));
}

#[test]
fn locks_are_built_round_every_other_gate() {
    let mut before = tower();
    let kept = [
        hang(&mut before, 6, 7, |door| {
            door.passing = Passing::Barred(Direction::West)
        }),
        hang(&mut before, 2, 4, |door| {
            door.passing = Passing::OneWay(Direction::South)
        }),
        hang(&mut before, 15, 4, |door| door.secret = true),
    ];
    // The one-way door would be a trap, but for a way back.
    before
        .stairs
        .push(Stair::new(Pos::new(1, 8), Pos::new(1, 3)));
    for seed in (0..8).map(Seed) {
        let after = before.with_locks(&hasty(Some(2)), seed).unwrap();
        assert_eq!((after.check(), after.items.len()), (Vec::new(), 2));
        assert!(kept.iter().all(|door| after.doors.contains(door)));
        assert_eq!(
            (&after.stairs, &after.props),
            (&before.stairs, &before.props)
        );
        assert_eq!(after.floors, before.floors);
    }
}

#[test]
fn locks_keep_small_keys_and_their_doors() {
    let mut before = tower();
    let door = hang(&mut before, 15, 4, |door| door.spends = Some("A".into()));
    before.items.push(Item::new(Pos::new(3, 8), "A"));
    for seed in (0..4).map(Seed) {
        let after = before.with_locks(&hasty(Some(1)), seed).unwrap();
        assert_eq!(after.check(), []);
        assert!(after.doors.contains(&door));
        assert_eq!(
            (&after.items[0], &*after.items[1].name),
            (&before.items[0], "B")
        );
    }
}

#[test]
fn locks_refuse_a_level_that_no_puzzle_can_keep_from_trapping() {
    let mut pits = bare("################# #...,,,...,,,...# #...###...###...# #################");
    hang(&mut pits, 5, 1, |door| {
        door.passing = Passing::OneWay(Direction::West)
    });
    hang(&mut pits, 11, 1, |door| {
        door.passing = Passing::OneWay(Direction::East)
    });
    let error = pits.with_locks(&hasty(Some(0)), Seed(1)).unwrap_err();
    assert!(matches!(error, GenerateError::Gates(_)), "{error}");
}
