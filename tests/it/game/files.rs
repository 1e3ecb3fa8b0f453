//! Dungeons from files, through the asset server.

use std::fs;

use tempfile::TempDir;
use undercroft::{Seed, formats::ExportOptions, game::*};

use super::*;

fn hall(length: usize) -> String {
    let (floor, goal) = (".".repeat(length), length - 1);
    format!(r#"{{"kind": "dungeon", "tiles": ["{floor}"], "start": [0, 0], "goal": [{goal}, 0]}}"#)
}

/// The asset plugin comes second, as it may in a game.
fn app_in(folder: &TempDir, watches: bool) -> App {
    let mut app = new_app();
    app.add_plugins(AssetPlugin {
        file_path: folder.path().display().to_string(),
        watch_for_changes_override: Some(watches),
        ..default()
    });
    app.finish();
    app
}

fn spawn(app: &mut App, path: &str) -> Entity {
    let handle = app.world().resource::<AssetServer>().load(path.to_owned());
    app.world_mut().spawn(DungeonFile(handle)).id()
}

#[test]
fn every_format_that_opens_as_a_dungeon_loads() {
    let folder = TempDir::new().unwrap();
    let mut app = app_in(&folder, false);
    for name in ["a.ron", "a.json", "a.tmx", "a.TMJ"] {
        let (level, path) = (Level::Dungeon(dungeon_in(GATES)), folder.path().join(name));
        formats::save(&level, &path, &ExportOptions::default()).unwrap();
        let entity = spawn(&mut app, name);
        outcome(&mut app, entity).unwrap();
        let loaded = Dungeon::clone(app.world().get::<DungeonMap>(entity).unwrap());
        assert!(Level::Dungeon(loaded) == formats::open(path).unwrap());
        assert_eq!(parts::<Gate>(&app, entity).len(), 6, "{name}");
    }
}

#[test]
fn a_tiled_map_finds_its_templates_beside_it() {
    let folder = TempDir::new().unwrap();
    let (level, path) = (dungeon_in(&hall(4)), folder.path().join("maps/hall.tmx"));
    fs::create_dir(folder.path().join("maps")).unwrap();
    formats::save(&Level::Dungeon(level), &path, &ExportOptions::default()).unwrap();
    let key = r#"<objectgroup><object template="../key.tx" x="24" y="8"/></objectgroup></map>"#;
    let map = fs::read_to_string(&path).unwrap().replace("</map>", key);
    fs::write(&path, map).unwrap();
    let load = || {
        let mut app = app_in(&folder, false);
        let entity = spawn(&mut app, "maps/hall.tmx");
        outcome(&mut app, entity).map(|()| parts::<Item>(&app, entity))
    };
    let error = load().unwrap_err().to_string();
    assert!(error.contains("cannot be read: ../key.tx"), "{error}");
    let template = r#"<template><object name="Ruby" type="item"><point/></object></template>"#;
    fs::write(folder.path().join("key.tx"), template).unwrap();
    assert_eq!(load().unwrap()[0].1.name, "Ruby");
}

#[test]
fn a_file_that_changes_on_disk_is_rebuilt_and_a_broken_one_is_reported() {
    let folder = TempDir::new().unwrap();
    let path = folder.path().join("hall.json");
    fs::write(&path, hall(3)).unwrap();
    let mut app = app_in(&folder, true);
    let entity = spawn(&mut app, "hall.json");
    outcome(&mut app, entity).unwrap();
    assert_eq!(tiles_of::<Goal>(&app, entity), [Pos::new(2, 0)]);

    fs::write(&path, "{\n\"kind\": \"dungeon\", \"tiles\": 7}").unwrap();
    // One save may be noticed more than once.
    while outcome(&mut app, entity).is_ok() {}
    assert_eq!(tiles_of::<Goal>(&app, entity), [Pos::new(2, 0)]);

    // As the editor saves: a new file takes the place of the old one.
    let longer = Level::Dungeon(dungeon_in(&hall(6)));
    formats::save(&longer, &path, &ExportOptions::default()).unwrap();
    while outcome(&mut app, entity).is_err() {}
    assert_eq!(tiles_of::<Goal>(&app, entity), [Pos::new(5, 0)]);
}

#[test]
fn a_failure_names_the_file_the_place_and_the_cause() {
    let folder = TempDir::new().unwrap();
    let outside = GATES.replace(r#"{"x": 4, "y": 2,"#, r#"{"x": 60, "y": 2,"#);
    fs::write(folder.path().join("bad.json"), outside).unwrap();
    fs::write(folder.path().join("plan.dot"), "digraph { a -> b }").unwrap();
    let mut app = app_in(&folder, false);
    for (name, wanted) in [
        (
            "bad.json",
            "bad.json: line 25: doors[0]: (60, 2) lies outside",
        ),
        ("plan.dot", "plan.dot: this is a world, not a dungeon"),
        ("none.ron", "none.ron: Path not found"),
    ] {
        // The second comes when the load has already failed.
        for _ in 0..2 {
            let entity = spawn(&mut app, name);
            let error = outcome(&mut app, entity).unwrap_err().to_string();
            assert!(error.starts_with(wanted), "{error}");
            assert!(app.world().get::<Children>(entity).is_none());
        }
    }
}

#[test]
fn an_entity_goes_from_a_file_to_settings_and_back() {
    let folder = TempDir::new().unwrap();
    fs::write(folder.path().join("hall.json"), hall(3)).unwrap();
    let mut app = app_in(&folder, false);
    let entity = spawn(&mut app, "hall.json");
    outcome(&mut app, entity).unwrap();
    let file = app.world().get::<DungeonFile>(entity).unwrap().clone();
    let seed = |app: &App| app.world().get::<DungeonMap>(entity).unwrap().seed;
    for _ in 0..2 {
        let settings = DungeonSettings::new(default(), Seed(5));
        app.world_mut().entity_mut(entity).insert(settings);
        outcome(&mut app, entity).unwrap();
        assert_eq!(seed(&app), Some(Seed(5)));
        app.world_mut().entity_mut(entity).insert(file.clone());
        outcome(&mut app, entity).unwrap();
        assert_eq!(seed(&app), None);
    }
}
