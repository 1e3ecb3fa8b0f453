//! Templates in a dungeon's controls.

use std::fs;

use undercroft::{Seed, dungeon::Recipe, formats};

use super::*;

fn opening() -> Editor {
    let dungeon = Dungeon::generate(&Recipe::opening(), Seed(4));
    Editor::with(&Level::Dungeon(dungeon.unwrap()))
}

fn templates_used(editor: &Editor) -> Vec<String> {
    let used = editor.dungeon().rooms.into_iter().map(|room| room.template);
    used.filter(|name| !name.is_empty()).collect()
}

#[test]
fn a_dungeon_takes_the_built_in_templates_or_a_folder_and_shows_its_faults() {
    let mut editor = opening();
    editor.click("Built in");
    assert!(templates_used(&editor).len() > 3);
    editor.click("No");
    assert_eq!(templates_used(&editor), [""; 0]);

    let file = editor.path("rooms/box.txt");
    fs::create_dir(editor.path("rooms")).unwrap();
    fs::write(
        &file,
        "###+###\n#.....#\n#..?..#\n+.....+\n#.....#\n#.....#\n###+###\n",
    )
    .unwrap();
    editor.click("Yours…");
    editor.click("🗀 rooms");
    editor.click("🗀  Open");
    let fault = editor.value("Template folder").unwrap();
    assert!(fault.contains("box.txt") && fault.contains('?'), "{fault}");
    fs::write(&file, fs::read_to_string(&file).unwrap().replace('?', ".")).unwrap();
    editor.click("Read again");
    assert_eq!(
        editor.value("Template folder").unwrap(),
        "1 template from rooms"
    );
    let used = templates_used(&editor);
    assert!(!used.is_empty() && used.iter().all(|name| name == "box"));
}

#[test]
fn a_room_is_saved_as_a_template() {
    let mut editor = Editor::with(&Level::Dungeon(five_rooms().planned()));
    let dungeon = editor.dungeon();
    let (yard, map) = (room(&dungeon, "yard"), editor.rect("Map"));
    let is_bare = |&pos: &undercroft::Pos| {
        let things = dungeon.props.iter().map(|it| it.pos);
        let mut things = things.chain(dungeon.objects.iter().map(|it| it.pos));
        dungeon.tile(pos) == undercroft::dungeon::Tile::Floor && things.all(|taken| taken != pos)
    };
    let pos = yard.rect.positions().find(is_bare).unwrap();
    let tiles = bevy_egui::egui::vec2(pos.x as f32 + 0.5, pos.y as f32 + 0.5);
    editor.click_at(map.min + tiles * map.width() / dungeon.tiles.width() as f32);
    editor.click("Save as a template…");
    editor.key("Enter");
    let saved = formats::read_templates(editor.path("yard.txt")).unwrap();
    assert_eq!(Vec::from_iter(saved.names()), ["yard"]);
    let text = fs::read_to_string(editor.path("yard.txt")).unwrap();
    assert_eq!(text.matches('+').count(), 3, "{text}");
}
