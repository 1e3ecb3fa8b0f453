//! Opening maps that were exported, and then changed or saved again in Tiled.

use std::io::Write;

use base64::{Engine, engine::general_purpose::STANDARD};
use flate2::{
    Compression,
    write::{GzEncoder, ZlibEncoder},
};
use serde_json::{Value, json};
use undercroft::{Problem, Rect};

use super::*;

fn awkward(extension: &str) -> String {
    Saved::new(&parse(AWKWARD), extension).text()
}

fn edited(change: impl FnOnce(&mut Value)) -> String {
    let mut map = serde_json::from_str(&awkward("tmj")).unwrap();
    change(&mut map);
    serde_json::to_string_pretty(&map).unwrap()
}

fn objects(map: &mut Value, layer: usize) -> &mut Vec<Value> {
    map["layers"][layer]["objects"].as_array_mut().unwrap()
}

#[track_caller]
fn assert_is_awkward(map: &str) {
    assert_eq!(written_bare(&parse(map)), written(&parse(AWKWARD)));
}

const ROOMS: usize = 1;
const DOORS: usize = 2;
const ITEMS: usize = 3;
const MARKERS: usize = 5;
const WALL: u32 = 9;

#[test]
fn an_untouched_map_is_equal_to_its_dungeon() {
    for dungeon in dungeons() {
        for extension in ["tmx", "TMJ"] {
            let saved = Saved::dungeon(&dungeon, extension);
            assert_eq!(as_dungeon(formats::open(&saved.path).unwrap()), dungeon);
        }
    }
}

#[test]
fn every_layer_encoding_and_flipped_tiles_are_read() {
    let tmx = awkward("tmx");
    let (before, rest) = tmx.split_once("<data encoding=\"csv\">").unwrap();
    let (csv, after) = rest.split_once("</data>").unwrap();
    let gids = csv.split(',').map(|gid| gid.trim().parse::<u32>().unwrap());
    let flipped: Vec<_> = gids
        .map(|gid| if gid > 0 { gid | 0xa000_0000 } else { 0 })
        .collect();
    let raw: Vec<u8> = flipped.iter().flat_map(|gid| gid.to_le_bytes()).collect();
    let mut zlib = ZlibEncoder::new(Vec::new(), Compression::default());
    let mut gzip = GzEncoder::new(Vec::new(), Compression::default());
    zlib.write_all(&raw).and(gzip.write_all(&raw)).unwrap();

    for (compression, bytes) in [
        ("", raw),
        ("zlib", zlib.finish().unwrap()),
        ("gzip", gzip.finish().unwrap()),
    ] {
        let text = STANDARD.encode(bytes);
        let data =
            format!("<data encoding=\"base64\" compression=\"{compression}\">\n {text}\n</data>");
        assert_is_awkward(&[before, &data, after].concat());
        let tmj = edited(|map| {
            map["layers"][0]["data"] = json!(text);
            map["layers"][0]["compression"] = json!(compression);
        });
        assert_is_awkward(&tmj);
    }
    let elements: String = flipped
        .iter()
        .map(|gid| format!("<tile gid=\"{gid}\"/>"))
        .collect();
    assert_is_awkward(&format!("{before}<data>{elements}</data>{after}"));
}

#[test]
fn classes_groups_and_decoration_change_nothing() {
    let tmx = awkward("tmx")
        .replace(" type=\"item\"", " class=\"Item\"")
        .replace(" type=\"door\"", "");
    assert_is_awkward(&tmx);
    let tmj = edited(|map| {
        objects(map, ITEMS).push(json!({"type": "light", "x": -5, "y": 9}));
        map["tilesets"]
            .as_array_mut()
            .unwrap()
            .push(json!({"firstgid": 49, "source": "moss.tsx"}));
        map["layers"] = json!([{"layers": map["layers"]}, {"name": "Moss", "data": vec![50; 240]}]);
    });
    let saved = Saved::new(&parse(&tmj), "tmj").text();
    for kept in ["\"light\"", "moss.tsx", "\"Moss\""] {
        assert_eq!(saved.matches(kept).count(), 1, "{kept}");
    }
    for map in [tmj, saved] {
        assert_is_awkward(&map);
    }
}

