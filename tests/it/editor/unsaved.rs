//! Unsaved work survives closing, quitting, crashes and other programs.

use std::{fs, path::Path};

use bevy::{prelude::Entity, window::WindowCloseRequested};
use tempfile::TempDir;
use undercroft::{Level, formats};

use super::{Editor, cube::garden, files::crypt};

/// An editor on `level.json`, whose seed has been changed from 1 to 2 but not saved.
fn with_unsaved_work() -> Editor {
    let mut editor = Editor::with(&crypt(1));
    editor.click("Seed");
    editor.enter("2");
    editor.wait_until("it is built", |editor| editor.level() == crypt(2));
    editor
}

fn on_disk(editor: &Editor) -> Level {
    formats::open(editor.path("level.json")).unwrap()
}

fn write_from_elsewhere(editor: &mut Editor, level: &Level) {
    formats::save(level, editor.path("level.json"), &Default::default()).unwrap();
    editor.settle();
}

/// Clicks `answer`, and says whether the editor asks to end in the frames that follow.
fn quits_after(editor: &mut Editor, answer: &str) -> bool {
    editor.click(answer);
    editor.inner.app.should_exit().is_some()
}

fn autosaved(home: &Path) -> Vec<Level> {
    let folders = fs::read_dir(home.join("data/autosave")).unwrap();
    let files = folders.flat_map(|folder| fs::read_dir(folder.unwrap().path()).unwrap());
    let paths = files.map(|file| file.unwrap().path());
    let copies = paths.filter(|path| path.extension().is_some_and(|it| it == "json"));
    copies.map(|path| formats::open(path).unwrap()).collect()
}

#[test]
fn closing_a_tab_asks_and_obeys_each_answer() {
    let mut editor = with_unsaved_work();
    editor.key("ctrl+w");
    assert_eq!(editor.value("Dialog").unwrap(), "Save your work?");
    editor.click("Cancel");
    assert_eq!(editor.tab(), "level.json •");
    editor.click("Close level.json");
    editor.click("Save");
    assert!(editor.has("No level is open"));
    assert_eq!(on_disk(&editor), crypt(2));

    let mut editor = with_unsaved_work();
    editor.key("ctrl+w");
    editor.click("Discard");
    assert!(editor.has("No level is open"));
    assert_eq!(on_disk(&editor), crypt(1));
    assert_eq!(autosaved(editor.kill().path()), []);
}

#[test]
fn quitting_asks_about_each_tab_and_again_if_a_save_is_called_off() {
    let mut editor = with_unsaved_work();
    editor.key("ctrl+b");
    editor.click("Clear");
    editor.key("ctrl+q");
    assert!(!quits_after(&mut editor, "Cancel"));

    let window = Entity::PLACEHOLDER;
    (editor.inner.app.world_mut()).write_message(WindowCloseRequested { window });
    editor.settle();
    assert!(editor.has("level.json has changes that are not saved."));
    assert!(!quits_after(&mut editor, "Save"));
    assert_eq!(on_disk(&editor), crypt(2));
    assert!(!quits_after(&mut editor, "Save"));
    editor.click("🚫 Cancel");
    assert!(editor.has("cube 1 has changes that are not saved."));
    assert!(quits_after(&mut editor, "Discard"));
    let left = fs::read_dir(editor.kill().path().join("data/autosave"));
    assert_eq!(left.unwrap().count(), 0);
}

#[test]
fn a_failed_save_leaves_the_work_open() {
    let mut editor = with_unsaved_work();
    fs::remove_file(editor.path("level.json")).unwrap();
    editor.settle();
    assert!(editor.has("level.json is gone from the disk."));
    fs::create_dir(editor.path("level.json")).unwrap();
    editor.settle();
    editor.click("Keep mine");
    editor.key("ctrl+q");
    assert!(!quits_after(&mut editor, "Save"));
    assert!(editor.value("Notice").unwrap().contains("cannot"));
    assert_eq!(editor.value("Dialog").unwrap(), "Save your work?");
    assert_eq!(editor.level(), crypt(2));
}

#[test]
fn saving_asks_before_it_overwrites_another_program_s_change() {
    let mut editor = with_unsaved_work();
    write_from_elsewhere(&mut editor, &crypt(3));
    editor.key("ctrl+s");
    assert_eq!(editor.value("Dialog").unwrap(), "Overwrite the file?");
    editor.click("Cancel");
    assert_eq!(on_disk(&editor), crypt(3));
    editor.key("ctrl+s");
    editor.click("Overwrite it");
    assert_eq!((on_disk(&editor), editor.has("Reload")), (crypt(2), false));
    assert_eq!(editor.tab(), "level.json");
}

#[test]
fn a_change_on_disk_is_reloaded_as_a_step_of_undo_unless_it_is_of_another_kind() {
    let mut editor = with_unsaved_work();
    write_from_elsewhere(&mut editor, &crypt(3));
    editor.click("Reload");
    assert_eq!((editor.level(), editor.has("Reload")), (crypt(3), false));
    editor.key("ctrl+z");
    assert_eq!(
        (editor.level(), editor.tab()),
        (crypt(2), "level.json •".into())
    );

    fs::write(editor.path("level.json"), garden().to_string()).unwrap();
    editor.click("Reload");
    assert!(editor.shows("level.json now holds a cube"));
    assert_eq!(editor.level(), crypt(2));
}

/// On macOS, Quit in the Dock and logging out reach Bevy as this, with no frame after it.
#[test]
fn an_exit_that_cannot_ask_keeps_the_very_last_edit() {
    let mut editor = Editor::open("garden.json", &garden().to_string());
    editor.click("Clear");
    let last = editor.level();
    editor.inner.app.world_mut().clear_all();
    assert_eq!(autosaved(&editor.path("")), [last]);
}

#[test]
fn lost_work_is_offered_back_until_it_is_recovered_and_saved() {
    let mut editor = Editor::launch(with_unsaved_work().kill(), None);
    assert!(editor.has("Undercroft stopped with unsaved changes to: level.json."));
    editor.click("Ask next time");
    for _ in 0..2 {
        editor = Editor::launch(editor.kill(), None);
        editor.click("Recover");
        assert_eq!(
            (editor.level(), editor.tab()),
            (crypt(2), "level.json •".into())
        );
    }
    editor.key("ctrl+s");
    assert_eq!(on_disk(&editor), crypt(2));
    assert_eq!(Editor::launch(editor.kill(), None).value("Dialog"), None);
}

#[test]
fn an_autosave_of_the_first_release_is_recovered_or_discarded() {
    let level = concat!(
        env!("CARGO_MANIFEST_DIR"),
        "/tests/it/formats/fixtures/v1/dungeon.json"
    );
    for (answer, tab, copies) in [("Recover", "my tomb •", 1), ("Discard", "dungeon 1", 0)] {
        let home = TempDir::new().unwrap();
        let folder = home.path().join("data/autosave/4242-99");
        fs::create_dir_all(&folder).unwrap();
        fs::write(folder.join("lock"), "").unwrap();
        fs::write(folder.join("3.label"), r#"{"title":"my tomb","file":null}"#).unwrap();
        fs::copy(level, folder.join("3.json")).unwrap();
        let mut editor = Editor::launch(home, None);
        editor.click(answer);
        assert_eq!(editor.tab(), tab);
        let kept = vec![formats::open(level).unwrap(); copies];
        assert_eq!(autosaved(editor.kill().path()), kept);
    }
}
