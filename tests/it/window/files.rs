//! Work survives crashes, other programs and hasty hands.

use std::{fs, process::Command};

use undercroft::{Level, Seed, formats};

use super::Editor;

/// An editor on `crypt.ron`, whose seed has been changed from 1 to 2 but not saved.
fn with_unsaved_work() -> Editor {
    let mut editor = Editor::prepare();
    make(&editor, "1");
    editor.launch(&["crypt.ron"]);
    editor.click("Seed");
    editor.enter("2");
    editor.wait_for("tab", "crypt.ron •");
    editor
}

fn make(editor: &Editor, seed: &str) {
    let args = [
        "dungeon",
        "--rooms",
        "300",
        "--seed",
        seed,
        "-o",
        "crypt.ron",
    ];
    assert!(editor.command().args(args).status().unwrap().success());
}

fn on_disk(editor: &Editor) -> Level {
    formats::open(editor.path("crypt.ron")).unwrap()
}

fn autosaves(editor: &Editor) -> usize {
    let folders = fs::read_dir(editor.path("undercroft/autosave"))
        .unwrap()
        .flatten();
    let files =
        folders.flat_map(|folder| fs::read_dir(folder.path()).into_iter().flatten().flatten());
    files
        .filter(|file| {
            file.path()
                .extension()
                .is_some_and(|extension| extension == "json")
        })
        .count()
}

#[test]
fn killed_in_the_middle_of_a_save_it_leaves_the_old_file_and_offers_the_work_back() {
    let mut editor = with_unsaved_work();
    let old = fs::read(editor.path("crypt.ron")).unwrap();
    editor.wait_until("the work is autosaved", |editor| autosaves(editor) == 1);

    // The kernel kills a process that writes past this limit, so the save dies half done.
    let limit = format!("--fsize={}", old.len() / 2);
    let limited = Command::new("prlimit")
        .args(["--core=0", &limit, "--pid", &editor.pid().to_string()])
        .status();
    assert!(limited.unwrap().success());
    editor.key("ctrl+s");
    editor.wait_until("the editor is killed", Editor::has_quit);
    assert_eq!(fs::read(editor.path("crypt.ron")).unwrap(), old);

    editor.launch(&[]);
    editor.click("Recover");
    editor.wait_for("tab", "crypt.ron •");
    editor.wait_for("seed", "2");

    // Recovered work is as safe as any other.
    editor.launch(&[]);
    editor.click("Recover");
    editor.key("ctrl+s");
    editor.wait_for("tab", "crypt.ron");
    assert_eq!(on_disk(&editor).seed(), Some(Seed(2)));
    editor.wait_until("the autosave is cleared", |editor| autosaves(editor) == 0);
}

#[test]
fn it_asks_before_overwriting_a_changed_file_or_quitting_on_unsaved_work() {
    let mut editor = with_unsaved_work();
    make(&editor, "3");
    editor.key("ctrl+s");
    editor.wait_for("dialog", "Overwrite the file?");
    editor.click("Cancel");
    assert_eq!(on_disk(&editor).seed(), Some(Seed(3)));
    editor.click("Reload");
    editor.wait_for("seed", "3");

    editor.key("ctrl+z");
    editor.key("ctrl+q");
    editor.wait_for("dialog", "Save your work?");
    editor.click("Save");
    editor.wait_until("the editor quits", Editor::has_quit);
    assert_eq!(
        (on_disk(&editor).seed(), autosaves(&editor)),
        (Some(Seed(2)), 0)
    );
}
