//! Showing a dungeon in the designer's own tileset.

use std::fs;

use bevy_egui::egui::Color32;
use undercroft::{
    Level, Seed,
    dungeon::{Dungeon, Recipe},
    formats::{self, Export},
    wang::{Painter, Terrain},
};

use super::harness::Editor;
use crate::wang::art::{Art, MOSS, PIXELS, ROCK, SAND};

fn opening() -> Editor {
    Editor::with(&Level::Dungeon(
        Dungeon::generate(&Recipe::opening(), Seed(4)).unwrap(),
    ))
}

/// Whether a sprite on screen has `colour` in its middle.
fn shows(editor: &mut Editor, colour: u8) -> bool {
    let [r, g, b, _] = PIXELS[usize::from(colour)];
    editor.settle();
    editor
        .screen
        .middles()
        .any(|it| it == Color32::from_rgb(r, g, b))
}

fn choose(editor: &mut Editor, art: &Art) {
    art.write(&editor.path(""));
    editor.click("Your tileset…");
    editor.click("🗋 cave.tsx");
    editor.click("🗀  Open");
}

fn pick(editor: &mut Editor, terrain: &str, colour: &str) {
    editor.click(&format!("{terrain} colour"));
    editor.click(colour);
}

#[test]
fn the_map_wears_the_chosen_colours_while_it_is_rebuilt_and_until_the_theme_is_chosen() {
    let mut editor = opening();
    choose(&mut editor, &Art::corners(&[[MOSS, ROCK], [MOSS, SAND]]));
    assert!(
        editor
            .value("Tileset fault")
            .unwrap()
            .starts_with("No colour is chosen")
    );
    assert!(!shows(&mut editor, MOSS));
    pick(&mut editor, "Floor", "moss");
    pick(&mut editor, "Wall", "rock");
    assert!(shows(&mut editor, MOSS) && !shows(&mut editor, SAND) && !editor.has("Tileset fault"));

    let before = editor.dungeon();
    editor.key("N");
    assert!(shows(&mut editor, MOSS) && editor.dungeon() != before);
    pick(&mut editor, "Floor", "sand");
    editor.finish_jobs();
    assert!(editor.shows("so moss lies along the walls") && shows(&mut editor, SAND));

    editor.key("P");
    assert!(shows(&mut editor, MOSS));
    editor.key("P");
    editor.click("Theme's");
    assert!(!shows(&mut editor, MOSS) && !editor.has("Floor colour"));
}

#[test]
fn the_map_follows_the_files_and_keeps_its_art_while_they_are_broken() {
    let mut editor = opening();
    let names = ["floor", "wall", "sand", "air"];
    choose(
        &mut editor,
        &Art {
            names,
            ..Art::corners(&[[MOSS, ROCK]])
        },
    );
    assert!(shows(&mut editor, MOSS));
    fs::write(editor.path("cave.tsx"), "<tileset").unwrap();
    editor.wait_until("the fault shows", |it| it.shows("cave.tsx: line 1"));
    assert!(shows(&mut editor, MOSS));
    let names = ["moss", "wall", "floor", "air"];
    Art {
        names,
        ..Art::corners(&[[SAND, ROCK]])
    }
    .write(&editor.path(""));
    editor.wait_until("the fault goes", |it| !it.has("Tileset fault"));
    assert!(shows(&mut editor, SAND) && !shows(&mut editor, MOSS));
}

#[test]
fn a_painted_map_opens_in_its_art_and_is_saved_as_it_is_shown() {
    let small = opening();
    let (level, home, mut export) = (small.level(), small.kill(), Export::default());
    let tileset = formats::read_tileset(Art::corners(&[[MOSS, ROCK]]).write(home.path())).unwrap();
    export.painter = Some(Painter::new(&tileset, &[(Terrain::Floor, "moss")]).unwrap());
    export.save(&level, home.path().join("map.tmx")).unwrap();
    let mut editor = Editor::launch(home, Some("map.tmx"));
    assert!(shows(&mut editor, MOSS));
    assert_eq!(editor.value("Wall colour").unwrap(), "rock");
    let is_saved_painted = |editor: &mut Editor| {
        editor.key("ctrl+s");
        fs::read_to_string(editor.path("map.tmx"))
            .unwrap()
            .contains("cave.tsx")
    };
    editor.key("N");
    assert!(is_saved_painted(&mut editor));
    editor.click("Theme's");
    assert!(!is_saved_painted(&mut editor));
}
