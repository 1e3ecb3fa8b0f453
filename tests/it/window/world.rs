//! The editor's world.

use super::driver::Editor;

const SAMPLE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/levels/lighthouse-world.json");

fn lighthouse() -> Editor {
    let mut editor = Editor::prepare();
    editor.launch(&[SAMPLE]);
    editor
}

#[test]
fn a_rule_is_checked_as_it_is_typed_and_the_proof_follows() {
    let mut editor = lighthouse();
    editor.click("location Altar");
    editor.wait_for(
        "Total rule",
        "Crowbar and Lantern and (Boots or Oar or Rope) or \"Iron Key\"",
    );
    editor.click("Rule");
    editor.enter("Boots and Rop");
    editor.wait_for("rule error", "\"Rop\" is no item; did you mean \"Rope\"?");
    // The rope lies on the altar, and the way to a pearl needs it.
    editor.click("Rule");
    editor.enter("Rope");
    editor.wait_for("problems", "1");
    editor.key("ctrl+z");
    editor.wait_for("problems", "0");
}

#[test]
fn a_playtest_opens_the_way_item_by_item() {
    let mut editor = lighthouse();
    editor.key("p");
    editor.click("region Wreck");
    editor.wait_for("here", "Harbour");
    editor.click("location Stall");
    editor.click("to Harbour");
    editor.click("to Wreck");
    editor.wait_for("here", "Wreck");
    editor.wait_for("Steps", "3");
}

#[test]
fn a_slider_rebuilds_the_world_and_the_algorithms_are_compared() {
    let mut editor = Editor::start();
    editor.key("ctrl+l");
    editor.point_in("region Region-15", 0.5, 0.5);
    editor.slide("Regions", 0.4);
    editor.point_in("region Region-20", 0.5, 0.5);
    editor.click("Fill");
    editor.click("Compare…");
    editor.wait_for("safe failed", "0.0%");
}
