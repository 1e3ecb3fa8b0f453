//! What version 2 adds, and which version a level is written as.

use serde_json::{Value, json};
use undercroft::{
    Direction, Rect,
    dungeon::{Floor, Passing, Prop, Stair},
    logic::World,
};

use super::*;

#[test]
fn every_field_of_version_2_is_read_and_written_as_given() {
    let dungeon = as_dungeon(parse(GATES));
    assert_eq!(dungeon.doors[0].spends.as_deref(), Some("Small key"));
    assert_eq!(dungeon.doors[1].passing, Passing::OneWay(Direction::South));
    assert_eq!(dungeon.doors[3].passing, Passing::Barred(Direction::North));
    assert!(dungeon.doors[6].secret && dungeon.stairs[1].one_way && dungeon.props[0].solid);
    assert_eq!(dungeon.stairs[0].to, Pos::new(12, 6));
    assert_eq!(dungeon.floors[1].rect, Rect::new(11, 0, 11, 8));
    let shaped: Vec<_> = dungeon.rooms.iter().map(|room| room.shaped).collect();
    assert_eq!(shaped, [false, false, true]);

    let mut again = written(&Level::Dungeon(dungeon.clone()));
    again.as_object_mut().unwrap().remove("generator");
    assert_eq!(again, GATES.parse::<Value>().unwrap());
    let from_ron = formats::open(Saved::dungeon(&dungeon, "ron").path).unwrap();
    assert_eq!(as_dungeon(from_ron), dungeon);
}

#[test]
fn each_new_part_alone_makes_a_dungeon_version_2() {
    let changes: [fn(&mut Dungeon); 11] = [
        |it| it.doors[0].spends = Some("A".into()),
        |it| it.doors[0].passing = Passing::Barred(Direction::East),
        |it| it.doors[0].secret = true,
        |it| it.doors[0].requires = "A or AtLeast(2, A, B)".parse().ok(),
        |it| it.stairs.push(Stair::new(it.start, it.goal)),
        |it| it.floors.push(Floor::new("Top", it.tiles.bounds())),
        |it| it.props.push(Prop::new(it.start, "rug", false)),
        |it| it.rooms[0].role = "hall".into(),
        |it| it.rooms[0].description = "A hall.".into(),
        |it| it.rooms[0].region = "Hall".into(),
        |it| (it.rooms[0].shaped, it.tiles[Pos::new(1, 1)]) = (true, Tile::Void),
    ];
    for change in changes {
        let mut dungeon = as_dungeon(parse(AWKWARD));
        change(&mut dungeon);
        let again = written(&Level::Dungeon(dungeon.clone()));
        assert_eq!(again["version"], 2);
        assert_eq!(as_dungeon(parse(&again.to_string())), dungeon);
    }
    let plain = parse(&AWKWARD.replace("\"version\": 1", "\"version\": 2"));
    assert_eq!(written(&plain)["version"], 1);
}

#[test]
fn a_room_in_the_void_is_not_shaped_in_version_1() {
    let dungeon = as_dungeon(parse(&GATES.replace("\"version\": 2,", "")));
    let shaped = |dungeon: &Dungeon| dungeon.rooms.iter().filter(|room| room.shaped).count();
    assert!(shaped(&as_dungeon(parse(GATES))) > 0);
    assert_eq!(shaped(&dungeon), 0);
}

