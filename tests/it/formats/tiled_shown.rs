//! What Tiled shows is the level, and what a designer added there is kept.

use std::fs;

use base64::{Engine, engine::general_purpose::STANDARD};
use ruzstd::encoding::{CompressionLevel, compress_to_vec};
use undercroft::Rect;

use super::*;

const HALL: &str = r########"{"tiles": ["#######", "#..+..#", "#..#..#", "#######"],
    "rooms": [{"id": 0, "x": 1, "y": 1, "w": 2, "h": 2}], "start": [1, 1], "goal": [5, 2],
    "doors": [{"x": 3, "y": 1, "requires": "A"}], "items": [{"x": 2, "y": 2, "name": "A"}]}"########;

fn tmx() -> String {
    Saved::new(&parse(HALL), "tmx").text()
}

/// The part of `text` from `first` to the end of the next `last`.
fn span<'a>(text: &'a str, first: &str, last: &str) -> &'a str {
    let rest = &text[text.find(first).unwrap()..];
    &rest[..rest.find(last).unwrap() + last.len()]
}

fn csv(map: &str) -> &str {
    let data = span(map, "csv\">", "<");
    &data[5..data.len() - 1]
}

/// Opens `map` from a folder that holds `files` too.
fn open_beside(map: &str, files: &[(&str, &str)]) -> Result<Level, formats::ReadError> {
    let folder = TempDir::new().unwrap();
    for (name, text) in files.iter().chain(&[("map.tmx", map)]) {
        fs::write(folder.path().join(name), text).unwrap();
    }
    formats::open(folder.path().join("map.tmx"))
}

#[track_caller]
fn assert_is_hall(map: &str, files: &[(&str, &str)]) {
    let read = written_bare(&open_beside(map, files).unwrap());
    assert_eq!(read, written(&parse(HALL)));
}

fn layer(attributes: &str, gid: u32) -> String {
    let gids = vec![gid.to_string(); 28].join(",");
    format!(
        r#"<layer {attributes} width="7" height="4"><data encoding="csv">{gids}</data></layer>"#
    )
}

