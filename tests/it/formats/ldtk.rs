//! LDtk projects, read back by the `ldtk2` crate.

use std::collections::BTreeSet;

use rand::{Rng, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;
use serde_json::{Value, json};
use undercroft::{Grid, dungeon::Theme};

use super::*;

fn field<'a>(entity: &'a ldtk2::EntityInstance, names: &[&str]) -> Option<&'a str> {
    let field = entity
        .field_instances
        .iter()
        .find(|field| names.contains(&&*field.identifier))?;
    field.value.as_ref()?.as_str()
}

#[test]
fn the_grid_and_the_entities_are_the_dungeon() {
    for dungeon in dungeons() {
        let project: ldtk2::Ldtk =
            serde_json::from_str(&Saved::dungeon(&dungeon, "ldtk").text()).unwrap();
        let [entities, art, grid] = &project.levels[0].layer_instances.as_ref().unwrap()[..] else {
            panic!("there are three layers");
        };
        let values = &project.defs.layers[2].int_grid_values;
        let tile = |&number: &i64| {
            let value = values.iter().find(|value| value.value == number);
            value.map_or(Tile::Void, |value| {
                tile_named(value.identifier.as_ref().unwrap())
            })
        };
        assert!(
            grid.int_grid_csv
                .iter()
                .map(tile)
                .eq(dungeon.tiles.iter().map(|(_, &tile)| tile))
        );
        assert_eq!(
            art.auto_layer_tiles.len(),
            grid.int_grid_csv
                .iter()
                .filter(|&&number| number > 0)
                .count()
        );

        let entities = &entities.entity_instances[dungeon.rooms.len()..];
        let thing = |entity: &ldtk2::EntityInstance| {
            let pos = Pos::new(entity.px[0] as i32 / 16, entity.px[1] as i32 / 16);
            let text = field(entity, &["name", "kind", "requires"]).unwrap_or_default();
            (entity.identifier.to_lowercase(), pos, text.to_owned())
        };
        assert_eq!(Vec::from_iter(entities.iter().map(thing)), things(&dungeon));
        assert_shrines(
            &dungeon,
            entities
                .iter()
                .filter_map(|entity| field(entity, &["shrine"])),
        );
    }
}

/// Every object at any depth that has `key`.
fn all_having<'a>(value: &'a Value, key: &str) -> Vec<&'a Value> {
    let children = value.as_array().into_iter().flatten().chain(
        value
            .as_object()
            .into_iter()
            .flat_map(|fields| fields.values()),
    );
    let own = value.get(key).map(|_| value);
    own.into_iter()
        .chain(children.flat_map(|child| all_having(child, key)))
        .collect()
}

/// The same, where there must be some.
fn having<'a>(value: &'a Value, key: &str) -> Vec<&'a Value> {
    let found = all_having(value, key);
    assert!(!found.is_empty(), "nothing has {key}");
    found
}

#[test]
fn pitfall_a_project_has_what_the_editor_needs_beyond_the_schema() {
    let saved = Saved::new(&parse(AWKWARD), "ldtk");
    let project: Value = serde_json::from_str(&saved.text()).unwrap();
    for key in ["uid", "iid"] {
        let owners = having(&project, key);
        let distinct: BTreeSet<_> = owners.iter().map(|owner| owner[key].to_string()).collect();
        assert_eq!(distinct.len(), owners.len(), "{key}");
    }
    let uids: Vec<_> = having(&project, "uid")
        .iter()
        .map(|owner| owner["uid"].as_u64())
        .collect();
    assert!(uids.iter().all(|&uid| uid < project["nextUid"].as_u64()));
    assert!(
        having(&project, "defUid")
            .iter()
            .all(|user| uids.contains(&user["defUid"].as_u64()))
    );
    for field in having(&project, "__value") {
        let for_editor = &field["realEditorValues"][0]["params"][0];
        let is_empty = field["__value"].is_null() || field["__value"] == json!([]);
        assert_eq!(for_editor.is_null(), is_empty);
        let value = &field["__value"];
        match field["__type"].as_str().unwrap() {
            "Multilines" => {}
            "Tile" => {
                let rect = format!("{},{},16,16", value["x"], value["y"]);
                assert_eq!(*for_editor, rect);
            }
            "Array<EntityRef>" => assert_eq!(*for_editor, value[0]["entityIid"]),
            _ => assert_eq!(for_editor, value),
        }
    }
    assert!(
        having(&project["defs"], "gridSize")
            .iter()
            .all(|layer| layer["type"] == layer["__type"])
    );
    let tileset = project["defs"]["tilesets"][0]["relPath"].as_str().unwrap();
    assert!(!tileset.contains('/') && saved.folder.path().join(tileset).exists());
    assert_eq!(Saved::new(&parse(AWKWARD), "ldtk").text(), saved.text());
}

