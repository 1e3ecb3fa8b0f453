//! What a designer did to our own layers, objects and tileset in Tiled is kept.

use std::fs;

use undercroft::{
    dungeon::{Object, Prop, Theme},
    formats::Export,
};

use super::{tiled_desk::*, *};

const DOOR: &str =
    r#"<object id="3" name="door" type="door" gid="29" x="64" y="48" width="16" height="16">"#;
const CHEST: &str = r#"gid="37" x="96" y="32" width="16" height="16"/>"#;
const WITH_MOSS: (&str, &str) = (
    "</tileset>",
    r#"</tileset><tileset firstgid="81" source="moss.tsx"/>"#,
);

fn desk() -> Desk {
    let gate = r#"<template><tileset firstgid="1" source="moss.tsx"/><object type="door" gid="2" width="16"
        height="16"><properties><property name="requires" value="A"/></properties></object></template>"#;
    Desk::with(&[("moss.tsx", MOSS), ("gate.tx", gate)])
}

#[test]
fn our_layers_objects_and_tiles_stay_as_they_were_arranged() {
    let desk = desk();
    let dungeon = desk.hall("hall.tmx", &[
        WITH_MOSS,
        ("infinite=\"0\"", r#"infinite="0" class="Crypt""#),
        (" <layer ", r#"<group id="30" name="All" offsetx="32" offsety="-16"><layer "#),
        ("</map>", r#"<objectgroup id="31" name="Loot" offsetx="5"><object id="40" name="urn" type="object"
            gid="2147483730" x="110.5" y="62" width="12" height="12"/></objectgroup></group></map>"#),
        ("19,1,1,1,19", "19,4,2147483650,6,19"),
        (DOOR, r#"<object id="3" name="North gate" template="gate.tx" x="64" y="48">"#),
        (r#"x="80" y="16" width="48" height="48">"#, r#"x="80" y="16"><polygon points="0,0 48,0 48,48 0,40"/>"#),
    ]);
    assert_eq!(dungeon.objects[1].pos, Pos::new(7, 3));
    desk.save(&dungeon, "on/hall.tmj");
    desk.save(&desk.open("on/hall.tmj"), "back.tmx");
    let before = desk.facts("hall.tmx");
    assert!(
        before
            .iter()
            .any(|it| it.contains("North gate") && it.contains("moss"))
    );
    assert_all_kept(&before, &desk.facts("back.tmx"));
    assert!(desk.text("back.tmx").contains("class=\"Crypt\""));
}

#[test]
fn a_property_follows_the_object_that_it_refers_to_or_warns() {
    let desk = desk();
    let aim = r#"<property name="prize" type="object" value="5"/><property name="format""#;
    let mut dungeon = desk.hall("hall.tmx", &[(r#"<property name="format""#, aim)]);
    dungeon.objects[0].pos = Pos::new(5, 3);
    dungeon
        .objects
        .insert(0, Object::new(Pos::new(6, 1), "rat"));
    dungeon.rooms.remove(0);
    assert_eq!(desk.save(&dungeon, "out.tmx"), [""; 0]);
    let map = desk.load("out.tmx");
    let prizes = objects_of(&map).into_iter().filter(|it| it.id() == 5);
    assert_eq!(
        Vec::from_iter(prizes.map(|it| (it.name.clone(), it.x))),
        [("chest".into(), 80.0)]
    );

    dungeon.objects.pop();
    assert!(desk.save(&dungeon, "out.tmx")[0].contains("object 5, which is gone"));
    assert!(
        objects_of(&desk.load("out.tmx"))
            .iter()
            .all(|it| it.id() != 5)
    );
}

#[test]
fn a_template_never_locks_a_door_that_was_unlocked() {
    let desk = desk();
    let instance = r#"<object id="3" template="gate.tx" x="64" y="48">"#;
    let mut dungeon = desk.hall("hall.tmx", &[(DOOR, instance)]);
    dungeon.doors[0].requires = None;
    assert!(desk.save(&dungeon, "out.tmx")[0].contains("no longer fits 1 object"));
    assert_eq!(desk.open("out.tmx").doors, dungeon.doors);
}

#[test]
fn a_stretched_door_stays_one_object_until_a_part_of_it_changes() {
    let desk = desk();
    let mut dungeon = desk.hall(
        "hall.tmx",
        &[(r#"x="64" y="48" width="16""#, r#"x="48" y="48" width="48""#)],
    );
    for count in [1, 3] {
        desk.save(&dungeon, "out.tmx");
        assert_eq!(
            desk.text("out.tmx").matches(r#"name="door""#).count(),
            count
        );
        assert_eq!(desk.open("out.tmx").doors, dungeon.doors);
        dungeon.doors[2].requires = None;
    }
}

#[test]
fn the_designer_s_tiles_make_room_for_a_theme_s() {
    let desk = desk();
    let mut dungeon = desk.hall(
        "hall.tmx",
        &[WITH_MOSS, (CHEST, &CHEST.replace("37", "83"))],
    );
    dungeon.recipe.get_or_insert_default().theme = Theme::named("keep");
    desk.save(&dungeon, "out.tmx");
    let is_mossy = |it: &String| it.contains("chest") && it.contains("(\"moss\", 2, false)");
    assert!(desk.facts("out.tmx").iter().any(is_mossy));
    assert_eq!(desk.open("out.tmx").tiles, dungeon.tiles);
}

#[test]
fn our_tileset_in_a_file_of_the_designer_s_is_used_and_never_written() {
    let desk = desk();
    desk.hall("hall.tmx", &[]);
    let map = desk.text("hall.tmx");
    let tileset = &map[map.find("<tileset").unwrap()..map.find("</tileset>").unwrap() + 10];
    let own = tileset
        .replace("undercroft-tiles-16", "mine")
        .replace(r#"firstgid="1""#, "");
    desk.write("mine.tsx", &own);
    let mut dungeon = desk.hall(
        "hall.tmx",
        &[(tileset, r#"<tileset firstgid="1" source="mine.tsx"/>"#)],
    );
    dungeon.props.push(Prop::new(Pos::new(6, 3), "table", true));
    let exported = Export::default().save(&Level::Dungeon(dungeon.clone()), desk.path("b/out.tmx"));
    assert_eq!(exported.unwrap().files, [desk.path("b/out.tmx")]);
    assert_eq!(
        (
            desk.load("b/out.tmx").tilesets().len(),
            desk.text("mine.tsx")
        ),
        (1, own)
    );
    assert_eq!(desk.open("b/out.tmx").props, dungeon.props);
}

#[test]
fn a_repainted_picture_of_the_first_release_is_kept_and_lent_the_tiles_that_it_lacks() {
    let (width, height, mut pixels) = decode_png(include_bytes!("fixtures/tiles-16-release-1.png"));
    pixels[..4].copy_from_slice(&[255, 0, 170, 255]);
    let repainted = encode_png(width, height, &pixels);
    let desk = desk();
    desk.write("undercroft-tiles-16.png", &repainted);
    for (level, warnings) in [(HALL, 0), (GATES, 1)] {
        assert_eq!(
            desk.save(&as_dungeon(parse(level)), "map.tmx").len(),
            warnings
        );
        let map = desk.load("map.tmx");
        let image = map.tilesets()[0].image.as_ref().unwrap();
        let (_, height, pixels) = decode_png(&fs::read(&image.source).unwrap());
        assert_eq!(
            (height as i32, &pixels[..4]),
            (image.height, &[255, 0, 170, 255][..])
        );
        assert!(
            objects_of(&map)
                .iter()
                .flat_map(|it| it.get_tile())
                .all(|it| it.get_tile().is_some())
        );
        assert_eq!(
            fs::read(desk.path("undercroft-tiles-16.png")).unwrap(),
            repainted
        );
        assert_eq!(Level::Dungeon(desk.open("map.tmx")), parse(level));
    }
    // It goes along to another folder, first completed and then as it is.
    for (from, to) in [("", "a/"), ("a/", "b/")] {
        desk.save(
            &desk.open(&format!("{from}map.tmx")),
            &format!("{to}map.tmx"),
        );
        let copy = fs::read(desk.path(&format!("{to}undercroft-tiles-16.png"))).unwrap();
        let (_, height, pixels) = decode_png(&copy);
        assert_eq!((height, &pixels[..4]), (160, &[255, 0, 170, 255][..]));
    }
}

#[test]
fn an_infinite_map_stays_infinite() {
    let desk = desk();
    let far = format!(
        r#"</chunk></data></layer><layer name="Moss" width="9" height="5"><data encoding="csv">
        <chunk x="-16" y="-16" width="16" height="16">82{}</chunk></data>"#,
        ",0".repeat(255)
    );
    let dungeon = desk.hall(
        "hall.tmx",
        &[
            WITH_MOSS,
            ("infinite=\"0\"", "infinite=\"1\""),
            (
                "\"csv\">",
                r#""csv"><chunk x="0" y="0" width="9" height="5">"#,
            ),
            ("</data>", &far),
        ],
    );
    desk.save(&dungeon, "out.tmj");
    desk.save(&desk.open("out.tmj"), "out.tmx");
    assert!(desk.load("out.tmx").infinite());
    assert!(
        desk.facts("out.tmx")
            .iter()
            .any(|it| it.starts_with("tile /Moss at -256 -256: moss 1"))
    );
    assert_eq!(desk.open("out.tmx").tiles, dungeon.tiles);
}

#[test]
fn what_neither_notation_can_keep_is_a_warning() {
    let desk = desk();
    let dungeon = desk.hall(
        "hall.tmj",
        &[(
            r#""name": "Doors","#,
            r#""name": "Doors", "plugin": {"a": [1]},"#,
        )],
    );
    assert!(desk.save(&dungeon, "out.tmx")[0].contains("no place for the field \"plugin\""));
    assert!(desk.save(&dungeon, "out.tmj").is_empty() && desk.text("out.tmj").contains("plugin"));

    let mut broken = written(&Level::Dungeon(dungeon));
    broken["tiled_map"]["tree"]["layers"][0]["tiles"]["ids"] = "1,2".into();
    assert!(desk.save(&as_dungeon(parse(&broken.to_string())), "out.tmx")[0].contains("past use"));

    let tagged = desk.hall(
        "hall.tmx",
        &[("</map>", r#"<plugin a="1"><b>c</b></plugin></map>"#)],
    );
    desk.save(&tagged, "out.tmj");
    desk.save(&desk.open("out.tmj"), "out.tmx");
    assert!(
        desk.text("out.tmx")
            .contains("<plugin a=\"1\">\n  <b>c</b>")
    );
}

#[test]
fn on_the_command_line_a_map_keeps_its_tile_size_and_a_chest_s_gold_finds_an_heir() {
    let desk = Desk::with(&[(
        "hall.json",
        &HALL.replace("\"chest\"", "\"chest\", \"gold\": 50"),
    )]);
    let run = |line: &str| {
        let mut command = assert_cmd::cargo::cargo_bin_cmd!("undercroft");
        let done = command
            .current_dir(desk.path(""))
            .args(line.split(' '))
            .assert()
            .success();
        String::from_utf8(done.get_output().stderr.clone()).unwrap()
    };
    run("export hall.json -o hall.tmx --tile-size 32");
    assert!(!run("scatter hall.tmx --scatter chest=2 --seed 1 -o hall.tmx").contains("warning"));
    assert_eq!(
        (
            desk.load("hall.tmx").tile_width,
            desk.text("hall.tmx").matches("gold").count()
        ),
        (32, 1)
    );
    let warning = run("scatter hall.tmx --scatter coin=1 --seed 1 --tile-size 16 -o hall.tmx");
    assert!(warning.contains("`gold` of the chest at"), "{warning}");
    assert_eq!(desk.load("hall.tmx").tile_width, 16);
}

#[test]
fn the_designer_s_objects_stay_under_or_over_ours() {
    let desk = desk();
    let changes = [
        (
            r#"<object id="6""#,
            r#"<object id="20" name="mat"/><object id="6""#,
        ),
        (
            r#"<object id="7""#,
            r#"<object id="21" name="rug"/><object id="7""#,
        ),
    ];
    desk.save(&desk.hall("hall.tmx", &changes), "out.tmx");
    let map = desk.load("out.tmx");
    let names = Vec::from_iter(objects_of(&map).into_iter().map(|it| it.name.clone()));
    assert_eq!(names[5..], ["mat", "start", "rug", "goal"]);
    assert!(!desk.text("out.tmx").contains("rank"));
}
