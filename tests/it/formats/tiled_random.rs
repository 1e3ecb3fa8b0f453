//! Random maps, and random additions to them, make the round trip.

use proptest::{collection::vec, prelude::*, sample::select, test_runner::RngSeed};
use undercroft::{
    dungeon::{Plan, Templates, Theme},
    locks::LockSettings,
    scatter::ScatterSettings,
};

use super::{tiled_desk::*, *};

fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(14),
        failure_persistence: None,
        max_shrink_iters: 50,
        ..ProptestConfig::default()
    }
}

/// The attributes of a property of each type, and of a class, its members.
const VALUES: &[&str] = &[
    r#"value="a &lt;b&gt; &amp; &quot;c&quot;"/>"#,
    ">two\nlines</property>",
    r#"value="12"/>"#,
    r#"type="int" value="-7"/>"#,
    r#"type="float" value="2"/>"#,
    r#"type="float" value="0.125"/>"#,
    r#"type="bool" value="false"/>"#,
    r##"type="color" value="#80ff0010"/>"##,
    r#"type="file" value="../sounds/drip.ogg"/>"#,
    r#"type="object" value="3"/>"#,
    r#"propertytype="Mood" value="grim"/>"#,
    r##"type="class" propertytype="Loot"><properties><property name="gold" type="int" value="2"/>
        <property name="in" type="class" propertytype="Bag"><properties>
        <property name="dye" type="color" value="#ff102030"/>
        <property name="icon" type="file" value="bag.png"/></properties></property>
        </properties></property>"##,
];