fn project(dungeon: &Dungeon) -> ldtk2::Ldtk {
    serde_json::from_str(&Saved::dungeon(dungeon, "ldtk").text()).unwrap()
}

fn layers(level: &ldtk2::Level) -> &[ldtk2::LayerInstance] {
    level.layer_instances.as_ref().unwrap()
}

fn adventure(theme: Option<&Theme>, floors: u32) -> Dungeon {
    let mut recipe = Recipe::opening();
    (recipe.theme, recipe.layout.floors) = (theme.cloned(), floors);
    Dungeon::generate(&recipe, Seed(3)).unwrap()
}

/// The rule that LDtk would apply at `cell` of `grid`, worked out from the definitions alone.
fn rule_at<'a>(
    defs: &'a ldtk2::Definitions,
    grid: &ldtk2::LayerInstance,
    cell: i64,
) -> Option<&'a ldtk2::AutoLayerRuleDefinition> {
    let (x, y) = (cell % grid.c_wid, cell / grid.c_wid);
    let group = |value| {
        let mut values = defs.layers[2].int_grid_values.iter();
        values.find(|it| it.value == value).map(|it| it.group_uid)
    };
    let matches = |rule: &&ldtk2::AutoLayerRuleDefinition| {
        let holds = |(nth, &wanted): (i64, &i64)| {
            let [x, y] = [x + nth % rule.size, y + nth / rule.size].map(|at| at - rule.size / 2);
            let value = match (0..grid.c_wid).contains(&x) && (0..grid.c_hei).contains(&y) {
                true => grid.int_grid_csv[(y * grid.c_wid + x) as usize],
                false => rule.out_of_bounds_value.unwrap(),
            };
            match wanted.abs() {
                0 => true,
                1..1000 => (value == wanted.abs()) == (wanted > 0),
                number => (group(value) == Some(number / 1000 - 1)) == (wanted > 0),
            }
        };
        (x - rule.x_offset) % rule.x_modulo == 0
            && (y - rule.y_offset) % rule.y_modulo == 0
            && (0..).zip(&rule.pattern).all(holds)
    };
    let groups = defs.layers[1].auto_rule_groups.iter();
    groups.flat_map(|group| &group.rules).find(matches)
}

#[test]
fn the_art_in_the_file_is_what_its_rules_draw() {
    for theme in Theme::built_in().iter().map(Some).chain([None]) {
        let project = project(&adventure(theme, 2));
        let [art, grid] = [1, 2].map(|index| &project.defs.layers[index]);
        assert_eq!(art.auto_source_layer_def_uid, Some(grid.uid));
        for level in &project.levels {
            let (mut art, grid) = (layers(level)[1].auto_layer_tiles.iter(), &layers(level)[2]);
            for cell in 0..grid.c_wid * grid.c_hei {
                let Some(rule) = rule_at(&project.defs, grid, cell) else {
                    assert_eq!(grid.int_grid_csv[cell as usize], 0);
                    continue;
                };
                let tile = art.next().unwrap();
                assert_eq!(tile.d, [rule.uid, cell]);
                assert!(rule.tile_rects_ids.contains(&vec![tile.t]));
            }
            assert_eq!(art.count(), 0);
        }
    }
}

