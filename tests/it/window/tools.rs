//! Changing a dungeon by hand, and watching its stages, in the real window.

use serde_json::Value;

use super::driver::Editor;

/// Saves the level that was opened as `level.json`, and reads it back.
fn saved(editor: &mut Editor) -> Value {
    editor.key("ctrl+s");
    serde_json::from_slice(&std::fs::read(editor.path("level.json")).unwrap()).unwrap()
}

fn open_small_level() -> Editor {
    let mut editor = Editor::prepare();
    let args = "dungeon --seed 1 --rooms 4 --main-rooms 4 --density 0.1 -o level.json";
    let made = editor.command().args(args.split(' ')).status();
    assert!(made.unwrap().success());
    editor.launch(&["level.json"]);
    editor
}

#[test]
fn a_dragged_room_is_one_undo_step_and_stays_once_pinned() {
    let mut editor = open_small_level();
    let before = saved(&mut editor);
    let from = editor.point_in("room 0", 0.1, 0.1);
    editor.drag(from, [from[0] + 30, from[1] + 30]);
    let moved = saved(&mut editor);
    assert_ne!(moved["rooms"][0]["x"], before["rooms"][0]["x"]);
    assert!(
        editor
            .command()
            .args(["check", "level.json"])
            .status()
            .unwrap()
            .success()
    );

    editor.key("ctrl+z");
    assert_eq!(saved(&mut editor), before);

    editor.click("Pinned");
    let seed = editor.fact("seed");
    editor.key("n");
    editor.wait_until("the seed changes", |editor| editor.fact("seed") != seed);
    let rebuilt = saved(&mut editor);
    assert_ne!(rebuilt["tiles"], before["tiles"]);
    for field in ["x", "y", "w", "h"] {
        assert_eq!(rebuilt["rooms"][0][field], before["rooms"][0][field]);
    }

    let graph = editor.point_in("Timeline", 0.44, 0.5);
    editor.click_at(graph);
    editor.wait_for("stage", "Graph");
    editor.click("Play the stages");
    editor.wait_for("stage", "Level");
}
