//! What only a graphics driver can show.

use super::{Editor, driver::Rgb};

fn is_grass([red, green, blue]: Rgb) -> bool {
    green > red.saturating_add(20) && green > blue.saturating_add(20)
}

#[test]
fn a_cube_is_drawn_in_3d_and_follows_its_edits() {
    let mut editor = Editor::prepare();
    let wall = ["###"; 3];
    let cube = serde_json::json!({"kind": "cube", "faces": {
        "top": ["M##", "###", "##."],
        "front": wall, "left": wall, "right": wall, "back": wall, "bottom": wall,
    }});
    std::fs::write(editor.path("wood.json"), cube.to_string()).unwrap();
    editor.launch(Some("wood.json"));
    editor.wait_for_screen("the garden shows", |it| it.count(is_grass) > 30_000);
    let grass = editor.screen().count(is_grass);

    editor.click([630, 450]);
    editor.wait_for_tab("wood.json •");
    editor.wait_for_screen("a path replaces grass", |it| {
        (10_000..grass - 1000).contains(&it.count(is_grass))
    });
}

#[test]
fn with_vulkan_hidden_a_dungeon_is_walked_in_3d() {
    let mut editor = Editor::prepare();
    editor.hides_vulkan = true;
    let args = "dungeon --seed 4 -o plain.ron".split(' ');
    assert!(editor.command().args(args).status().unwrap().success());
    editor.launch(Some("plain.ron"));
    // The flat map has less than a third of the first figure.
    let is_torchlit = |[red, _, blue]: Rgb| red > blue.saturating_add(25);
    editor.keys("p c");
    editor.wait_for_screen("he is seen from above", |it| {
        it.count(is_torchlit) > 110_000
    });
    editor.keys("c");
    editor.wait_for_screen("he is inside", |it| it.count(is_torchlit) > 300_000);
}
