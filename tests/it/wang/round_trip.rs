//! Opening a painted map, changing it here or in Tiled, and saving it again.

use std::fs;

use super::{painting::varied, things::furnished, *};

fn open(path: &Path) -> Dungeon {
    as_dungeon(formats::open(path).unwrap())
}

/// Saves as a command with no `--tileset` does, and gives the warnings.
fn save(dungeon: &Dungeon, path: &Path) -> Vec<String> {
    let level = Level::Dungeon(dungeon.clone());
    Export::default().save(&level, path).unwrap().warnings
}

/// Its fields in JSON, but for those that hold the rest of a map.
fn fields(dungeon: &Dungeon) -> serde_json::Value {
    let mut json: serde_json::Value = formats::json_line(&Level::Dungeon(dungeon.clone()))
        .parse()
        .unwrap();
    json.as_object_mut()
        .unwrap()
        .retain(|name, _| !name.starts_with("tiled_"));
    json
}

/// Puts the tile `id` of a tileset at each place of a layer in the TMX at `path`, as Tiled would.
fn draw(path: &Path, layer: &str, tileset: &str, tiles: &[(Pos, u32)]) {
    let mut text = fs::read_to_string(path).unwrap();
    let tree = roxmltree::Document::parse(&text).unwrap();
    let find = |name, value: &str| {
        let mut nodes = tree.root_element().children();
        nodes
            .find(|it| it.attribute(name).is_some_and(|it| it.ends_with(value)))
            .unwrap()
    };
    let set = find(
        if tileset.contains('.') {
            "source"
        } else {
            "name"
        },
        tileset,
    );
    let first: u32 = set.attribute("firstgid").unwrap().parse().unwrap();
    let data = find("name", layer)
        .children()
        .find(|it| it.has_tag_name("data"))
        .unwrap();
    let width: i32 = tree
        .root_element()
        .attribute("width")
        .unwrap()
        .parse()
        .unwrap();
    let mut cells = Vec::from_iter(
        data.text()
            .unwrap()
            .split(',')
            .map(|it| it.trim().to_owned()),
    );
    for (pos, id) in tiles {
        cells[(pos.y * width + pos.x) as usize] = (first + id).to_string();
    }
    let range = data.first_child().unwrap().range();
    text.replace_range(range, &cells.join(","));
    fs::write(path, text).unwrap();
}

