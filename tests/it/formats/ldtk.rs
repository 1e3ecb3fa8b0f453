//! LDtk projects, read back by the `ldtk2` crate.

use std::collections::BTreeSet;

use serde_json::Value;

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
            art.grid_tiles.len(),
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
        assert_eq!(for_editor.is_null(), field["__value"].is_null());
        assert!(field["__type"] == "Multilines" || *for_editor == field["__value"]);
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