#[test]
fn errors_in_version_2_name_the_line_the_field_and_the_cause() {
    #[rustfmt::skip]
    let cases = [
        ("\"south\"", "\"down\"", "line 26: doors[1].one_way: \"down\" is not a heading: east, west"),
        ("\"south\"", "true", "line 26: doors[1].one_way: \"true\" is not a heading"),
        ("\"south\"", "3", "line 26: doors[1].one_way: expected a heading"),
        ("\"south\"", "\"south\", \"barred\": \"east\"", "line 26: doors[1].barred: a door may be `one_way` or `barred`, but not both"),
        ("\"spends\"", "\"spend\"", "line 25: doors[0].spend: unknown field; did you mean `spends`?"),
        ("\"stairs\"", "\"stair\"", "line 33: stair: unknown field; did you mean `stairs`?"),
        ("\"solid\": true", "\"soild\": true", "line 48: props[0].soild: unknown field; did you mean `solid`?"),
        ("[12, 6]", "[12, 8]", "line 34: stairs[0]: (12, 8) lies outside the map"),
        ("\"x\": 2, \"y\": 2", "\"x\": -2, \"y\": 2", "line 49: props[1]: (-2, 2) lies outside"),
        ("\"x\": 11", "\"x\": 12", "line 17: floors[1]: its width is 11, but must be from 1 to 10"),
    ];
    for (good, bad, expected) in cases {
        let message = refusal(GATES.replace(good, bad));
        assert!(
            message.starts_with(&format!("test.json: {expected}")),
            "{message}"
        );
    }
    parse(&GATES.replace("\"start\"", "\"floor\": 3, \"drops\": [{}], \"start\""));
}

fn world(own: Value, exit: Value) -> World {
    let mut file = json!({"StartRegionName": "a", "GoalItemName": "G", "Items": [], "Regions": [
        {"Name": "a", "Locations": [], "Exits": [{"ToRegionName": "a", "Requirements": "None"}]}]});
    for (pointer, more) in [("", own), ("/Regions/0/Exits/0", exit)] {
        let fields = file.pointer_mut(pointer).unwrap().as_object_mut().unwrap();
        fields.extend(more.as_object().unwrap().clone());
    }
    match parse(&file.to_string()) {
        Level::World(world) => world,
        other => panic!("a {} is not a world", other.kind()),
    }
}

#[test]
fn a_world_keeps_its_meaning_of_returning() {
    let sum = json!({"Requirements": "AtLeast(2, A, B)"});
    let cases = [
        (json!({}), json!({}), None),
        (json!({"version": 1}), sum.clone(), None),
        (json!({"version": 2}), sum, Some(false)),
        (json!({"version": 2}), json!({}), Some(false)),
        (json!({}), json!({"Spends": "Key"}), Some(false)),
        (
            json!({"version": 1, "ReturnsToStart": true}),
            json!({}),
            Some(true),
        ),
        (json!({"ReturnsToStart": false}), json!({}), Some(false)),
    ];
    for (own, exit, returns) in cases {
        let world = world(own, exit.clone());
        assert_eq!(world.returns_to_start, returns);
        let level = Level::World(world);
        let again = written(&level);
        assert_eq!(again["version"], if returns.is_some() { 2 } else { 1 });
        assert_eq!(again["ReturnsToStart"], json!(returns));
        assert_eq!(again["Regions"][0]["Exits"][0]["Spends"], exit["Spends"]);
        for extension in ["json", "ron"] {
            assert_eq!(
                formats::open(Saved::new(&level, extension).path).unwrap(),
                level
            );
        }
    }
}

#[test]
fn errors_in_a_world_name_the_place() {
    let text = r#"{"StartRegionName": "Field", "GoalItemName": "Goal", "Items": [],
        "Regions": [{"Name": "Field", "Exits": [{"ToRegionName": "Cave", "Requirements": "Bombs"}],
        "Locations": [{"Name": "Chest", "Requirements": null, "Item": {"Name": "A", "Importance": 2}}]}]}"#;
    let rule = refusal(text.replace("Bombs", "A and"));
    assert!(rule.contains(r#"from "Field" to "Cave""#) && rule.contains("column 6"));
    let item = refusal(text.replace(": 2", ": 9"));
    assert!(item.contains(r#"location "Chest" in "Field" has importance 9"#));
    let misspelt = refusal(text.replacen("Requirements", "Requirement", 1));
    assert!(misspelt.contains("missing field `Requirements`"));
}