#[test]
fn a_hidden_draft_is_not_the_level_but_our_own_hidden_layers_are() {
    let draft = layer(r#"name="Draft" visible="0""#, 1);
    assert_is_hall(&tmx().replace("</map>", &format!("{draft}</map>")), &[]);
    assert_is_hall(
        &tmx().replace(r#"name="Doors""#, r#"name="Doors" visible="0""#),
        &[],
    );
}

#[test]
fn offsets_and_alignment_move_nothing_against_the_terrain() {
    let grouped = (tmx().replace(" <layer ", r#"<group offsetx="32" offsety="-16"><layer "#))
        .replace("</map>", "</group></map>");
    assert_is_hall(&grouped, &[]);
    let aligned = (tmx().replace("<tileset ", r#"<tileset objectalignment="topleft" "#))
        .replace(r#"name="Doors""#, r#"name="Doors" offsety="-16""#)
        .replace(r#"name="Items""#, r#"name="Items" offsety="-16""#)
        .replace(r#"name="Markers""#, r#"name="Markers" offsety="-16""#);
    assert_is_hall(&aligned, &[]);
    assert_is_hall(&tmx().replace(r#" width="16" height="16""#, ""), &[]);
}

#[test]
fn a_polygon_is_a_room_and_a_label_is_not() {
    let shapes = r#"<object x="64" y="16"><polygon points="0,0 32,0 32,32 0,32"/></object>
        <object x="16" y="16" width="40" height="19"><text>Hall</text></object>"#;
    let map = tmx();
    let room = span(&map, r#"name="Rooms""#, "</object>");
    let dungeon = as_dungeon(parse(&map.replace(room, &format!("{room}{shapes}"))));
    let rects = Vec::from_iter(dungeon.rooms.iter().map(|room| room.rect));
    assert_eq!(rects, [Rect::new(1, 1, 2, 2), Rect::new(4, 1, 2, 2)]);
}

#[test]
fn a_stretched_door_locks_each_open_tile_under_it() {
    let door = r#"x="48" y="32" width="16""#;
    let dungeon = as_dungeon(parse(&tmx().replace(door, r#"x="48" y="32" width="48""#)));
    let locked = dungeon
        .doors
        .iter()
        .map(|it| (it.pos.x, it.requires.is_some()));
    assert_eq!(Vec::from_iter(locked), [(3, true), (4, true), (5, true)]);
}

#[test]
fn a_template_gives_its_picture_and_its_properties() {
    let map = tmx();
    let door = span(&map, r#"<object id="2""#, "</object>");
    let template =
        format!(r#"<template><tileset firstgid="1" source="undercroft.tsx"/>{door}</template>"#);
    let map = map.replace(
        door,
        r#"<object template="gate.tx" type="door" x="48" y="32"/>"#,
    );
    assert_is_hall(&map, &[("gate.tx", &template)]);
    let error = open_beside(&map, &[]).unwrap_err().to_string();
    assert!(
        error.contains("template cannot be read: gate.tx"),
        "{error}"
    );
}

#[test]
fn any_tileset_s_tiles_count_by_their_class() {
    let map = tmx();
    let own =
        r#"<tileset name="mine"><tile id="0" type="wall"/><tile id="1" class="Floor"/></tileset>"#;
    let gids = as_dungeon(parse(HALL)).tiles;
    let gids = gids
        .iter()
        .map(|(_, &tile)| if tile == Tile::Wall { "500" } else { "501" });
    let map = (map.replace(csv(&map), &Vec::from_iter(gids).join(","))).replace(
        " <tileset ",
        r#"<tileset firstgid="500" source="mine.tsx"/><tileset "#,
    );
    assert_is_hall(&map, &[("mine.tsx", own)]);
}

#[test]
fn zstandard_and_infinite_maps_are_read() {
    let map = tmx();
    let gids = csv(&map)
        .split(',')
        .map(|gid| gid.trim().parse::<u32>().unwrap());
    let raw = Vec::from_iter(gids.flat_map(u32::to_le_bytes));
    let packed = STANDARD.encode(compress_to_vec(&raw[..], CompressionLevel::Fastest));
    let zstd = map
        .replace(csv(&map), &packed)
        .replace("\"csv\"", r#""base64" compression="zstd""#);
    assert_is_hall(&zstd, &[]);
    let chunk = format!(
        r#"<chunk x="0" y="0" width="7" height="4">{}</chunk>"#,
        csv(&map)
    );
    let infinite = map
        .replace(csv(&map), &chunk)
        .replace(r#"infinite="0""#, r#"infinite="1""#);
    assert_is_hall(&infinite, &[]);
    let more = r#"<chunk x="-2" y="0" width="2" height="1">9,9</chunk></data>"#;
    let grown = as_dungeon(parse(&infinite.replace("</data>", more)));
    assert_eq!((grown.tiles.width(), grown.start), (9, Pos::new(3, 1)));
}

#[test]
fn the_designer_s_layers_tilesets_and_objects_are_written_back() {
    let moss = r#"</tileset><tileset firstgid="81" name="moss" tilewidth="16" tileheight="16"
        tilecount="4" columns="2"><image source="moss.png" width="32" height="32"/></tileset>"#;
    let hermit =
        r#"name="Objects"><object id="2" name="Hermit" type="npc" x="70" y="20"><point/></object>"#;
    let map = (tmx()
        .replace("</tileset>", moss)
        .replace(r#"name="Objects">"#, hermit))
    .replace(
        "</layer>",
        &format!("</layer>{}", layer(r#"id="9" name="Moss""#, 83)),
    );
    // By way of the other notation, and of JSON.
    let carried = formats::open(Saved::new(&parse(&map), "tmj").path).unwrap();
    let saved = Saved::new(&parse(&formats::json_line(&carried)), "tmx");
    assert_is_hall(&saved.text(), &[]);
    assert_eq!(
        Saved::new(&parse(&saved.text()), "tmx").text(),
        saved.text()
    );

    let again = tiled::Loader::new().load_tmx_map(&saved.path).unwrap();
    let moss = again.get_layer(1).unwrap();
    let tile = moss.as_tile_layer().unwrap().get_tile(6, 3).unwrap();
    assert_eq!(
        (&*moss.name, &*tile.get_tileset().name, tile.id()),
        ("Moss", "moss", 2)
    );
    let layers = again.layers().filter_map(|layer| layer.as_object_layer());
    let objects: Vec<_> = layers.flat_map(|layer| layer.objects()).collect();
    let with_its_id = objects.iter().filter(|it| it.id() == 2);
    assert_eq!(
        Vec::from_iter(with_its_id.map(|it| (&*it.name, it.x))),
        [("Hermit", 70.0)]
    );
}
