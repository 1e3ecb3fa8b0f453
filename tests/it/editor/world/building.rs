//! Generating and filling a world.

use undercroft::{Cancel, Seed, logic::WorldSettings};

use super::*;

fn generated() -> Editor {
    let (seed, cancel) = (Seed(3), Cancel::default());
    let world = World::generate(&WorldSettings::default(), seed, &cancel).unwrap();
    let filled = world.fill(&Default::default(), seed, &cancel).unwrap();
    Editor::with(&Level::World(filled))
}

#[test]
fn a_slider_rebuilds_while_it_is_held_and_is_one_step_of_undo() {
    let mut editor = generated();
    let (first, slider) = (world(&editor), editor.value("Regions"));
    let [a, b, c] = [0.3, 0.35, 0.4].map(|share| editor.point_in("Regions", share, 0.5));
    editor.hold_and_move(a, b);
    editor.settle();
    let midway = world(&editor).regions.len();
    editor.move_to(c);
    editor.release(c);
    let regions = world(&editor).regions.len();
    assert!(first.regions.len() != midway && midway < regions);
    assert_eq!(editor.value("Regions").unwrap(), regions.to_string());

    editor.key("ctrl+z");
    assert!(world(&editor) == first);
    assert_eq!(editor.value("Regions"), slider);
    editor.key("ctrl+shift+z");
    assert_eq!(world(&editor).regions.len(), regions);
}

#[test]
fn a_new_seed_gives_a_new_world_or_only_a_new_filling() {
    let mut editor = generated();
    let emptied = |mut world: World| {
        let locations = world.regions.iter_mut().flat_map(|it| &mut it.locations);
        locations.for_each(|location| location.item = None);
        world.regions
    };
    let first = world(&editor);
    editor.key("n");
    let second = world(&editor);
    assert!(emptied(first) != emptied(second.clone()));
    editor.click("Fill");
    editor.key("n");
    assert!(world(&editor).regions != second.regions);
    assert!(emptied(world(&editor)) == emptied(second));
}

#[test]
fn the_generator_asks_before_it_replaces_a_hand_made_world() {
    let mut editor = lighthouse();
    let first = world(&editor);
    editor.click("Generate");
    let (slider, point) = (
        editor.value("Regions"),
        editor.point_in("Regions", 0.4, 0.5),
    );
    editor.click_at(point);
    editor.wait_for("Dialog", "Rebuild over hand work?");
    editor.click("Keep my edits");
    assert!(world(&editor) == first);
    assert_eq!(editor.value("Regions"), slider);

    editor.click_at(point);
    editor.click("Rebuild");
    assert!(!editor.has("Region Harbour") && editor.has("Region Region-1"));
    editor.key("ctrl+z");
    assert!(world(&editor) == first);
}

#[test]
fn emptying_and_shuffling_leave_a_pinned_item_where_it_is() {
    let mut editor = lighthouse();
    editor.click("Location Cairn");
    editor.click("Pinned");
    editor.click("Fill");
    editor.click("Empty");
    let shown = |editor: &Editor| {
        ["Cairn", "Stall"].map(|it| editor.value(&format!("Location {it}")).unwrap())
    };
    assert_eq!(shown(&editor), ["Boots", ""]);
    editor.key("p");
    assert!(
        editor
            .value("Notice")
            .unwrap()
            .starts_with("Place its items first")
    );
    editor.click("Shuffle");
    assert!(world(&editor).is_filled());
    assert_eq!(shown(&editor)[0], "Boots");
    assert!(!editor.level().check().iter().any(|it| it.is_fault()));
}

#[test]
fn a_fill_that_cannot_be_made_says_so_and_keeps_the_world() {
    let plan = r#"graph { a [start=true]; b [goal=true, item="Key"]; a -- b [requires="Key"] }"#;
    let mut editor = Editor::open("plan.dot", plan);
    let first = world(&editor);
    assert_verdict(&editor, "Cannot be finished");
    editor.click("Shuffle");
    assert!(editor.shows("These settings cannot be met"));
    assert!(world(&editor) == first);
}

#[test]
fn the_algorithms_are_compared() {
    let mut editor = lighthouse();
    editor.click("Compare…");
    editor.wait_for("Failed by safe", "0.0%");
    assert_ne!(editor.value("Failed by random").unwrap(), "0.0%");
    editor.key("Escape");
    assert!(!editor.has("Failed by safe"));
}
