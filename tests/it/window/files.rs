//! Saving, quitting and being killed, as a real process.

use std::{fs, process::Command};

use undercroft::{Level, Seed, formats};

use super::{Editor, driver::Screen};

/// An editor on `crypt.ron`, whose seed has been changed from 1 but not saved.
fn with_unsaved_work() -> Editor {
    let mut editor = Editor::prepare();
    let args = "dungeon --rooms 300 --seed 1 -o crypt.ron".split(' ');
    assert!(editor.command().args(args).status().unwrap().success());
    editor.launch(Some("crypt.ron"));
    editor.keys("n");
    editor.wait_for_tab("crypt.ron •");
    editor
}

fn on_disk(editor: &Editor) -> Level {
    formats::open(editor.path("crypt.ron")).unwrap()
}

fn autosaved(editor: &Editor) -> Vec<Level> {
    let folders = fs::read_dir(editor.path("undercroft/autosave")).unwrap();
    let files = (folders.flatten()).flat_map(|it| fs::read_dir(it.path()).into_iter().flatten());
    let levels = files.flatten().map(|file| formats::open(file.path()));
    levels.flatten().collect()
}

/// A dialog dims it.
fn menu_bar(screen: &Screen) -> [u8; 3] {
    screen.pixel([1270, 4])
}

/// Clicks the button that stands out at the left of a dialog, once there is one.
fn accept(editor: &mut Editor) {
    let button = |screen: &Screen| {
        let mut column = (360..480).map(|y| [446, y]);
        column.find(|&at| screen.pixel(at) == [128, 92, 36])
    };
    editor.wait_for_screen("a dialog shows", |screen| button(screen).is_some());
    let [x, y] = button(&editor.screen()).unwrap();
    let dimmed = menu_bar(&editor.screen());
    editor.click([x + 20, y + 8]);
    editor.wait_until("the dialog closes", |editor| {
        editor.has_quit() || menu_bar(&editor.screen()) > dimmed
    });
}

#[test]
fn a_new_level_is_saved_through_the_file_dialog_and_opened_again() {
    let mut editor = Editor::prepare();
    editor.launch(None);
    editor.keys("ctrl+b");
    editor.wait_for_tab("cube 1");
    let undimmed = menu_bar(&editor.screen());
    editor.keys("ctrl+s");
    editor.wait_for_screen("the dialog shows", |screen| menu_bar(screen) != undimmed);
    editor.keys("Return");
    editor.wait_for_tab("cube 1.ron");
    assert_eq!(
        formats::open(editor.path("cube 1.ron")).unwrap().check(),
        []
    );
    editor.launch(Some("cube 1.ron"));
}

#[test]
fn quitting_asks_about_unsaved_work_and_saves_it() {
    let mut editor = with_unsaved_work();
    editor.keys("ctrl+q");
    accept(&mut editor);
    editor.wait_until("the editor quits", Editor::has_quit);
    assert_ne!(on_disk(&editor).seed(), Some(Seed(1)));
    let left = fs::read_dir(editor.path("undercroft/autosave"));
    assert_eq!(left.unwrap().count(), 0);
}

#[test]
fn killed_in_the_middle_of_a_save_it_leaves_the_old_file_and_offers_the_work_back() {
    let mut editor = with_unsaved_work();
    let old = fs::read(editor.path("crypt.ron")).unwrap();
    editor.wait_until("the work is autosaved", |it| autosaved(it).len() == 1);
    let work = autosaved(&editor).remove(0);

    // The kernel kills a process that writes past this limit, so the save dies half done.
    let limit = format!("--fsize={}", old.len() / 2);
    let limited = Command::new("prlimit")
        .args(["--core=0", &limit, "--pid", &editor.pid().to_string()])
        .status();
    assert!(limited.unwrap().success());
    editor.keys("ctrl+s");
    editor.wait_until("the editor is killed", Editor::has_quit);
    assert_eq!(fs::read(editor.path("crypt.ron")).unwrap(), old);

    // Recovered work is as safe as any other.
    for _ in 0..2 {
        editor.launch(None);
        accept(&mut editor);
        editor.wait_for_tab("crypt.ron •");
    }
    editor.keys("ctrl+s");
    editor.wait_for_tab("crypt.ron");
    assert_eq!(on_disk(&editor), work);
    editor.wait_until("the autosave is cleared", |it| autosaved(it).is_empty());
}
