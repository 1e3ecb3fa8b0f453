//! What `check` says of dungeons with small keys, one-way doors, secrets and stairs.

use undercroft::{
    Direction, Grid, Place, Pos, Rect,
    dungeon::{Door, Dungeon, Floor, Item, Passing, Prop, Stair, Tile},
    logic::Rule,
};

use super::{exhaustive::Game, verdicts};

/// `@` is the start and `*` the goal. `k` is a small key and `D` a door that spends one; `a` is the
/// key to each door `A`. `>` is one-way, `]` is unbarred going east and `[` going west, and `?` is secret.
fn sketch(picture: &str) -> Dungeon {
    let rows: Vec<&str> = picture.trim().lines().map(str::trim).collect();
    let tiles = Grid::new(rows[0].len() as i32 + 2, rows.len() as i32 + 2, Tile::Wall);
    let mut dungeon = Dungeon::new(tiles, Pos::default(), Pos::default());
    for (y, row) in (1..).zip(rows) {
        for (x, symbol) in (1..).zip(row.chars()).filter(|&(_, symbol)| symbol != '#') {
            let (pos, mut door) = (Pos::new(x, y), Door::new(Pos::new(x, y), None));
            match symbol {
                '@' => dungeon.start = pos,
                '*' => dungeon.goal = pos,
                'k' => dungeon.items.push(Item::new(pos, "Small key")),
                'a' => dungeon.items.push(Item::new(pos, "A")),
                'A' => door.requires = Some(Rule::item("A")),
                'D' => door.spends = Some("Small key".into()),
                '>' => door.passing = Passing::OneWay(Direction::East),
                ']' => door.passing = Passing::Barred(Direction::East),
                '[' => door.passing = Passing::Barred(Direction::West),
                '?' => door.secret = true,
                _ => {}
            }
            let is_door = door != Door::new(pos, None);
            dungeon.tiles[pos] = if is_door { Tile::Door } else { Tile::Floor };
            dungeon.doors.extend(is_door.then_some(door));
        }
    }
    dungeon
}

fn messages(dungeon: &Dungeon) -> Vec<String> {
    dungeon.check().iter().map(ToString::to_string).collect()
}

#[test]
fn a_wasted_key_is_told_with_its_way_its_loss_and_its_cure() {
    let dungeon = sketch(".D.@kD.kD*");
    assert_eq!(
        messages(&dungeon),
        [
            "fault: soft lock: open the door at (2, 1) with the only Small key; the Small key at (8, 1) is then \
          out of reach. To cure it, put one more Small key at (3, 1), before the door at (2, 1)"
        ]
    );
    let way = [4, 5, 4, 3, 2].map(|x| Place::Tile(Pos::new(x, 1)));
    assert_eq!(dungeon.check()[0].way, way);
    assert_eq!(messages(&sketch(".Dk@kD.kD*")), [""; 0]);
}

#[test]
fn a_key_that_can_be_missed_before_a_one_way_door_is_a_soft_lock() {
    assert_eq!(
        messages(&sketch("a@>.A*")),
        [
            "fault: soft lock: go through the one-way door at (3, 1); key A at (1, 1) is then out of reach. \
          To cure it, let the door at (3, 1) open both ways"
        ]
    );
    assert_eq!(messages(&sketch("@a>.A*")), [""; 0]);
}

#[test]
fn a_drop_that_only_a_secret_leads_back_from_is_a_soft_lock() {
    let mut dungeon = sketch(".?.@*");
    dungeon
        .stairs
        .push(Stair::new(Pos::new(3, 1), Pos::new(1, 1)));
    assert_eq!(messages(&dungeon), [""; 0]);
    dungeon.stairs[0].one_way = true;
    assert!(messages(&dungeon)[0].ends_with("let the stairs at (3, 1) lead both ways"));
}

