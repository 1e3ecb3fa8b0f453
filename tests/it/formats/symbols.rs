//! Gates, stairs, props and floors in the pictures and the exports.

use serde_json::{Value, json};
use undercroft::{
    Direction,
    dungeon::Passing,
    formats::{ExportView, Format},
};

use super::{graphs::statements, pictures::texts, *};

fn player_s_view() -> ExportOptions {
    let mut options = ExportOptions::default();
    options.view = ExportView::Player;
    options
}

fn assert_has(found: &[String], expected: &[&str]) {
    for text in expected {
        assert!(found.iter().any(|each| each == text), "{text}: {found:?}");
    }
}

#[test]
fn the_manual_s_level_is_sound() {
    assert_eq!(parse(SYMBOLS).check(), []);
}

#[test]
fn a_picture_names_floors_numbers_stairs_and_explains_each_symbol() {
    let found = texts(&parse(SYMBOLS));
    assert_has(&found, &["Ground", "Crypt", "Well", "library", "-S", "L1"]);
    assert_has(&found, &["one-way door", "secret door", "stairs up"]);
    assert_has(&found, &["Small key × 2", "anvil, solid", "rug"]);
    let count = |text| found.iter().filter(|each| *each == text).count();
    // Two ends of each stair; a key, and its gate of three tiles once.
    assert_eq!(["1", "2", "A"].map(count), [2, 2, 2]);
}

#[test]
fn every_mix_of_gate_looks_different() {
    let mut dungeon = as_dungeon(parse(
        r######"{"kind": "dungeon", "tiles": ["#####", "#.+.#", "#####"],
            "doors": [{"x": 2, "y": 1}], "start": [1, 1], "goal": [3, 1]}"######,
    ));
    let headed = [Passing::OneWay, Passing::Barred].map(|kind| Direction::ALL.map(kind));
    let mut seen = Vec::new();
    for &passing in headed.as_flattened().iter().chain(&[Passing::BothWays]) {
        for mix in 0..8 {
            let door = &mut dungeon.doors[0];
            door.requires = (mix & 1 > 0).then(|| "A".parse().unwrap());
            door.spends = (mix & 2 > 0).then(|| "A".to_owned());
            (door.secret, door.passing) = (mix & 4 > 0, passing);
            let (width, _, pixels) = decode_png(&Saved::dungeon(&dungeon, "png").bytes());
            // The door and the badges above it, in grey, and clear of the route and the legend.
            let rows = pixels.chunks(4 * width as usize).take(24 + 2 * 16);
            let crop = (0..).zip(rows).flat_map(|(y, row)| match y {
                ..40 => &row[..4 * 128],
                46..50 => &[],
                _ => &row[4 * 56..4 * 72],
            });
            let crop: Vec<_> = crop.copied().collect();
            let grey = |rgba: &[u8]| rgba.iter().map(|&part| u32::from(part)).sum::<u32>() / 96;
            let look: Vec<_> = crop.chunks(4).map(grey).collect();
            assert!(!seen.contains(&look), "{:?}", dungeon.doors[0]);
            seen.push(look);
        }
    }
}

#[test]
fn a_player_s_view_is_that_of_a_level_with_no_secret() {
    let mut with_secret: Value = serde_json::from_str(SYMBOLS).unwrap();
    let mut without = with_secret.clone();
    // The hoard goes, and its door is walled up.
    for y in 6..12 {
        let row = without["tiles"][y].as_str().unwrap();
        let left = if y == 6 { "######" } else { "      " };
        without["tiles"][y] = json!(format!("{left}{}", &row[6..]));
    }
    without["rooms"].as_array_mut().unwrap().remove(3);
    without["doors"].as_array_mut().unwrap().remove(2);
    // It has furniture, and a drop that leads out of it but not in.
    let mut add = |list: &str, entry| with_secret[list].as_array_mut().unwrap().push(entry);
    add(
        "props",
        json!({"x": 1, "y": 7, "kind": "idol", "solid": true}),
    );
    add(
        "stairs",
        json!({"from": [4, 10], "to": [5, 4], "one_way": true}),
    );
    for format in Format::ALL.iter().filter(|format| !format.is_native()) {
        let export = |level: &Value, mut options: ExportOptions| {
            // A tabletop's file holds one floor.
            options.floor = std::num::NonZeroU32::new(format.extension().ends_with("vtt").into());
            Saved::with(&parse(&level.to_string()), format.extension(), options).bytes()
        };
        let is_same = |options| export(&with_secret, options) == export(&without, options);
        assert!(is_same(player_s_view()), "{format}");
        assert!(!is_same(ExportOptions::default()), "{format}");
    }
    let svg = Saved::with(&parse(SYMBOLS), "svg", player_s_view()).text();
    assert!(svg.contains("Chapel") && svg.contains("stairs down"));
    assert!(
        !["spends", "barred", "one-way door"]
            .iter()
            .any(|word| svg.contains(word))
    );
}

/// What an export should say of some of the level's parts, which are found by type and place.
fn expected() -> Vec<Value> {
    vec![
        json!({"type": "door", "x": 3, "y": 6, "secret": true}),
        json!({"type": "door", "x": 11, "y": 6, "barred": "north"}),
        json!({"type": "door", "x": 13, "y": 21,
            "requires": "\"Lever 1\"", "spends": "Small key", "one_way": "north"}),
        json!({"type": "stair", "x": 21, "y": 25, "name": "1", "end": "to"}),
        json!({"type": "stair", "x": 11, "y": 10, "name": "2", "end": "from", "one_way": true}),
        json!({"type": "prop", "x": 22, "y": 1, "name": "anvil", "solid": true}),
        json!({"type": "prop", "x": 6, "y": 1, "name": "chair", "solid": false}),
        json!({"type": "floor", "x": 0, "y": 15, "name": "Crypt", "index": 1}),
        json!({"type": "room", "x": 8, "y": 1, "role": "library"}),
        json!({"type": "room", "x": 8, "y": 7, "shaped": true}),
    ]
}

