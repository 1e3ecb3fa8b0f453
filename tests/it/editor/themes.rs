//! Themes, adventures and floors in the editor.

use std::fs;

use undercroft::{
    Level, Seed,
    dungeon::{Dungeon, Recipe, Theme},
    locks::PuzzleKind,
};

use super::Editor;

impl Editor {
    fn recipe(&self) -> Recipe {
        self.dungeon().recipe.unwrap()
    }

    fn theme_name(&self) -> Option<String> {
        Some(self.recipe().theme?.name().to_owned())
    }

    /// Its level is what its settings give, as if nothing had come before.
    #[track_caller]
    fn assert_fresh(&self) {
        let fresh = Dungeon::generate(&self.recipe(), self.level().seed().unwrap());
        assert!(self.dungeon() == fresh.unwrap());
        assert_eq!(self.value("Verdict").unwrap(), "Never stuck");
    }
}

#[test]
fn it_opens_on_a_furnished_adventure_that_is_rebuilt_with_no_question() {
    let mut editor = Editor::start();
    let first = editor.dungeon();
    assert!(!first.props.is_empty() && first.doors.iter().any(|door| door.spends.is_some()));
    assert_eq!(editor.recipe(), Recipe::opening());
    editor.key("n");
    assert!(!editor.has("Dialog") && editor.dungeon().tiles != first.tiles);
    editor.assert_fresh();
}

#[test]
fn the_picker_changes_the_theme_and_a_preset_keeps_it_and_the_puzzle() {
    let mut editor = Editor::start();
    editor.click("Theme: Caverns");
    assert_eq!(editor.value("Theme: Caverns").unwrap(), "chosen");
    editor.click("Presets ⏷");
    editor.click("crypt");
    let recipe = editor.recipe();
    assert_eq!(recipe.theme, Theme::named("caverns"));
    assert_eq!(recipe.locks.puzzle, PuzzleKind::Adventure);
    assert_ne!(recipe.layout, Recipe::opening().layout);
    editor.assert_fresh();
    editor.click("Theme: None");
    assert!(editor.dungeon().rooms.iter().all(|it| it.role.is_empty()));
    editor.assert_fresh();
}

#[test]
fn the_level_follows_a_saved_copy_of_its_theme_and_a_fault_in_it_is_shown() {
    let mut editor = Editor::with(&Editor::start().level());
    let name = editor.theme_name().unwrap();
    editor.click("Save a copy…");
    editor.key("Enter");
    assert!(editor.has("Following my theme.ron"));
    let path = editor.path("my theme.ron");
    let text = fs::read_to_string(&path).unwrap();
    let mut rename = |new: &str| {
        let [old, new] = [&*name, new].map(|name| format!("name: {name:?}"));
        fs::write(&path, text.replacen(&old, &new, 1)).unwrap();
        editor.settle();
        (editor.theme_name().unwrap(), editor.value("Theme fault"))
    };
    assert_eq!(rename("my own place"), ("my own place".into(), None));
    let (kept, fault) = rename("");
    let fault = fault.unwrap();
    assert!(kept == "my own place" && fault.contains("my theme.ron") && fault.contains("name"));
    assert_eq!(rename("mended at last"), ("mended at last".into(), None));

    editor.click("Theme: Tomb");
    editor.click("Theme: Mended at last");
    assert_eq!(editor.theme_name().unwrap(), "mended at last");
}

#[test]
fn the_controls_of_an_adventure_are_met_and_go_with_it() {
    let mut editor = Editor::start();
    editor.click("Locks");
    editor.slide("Small keys", 0.0);
    editor.slide("Secrets", 0.0);
    let doors = editor.dungeon().doors;
    assert!(doors.iter().all(|it| it.spends.is_none() && !it.secret));
    editor.assert_fresh();
    editor.click("Keys only");
    assert!(!editor.has("Secrets") && editor.recipe().locks.puzzle == PuzzleKind::Keys);
    editor.assert_fresh();
}

#[test]
fn new_furniture_moves_no_wall_and_keeps_a_prop_that_was_placed_by_hand() {
    let mut editor = Editor::start();
    let before = editor.dungeon();
    let is_walked_on = |prop: &&undercroft::dungeon::Prop| !prop.solid && prop.kind != "cracks";
    let pos = before.props.iter().find(is_walked_on).unwrap().pos;
    editor.place("i", &[("rubble", [pos.x, pos.y])]);
    editor.key("Escape");
    let is_there = |editor: &Editor| {
        let props = editor.dungeon().props.into_iter();
        let here = Vec::from_iter(props.filter(|prop| prop.pos == pos));
        here.len() == 1 && here[0].pinned && here[0].kind == "rubble"
    };
    assert!(is_there(&editor));
    let placed = editor.dungeon();
    editor.click("furniture");
    let after = editor.dungeon();
    assert!(is_there(&editor) && after.props != placed.props);
    assert!(after.tiles == before.tiles && after.doors == before.doors);
    editor.key("n");
    assert!(is_there(&editor) && editor.dungeon().tiles != before.tiles);
}

#[test]
fn a_share_code_brings_back_floors_and_wide_corridors() {
    let mut editor = Editor::start();
    editor.slide("Floors", 0.2);
    editor.click("3");
    let made = editor.dungeon();
    assert!(made.floors.len() > 1 && editor.recipe().layout.corridor_width == Some(3));
    editor.click("Share ⏷");
    editor.click("Copy the share code");
    let code = editor.copied.clone();
    editor.key("ctrl+n");
    editor.click("Share ⏷");
    editor.click("Enter a share code…");
    editor.enter(&code);
    assert!(editor.dungeon() == made);
}

#[test]
fn one_floor_fills_the_map_and_the_next_takes_its_place() {
    let mut recipe = Recipe::opening();
    recipe.layout.floors = 3;
    let level = Dungeon::generate(&recipe, Seed(1)).unwrap();
    let mut editor = Editor::with(&Level::Dungeon(level.clone()));
    let corner = |floor: usize| [level.floors[floor].rect.x, level.floors[floor].rect.y];
    let all = editor.rect("Map");
    editor.click("Only floor 1");
    assert!(editor.rect("Map").width() > 1.5 * all.width());
    let first = editor.tile(corner(0));
    editor.key("PageDown");
    assert!(editor.tile(corner(1)).distance(first) < 1.5);
    editor.click("All floors");
    assert_eq!(editor.rect("Map"), all);
}
