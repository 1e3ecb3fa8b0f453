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
        let (shown, fresh) = (self.dungeon(), fresh.unwrap());
        assert_eq!((&shown.doors, &shown.items), (&fresh.doors, &fresh.items));
        assert_eq!((&shown.rooms, &shown.props), (&fresh.rooms, &fresh.props));
        assert!(shown == fresh);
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
    let code = editor.share_with_a_new_tab();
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

#[test]
fn a_click_on_a_carpet_takes_its_room_which_is_then_furnished_as_another() {
    let mut editor = Editor::start();
    let level = editor.dungeon();
    let ends = [level.start, level.goal].into_iter();
    let things = (level.items.iter().map(|it| it.pos)).chain(level.objects.iter().map(|it| it.pos));
    let taken = Vec::from_iter(
        ends.chain(things)
            .chain(level.doors.iter().map(|it| it.pos)),
    );
    let is_clear = |pos| taken.iter().all(|other| other.manhattan(pos) > 2);
    let mut carpets = level
        .props
        .iter()
        .filter(|it| it.kind == "carpet" && is_clear(it.pos));
    let room_at = |pos| level.rooms.iter().position(|it| it.rect.contains(pos));
    let (pos, room) = carpets
        .find_map(|it| Some((it.pos, room_at(it.pos)?)))
        .unwrap();

    editor.click_tile([pos.x, pos.y]);
    assert_eq!(
        editor.value("Description").unwrap(),
        level.rooms[room].description
    );
    editor.click_tile([pos.x, pos.y]);
    assert_eq!(editor.value("Kind").unwrap(), "carpet");
    editor.click_tile([pos.x, pos.y]);
    editor.click("Furnish as ⏷");
    editor.click("barracks");
    let after = editor.dungeon();
    assert!(after.rooms[room].role == "barracks" && after.props != level.props);
    assert_eq!(
        editor.value("Description").unwrap(),
        after.rooms[room].description
    );
}

#[test]
fn the_report_tells_what_opens_what_and_what_the_route_meets() {
    let level = serde_json::json!({"kind": "dungeon", "version": 2,
        "tiles": ["###########", "#.+...+.+.#", "###########"],
        "rooms": [{"id": 0, "x": 1, "y": 1, "w": 1, "h": 1}, {"id": 1, "x": 3, "y": 1, "w": 3, "h": 1},
            {"id": 2, "x": 7, "y": 1, "w": 1, "h": 1}, {"id": 3, "x": 9, "y": 1, "w": 1, "h": 1}],
        "doors": [{"x": 2, "y": 1, "secret": true}, {"x": 6, "y": 1, "spends": "Small key"},
            {"x": 8, "y": 1, "requires": "A"}],
        "items": [{"x": 4, "y": 1, "name": "Small key"}, {"x": 7, "y": 1, "name": "A"}],
        "objects": [{"x": 1, "y": 1, "kind": "chest"}, {"x": 5, "y": 1, "kind": "trap"}],
        "start": [3, 1], "goal": [9, 1]});
    let mut editor = Editor::open("row.json", &level.to_string());
    editor.wait_for("Along the route", "2 rewards, 1 danger");
    assert_eq!(editor.value("Dead ends rewarded").unwrap(), "1 of 1");
    editor.click("Locks");
    let mut wings = [0, 1, 2, 3].map(|row| editor.value(&format!("Wing {row}")).unwrap());
    wings.sort();
    let expected = [
        "Open from the start. It holds Small key.",
        "Opened by Small key. It holds key A.",
        "Opened by a secret door. It holds treasure.",
        "Opened by key A. It holds the boss.",
    ];
    assert_eq!(wings, expected);
}