fn assert_carries(markers: &[Value]) {
    for part in expected() {
        let is_part = |marker: &&Value| {
            ["type", "x", "y"]
                .iter()
                .all(|key| marker[key] == part[key])
        };
        let marker = markers.iter().find(is_part).unwrap();
        for (key, value) in part.as_object().unwrap() {
            assert_eq!(marker[key], *value, "{marker}");
        }
    }
}

#[test]
fn ldtk_entities_carry_the_fields_and_stairs_refer_to_each_other() {
    let text = Saved::new(&parse(SYMBOLS), "ldtk").text();
    let project: ldtk2::Ldtk = serde_json::from_str(&text).unwrap();
    let mut markers = Vec::new();
    for (level, top) in project.levels.iter().zip([0, 15]) {
        let marker = |class: &str, place: &[i64], iid: &str, fields: &[ldtk2::FieldInstance]| {
            let mut marker = json!({"type": class, "iid": iid, "x": place[0], "y": top + place[1]});
            for field in fields {
                marker[field.identifier.replace("kind", "name")] = json!(field.value);
            }
            marker
        };
        markers.push(marker("floor", &[0, 0], &level.iid, &level.field_instances));
        for it in &level.layer_instances.as_ref().unwrap()[0].entity_instances {
            let class = it.identifier.to_lowercase();
            markers.push(marker(&class, &it.grid, &it.iid, &it.field_instances));
        }
    }
    assert_carries(&markers);
    let stairs = markers.iter().filter(|marker| marker["type"] == "stair");
    let leads_to = |end: &Value| {
        let other = stairs
            .clone()
            .find(|other| other["iid"] == end["other_end"]["entityIid"]);
        ["x", "y"].map(|axis| other.unwrap()[axis].as_i64().unwrap())
    };
    assert_eq!(
        Vec::from_iter(stairs.clone().map(leads_to)),
        [[21, 25], [11, 25], [21, 10], [11, 10]]
    );
}

#[test]
fn gltf_nodes_carry_the_fields() {
    let file = gltf::Gltf::from_slice(&Saved::new(&parse(SYMBOLS), "glb").bytes()).unwrap();
    let marker = |node: gltf::Node| Some(node.extras().as_ref()?.get().parse::<Value>().unwrap());
    let markers: Vec<_> = file.nodes().filter_map(marker).collect();
    assert_carries(&markers);
    let field_where = |field, key, value: Value| {
        let chosen = markers.iter().filter(|marker| marker[key] == value);
        Value::from_iter(chosen.map(|marker| marker[field].clone()))
    };
    assert_eq!(
        field_where("other_end", "end", json!("from")),
        json!([[21, 25], [11, 25]])
    );
}

#[test]
fn a_graph_s_edges_show_gates_and_point_the_way() {
    let (nodes, edges) = statements(&parse(SYMBOLS));
    let title = |id: &String| {
        let node = nodes.iter().find(|node| node.ends[0] == *id).unwrap();
        node.get("label").lines().next().unwrap_or_default()
    };
    let way = |words: &str| {
        let edge = edges
            .iter()
            .find(|edge| edge.get("label").contains(words))
            .unwrap();
        let [a, b] = [0, 1].map(|end| title(&edge.ends[end]));
        match edge.get("dir") {
            "forward" => format!("{a} > {b}"),
            "back" => format!("{b} > {a}"),
            _ => format!("{} - {}", a.min(b), a.max(b)),
        }
    };
    let gates = [
        "secret",
        "heading west",
        "barred",
        "Lever",
        "stair 1",
        "stair 2",
    ];
    assert_eq!(
        gates.map(way),
        [
            "Hall - Hoard",
            "Store > Well",
            "Well > Room 1",
            "Tombs > Chapel",
            "Store - Tombs",
            "Well > Tombs"
        ]
    );
}

#[test]
fn a_world_s_exports_say_what_an_exit_spends() {
    let mut level = parse(AWKWARD_WORLD);
    let Level::World(world) = &mut level else {
        unreachable!()
    };
    world.regions[0].exits[0].spends = Some("<\"a\">".to_owned());
    let (_, edges) = statements(&level);
    assert_eq!(edges[0].get("label"), "needs Clé\nspends <\"a\">");
    assert_has(
        &texts(&level),
        &["spends <\"a\">, needs", "way that spends an item, once"],
    );
}

#[test]
fn a_repainted_tileset_is_kept_and_a_released_one_is_completed() {
    let level = parse(SYMBOLS);
    let saved = Saved::new(&level, "ldtk");
    let path = saved.folder.path().join("undercroft-tiles-16.png");
    let current = std::fs::read(&path).unwrap();
    let after_export = |old: &[u8]| {
        std::fs::write(&path, old).unwrap();
        formats::save(&level, &saved.path, &ExportOptions::default()).unwrap();
        std::fs::read(&path).unwrap()
    };
    let released = include_bytes!("fixtures/tiles-16-release-1.png");
    assert!(released[..] != current && after_export(released) == current);
    for picture in [&released[..], &current] {
        let (width, height, mut pixels) = decode_png(picture);
        pixels[0] ^= 1;
        let repainted = encode_png(width, height, &pixels);
        assert!(after_export(&repainted) == repainted);
    }
}