/// The tile that the Tiled export gives each cell.
fn tiled_art(dungeon: &Dungeon) -> Vec<Option<i64>> {
    let saved = Saved::dungeon(dungeon, "tmx");
    let map = tiled::Loader::new().load_tmx_map(&saved.path).unwrap();
    let layer = map.layers().find(|layer| layer.name == "Tiles").unwrap();
    let layer = layer.as_tile_layer().unwrap();
    let id = |(pos, _): (Pos, _)| Some(layer.get_tile(pos.x, pos.y)?.id().into());
    dungeon.tiles.iter().map(id).collect()
}

#[test]
fn the_rules_draw_any_grid_as_the_tiled_export_does() {
    for theme in Theme::built_in().iter().map(Some).chain([None]) {
        let generated = adventure(theme, 1);
        let mut scribbled = generated.clone();
        let mut rng = Xoshiro256PlusPlus::seed_from_u64(7);
        scribbled.doors.clear();
        scribbled.tiles = Grid::new(
            generated.tiles.width(),
            generated.tiles.height(),
            Tile::Void,
        );
        for (pos, _) in generated.tiles.iter() {
            let kinds = [
                Tile::Void,
                Tile::Corridor,
                Tile::Floor,
                Tile::Floor,
                Tile::Wall,
                Tile::Wall,
            ];
            scribbled.tiles[pos] = kinds[rng.next_u32() as usize % 6];
        }
        let defs = project(&generated).defs;
        for dungeon in [generated, scribbled] {
            let project = project(&dungeon);
            for (cell, tile) in (0..).zip(tiled_art(&dungeon)) {
                let rule = rule_at(&defs, &layers(&project.levels[0])[2], cell);
                let offered = rule
                    .zip(tile)
                    .map(|(rule, id)| rule.tile_rects_ids.contains(&vec![id]));
                assert_eq!(
                    offered,
                    tile.map(|_| true),
                    "cell {cell} of {:?}",
                    theme.map(Theme::name)
                );
            }
        }
    }
}

/// The kind of the entity that `reference` names, and its place on the whole map.
fn follow(project: &ldtk2::Ldtk, dungeon: &Dungeon, reference: &Value) -> (String, Pos) {
    let mut levels = project.levels.iter().zip(&dungeon.floors);
    let (level, floor) = levels.find(|it| it.0.iid == reference["levelIid"]).unwrap();
    let layer = &layers(level)[0];
    assert_eq!(layer.iid, reference["layerIid"]);
    let mut entities = layer.entity_instances.iter();
    let entity = entities
        .find(|it| it.iid == reference["entityIid"])
        .unwrap();
    let pos = Pos::new(
        floor.rect.x + entity.grid[0] as i32,
        floor.rect.y + entity.grid[1] as i32,
    );
    (entity.identifier.clone(), pos)
}

