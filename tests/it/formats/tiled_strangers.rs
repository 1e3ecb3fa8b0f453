//! Maps that never were Undercroft's.

use undercroft::locks::LockSettings;

use super::{tiled_desk::*, *};

/// A collection of images, whose gate and key say what they are.
const STONE: &str = r#"<tileset name="stone" tilewidth="32" tileheight="48" tilecount="6" columns="0">
    <tile id="0" type="wall"><image source="wall.png" width="32" height="24"/></tile>
    <tile id="1" type="wall"><image source="face.png" width="32" height="24"/></tile>
    <tile id="2" type="floor"><image source="floor.png" width="32" height="24"/></tile>
    <tile id="3" type="door"><properties><property name="requires" value="Bell"/></properties>
        <image source="gate.png" width="32" height="24"/></tile>
    <tile id="4" type="item"><properties><property name="name" value="Bell"/></properties>
        <image source="bell.png" width="32" height="24"/></tile>
    <tile id="7" type="start"><image source="tent.png" width="32" height="48"/></tile></tileset>"#;

/// Walls over floor on tiles of 32 by 24 pixels, with `more` layers. A wall with floor below it
/// shows its face.
fn cave(more: &str) -> String {
    let floor = vec!["2147483661"; 45].join(",");
    format!(
        r#"<map version="1.4" orientation="orthogonal" width="9" height="5" tilewidth="32" tileheight="24">
        <properties><property name="version" value="beta 2"/><property name="seed" value="oak"/></properties>
        <tileset firstgid="11" source="stone.tsx"/><tileset firstgid="1" source="moss.tsx"/>
        <layer name="Ground" width="9" height="5"><data encoding="csv">{floor}</data></layer>
        <layer name="Tiles" width="9" height="5"><data encoding="csv">
        11,12,12,12,11,12,12,12,11, 11,0,0,0,12,0,0,2,11, 11,0,0,0,14,0,0,0,11, 11,0,0,0,11,0,0,0,11,
        11,11,11,11,11,11,11,11,11</data></layer>{more}</map>"#
    )
}

fn desk(map: &str) -> Desk {
    Desk::with(&[("cave.tmx", map), ("stone.tsx", STONE), ("moss.tsx", MOSS)])
}

/// The tent, and the bell painted at (`x`, 3).
fn furnished(x: usize) -> String {
    let mut things = vec!["0"; 45];
    things[27 + x] = "15";
    cave(&format!(
        r#"<layer name="Things" width="9" height="5"><data encoding="csv">{}</data></layer>
        <objectgroup name="People"><object gid="18" x="32" y="80"/>
        <object type="goal" x="240" y="60"><point/></object></objectgroup>"#,
        things.join(",")
    ))
}

#[test]
fn tiles_alone_are_a_level_whose_ends_are_guessed_with_a_warning() {
    let dungeon = desk(&cave("")).open("cave.tmx");
    assert_eq!(dungeon.tiles, as_dungeon(parse(HALL)).tiles);
    assert_eq!(dungeon.start.x.abs_diff(dungeon.goal.x), 6);
    let guess = format!(
        "no object of class `start`, so it was put at {}",
        dungeon.start
    );
    assert!(
        dungeon
            .check()
            .iter()
            .any(|it| !it.is_fault() && it.message.ends_with(&guess))
    );
}

#[test]
fn painted_gates_and_keys_count() {
    let sound = desk(&furnished(2)).open("cave.tmx");
    assert_eq!((sound.start, sound.goal), (Pos::new(1, 2), Pos::new(7, 2)));
    assert_eq!(sound.check(), []);
    let faults = desk(&furnished(6)).open("cave.tmx").check();
    assert!(
        faults[0]
            .message
            .contains("key Bell at (6, 3) lies behind its own door")
    );
}

#[test]
fn a_stranger_s_map_keeps_its_art_and_lends_it_to_what_is_new() {
    let desk = desk(&furnished(2));
    let mut dungeon = desk.open("cave.tmx");
    (dungeon.tiles[Pos::new(6, 2)], dungeon.tiles[Pos::new(4, 1)]) = (Tile::Wall, Tile::Floor);
    dungeon.doors[0].requires = None;
    desk.save(&dungeon, "out.tmx");
    let (map, again) = (desk.load("out.tmx"), desk.open("out.tmx"));
    assert_eq!(
        (&again.tiles, things(&again)),
        (&dungeon.tiles, things(&dungeon))
    );
    assert_eq!(
        (map.tile_width, map.tile_height, map.tilesets().len()),
        (32, 24, 2)
    );
    assert!(!desk.path("undercroft-tiles-24.png").exists());
    let tile = |layer, x, y| {
        let layer = map.get_layer(layer).unwrap().as_tile_layer().unwrap();
        layer.get_tile(x, y).map(|it| (it.id(), it.flip_h))
    };
    assert_eq!([tile(0, 4, 1), tile(1, 4, 1)], [Some((2, true)), None]);
    // The wall over the new floor shows its face, the new one is theirs, and the moss is there.
    assert_eq!([tile(1, 4, 0), tile(1, 7, 1)], [Some((1, false)); 2]);
    assert!(matches!(tile(1, 6, 2), Some((0 | 1, _))));
    assert_eq!(
        map.properties["version"],
        tiled::PropertyValue::StringValue("beta 2".into())
    );
    assert_eq!(written(&Level::Dungeon(again))["tiled_seed"], "oak");
}

#[test]
fn a_map_with_no_rooms_takes_a_new_puzzle() {
    let desk = desk(&cave(""));
    let locked = desk
        .open("cave.tmx")
        .with_locks(&LockSettings::default(), Seed(1))
        .unwrap();
    desk.save(&locked, "out.tmj");
    let again = desk.open("out.tmj");
    assert_eq!((things(&again), again.check()), (things(&locked), vec![]));
    assert!(!again.items.is_empty());
}

#[test]
fn any_other_map_says_what_to_do() {
    let refusal = |map: &str, files: &[(&str, &str)]| {
        let desk = Desk::with(files);
        desk.write("map.tmx", map);
        formats::open(desk.path("map.tmx")).unwrap_err().to_string()
    };
    let unmarked = refusal(&cave(""), &[("stone.tsx", MOSS), ("moss.tsx", MOSS)]);
    assert!(unmarked.contains("set their Class") && !unmarked.contains("cannot be read"));
    assert!(
        refusal(&cave(""), &[("moss.tsx", MOSS)]).contains("its classes do not count: stone.tsx")
    );
    for slant in ["isometric", "staggered", "hexagonal"] {
        let message = refusal(&cave("").replace("orthogonal", slant), &[]);
        assert!(
            message.contains(&format!("the map is {slant}")) && message.contains("Orientation")
        );
    }
}

#[test]
fn what_may_not_be_as_tiled_shows_it_is_a_warning() {
    let boulder = r#"<object gid="9" x="32" y="48"/><object id="5""#;
    let changes = [
        (
            "</tileset>",
            r#"</tileset><tileset firstgid="81" source="gone.tsx"/>"#,
        ),
        (r#"name="Doors""#, r#"name="Doors" visible="0""#),
        (r#"<object id="5""#, boulder),
    ];
    let problems = Desk::with(&[]).hall("hall.tmx", &changes).check();
    let expected = [
        "gone.tsx",
        "`Doors` is hidden, but it counts",
        "1 object of it",
    ];
    assert_eq!(problems.len(), 3);
    for (problem, words) in problems.iter().zip(expected) {
        assert!(
            !problem.is_fault() && problem.message.contains(words),
            "{problem:?}"
        );
    }
}
