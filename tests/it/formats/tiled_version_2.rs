//! Version 2 and unknown fields in Tiled maps.

use serde_json::{Value, json};
use undercroft::{Direction, dungeon::Passing};

use super::*;

fn edited(level: &str, change: impl FnOnce(&mut Value)) -> String {
    let mut map = Saved::new(&parse(level), "tmj").text().parse().unwrap();
    change(&mut map);
    map.to_string()
}

fn objects<'a>(map: &'a mut Value, layer: &str) -> &'a mut Vec<Value> {
    let mut layers = map["layers"].as_array_mut().unwrap().iter_mut();
    let layer = layers.find(|it| it["name"] == layer).unwrap();
    layer["objects"].as_array_mut().unwrap()
}

fn add(object: &mut Value, name: &str, value: Value) {
    let properties = object.as_object_mut().unwrap().entry("properties");
    let properties = properties.or_insert(json!([])).as_array_mut().unwrap();
    properties.insert(0, json!({"name": name, "value": value}));
}

#[test]
fn version_2_makes_the_round_trip() {
    for extension in ["tmx", "tmj"] {
        let saved = Saved::new(&parse(GATES), extension);
        assert_eq!(formats::open(&saved.path).unwrap(), parse(GATES));
    }
}

#[test]
fn unknown_fields_of_any_name_and_value_make_the_round_trip() {
    let values = [
        json!(5),
        json!(1.0),
        json!(true),
        json!("a\n<b>"),
        json!(""),
        json!("\u{7}"),
        json!(null),
        json!(1_u64 << 40),
        json!([1, {"a": 2}]),
        json!({"tiled_type": "color", "value": "#ff102030"}),
        json!({"tiled_type": "class", "of": "Loot", "value": {"gold": 2, "in": {"a": "b"}}}),
    ];
    let [_, generated] = dungeons();
    for level in [parse(GATES), Level::Dungeon(generated)] {
        for (value, name) in values.iter().zip(
            ["gold", "index", "more_fields", "é \"\"", "end"]
                .iter()
                .cycle(),
        ) {
            let mut marked = written(&level);
            add_everywhere(&mut marked, name, &mut || value.clone());
            for extension in ["tmx", "tmj"] {
                let saved = Saved::new(&parse(&marked.to_string()), extension);
                assert_eq!(
                    written(&formats::open(&saved.path).unwrap()),
                    marked,
                    "{name}"
                );
            }
        }
    }
}

#[test]
fn a_designer_s_properties_stay_properties_by_way_of_json() {
    let map = edited(GATES, |map| {
        add(&mut objects(map, "Objects")[0], "gold", json!(50));
        add(&mut objects(map, "Objects")[0], "kind", json!("oak"));
        add(&mut objects(map, "Markers")[0], "facing", json!("west"));
        add(map, "door", json!("creak"));
    });
    let level = parse(&formats::json_line(&parse(&map)));
    assert_eq!(as_dungeon(level.clone()).objects[0].kind, "chest");
    let again = tiled::Loader::new()
        .load_tmx_map(&Saved::new(&level, "tmx").path)
        .unwrap();
    let layers = again.layers().filter_map(|layer| layer.as_object_layer());
    let all: Vec<_> = layers.flat_map(|layer| layer.objects()).collect();
    let of = |name: &str| &all.iter().find(|it| it.name == name).unwrap().properties;
    let text = |text: &str| tiled::PropertyValue::StringValue(text.into());
    assert_eq!(of("chest")["gold"], tiled::PropertyValue::IntValue(50));
    assert_eq!(of("chest")["kind"], text("oak"));
    assert_eq!(of("start")["facing"], text("west"));
    assert_eq!(again.properties["door"], text("creak"));
}

#[test]
fn objects_inserted_from_the_tileset_mean_what_they_show() {
    let (one_way_east, drop, landing, table, small_key) = (51, 61, 62, 66, 47);
    let at = |gid, x, y: i32| json!({"gid": gid, "x": x * 16, "y": (y + 1) * 16});
    let dungeon = as_dungeon(parse(&edited(GATES, |map| {
        let mut long_table = at(table, 1, 5);
        long_table["width"] = json!(32);
        let inserted = [at(one_way_east, 6, 2), at(landing, 13, 1), at(drop, 3, 1)];
        objects(map, "Props").extend(
            inserted
                .into_iter()
                .chain([long_table, at(small_key, 1, 2)]),
        );
    })));
    assert_eq!(dungeon.doors[0].passing, Passing::OneWay(Direction::East));
    let pit = &dungeon.stairs[0];
    assert_eq!(
        (pit.from, pit.to, pit.one_way),
        (Pos::new(3, 1), Pos::new(13, 1), true)
    );
    let props = dungeon.props[2..]
        .iter()
        .map(|it| (it.pos.x, &*it.kind, it.solid));
    assert_eq!(
        Vec::from_iter(props),
        [(1, "table", true), (2, "table", true)]
    );
    assert_eq!(dungeon.items[0].name, "Small key");
}

#[test]
fn version_2_sleeps_in_a_map_of_version_1_until_that_is_raised() {
    let level = parse(&edited(AWKWARD, |map| {
        add(&mut objects(map, "Doors")[0], "secret", json!(true));
        objects(map, "Objects").push(json!({"type": "prop", "name": "urn", "x": 40, "y": 24}));
    }));
    let warnings = level
        .check()
        .into_iter()
        .filter(|it| it.message.contains("needs version 2"));
    assert_eq!(warnings.count(), 2);
    let mut map: Value = Saved::new(&level, "tmj").text().parse().unwrap();
    assert_eq!(written_bare(&parse(&map.to_string())), written_bare(&level));
    add(&mut map, "format_version", json!(2));
    let woken = as_dungeon(parse(&map.to_string()));
    assert!(woken.doors[0].secret && woken.props[0].kind == "urn");

    let mut edited = as_dungeon(level);
    edited.rooms[0].role = "hall".into();
    let again = as_dungeon(formats::open(Saved::dungeon(&edited, "tmj").path).unwrap());
    assert!(!again.doors[0].secret && again.props.is_empty());
}

#[test]
fn a_broken_gate_or_stair_says_why() {
    let fails = |cause: &str, change: fn(&mut Value)| {
        let message = refusal(edited(GATES, change));
        assert!(message.contains(cause), "{message}");
    };
    fails("the stair \"2\" at (3, 3) has one end", |map| {
        drop(objects(map, "Stairs").pop())
    });
    fails("the stair \"1\" has a third end", |map| {
        objects(map, "Stairs")[2]["name"] = json!("1")
    });
    fails("is `one_way` at one end", |map| {
        add(&mut objects(map, "Stairs")[3], "one_way", json!(false))
    });
    fails("`one_way`: \"up\" is not a heading", |map| {
        add(&mut objects(map, "Doors")[1], "one_way", json!("up"))
    });
    fails("but not both", |map| {
        add(&mut objects(map, "Doors")[1], "barred", json!("east"))
    });
    fails("did you mean `requires`?", |map| {
        add(&mut objects(map, "Doors")[0], "require", json!("A"))
    });
}
