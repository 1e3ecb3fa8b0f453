//! Tuning, playing, saving and exporting a dungeon.

use undercroft::{Level, dungeon::Dungeon, formats};

use super::Editor;

const PROVED: &str = "Never stuck";

pub fn read(editor: &Editor, name: &str) -> Dungeon {
    let Level::Dungeon(dungeon) = formats::open(editor.path(name)).unwrap() else {
        panic!("not a dungeon")
    };
    dungeon
}

#[test]
fn a_designer_drags_a_slider_plays_saves_and_reopens() {
    let mut editor = Editor::start();
    let first_rooms = editor.fact("Main rooms").unwrap();

    let (from, to) = (
        editor.point_in("Length", 0.5, 0.5),
        editor.point_in("Length", 0.2, 0.5),
    );
    editor.hold_and_move(from, to);
    editor.wait_until(
        "the level is rebuilt with the button still down",
        |editor| editor.fact("Main rooms").as_ref() != Some(&first_rooms),
    );
    editor.release();
    editor.wait_for("verdict", PROVED);
    let (rooms, path) = (
        editor.fact("Main rooms").unwrap(),
        editor.fact("Path length").unwrap(),
    );

    editor.key("ctrl+z");
    editor.wait_for("Main rooms", &first_rooms);
    editor.wait_for("tab", "dungeon 1");
    editor.key("ctrl+shift+z");
    editor.wait_for("Main rooms", &rooms);

    editor.key("p");
    let start = editor.fact("hero").unwrap();
    let beside = editor.point_in("hero", 1.5, 0.5);
    editor.click_at(beside);
    editor.wait_until("the hero has walked", |editor| {
        editor.fact("hero").as_ref() != Some(&start)
    });
    editor.key("Left");
    editor.wait_for("hero", &start);
    editor.key("Escape");

    editor.key("ctrl+s");
    editor.wait_for("dialog", "file");
    editor.enter("My crypt");
    editor.wait_for("tab", "My crypt.ron");
    let saved = read(&editor, "My crypt.ron");
    assert!(saved.recipe.as_ref().unwrap().layout.length < 30.0);
    assert_eq!((saved.start.to_string(), saved.check()), (start, vec![]));

    editor.key("ctrl+e");
    editor.click("tmx");
    editor.click("Export…");
    editor.wait_for("dialog", "file");
    editor.key("Return");
    editor.wait_until("the map is written", |editor| {
        editor.path("My crypt.tmx").exists()
    });
    assert_eq!(read(&editor, "My crypt.tmx").tiles, saved.tiles);

    editor.launch(&["My crypt.ron"]);
    editor.wait_for("Main rooms", &rooms);
    editor.wait_for("Path length", &path);
}

#[test]
fn a_playtest_fetches_the_key_and_ends_with_the_steps_against_the_shortest() {
    let mut editor = Editor::prepare();
    let level = r########"{"kind": "dungeon", "tiles": ["#######", "#...+.#", "#######"],
        "doors": [{"x": 4, "y": 1, "requires": "A"}], "items": [{"x": 1, "y": 1, "name": "A"}],
        "start": [2, 1], "goal": [5, 1]}"########;
    std::fs::write(editor.path("hall.json"), level).unwrap();
    editor.launch(&["hall.json"]);
    editor.key("p");
    for (tiles, news) in [
        (2.0, "This door needs A."),
        (-2.0, "You take key A."),
        (3.0, "The door opens to A."),
    ] {
        let target = editor.point_in("hero", 0.5 + tiles, 0.5);
        editor.click_at(target);
        editor.wait_for("news", news);
    }
    editor.key("d");
    editor.wait_for("Your steps", "7");
    editor.wait_for("Fewest moves", "5");
}

#[test]
fn with_no_display_or_no_driver_it_points_to_the_command_line() {
    let editor = Editor::prepare();
    let (mut headless, mut driverless) = (editor.command(), editor.command());
    headless.env_remove("DISPLAY").env_remove("WAYLAND_DISPLAY");
    for list in [
        "VK_ICD_FILENAMES",
        "VK_DRIVER_FILES",
        "__EGL_VENDOR_LIBRARY_FILENAMES",
    ] {
        driverless.env(list, editor.path("none.json"));
    }
    for (mut command, cause) in [(headless, "no display"), (driverless, "no graphics driver")] {
        let output = command.output().unwrap();
        let said = String::from_utf8_lossy(&output.stderr);
        assert_eq!(output.status.code(), Some(2), "{said}");
        assert!(
            said.contains(cause)
                && said.contains("undercroft --help")
                && !said.contains("panicked"),
            "{said}"
        );
    }
}
