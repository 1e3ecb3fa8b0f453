//! The dungeon in 3D: orbiting it, and playing it from above and from inside.

use bevy::prelude::*;
use undercroft::{
    Pos,
    game::{DungeonMap, DungeonMeshes, Hero, TilePos},
};

use super::Editor;

/// The key lies north of the start, and a secret door west of it.
const HALL: &str = r##########"{"kind": "dungeon", "version": 2,
    "tiles": ["#########", "###.#####", "#.+..+..#", "#########"],
    "start": [3, 2], "goal": [7, 2], "items": [{"x": 3, "y": 1, "name": "A"}],
    "doors": [{"x": 5, "y": 2, "requires": "A"}, {"x": 2, "y": 2, "secret": true}]}"##########;
const KEY: Pos = Pos::new(3, 1);
const LOCK: Pos = Pos::new(5, 2);
const SECRET: Pos = Pos::new(2, 2);

fn only<C: Component + Clone>(editor: &Editor) -> Option<C> {
    let world = editor.inner.app.world();
    world.try_query::<&C>()?.single(world).ok().cloned()
}

/// The place of the model on the tile at `pos`, if it shows.
fn model(editor: &Editor, pos: Pos) -> Option<Transform> {
    let world = editor.inner.app.world();
    let mut models =
        world.try_query_filtered::<(&ChildOf, &Transform, &Visibility), With<Mesh3d>>()?;
    let is_there = |of: &ChildOf| world.get(of.parent()).is_some_and(|&TilePos(at)| at == pos);
    let (_, &transform, visibility) = models.iter(world).find(|(of, ..)| is_there(of))?;
    (visibility != Visibility::Hidden).then_some(transform)
}

fn press(editor: &mut Editor, keys: &[&str]) {
    keys.iter().for_each(|key| editor.key(key));
}

fn playing_hall(presses_of_c: usize) -> Editor {
    let mut editor = Editor::open("hall.json", HALL);
    editor.key("p");
    (0..presses_of_c).for_each(|_| editor.key("c"));
    editor.wait_until("the meshes are made", |editor| {
        let ceiling = only::<DungeonMeshes>(editor).map(|meshes| meshes.ceiling);
        ceiling == Some(presses_of_c == 2) && model(editor, LOCK).is_some()
    });
    editor
}

#[test]
fn a_slider_rebuilds_the_meshes_and_a_drag_orbits_them_without_editing() {
    let mut editor = Editor::start();
    let shows_the_level = |editor: &Editor| {
        let level = editor.dungeon();
        only::<DungeonMap>(editor).is_some_and(|map| *map == level)
            && model(editor, level.goal).is_some()
    };
    editor.key("c");
    editor.wait_until("it shows", shows_the_level);
    let first = editor.dungeon();
    editor.slide("Length", 0.2);
    editor.wait_until("it is rebuilt", |editor| {
        editor.dungeon().tiles != first.tiles
    });
    editor.wait_until("the new level shows", shows_the_level);

    let (level, camera) = (editor.dungeon(), editor.value("3D view"));
    let [from, to] = [0.4, 0.6].map(|across| editor.point_in("3D view", across, 0.5));
    editor.drag(from, to);
    assert_ne!(editor.value("3D view"), camera);
    assert_eq!(editor.dungeon(), level);
    editor.click("2D");
    assert!(!editor.has("3D view"));
}

#[test]
fn from_inside_he_turns_and_walks_the_way_that_he_faces_and_wins() {
    let mut editor = playing_hall(2);
    editor.wait_for("3D view", "(3, 2), facing east");
    editor.key("Left");
    editor.wait_for("3D view", "(3, 2), facing north");
    editor.key("Right");
    editor.wait_for("3D view", "(3, 2), facing east");
    press(&mut editor, &["Up", "Up"]);
    assert!(editor.shows("This door needs A."));
    // Back, a sidestep to the key, and out again.
    press(&mut editor, &["s", "a", "d", "w", "w", "w", "w"]);
    editor.wait_for("Your steps", "8");
}

#[test]
fn a_key_vanishes_and_its_door_swings_away_and_a_restart_puts_both_back() {
    let mut editor = playing_hall(1);
    let shut = model(&editor, LOCK).unwrap();
    assert!(model(&editor, KEY).is_some());
    press(&mut editor, &["w", "s", "d", "d"]);
    editor.wait_until("the key is gone and the leaf points east", |editor| {
        model(editor, KEY).is_none() && model(editor, LOCK).unwrap().right().x > 0.99
    });
    editor.key("r");
    editor.wait_until("both are back", |editor| {
        model(editor, KEY).is_some() && model(editor, LOCK) == Some(shut)
    });
}

#[test]
fn a_secret_door_stands_until_it_is_found_and_again_when_the_playtest_stops() {
    let mut editor = playing_hall(1);
    assert!(model(&editor, SECRET).is_some());
    editor.key("a");
    assert!(editor.shows("You find a secret door."));
    editor.wait_until("it has sunk", |editor| model(editor, SECRET).is_none());
    editor.key("Escape");
    editor.wait_until("it is back, with no hero", |editor| {
        model(editor, SECRET).is_some() && only::<Hero>(editor).is_none()
    });
}

#[test]
fn from_above_the_keys_turn_with_the_view_and_a_click_walks() {
    let mut editor = playing_hall(1);
    // A tile is a twelfth of the view's width, and the hero is in its middle.
    let east = editor.point_in("3D view", 0.5 + 1.0 / 12.0, 0.51);
    editor.click_at(east);
    editor.wait_for("3D view", "(4, 2), facing north");
    editor.key("q");
    editor.key("w");
    editor.wait_for("3D view", "(3, 2), facing west");
}

#[test]
fn a_shrine_opens_its_cube_and_leaving_it_returns_to_the_dungeon() {
    let cube = undercroft::formats::open("levels/cube-first-turns.ron").unwrap();
    let mut level = Editor::open("hall.json", HALL).dungeon();
    let undercroft::Level::Cube(cube) = cube else {
        panic!("not a cube")
    };
    level.items[0].shrine = Some(cube.into());
    let mut editor = Editor::with(&undercroft::Level::Dungeon(level));
    press(&mut editor, &["p", "c", "w"]);
    assert!(editor.shows("shrine") && !editor.has("3D view"));
    editor.key("Escape");
    editor.wait_for("3D view", "(3, 1), facing north");
    editor.wait_until("the shrine still stands", |editor| {
        model(editor, KEY).is_some()
    });
}

#[test]
fn floors_are_stacked_until_one_is_chosen() {
    let level = include_str!("../../../docs/map-symbols.json");
    let mut editor = Editor::open("floors.json", level);
    let dungeon = editor.dungeon();
    let height_of_goal = |editor: &Editor| Some(model(editor, dungeon.goal)?.translation.y);
    editor.key("c");
    editor.wait_until("the crypt lies below", |editor| {
        height_of_goal(editor).is_some_and(|height| height < -3.0)
    });
    editor.click("Only floor 2");
    editor.wait_until("the crypt shows alone", |editor| {
        height_of_goal(editor) == Some(0.0) && model(editor, dungeon.items[0].pos).is_none()
    });
}
