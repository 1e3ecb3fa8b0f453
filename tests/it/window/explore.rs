//! Choosing among levels in the Explore window.

use super::driver::Editor;

#[test]
fn a_search_finds_cubes_and_a_click_opens_one() {
    let mut editor = Editor::prepare();
    editor.launch(&[concat!(
        env!("CARGO_MANIFEST_DIR"),
        "/levels/cube-first-turns.ron"
    )]);
    editor.key("ctrl+f");
    editor.point_in("card 0", 0.5, 0.5);
    editor.click("Target");
    editor.click("Search");
    editor.wait_for("matches", "10");
    editor.click("card 0");
    editor.wait_until("the window to close", |editor| {
        editor.fact("explored").is_none()
    });
    editor.wait_for("tab", "cube 1");
}