#[test]
fn each_reason_for_no_way_to_the_goal_is_given() {
    for (picture, cause) in [
        ("@?*", "cannot be reached without finding a secret door"),
        ("@[*", "the goal at (3, 1) cannot be reached"),
        ("@kD.D*", "the keys run out"),
        ("*A@>a", "lies where there is no way back"),
    ] {
        let found = messages(&sketch(picture));
        assert!(
            found[0].starts_with("fault") && found[0].contains(cause),
            "{found:?}"
        );
    }
    assert_eq!(messages(&sketch("@]*")), [""; 0]);
}

#[test]
fn a_lever_need_not_be_needed_but_a_key_must() {
    let mut dungeon = sketch(".Aa@*");
    assert_eq!(
        messages(&dungeon),
        ["warning: key A at (3, 1) is not needed to finish"]
    );
    dungeon.items[0].name = "Lever 1".into();
    dungeon.doors[0].requires = Some(Rule::item("Lever 1"));
    assert_eq!(messages(&dungeon), [""; 0]);
}

#[test]
fn each_flaw_of_stairs_props_and_floors_is_found() {
    let flaws: [(fn(&mut Dungeon), &str); 6] = [
        (|d| d.stairs[0].to.y = 0, "end off the floor at (6, 0)"),
        (
            |d| d.props.push(Prop::new(d.goal, "altar", true)),
            "is under the altar",
        ),
        (
            |d| d.props.push(Prop::new(d.stairs[0].to, "bed", true)),
            "under a solid prop",
        ),
        (|d| d.stairs[0].to.x = 7, "do not line up"),
        (|d| d.floors[1].rect.h = 2, "differs in size"),
        (
            |d| d.floors.truncate(1),
            "the tile at (5, 1) lies on no floor",
        ),
    ];
    for (spoil, expected) in flaws {
        let mut dungeon = sketch("@..#*..");
        dungeon
            .stairs
            .push(Stair::new(Pos::new(2, 1), Pos::new(6, 1)));
        dungeon.floors = [0, 4]
            .map(|x| Floor::new("Floor", Rect::new(x, 0, 4, 3)))
            .to_vec();
        assert_eq!(messages(&dungeon), [""; 0]);
        spoil(&mut dungeon);
        let found = messages(&dungeon);
        assert!(
            found.iter().any(|line| line.contains(expected)),
            "{found:?}"
        );
    }
}

/// A hall with `keys` in it and 24 closets behind doors. The goal is in the last closet.
fn hub(keys: usize) -> Dungeon {
    let (closets, doors) = ("#.".repeat(23) + "#*", "#D".repeat(24));
    let hall = format!("{:.<48}", ".k".repeat(keys));
    sketch(&format!("{closets}\n{doors}\n@{}\n{hall}", ".".repeat(47)))
}

#[test]
fn levels_with_too_many_states_to_try_are_decided() {
    let chain = sketch(&format!("@{}*", "k.D.".repeat(60)));
    assert_eq!(verdicts(&chain.metrics()), (true, false, Some(241)));
    assert_eq!(messages(&hub(24)), [""; 0]);
    let short = hub(23);
    let problem = short.check().remove(0);
    assert!(
        problem.message.contains("put one more Small key"),
        "{problem}"
    );
    assert!(short.ends_in_a_trap(&problem.way));
    // No way is shorter than five steps a door, and fetching every key first takes half as long again.
    assert!(problem.way.len() < 8 * 23, "{}", problem.way.len());
}

#[test]
fn dead_ends_trap_only_if_together_they_can_take_every_key() {
    for (nooks, hall, traps) in [
        ("#.#.#?##", "@kk...D*", true),
        ("#.#.#?##", "@kkk..D*", false),
        ("#k#k#?##", "@k....D*", false),
        ("#k#.#?##", "@k....D*", true),
        // Behind a second door, the key that would pay for the first is out of reach.
        ("#.Dk####", "@k....D*", true),
    ] {
        let dungeon = sketch(&format!("{nooks}\n#D#D#.##\n{hall}"));
        let found = verdicts(&dungeon.metrics());
        assert_eq!(
            (found, found.1),
            (dungeon.verdicts(), traps),
            "{nooks} {hall}"
        );
    }
}
