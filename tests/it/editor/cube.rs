//! Painting, playing and watching a cube, and editing a shrine's.

use std::fs;

use bevy_egui::egui::{PointerButton, vec2};
use serde_json::{Value, json};
use undercroft::{
    Direction, Level, Seed,
    cube::{Cell, Cube, CubeSettings, Face, Move, Tile},
    formats,
};

use super::{Editor, input::button};

/// C2 brings up the last karma and opens the way out. R1 brings up soldiers.
pub fn garden() -> Value {
    let wall = ["###", "###", "###"];
    json!({"kind": "cube", "faces": {
        "top": ["MK#", "KK#", "KK#"],
        "front": ["##K", "##K", "##."],
        "left": ["###", "..S", "###"],
        "right": wall, "back": wall, "bottom": wall,
    }})
}

fn open_garden() -> Editor {
    Editor::open("level.json", &garden().to_string())
}

fn cube(editor: &Editor) -> Cube {
    let Level::Cube(cube) = editor.level() else {
        panic!("not a cube")
    };
    cube
}

/// Plays the proved solution of the series' cube by the keys.
fn win_by_keys(editor: &mut Editor, difficulty: u32) {
    editor.wait_for("Difficulty", &difficulty.to_string());
    let seed = Seed::from_text(&editor.value("Seed").unwrap());
    let cube = Cube::generate(&CubeSettings::at_difficulty(difficulty), seed).unwrap();
    for played in cube.solution.unwrap() {
        editor.key(match played {
            Move::Step(Direction::North) => "Up",
            Move::Step(Direction::East) => "Right",
            Move::Step(Direction::South) => "s",
            Move::Step(Direction::West) => "a",
            Move::Turn(turn) => ["1", "2", "3", "4", "5", "6"][turn as usize],
        });
    }
}

#[test]
fn the_mouse_loses_a_cube_to_the_soldiers_and_then_wins_it() {
    let mut editor = open_garden();
    editor.click("Play");
    editor.click("Turn R0");
    editor.wait_for("Message", "The monk cannot turn the row that he stands in.");

    let [from, to] = ["left (1, 1)", "left (2, 1)"].map(|cell| editor.point_in(cell, 0.5, 0.5));
    editor.drag(from, to);
    editor.wait_for(
        "Message",
        "The soldiers have caught the monk. Undo or restart.",
    );
    editor.click("Restart");
    assert!(editor.has("0 turns"));

    editor.click("Hint");
    editor.wait_until("a hint shows", |editor| editor.shows("1 turn to go."));
    editor.click("Turn C2");
    for cell in ["(0, 2)", "(1, 2)", "(1, 0)", "(2, 0)", "(2, 2)"] {
        editor.click(&format!("top {cell}"));
    }
    editor.wait_for("Message", "Won in 1 turn, which no one can beat.");
    editor.settle();
    assert!(editor.has("7/7"));
    editor.click("Play again");
    assert!(editor.has("0/7"));
    assert_eq!(editor.tab(), "level.json");
}

#[test]
fn a_playtest_outlasts_a_change_of_tab_and_p_ends_it() {
    let mut editor = open_garden();
    editor.key("p");
    editor.key("Right");
    assert!(editor.has("1/7") && !editor.has("Paint karma"));
    editor.key("ctrl+shift+n");
    editor.click("level.json");
    assert!(editor.has("1/7"));
    editor.key("z");
    assert!(editor.has("0/7"));
    editor.key("p");
    assert!(editor.has("Paint karma") && !editor.has("0/7"));

    editor.key("p");
    editor.click("Watch");
    assert!(editor.has("Step on") && !editor.has("0/7"));
    editor.key("p");
    editor.key("ctrl+w");
    assert_eq!(editor.tab(), "dungeon 1");
}

#[test]
fn painting_updates_the_par_in_the_same_step_of_undo() {
    let mut editor = open_garden();
    let first = editor.level();
    editor.wait_for("Par", "1");
    editor.click("top (1, 1)");
    editor.wait_for("Result", "unwinnable");
    assert_eq!(editor.value("Verdict").unwrap(), "Not sound");

    editor.click("Paint karma");
    editor.click("front (2, 2) in the net");
    editor.wait_until("par is recorded", |editor| cube(editor).par == Some(1));
    assert_eq!(editor.value("front (2, 2)").unwrap(), "karma");
    editor.key("ctrl+z");
    editor.wait_for("Result", "unwinnable");
    editor.key("ctrl+z");
    assert_eq!(editor.level(), first);
}

#[test]
fn a_stroke_passes_over_the_monk_and_brushes_come_from_keys_and_right_clicks() {
    let mut editor = open_garden();
    let top = |editor: &Editor| {
        let tile = |column| cube(editor).tile(Cell::new(Face::Top, 0, column).unwrap());
        [0, 1, 2].map(tile)
    };
    let before = top(&editor);
    editor.key("3");
    let ends = [2, 0].map(|column| Cell::new(Face::Top, 0, column).unwrap());
    let [from, to] = ends.map(|cell| editor.point_in(&format!("{cell} in the net"), 0.5, 0.5));
    editor.drag(from, to);
    assert_eq!(top(&editor), [Tile::Monk, Tile::Soldier, Tile::Soldier]);
    assert_eq!(editor.value("Notice").unwrap(), "");
    editor.key("ctrl+z");
    assert_eq!(top(&editor), before);
    editor.click("top (0, 0) in the net");
    assert!(editor.value("Notice").unwrap().contains("monk"));

    let karma = editor.point_in("top (1, 1) in the net", 0.5, 0.5);
    editor.move_to(karma);
    for is_down in [true, false] {
        editor.frame([button(karma, PointerButton::Secondary, is_down)]);
    }
    editor.settle();
    assert!(editor.has("Brush: karma"));
    editor.click("Clear");
    assert_eq!(top(&editor), [Tile::Monk, Tile::Path, Tile::Path]);
}

