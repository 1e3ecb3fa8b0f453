//! Tiled maps, read back by the `tiled` crate and, where it is installed, by Tiled itself.

use std::{fs, path::Path, process::Command};

use tiled::PropertyValue;

use super::*;

fn text_of(object: &tiled::Object, name: &str) -> Option<String> {
    match object.properties.get(name)? {
        PropertyValue::StringValue(text) => Some(text.clone()),
        other => panic!("{name} is {other:?}"),
    }
}

fn assert_tmx_shows(path: &Path, dungeon: &Dungeon, side: f32) {
    let map = tiled::Loader::new().load_tmx_map(path).unwrap();
    let terrain = map.get_layer(0).unwrap().as_tile_layer().unwrap();
    for (pos, &tile) in dungeon.tiles.iter() {
        let class = terrain
            .get_tile(pos.x, pos.y)
            .map(|cell| cell.get_tile().unwrap().user_type.clone());
        assert_eq!(
            class.map_or(Tile::Void, |class| tile_named(&class.unwrap())),
            tile,
            "{pos}"
        );
    }
    let layers = map.layers().filter_map(|layer| layer.as_object_layer());
    let objects: Vec<_> = layers.flat_map(|layer| layer.objects()).collect();
    let (rooms, rest) = objects.split_at(dungeon.rooms.len());
    for (object, room) in rooms.iter().zip(&dungeon.rooms) {
        assert_eq!(
            [object.x, object.y],
            [room.rect.x, room.rect.y].map(|tiles| tiles as f32 * side)
        );
        assert_eq!(
            (&object.name, text_of(object, "note").unwrap_or_default()),
            (&room.name, room.note.clone())
        );
    }
    let thing = |object: &tiled::Object| {
        let pos = Pos::new((object.x / side) as i32, (object.y / side) as i32 - 1);
        let marker = serde_json::json!({"type": object.user_type, "name": object.name, "requires": text_of(object, "requires")});
        thing_in(&marker, pos).unwrap()
    };
    assert_eq!(Vec::from_iter(rest.iter().map(thing)), things(dungeon));
    assert_shrines(
        dungeon,
        rest.iter().filter_map(|object| text_of(object, "shrine")),
    );

    let image = map.tilesets()[0].image.as_ref().unwrap();
    let (width, height, _) = decode_png(&fs::read(&image.source).unwrap());
    assert_eq!((width as i32, height as i32), (image.width, image.height));
}

#[test]
fn pitfall_an_exported_map_opens_after_its_folder_is_moved() {
    for (dungeon, side) in dungeons().into_iter().zip([16, 40]) {
        let mut options = ExportOptions::default();
        options.tile_size = side;
        let saved = Saved::with(&Level::Dungeon(dungeon.clone()), "tmx", options);
        let elsewhere = TempDir::new().unwrap();
        let moved = elsewhere.path().join("moved");
        fs::rename(saved.folder.path(), &moved).unwrap();
        assert_tmx_shows(
            &moved.join(saved.path.file_name().unwrap()),
            &dungeon,
            side as f32,
        );
    }
}

#[test]
fn tmj_holds_the_tiles_and_objects_that_tmx_does() {
    for dungeon in dungeons() {
        let map: serde_json::Value =
            serde_json::from_str(&Saved::dungeon(&dungeon, "tmj").text()).unwrap();
        let (layers, classes) = (
            map["layers"].as_array().unwrap(),
            &map["tilesets"][0]["tiles"],
        );
        let tile = |gid: &serde_json::Value| match gid.as_u64().unwrap() as usize {
            0 => Tile::Void,
            gid => tile_named(classes[gid - 1]["type"].as_str().unwrap()),
        };
        let tiles = layers[0]["data"].as_array().unwrap().iter().map(tile);
        assert!(tiles.eq(dungeon.tiles.iter().map(|(_, &tile)| tile)));
        assert!(
            layers
                .iter()
                .all(|layer| layer["opacity"] == 1 && layer["visible"] == true)
        );

        let objects = layers[1..]
            .iter()
            .flat_map(|layer| layer["objects"].as_array().unwrap().clone());
        let found = objects.filter_map(|mut object| {
            let [x, y] = ["x", "y"].map(|axis| object[axis].as_i64().unwrap() as i32 / 16);
            object["requires"] = object["properties"][0]["value"].clone();
            thing_in(&object, Pos::new(x, y - 1))
        });
        assert_eq!(Vec::from_iter(found), things(&dungeon));
    }
}

#[test]
#[ignore = "needs Tiled"]
fn tiled_itself_converts_each_notation_to_the_other() {
    for dungeon in dungeons().into_iter().chain([as_dungeon(parse(GATES))]) {
        let (tmx, tmj) = (
            Saved::dungeon(&dungeon, "tmx"),
            Saved::dungeon(&dungeon, "tmj"),
        );
        for (saved, extension) in [(&tmx, "tmj"), (&tmj, "tmx")] {
            let converted = saved.path.with_extension(extension);
            let mut tiled = Command::new("tiled");
            tiled
                .env("QT_QPA_PLATFORM", "offscreen")
                .env("LC_ALL", "C.UTF-8");
            tiled.env("XDG_CONFIG_HOME", saved.folder.path());
            assert!(
                tiled
                    .arg("--export-map")
                    .args([&saved.path, &converted])
                    .status()
                    .unwrap()
                    .success()
            );
            assert_eq!(as_dungeon(formats::open(&converted).unwrap()), dungeon);
        }
        if dungeon.floors.is_empty() {
            assert_tmx_shows(&tmj.path.with_extension("tmx"), &dungeon, 16.0);
        }
    }
}