#[test]
fn a_wall_painted_across_a_corridor_fails_the_check() {
    assert!(!parse(AWKWARD).check().iter().any(Problem::is_fault));
    let level = parse(&edited(|map| {
        map["layers"][0]["data"][4 * 20 + 9] = json!(WALL)
    }));
    assert!(
        level
            .check()
            .iter()
            .any(|problem| problem.is_fault() && problem.message.contains("Clé"))
    );
}

#[test]
fn moved_copied_and_new_objects_arrive_where_they_look_to_be() {
    let dungeon = as_dungeon(parse(&edited(|map| {
        objects(map, DOORS)[1]["x"] = json!(11.0 * 16.0 - 3.5);
        let mut copy = objects(map, ROOMS).remove(1);
        copy["properties"][0]["value"] = json!(0);
        objects(map, ROOMS).push(copy);
        objects(map, ITEMS).push(json!({"gid": 39, "x": 16, "y": 32, "width": 16, "height": 16}));
    })));
    assert_eq!(dungeon.tile(Pos::new(11, 2)), Tile::Door);
    let (lock, left_behind) = (&dungeon.doors[1], dungeon.doors.last().unwrap());
    assert_eq!((lock.pos, lock.requires.is_some()), (Pos::new(11, 2), true));
    assert_eq!(
        (left_behind.pos, left_behind.requires.is_some()),
        (Pos::new(12, 2), false)
    );
    assert_eq!(
        (dungeon.rooms[3].id.0, dungeon.rooms[3].rect),
        (4, Rect::new(13, 1, 6, 4))
    );
    assert_eq!(
        (dungeon.objects[0].pos, &*dungeon.objects[0].kind),
        (Pos::new(1, 1), "potion")
    );
    assert!(dungeon.links.is_empty());
}

#[test]
fn a_change_counts_as_hand_work() {
    let [_, generated] = dungeons();
    let text =
        Saved::dungeon(&generated, "tmx")
            .text()
            .replacen("name=\"chest\"", "name=\"mimic\"", 1);
    assert!(!generated.hand_edited && as_dungeon(parse(&text)).hand_edited);
}

#[test]
fn a_map_that_cannot_be_a_dungeon_says_why() {
    let fails = |cause: &str, change: fn(&mut Value)| {
        let message = refusal(edited(change));
        assert!(message.contains(cause), "{message}");
    };
    fails("no object of class `goal`", |map| {
        drop(objects(map, MARKERS).pop())
    });
    fails("objects[0]: (562, 9) lies outside", |map| {
        objects(map, ITEMS)[0]["x"] = json!(8990)
    });
    fails("its x is -", |map| {
        objects(map, ROOMS)[0]["x"] = json!(-1e12);
        objects(map, ROOMS)[0]["width"] = json!(2e12);
    });
    fails("width is 99999", |map| map["width"] = json!(99_999));
    fails("fewer tiles than the 260 of its size", |map| {
        map["layers"][0]["height"] = json!(13)
    });
    fails(
        "set their Class (Type before Tiled 1.9) to `floor`",
        |map| map["tilesets"] = json!([]),
    );
    fails("the tile at (1, 0) is not Undercroft's", |map| {
        map["layers"][0]["data"][1] = json!(777)
    });

    let tmx = awkward("tmx");
    let line = tmx
        .lines()
        .position(|line| line.contains("\"requires\""))
        .unwrap();
    let message = refusal(tmx.replacen("value=\"Clé\"", "value=\"Clé and\"", 1));
    assert!(
        message.contains(&format!("line {}: the property `requires`", line - 1)),
        "{message}"
    );
    assert!(refusal(&tmx[..2000]).contains("cut short"));
    assert!(refusal("<svg/>").contains("not a Tiled map"));
    assert!(refusal("<map>".repeat(100_000)).contains("nest more than 64 deep"));
}
