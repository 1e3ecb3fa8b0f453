//! Opening, saving and exporting, presets, and what is remembered between runs.

use std::fs;

use bevy::{prelude::Entity, window::FileDragAndDrop};
use tempfile::TempDir;
use undercroft::{
    Kind, Level, Seed,
    dungeon::{Dungeon, Recipe},
    formats::{self, ShareCode},
};

use super::{Editor, cube::garden};

/// Small, so that it is quick to build.
pub fn crypt(seed: u64) -> Level {
    let mut recipe = Recipe::default();
    recipe.layout.rooms = Some(30);
    Level::Dungeon(Dungeon::generate(&recipe, Seed(seed)).unwrap())
}

fn notice(editor: &Editor) -> String {
    editor.value("Notice").unwrap()
}

fn drop_file(editor: &mut Editor, name: &str) {
    let (window, path_buf) = (Entity::PLACEHOLDER, editor.path(name));
    let world = editor.inner.app.world_mut();
    world.write_message(FileDragAndDrop::DroppedFile { window, path_buf });
    editor.settle();
}

#[test]
fn the_open_dialog_lists_levels_and_opens_each_only_once() {
    let mut editor = Editor::with(&crypt(1));
    fs::write(editor.path("garden.json"), garden().to_string()).unwrap();
    fs::write(editor.path("notes.txt"), "").unwrap();
    editor.key("ctrl+o");
    editor.wait_until("it lists the folder", |it| it.shows("garden.json"));
    assert!(!editor.shows("notes.txt"));
    editor.click("🗋 garden.json");
    editor.click("🗀  Open");
    assert_eq!(editor.tab(), "garden.json");
    assert_eq!(editor.level().kind(), Kind::Cube);

    drop_file(&mut editor, "level.json");
    assert_eq!(editor.level(), crypt(1));
    editor.key("ctrl+w");
    assert!(!editor.has("level.json"));
}