#[test]
fn each_floor_is_a_level_and_references_lead_to_keys_and_the_ends_of_stairs() {
    let dungeon = adventure(Theme::built_in().first(), 3);
    let project = project(&dungeon);
    let depths = Vec::from_iter(project.levels.iter().map(|level| level.world_depth));
    assert_eq!(depths, [0, -1, -2]);
    let (mut ways, mut keys) = (BTreeSet::new(), BTreeSet::new());
    for (level, floor) in project.levels.iter().zip(&dungeon.floors) {
        let drawn = floor
            .rect
            .positions()
            .map(|pos| dungeon.tile(pos) != Tile::Void);
        assert!(drawn.eq(layers(level)[2].int_grid_csv.iter().map(|&it| it > 0)));
        for entity in &layers(level)[0].entity_instances {
            let here = json!({"levelIid": level.iid, "layerIid": layers(level)[0].iid, "entityIid": entity.iid});
            let here = follow(&project, &dungeon, &here).1;
            for field in &entity.field_instances {
                let leads = |reference| (here, follow(&project, &dungeon, reference));
                match (&*field.identifier, &field.value) {
                    ("other_end", Some(reference)) => ways.extend([leads(reference)]),
                    ("keys", Some(Value::Array(all))) => keys.extend(all.iter().map(leads)),
                    _ => {}
                }
            }
        }
    }
    let ends = dungeon
        .stairs
        .iter()
        .flat_map(|it| [(it.from, it.to), (it.to, it.from)]);
    assert_eq!(
        ways,
        ends.map(|(from, to)| (from, ("Stair".to_owned(), to)))
            .collect()
    );
    let mut expected = BTreeSet::new();
    for door in &dungeon.doors {
        let asked = door.requires.iter().flat_map(|rule| rule.names());
        let names = Vec::from_iter(asked.chain(door.spends.as_deref()));
        let items = dungeon
            .items
            .iter()
            .filter(|item| names.contains(&&*item.name));
        expected.extend(items.map(|item| (door.pos, ("Item".to_owned(), item.pos))));
    }
    assert!(ways.len() >= 4 && keys.len() >= 4);
    assert_eq!(keys, expected);
}

const GATE: &str = r#"{"kind": "dungeon", "version": 2, "start": [0, 0], "goal": [2, 2],
    "tiles": [".+...", ".+...", ".+..."], "items": [{"x": 0, "y": 1, "name": "A"}],
    "doors": [{"x": 1, "y": 2, "requires": "A"}, {"x": 1, "y": 0, "requires": "A"},
              {"x": 1, "y": 1, "requires": "A"}], "floors": [FLOORS]}"#;

fn with_floors(floors: &[(&str, i32, i32)]) -> Level {
    let floor =
        |&(name, x, w): &_| json!({"name": name, "x": x, "y": 0, "w": w, "h": 3}).to_string();
    parse(&GATE.replace(
        "FLOORS",
        &Vec::from_iter(floors.iter().map(floor)).join(","),
    ))
}

#[test]
fn pitfall_a_wide_gate_is_one_entity() {
    let project = project(&as_dungeon(with_floors(&[])));
    let entities = layers(&project.levels[0])[0].entity_instances.iter();
    let doors = entities.filter(|entity| entity.identifier == "Door");
    let doors = Vec::from_iter(doors.map(|door| (door.px.clone(), door.width, door.height)));
    assert_eq!(doors, [(vec![16, 0], 16, 48)]);
}

#[test]
fn floors_get_distinct_names_that_code_can_use() {
    let names = ["the <b> hall", "The b hall", "1st", "é", ""];
    let floors = Vec::from_iter((0..).zip(names).map(|(x, name)| (name, x, 1)));
    let project = project(&as_dungeon(with_floors(&floors)));
    let identifiers = Vec::from_iter(project.levels.iter().map(|level| &level.identifier));
    assert_eq!(
        identifiers,
        [
            "The_b_hall",
            "The_b_hall_2",
            "Floor_1st",
            "Floor",
            "Floor_2"
        ]
    );
    assert_eq!(
        project.levels[0].field_instances[1].value,
        Some(json!(names[0]))
    );
}

#[test]
fn floors_that_leave_tiles_out_stay_one_level_and_say_so() {
    let folder = TempDir::new().unwrap();
    let (level, path) = (
        with_floors(&[("A", 0, 2), ("B", 2, 2)]),
        folder.path().join("a.ldtk"),
    );
    let exported = formats::Export::default().save(&level, &path).unwrap();
    assert!(exported.warnings[0].contains("one level"));
    let project: ldtk2::Ldtk = serde_json::from_slice(&std::fs::read(path).unwrap()).unwrap();
    assert_eq!(
        Vec::from_iter(project.levels.iter().map(|level| level.px_wid)),
        [80]
    );
}
