//! Building a dungeon by hand with every kind of gate, curing its soft lock, and playing it.

use undercroft::{
    Direction::East,
    Pos,
    dungeon::{Dungeon, Passing},
};

use super::{Editor, dungeon::read};

fn click_tile(editor: &mut Editor, [x, y]: [i32; 2]) {
    let share = |at: i32| (f64::from(at) + 0.5) / 100.0;
    let point = editor.point_in("100 tiles", share(x), share(y));
    editor.click_at(point);
}

/// Takes up a tool by its `key`, and puts each kind of thing on its tile.
fn place(editor: &mut Editor, key: &str, things: &[(&str, [i32; 2])]) {
    editor.key(key);
    for &(kind, tile) in things {
        editor.click(&format!("new {kind}"));
        click_tile(editor, tile);
    }
}

/// Three rooms in a row, a closet under the first, and the boss one floor down.
fn build(editor: &mut Editor) {
    editor.key("ctrl+shift+n");
    editor.key("r");
    for middle in [[18, 5], [30, 5], [6, 15]] {
        click_tile(editor, middle);
    }
    let doors = [
        ("Small-key door", [10, 5]),
        ("Locked door", [12, 5]),
        ("Lever door", [14, 5]),
        ("One-way door", [22, 5]),
        ("Barred door", [26, 5]),
        ("Small-key door", [6, 8]),
        ("Secret door", [6, 12]),
    ];
    place(editor, "d", &doors);
    let keys = [("Small key", [5, 5]), ("Key", [7, 5]), ("Lever", [9, 5])];
    place(editor, "k", &keys);
    place(editor, "i", &[("statue", [4, 4])]);
    editor.key("u");
    editor.click("Add a floor");
    editor.point_in("floor 1", 0.5, 0.5);
    click_tile(editor, [28, 5]);
    click_tile(editor, [60, 10]);
    editor.key("g");
    click_tile(editor, [69, 5]);
    editor.key("Escape");
}

fn save(editor: &mut Editor) -> Dungeon {
    editor.key("ctrl+s");
    editor.wait_for("dialog", "file");
    editor.enter("by hand");
    editor.wait_for("tab", "by hand.ron");
    read(editor, "by hand.ron")
}

/// Presses each key so many times, and then expects this news.
fn walk(editor: &mut Editor, legs: &[(&str, usize, &str)]) {
    for &(key, times, news) in legs {
        (0..times).for_each(|_| editor.key(key));
        editor.wait_for("news", news);
    }
}

#[test]
fn a_dungeon_is_built_by_hand_cured_of_its_soft_lock_and_played() {
    let mut editor = Editor::start();
    editor.wait_for("verdict", "Never stuck");
    build(&mut editor);
    editor.wait_for("verdict", "Soft lock");
    let level = save(&mut editor);
    let door = |x| level.doors.iter().find(|door| door.pos == Pos::new(x, 5));
    let headings = [22, 26].map(|x| door(x).unwrap().passing);
    assert_eq!(headings, [Passing::OneWay(East), Passing::Barred(East)]);
    assert_eq!(level.stairs[0].to, Pos::new(68, 5));

    editor.click("Replay or pause");
    editor.wait_for("replay", "stuck");
    editor.click("Cure");
    editor.wait_for("verdict", "Never stuck");
    editor.key("ctrl+z");
    editor.wait_for("verdict", "Soft lock");

    editor.key("p");
    editor.key("Up");
    editor.wait_for("hero", "(4, 5)");
    walk(&mut editor, &[("Right", 2, "You take Small key.")]);
    editor.wait_for("held Small key", "1");
    let spent = "You use up one Small key. The door stays open.";
    walk(&mut editor, &[("Down", 3, spent)]);
    editor.wait_for("stuck", "You are stuck");
    walk(&mut editor, &[("Down", 4, "You find a secret door.")]);
    editor.key("z");
    editor.wait_for("hero", "(6, 7)");
    editor.key("h");
    editor.wait_for("hint", "(7, 5)");
    (0..2).for_each(|_| editor.key("Up"));
    let legs = [
        ("Right", 1, "You take key A."),
        ("Right", 2, "You pull Lever1."),
        ("Right", 1, spent),
        ("Right", 2, "The door opens to A."),
        ("Right", 2, "The door opens to Lever1."),
        (
            "Right",
            12,
            "You lift the bar. The door stays open both ways.",
        ),
        (
            "Left",
            4,
            "This is a one-way door, and it does not lead this way.",
        ),
        ("Right", 5, "Space takes the stairs."),
    ];
    walk(&mut editor, &legs);
    editor.key("space");
    editor.key("Right");
    editor.wait_for("Fewest moves", "26");
}