#[test]
fn a_bad_file_is_refused_by_name_and_samples_open() {
    let mut editor = Editor::with(&crypt(1));
    fs::write(editor.path("torn.json"), r#"{"kind": "cube", "#).unwrap();
    drop_file(&mut editor, "torn.json");
    assert!(notice(&editor).contains("torn.json"));
    assert_eq!(editor.tab(), "level.json");
    editor.click("File");
    editor.click("Open a sample ⏵");
    editor.click("Cube: ambush");
    let sample = concat!(env!("CARGO_MANIFEST_DIR"), "/levels/cube-ambush.ron");
    assert_eq!(Ok(editor.level()), formats::open(sample));
}

#[test]
fn save_as_adds_the_extension_and_replaces_no_file_unasked() {
    let mut editor = Editor::with(&crypt(1));
    editor.key("ctrl+shift+s");
    editor.enter("My crypt");
    assert_eq!(editor.tab(), "My crypt.ron");
    assert_eq!(formats::open(editor.path("My crypt.ron")), Ok(crypt(1)));

    fs::write(editor.path("taken.ron"), "theirs").unwrap();
    let taken = |editor: &Editor| fs::read_to_string(editor.path("taken.ron")).unwrap();
    editor.key("ctrl+shift+s");
    editor.enter("taken");
    assert!(notice(&editor).starts_with("taken.ron exists"));
    editor.key("ctrl+shift+s");
    editor.enter("taken.ron");
    assert_eq!(taken(&editor), "theirs");
    editor.click("Overwrite");
    assert_eq!(formats::open(editor.path("taken.ron")), Ok(crypt(1)));
}

#[test]
fn the_export_dialog_writes_the_format_and_the_size_that_are_chosen() {
    let mut editor = Editor::with(&crypt(1));
    editor.key("ctrl+e");
    editor.click(formats::Format::Tmx.description());
    editor.click("Tile size");
    editor.enter("32");
    editor.click("Export…");
    editor.key("Enter");
    editor.wait_for("Notice", "Exported level.tmx, undercroft-tiles-32.png");
    let map = tiled::Loader::new().load_tmx_map(editor.path("level.tmx"));
    let (map, width) = (map.unwrap(), editor.dungeon().tiles.width());
    assert_eq!((map.tile_width, map.width), (32, width as u32));
    assert_eq!(editor.tab(), "level.json");
}

#[test]
fn the_export_dialog_previews_each_format_and_shows_only_its_own_choices() {
    use formats::Format::*;
    let mut editor = Editor::open("level.json", include_str!("../../../docs/map-symbols.json"));
    editor.key("ctrl+e");
    let cases = [
        (Png, "Ink Player's Which floors Tile size"),
        (Html, "Player's Which floors Title"),
        (Ldtk, "Player's Which floors Tile size"),
        (Dd2vtt, "Which floors Tile size"),
        (Json, ""),
    ];
    for (format, expected) in cases {
        editor.click(format.description());
        editor.finish_jobs();
        editor.settle();
        let choices = ["Ink", "Player's", "Which floors", "Tile size", "Title"].into_iter();
        let shown = Vec::from_iter(choices.filter(|choice| editor.has(choice)));
        assert_eq!(shown.join(" "), expected);
        assert_eq!(editor.has("Preview"), format != Json);
        assert_eq!(editor.shows(r#""kind": "dungeon""#), format == Json);
    }
    editor.click(Html.description());
    editor.click("Title");
    editor.enter("The <Salt> Mine");
    editor.click("Export…");
    editor.key("Enter");
    editor.wait_for("Notice", "Exported level.html");
    let page = fs::read_to_string(editor.path("level.html")).unwrap();
    assert!(page.contains("<title>The &lt;Salt&gt; Mine"));
}

#[test]
fn the_export_dialog_warns_of_a_fault_and_offers_only_what_suits_the_kind() {
    let mut hopeless = garden();
    hopeless["faces"]["front"][0] = "###".into();
    let mut editor = Editor::open("garden.json", &hopeless.to_string());
    editor.key("ctrl+e");
    assert!(editor.shows("Not sound: ") && !editor.has(formats::Format::Tmx.description()));
    editor.key("Escape");
    assert_eq!(editor.value("Dialog"), None);
    editor.key("ctrl+e");
    editor.click("Export anyway…");
    editor.key("Enter");
    editor.wait_for("Notice", "Exported garden.png");
    assert!(
        fs::read(editor.path("garden.png"))
            .unwrap()
            .starts_with(b"\x89PNG")
    );
}

#[test]
fn settings_are_saved_as_a_preset_and_come_back_from_the_list_or_the_file() {
    let mut editor = Editor::with(&crypt(1));
    let recipe = editor.dungeon().recipe;
    editor.click("Presets ⏷");
    editor.click("Save these settings…");
    editor.enter("tiny");
    let saved = formats::read_recipe(editor.path("data/presets/tiny.ron"));
    assert_eq!(saved.ok(), recipe);

    for clicks in [
        &["tiny"][..],
        &["Load from a file…", "🗋 tiny.ron", "🗀  Open"],
    ] {
        editor.slide("Spread", 0.1);
        assert_ne!(editor.dungeon().recipe, recipe);
        editor.click("Presets ⏷");
        clicks.iter().for_each(|name| editor.click(name));
        editor.wait_until("the preset is built", |it| it.level() == crypt(1));
    }
}

#[test]
fn a_share_code_gives_the_same_dungeon_in_another_editor() {
    let mut first = Editor::with(&crypt(7));
    first.click("Share ⏷");
    first.click("Copy the share code");
    assert_eq!(first.copied.parse::<ShareCode>().unwrap().seed, Seed(7));

    let mut second = Editor::with(&crypt(1));
    second.click("Share ⏷");
    second.click("Enter a share code…");
    second.enter(&first.copied);
    second.wait_until("the code is built", |it| it.level() == crypt(7));
}

#[test]
fn preferences_of_the_first_release_open_and_are_kept_up() {
    let home = TempDir::new().unwrap();
    let (old, file) = (
        home.path().join("old.json"),
        home.path().join("config/preferences.json"),
    );
    formats::save(&crypt(3), &old, &Default::default()).unwrap();
    fs::write(home.path().join("garden.json"), garden().to_string()).unwrap();
    let saved = serde_json::json!({
        "recent": [old],
        "panel_widths": [400.0, 290.0],
        "export": {"tile_size": 48, "view": "player"},
        "window": [1280, 720],
    });
    fs::create_dir(file.parent().unwrap()).unwrap();
    fs::write(&file, saved.to_string()).unwrap();

    let mut editor = Editor::launch(home, Some("garden.json"));
    assert!((395.0..405.0).contains(&editor.rect("Cube").left()));
    editor.click("File");
    editor.click("Open recent ⏵");
    editor.click("old.json");
    assert_eq!(editor.level(), crypt(3));
    let kept: serde_json::Value = serde_json::from_slice(&fs::read(file).unwrap()).unwrap();
    for choice in ["tile_size", "view"] {
        assert_eq!(kept["export"][choice], saved["export"][choice]);
    }
    assert_eq!(
        kept["recent"],
        serde_json::json!([old, editor.path("garden.json")])
    );
}
