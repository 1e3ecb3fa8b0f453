//! The editor's locks and loot.

use super::Editor;

#[test]
fn the_diagram_follows_the_keys_and_a_new_kind_is_scattered() {
    let mut editor = Editor::start();
    editor.click("Locks");
    editor.wait_for("regions", "4");
    editor.slide("Keys", 0.0);
    editor.wait_for("regions", "1");
    editor.click("Animated solution");
    editor.wait_for("solution walked", "true");

    editor.click("Loot");
    for kind in ["chest", "monster", "potion", "trap"] {
        editor.click(&format!("remove {kind}"));
    }
    editor.wait_for("Objects", "0");
    editor.click("Add a kind");
    editor.click("Kind name");
    editor.enter("idol");
    editor.click("kind idol");
    editor.wait_until("idols are on the map", |editor| {
        editor.fact("Objects").is_some_and(|count| count != "0")
    });
    editor.click("Occupancy");
    editor.wait_until("the heat map is measured", |editor| {
        editor.fact("Deviation").is_some()
    });
}
