//! An Archipelago Manual world in the editor.

use std::fs;

use tempfile::TempDir;

use super::{Editor, world};

const LOCATIONS: &str = r#"[
    {"name": "Well", "dont_place_item": ["Rope"]}, {"name": "Attic", "category": "Extra"}, {"name": "Shed"},
    {"name": "Win", "victory": true, "requires": "|Rope| OR |Rope| AND {CanReachLocation(Well)}"}
]"#;

fn opened(file: &str) -> Editor {
    let home = TempDir::new().unwrap();
    fs::create_dir(home.path().join("data")).unwrap();
    for (name, text) in [
        ("game", r#"{"game": "Farm"}"#),
        ("items", r#"[{"name": "Rope", "progression": true}]"#),
        ("categories", r#"{"Extra": {"yaml_option": ["attic"]}}"#),
        ("locations", LOCATIONS),
    ] {
        fs::write(home.path().join(format!("data/{name}.json")), text).unwrap();
    }
    let mut editor = Editor::launch(home, Some(file));
    editor.finish_jobs();
    editor
}

fn locations(editor: &Editor) -> usize {
    world(editor).locations().count()
}

#[test]
fn an_option_reads_the_world_again_and_undo_takes_both_back() {
    let mut editor = opened("data");
    assert_eq!((&*editor.tab(), locations(&editor)), ("Farm", 4));
    assert!(editor.shows("mixes AND with OR"));
    editor.click("attic");
    assert_eq!(locations(&editor), 3);
    editor.key("ctrl+z");
    assert_eq!(locations(&editor), 4);
    editor.click("attic");
    assert_eq!(locations(&editor), 3);
}

#[test]
fn saving_asks_for_a_new_file() {
    let mut editor = opened("data/game.json");
    editor.key("ctrl+s");
    assert!(editor.shows("Save the level"));
    let text = fs::read_to_string(editor.path("data/game.json")).unwrap();
    assert_eq!(text, r#"{"game": "Farm"}"#);
}

#[test]
fn reading_again_shows_new_faults_and_then_the_mended_world() {
    let mut editor = opened("data");
    let path = editor.path("data/locations.json");
    fs::write(&path, LOCATIONS.replace("|Rope| OR", "|Rpoe| OR")).unwrap();
    editor.click("Read again");
    assert!(editor.shows(r#"did you mean "Rope"?"#));
    editor.click("Close");
    fs::write(&path, LOCATIONS.replace("Shed", "Barn")).unwrap();
    editor.click("Read again");
    assert!(world(&editor).locations().any(|(_, at)| at.name == "Barn"));
}