#[test]
fn dragging_the_sky_turns_the_camera_and_paints_nothing() {
    let mut editor = open_garden();
    let (level, before) = (editor.level(), editor.rect("top (0, 0)"));
    let sky = editor.point_in("Cube", 0.02, 0.1);
    editor.drag(sky, sky + vec2(200.0, 0.0));
    assert_ne!(editor.rect("top (0, 0)"), before);
    editor.key("f");
    assert_eq!((editor.rect("top (0, 0)"), editor.level()), (before, level));
}

#[test]
fn the_settings_rebuild_a_cube_but_ask_before_dropping_hand_work() {
    let mut editor = open_garden();
    let by_hand = editor.level();
    editor.key("n");
    editor.click("Keep my edits");
    assert_eq!(editor.level(), by_hand);
    editor.key("n");
    editor.click("Rebuild");
    editor.slide("Difficulty", 0.0);
    let easiest = CubeSettings::at_difficulty(1);
    editor.wait_until("it is built", |it| cube(it).settings == Some(easiest));
    let built = cube(&editor);
    assert_eq!(Cube::generate(&easiest, built.seed.unwrap()), Ok(built));
}

#[test]
fn the_solution_and_the_construction_can_be_watched() {
    let mut editor = open_garden();
    editor.click("Watch");
    editor.wait_for("Caption", "Step E: 7 karma, 1 of 1 turns");
    editor.click("To the start");
    editor.wait_for("Caption", "The start: 0 karma, 0 of 1 turns");
    editor.click("Construction");
    editor.wait_for("Caption", "This cube was made by hand.");

    let generated = Cube::generate(&CubeSettings::at_difficulty(2), Seed(1)).unwrap();
    let mut editor = Editor::with(&Level::Cube(generated));
    editor.click("Watch");
    editor.click("Construction");
    editor.wait_until("the frames come", |it| !it.shows("Working…"));
    editor.key("Home");
    editor.wait_for("Caption", "The tiles are dealt");
}

#[test]
fn the_campaign_is_kept_between_runs_until_it_is_forgotten() {
    let mut editor = open_garden();
    editor.click("Campaign");
    win_by_keys(&mut editor, 1);
    editor.wait_for("Cubes won", "1");

    let mut editor = Editor::launch(editor.kill(), Some("level.json"));
    editor.click("Campaign");
    editor.wait_for("Difficulty", "2");
    editor.click("Start over ⏷");
    editor.click("Forget my progress");
    editor.wait_for("Difficulty", "1");
    editor.click("Open it in a tab");
    assert_eq!(cube(&editor).settings.unwrap().difficulty, 1);
}

#[test]
fn the_infinite_mode_resumes_from_a_file_of_the_first_release_and_jumps_after_a_win() {
    let mut editor = open_garden();
    let saved = r#"{"seed":"5","won":2,"deaths":0,"rank":7,"beyond":null}"#;
    fs::write(editor.path("data/cube-infinite.json"), saved).unwrap();
    editor.click("Infinite");
    editor.wait_for("Place in the bank", "8 of 1000");
    win_by_keys(&mut editor, 1);
    editor.wait_for("Place in the bank", "108 of 1000");
    editor.rect("Go on");
    editor.key("Enter");
    editor.wait_for("Difficulty", "2");
}

#[test]
fn a_shrine_s_tab_writes_back_to_its_dungeon_and_closes_with_it() {
    let hall = json!({
        "kind": "dungeon",
        "tiles": ["#######", "#...+.#", "#######"],
        "doors": [{"x": 4, "y": 1, "requires": "A"}],
        "start": [1, 1], "goal": [5, 1],
        "items": [{"x": 3, "y": 1, "name": "A", "shrine": garden()}],
    });
    let mut editor = Editor::open("hall.json", &hall.to_string());
    editor.click_tile([3, 1]);
    editor.click("Edit cube");
    assert_eq!(editor.tab(), "shrine of A");
    editor.click("back (1, 1) in the net");
    editor.wait_until("par is recorded", |editor| cube(editor).par == Some(1));
    let painted = cube(&editor);
    assert_eq!(
        painted.tile(Cell::new(Face::Back, 1, 1).unwrap()),
        Tile::Path
    );

    editor.key("ctrl+s");
    let Ok(Level::Dungeon(saved)) = formats::open(editor.path("hall.json")) else {
        panic!("the dungeon was not saved")
    };
    assert_eq!(saved.items[0].shrine.as_deref(), Some(&painted));
    editor.click("Close hall.json");
    assert!(editor.has("No level is open"));
}
