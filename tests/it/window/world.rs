//! The editor's world.

use super::driver::Editor;

const SAMPLE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/levels/lighthouse-world.json");

fn lighthouse() -> Editor {
    let mut editor = Editor::prepare();
    editor.launch(&[SAMPLE]);
    editor
}

/// The vault takes both keys, and the closet can waste one.
fn two_keys() -> Editor {
    let plan = r#"graph {
        hall [start=true, item="Key"]; yard [item="Key"]; vault [goal=true];
        hall -- yard; hall -- closet [spends="Key"];
        hall -- stair [spends="Key"]; stair -- vault [spends="Key"]
    }"#;
    let mut editor = Editor::prepare();
    std::fs::write(editor.path("plan.dot"), plan).unwrap();
    editor.launch(&["plan.dot"]);
    editor
}

#[test]
fn a_soft_lock_is_replayed_and_cured_and_undo_brings_it_back() {
    let mut editor = two_keys();
    editor.wait_for("verdict", "Soft lock");
    editor.click("Replay or pause");
    editor.wait_for("replay", "stuck");
    editor.click("Cure");
    editor.wait_for("verdict", "Never stuck");
    editor.key("ctrl+z");
    editor.wait_for("verdict", "Soft lock");
}

#[test]
fn the_verdict_follows_what_an_exit_spends_which_way_it_leads_and_the_return() {
    let mut editor = two_keys();
    editor.click("exit hall to closet");
    editor.click("Spends");
    editor.click("nothing");
    editor.wait_for("verdict", "Never stuck");
    editor.click("One-way");
    editor.wait_for("verdict", "Soft lock");
    editor.click("Fill");
    editor.click("Can return");
    editor.click("yes");
    editor.wait_for("verdict", "Never stuck");
}

#[test]
fn a_playtest_spends_keys_notices_a_dead_end_and_gives_hints() {
    let mut editor = two_keys();
    editor.key("p");
    editor.click("Hint");
    editor.wait_for("advice", "Check what is open here.");
    editor.click("to yard");
    editor.click("to hall");
    editor.wait_for("held", "Key ×2");
    editor.click("to closet");
    editor.wait_for("playtest", "You are stuck");
    editor.wait_for("held", "Key");
    editor.click("Take back");
    editor.wait_for("advice", "Go to stair.");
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
