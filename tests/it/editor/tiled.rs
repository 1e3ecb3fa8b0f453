//! A Tiled map as the file that a level is kept in.

use std::fs;

use undercroft::{Level, Pos, formats};

use super::Editor;

/// The editor on a map of 32 pixels a tile, which has moss under its start and a hermit there.
fn mossy() -> Editor {
    let blank = Editor::blank();
    let (dungeon, path) = (blank.dungeon(), blank.path("cave.tmx"));
    let mut options = formats::ExportOptions::default();
    options.tile_size = 32;
    formats::save(&Level::Dungeon(dungeon.clone()), &path, &options).unwrap();
    let (start, bounds) = (dungeon.start, dungeon.tiles.bounds());
    let gids = bounds
        .positions()
        .map(|pos| if pos == start { "81" } else { "0" });
    let own = format!(
        r#"<layer name="Moss" width="{}" height="{}"><data encoding="csv">{}</data></layer>
        <objectgroup name="People"><object name="Hermit" x="{}" y="{}"/></objectgroup></map>"#,
        bounds.w,
        bounds.h,
        Vec::from_iter(gids).join(","),
        start.x * 32,
        start.y * 32,
    );
    let moss = r#"</tileset><tileset firstgid="81" name="moss" tilewidth="32" tileheight="32"
        tilecount="1" columns="1"><image source="moss.png" width="32" height="32"/></tileset>"#;
    let map = fs::read_to_string(path).unwrap();
    Editor::open(
        "cave.tmx",
        &map.replace("</tileset>", moss).replace("</map>", &own),
    )
}

/// Saves, and fails unless the moss and the hermit are at the start. Gives that.
fn save_and_find_start(editor: &mut Editor) -> Pos {
    editor.key("ctrl+s");
    assert_eq!(editor.value("Notice").unwrap(), "Saved cave.tmx");
    let map = tiled::Loader::new()
        .load_tmx_map(editor.path("cave.tmx"))
        .unwrap();
    let layer = |name| map.layers().find(|it| it.name == name).unwrap();
    let start = editor.dungeon().start;
    assert!(
        layer("Moss")
            .as_tile_layer()
            .unwrap()
            .get_tile(start.x, start.y)
            .is_some()
    );
    let hermit = layer("People")
        .as_object_layer()
        .unwrap()
        .get_object(0)
        .unwrap();
    assert_eq!(
        [hermit.x, hermit.y],
        [start.x, start.y].map(|it| it as f32 * 32.0)
    );
    start
}

#[test]
fn the_designer_s_layers_follow_a_map_that_grows_and_come_back_with_undo() {
    let mut editor = mossy();
    let start = editor.dungeon().start;
    editor.key("r");
    editor.click_tile([1, 15]);
    assert!(save_and_find_start(&mut editor).x > start.x);
    editor.key("ctrl+z");
    assert_eq!(save_and_find_start(&mut editor), start);
}