#[test]
fn a_painted_map_reads_back_as_the_same_level_and_is_written_again_as_it_was() {
    let mut classed = varied();
    // These must not be taken for terrain where they lie half a tile off.
    classed.more +=
        r#"<tile id="0" type="floor"/><tile id="1" type="wall"/><tile id="2" type="door"/>"#;
    let oblong = Art {
        size: [18, 12],
        ..furnished()
    };
    for studio in [classed, oblong, Art::blob([MOSS, ROCK])].map(Studio::new) {
        let tsx = fs::read(studio.path("../art/cave.tsx")).unwrap();
        for (dungeon, name) in dungeons()
            .iter()
            .flat_map(|it| [(it, "map.tmx"), (it, "map.tmj")])
        {
            assert_eq!(studio.save(dungeon, name), [""; 0]);
            let (path, written) = (
                studio.path(name),
                fs::read_to_string(studio.path(name)).unwrap(),
            );
            assert!(written.contains(r#""../art/cave.tsx""#));
            assert_eq!(fields(&open(&path)), fields(dungeon));
            assert_eq!(save(&open(&path), &path), [""; 0]);
            assert!(fs::read_to_string(&path).unwrap() == written, "{name}");
        }
        assert_eq!(fs::read(studio.path("../art/cave.tsx")).unwrap(), tsx);
    }
}

#[test]
fn walls_still_collide_under_the_art() {
    let (studio, hall) = (Studio::new(cave()), hall());
    studio.painted(&hall);
    let map = tiled::Loader::new()
        .load_tmx_map(studio.path("map.tmx"))
        .unwrap();
    let terrain = map
        .layers()
        .find(|it| it.name == "Tiles")
        .unwrap()
        .as_tile_layer()
        .unwrap();
    for (pos, &tile) in hall.tiles.iter() {
        let own = terrain.get_tile(pos.x, pos.y).and_then(|it| it.get_tile());
        assert_eq!(
            own.is_some_and(|it| it.collision.is_some()),
            tile == Tile::Wall,
            "at {pos}"
        );
    }
}

#[test]
fn an_edit_is_painted_afresh_with_or_without_the_tileset_named_again() {
    let studio = Studio::new(varied());
    studio.painted(&hall());
    let mut edited = open(&studio.path("map.tmx"));
    edited.tiles[Pos::new(2, 3)] = Tile::Wall;
    let elsewhere = studio.path("../moved.tmx");
    assert_eq!(save(&edited, &elsewhere), [""; 0]);
    for coats in [coats(&elsewhere, &studio.art), studio.painted(&edited)] {
        assert_eq!(coats.len(), 1);
        assert_shows(&coats, &studio.art, &edited);
    }
    let text = fs::read_to_string(elsewhere).unwrap();
    assert_eq!(text.matches(r#""art/cave.tsx""#).count(), 1);
}

#[test]
fn a_tile_that_was_changed_by_hand_stays_until_the_terrain_under_it_changes() {
    let (studio, spot, flower) = (Studio::new(varied()), Pos::new(8, 2), 25);
    let path = studio.path("map.tmx");
    studio.painted(&hall());
    draw(
        &path,
        "Floor and wall",
        "cave.tsx",
        &[(spot, flower), (Pos::new(2, 2), 17)],
    );
    let ids = || [spot, Pos::new(2, 2)].map(|pos| coats(&path, &studio.art)[0].tiles[&pos].0);
    for _ in 0..2 {
        assert_eq!(open(&path).tiles, hall().tiles);
        assert_eq!(save(&open(&path), &path), [""; 0]);
        assert_eq!(ids(), [flower, 17]);
    }
    let mut edited = open(&path);
    let warnings = save(&edited, &studio.path("map.ron"));
    assert!(
        matches!(&warnings[..], [it] if it.contains("leaves out 2 tiles")),
        "{warnings:?}"
    );
    edited.tiles[spot] = Tile::Wall;
    studio.save(&edited, "map.tmx");
    assert_shows(&coats(&path, &studio.art), &studio.art, &edited);
    assert_eq!(ids()[1], 17);
}

#[test]
fn a_wall_that_was_painted_or_dug_with_the_terrain_brush_is_read() {
    let arts = [
        cave(),
        Art::blob([MOSS, ROCK]),
        Art::corners(&[[MOSS, MOSS], [ROCK, art::AIR]]),
    ];
    for (art, layer) in arts
        .into_iter()
        .zip(["Floor and wall", "Floor and wall", "Wall"])
    {
        let (studio, mut wished) = (Studio::new(art), hall());
        wished.tiles[Pos::new(6, 6)] = Tile::Wall;
        wished.tiles[Pos::new(9, 3)] = Tile::Floor;
        // The brush lays the tiles that fit the new terrain.
        let nth = usize::from(layer == "Wall");
        let brushed = studio.painted(&wished).remove(nth).tiles;
        let old = studio.painted(&hall()).remove(nth).tiles;
        let clear = |pos| (pos, studio.art.tiles.len() as u32 - 1);
        let gone = old
            .keys()
            .filter(|pos| !brushed.contains_key(pos))
            .copied()
            .map(clear);
        let tiles = Vec::from_iter(brushed.iter().map(|(&pos, it)| (pos, it.0)).chain(gone));
        draw(&studio.path("map.tmx"), layer, "cave.tsx", &tiles);
        let read = open(&studio.path("map.tmx"));
        assert_eq!(read.tiles, wished.tiles);
        assert!(read.hand_edited);
        assert!(
            !Level::Dungeon(read).check().is_empty(),
            "the key is walled off"
        );
    }
}

#[test]
fn a_wall_that_was_drawn_on_the_hidden_terrain_is_read_and_painted() {
    let (studio, spot) = (Studio::new(varied()), Pos::new(8, 3));
    let path = studio.path("map.tmx");
    studio.painted(&hall());
    draw(&path, "Floor and wall", "cave.tsx", &[(Pos::new(2, 2), 17)]);
    save(&open(&path), &path);
    let wall = 8;
    draw(&path, "Tiles", "undercroft", &[(spot, wall)]);
    let read = open(&path);
    assert_eq!(read.tile(spot), Tile::Wall);
    save(&read, &path);
    let coats = coats(&path, &studio.art);
    assert_shows(&coats, &studio.art, &read);
    assert_eq!(coats[0].tiles[&Pos::new(2, 2)].0, 17);
}

#[test]
fn a_map_whose_tileset_is_gone_opens_and_keeps_what_was_changed_by_hand() {
    let studio = Studio::new(varied());
    let (path, again) = (studio.path("map.tmx"), studio.path("again.tmx"));
    studio.painted(&hall());
    fs::rename(studio.path("../art"), studio.path("../away")).unwrap();
    let layers = || {
        let read = open(&path);
        assert_eq!(read.tiles, hall().tiles);
        let problems = Level::Dungeon(read.clone()).check();
        assert!(
            problems
                .iter()
                .any(|it| it.to_string().contains("cave.tsx")),
            "{problems:?}"
        );
        save(&read, &again);
        fs::read_to_string(&again)
            .unwrap()
            .matches("<layer ")
            .count()
    };
    assert_eq!(layers(), 1);
    draw(&path, "Floor and wall", "cave.tsx", &[(Pos::new(2, 2), 17)]);
    assert_eq!(layers(), 2);
}
