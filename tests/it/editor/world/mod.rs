//! The panels of a logic world.

mod building;
mod editing;
mod large;
mod manual;
mod playing;

use undercroft::{Level, logic::World};

use super::Editor;

fn lighthouse() -> Editor {
    let text = include_str!("../../../../levels/lighthouse-world.json");
    Editor::open("lighthouse.json", text)
}

/// The vault takes both keys, and the closet can waste one.
fn two_keys() -> Editor {
    let plan = r#"graph {
        hall [start=true, item="Key"]; yard [item="Key"]; vault [goal=true];
        hall -- yard; hall -- closet [spends="Key"];
        hall -- stair [spends="Key"]; stair -- vault [spends="Key"]
    }"#;
    Editor::open("plan.dot", plan)
}

fn world(editor: &Editor) -> World {
    match editor.level() {
        Level::World(world) => world,
        other => panic!("a {}", other.kind()),
    }
}

#[track_caller]
fn assert_verdict(editor: &Editor, verdict: &str) {
    assert_eq!(editor.value("Verdict").unwrap(), verdict);
}