/// Some `<property>` tags.
fn properties() -> impl Strategy<Value = String> {
    vec(select(VALUES), 0..4).prop_map(|values| {
        let named = ["gold", "é y", "kind"].into_iter().zip(values);
        named
            .map(|(name, value)| format!(r#"<property name="{name}" {value}"#))
            .collect()
    })
}

/// A tile of the designer's, or none. Some are flipped.
fn gid() -> impl Strategy<Value = u32> {
    prop_oneof![3 => Just(0), 1 => 81_u32..89, 1 => (81_u32..89).prop_map(|gid| gid | 0xa000_0000)]
}

fn object() -> impl Strategy<Value = String> {
    let shapes = select(
        &[
            r#"width="20" height="8.5">"#,
            r#"width="9" height="9" rotation="30"><ellipse/>"#,
            r#"visible="0"><point/>"#,
            r#"><polygon points="0,0 8,-2.5 3,9"/>"#,
            r#"><polyline points="0,0 40,0"/>"#,
            r#"width="60" height="20"><text wrap="1" halign="center" bold="1">1 &lt; 2</text>"#,
            r#"gid="2147483734" width="32" height="16">"#,
            r#"gid="37" width="16" height="16">"#,
            r#"template="../art/lamp.tx">"#,
        ][..],
    );
    (shapes, -40..400, -40..200, properties()).prop_map(|(shape, x, y, properties)| {
        let (x, y) = (f64::from(x) / 2.0, f64::from(y) / 2.0);
        format!(
            r#"<object id="@" name="N@" type="npc" x="{x}" y="{y}" {shape}<properties>{properties}</properties></object>"#
        )
    })
}

fn layer() -> impl Strategy<Value = String> {
    let settings = select(
        &[
            "",
            r#"visible="0""#,
            r##"opacity="0.5" tintcolor="#ff8080" parallaxx="2""##,
            r#"offsetx="8" offsety="-40" class="Fog" locked="1""#,
        ][..],
    );
    let with_head = move |tag: &'static str, inside: BoxedStrategy<String>| {
        (settings.clone(), properties(), inside).prop_map(move |(settings, properties, inside)| {
            let size = if tag == "layer" { r#"width="9" height="5""# } else { "" };
            format!(
                r#"<{tag} id="@" name="L@" {size} {settings}><properties>{properties}</properties>{inside}</{tag}>"#
            )
        })
    };
    let tiles = vec(gid(), 45).prop_map(|gids| {
        let csv = Vec::from_iter(gids.iter().map(u32::to_string)).join(",");
        format!(r#"<data encoding="csv">{csv}</data>"#)
    });
    let image =
        Just(r#"<image source="../art/sky.png" trans="ff00ff" width="8" height="8"/>"#.into());
    let leaf = prop_oneof![
        with_head("layer", tiles.boxed()),
        with_head(
            "objectgroup",
            vec(object(), 0..4).prop_map(|it| it.concat()).boxed()
        ),
        with_head("imagelayer", image.boxed()),
    ];
    leaf.prop_recursive(2, 6, 3, move |inner| {
        with_head("group", vec(inner, 0..3).prop_map(|it| it.concat()).boxed())
    })
}

/// The hall as a designer might leave it, as what to replace in its map.
fn additions() -> impl Strategy<Value = Vec<(&'static str, String)>> {
    let layers = [
        " <layer ",
        r#" <objectgroup id="2""#,
        r#" <objectgroup id="5""#,
        "</map>",
    ];
    let properties = [(); 7].map(|()| properties());
    (vec((select(layers.to_vec()), layer()), 1..5), object(), properties).prop_map(
        |(layers, object, [map, room, door, chest, ours, tile, theirs])| {
            let wrapped = |properties: &str| format!("<properties>{properties}</properties>");
            let before = |mark: &'static str, text: String| (mark, text + mark);
            let tilesets = format!(
                r#"</tileset><tileset firstgid="81" source="../art/moss.tsx"/>
                <tileset firstgid="85" name="vines" tilewidth="16" tileheight="16" tilecount="4" columns="2">
                <image source="vines.png" width="32" height="32"/><tile id="1">{}<animation>
                <frame tileid="1" duration="90"/><frame tileid="2" duration="80"/></animation></tile></tileset>"#,
                wrapped(&theirs)
            );
            let mut changes = vec![
                before(r#"<property name="format""#, map),
                before(r#"<property name="room_id""#, room),
                before(r#"<property name="requires""#, door),
                (r#"x="96" y="32" width="16" height="16"/>"#, format!(r#"x="96" y="32" width="16" height="16">{}</object>{object}"#, wrapped(&chest))),
                (r#"name="Items">"#, format!(r#"name="Items" opacity="0.75">{}"#, wrapped(&ours))),
                (r#"<tile id="0" type="floor"/>"#, format!(r#"<tile id="0" type="floor">{}</tile>"#, wrapped(&tile))),
                ("</tileset>", tilesets),
            ];
            changes.extend(layers.into_iter().map(|(mark, layer)| before(mark, layer)));
            // Each layer and object gets an id, and a name, of its own.
            let mut ids = 100..;
            let mut numbered = |text: String| String::from_iter(text.split_inclusive('@').map(|part| part.replace('@', &ids.next().unwrap().to_string())));
            changes.into_iter().map(|(mark, text)| (mark, numbered(text))).collect()
        },
    )
}

const LAMP: &str = r#"<template><tileset firstgid="1" source="moss.tsx"/>
    <object gid="2" width="16" height="16"/></template>"#;

/// Changes the level as a designer would, and says which of a map's facts that may change.
fn edit(dungeon: &mut Dungeon, choice: usize, seed: Seed) -> &'static [&'static str] {
    match choice {
        0 => {
            dungeon.tiles[Pos::new(2, 2)] = Tile::Wall;
            dungeon.objects[0].pos = Pos::new(7, 3);
            &["tile /Tiles", "object chest ("]
        }
        1 => {
            *dungeon = dungeon.with_locks(&LockSettings::default(), seed).unwrap();
            &[
                "start (",
                "goal (",
                "item A (",
                "door door (",
                ".requires",
                "object chest (",
            ]
        }
        _ => {
            *dungeon = dungeon
                .with_objects(&ScatterSettings::default(), seed)
                .unwrap();
            &["object chest ("]
        }
    }
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn whatever_a_designer_adds_is_there_after_an_edit_and_a_save(
        additions in additions(),
        (choice, seed) in (0..3_usize, 0..100_u64),
        stop in select(&["maps/hall.tmx", "a/b/hall.tmj", "a/hall.json", "hall.ron"][..]),
    ) {
        let desk = Desk::with(&[("art/moss.tsx", MOSS), ("art/lamp.tx", LAMP)]);
        let changes = Vec::from_iter(additions.iter().map(|(old, new)| (*old, &**new)));
        let mut dungeon = desk.hall("maps/hall.tmx", &changes);
        let mut before = desk.facts("maps/hall.tmx");
        let changed = edit(&mut dungeon, choice, Seed(seed));
        before.retain(|fact| !changed.iter().any(|it| fact.contains(it)));

        prop_assert_eq!(desk.save(&dungeon, stop), [""; 0]);
        prop_assert_eq!(desk.save(&desk.open(stop), "out/final/hall.tmx"), [""; 0]);
        assert_all_kept(&before, &desk.facts("out/final/hall.tmx"));
        let again = desk.open("out/final/hall.tmx");
        prop_assert_eq!(things(&again), things(&dungeon));
        prop_assert_eq!(&again.tiles, &dungeon.tiles);
        desk.save(&again, "out/final/again.tmx");
        prop_assert_eq!(desk.facts("out/final/again.tmx"), desk.facts("out/final/hall.tmx"));
    }
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn all_of_version_2_makes_the_round_trip(
        theme in select(Theme::built_in().to_vec()),
        (floors, kind, seed) in (1..=3_u32, 0..3, any::<u64>()),
    ) {
        let mut recipe = Recipe::opening();
        (recipe.theme, recipe.layout.floors) = (Some(theme), floors);
        match kind {
            0 => {}
            1 => recipe.templates = Some(Templates::standard()),
            _ => {
                let Level::World(world) = parse(include_str!("../../../levels/mine-plan.dot")) else {
                    panic!("a graph is a world");
                };
                recipe.plan = Some(Plan::new(&world).unwrap());
            }
        }
        let dungeon = Dungeon::generate(&recipe, Seed(seed));
        prop_assume!(dungeon.is_ok());
        let (dungeon, desk) = (dungeon.unwrap(), Desk::with(&[]));
        for name in ["map.tmx", "map.tmj"] {
            prop_assert_eq!(desk.save(&dungeon, name), [""; 0]);
            let [read, made] = [desk.open(name), dungeon.clone()].map(Level::Dungeon);
            prop_assert_eq!(written(&read), written(&made));
        }
    }
}
