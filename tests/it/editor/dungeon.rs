//! A dungeon's settings, reports, overlays and timeline.

use undercroft::{
    Kind, Seed,
    dungeon::{Dungeon, Recipe},
    formats::ShareCode,
};

use super::Editor;

impl Editor {
    /// Copies the share code, and gives it once a new tab asks for one.
    pub fn share_with_a_new_tab(&mut self) -> String {
        self.click("Share ⏷");
        self.click("Copy the share code");
        self.key("ctrl+n");
        self.click("Share ⏷");
        self.click("Enter a share code…");
        self.copied.clone()
    }
}

#[test]
fn a_slider_rebuilds_the_level_while_it_is_held_and_is_one_step_of_undo() {
    let mut editor = Editor::plain();
    let first = editor.dungeon();
    let [from, via, to] = [0.5, 0.3, 0.1].map(|share| editor.point_in("Length", share, 0.5));
    editor.hold_and_move(from, via);
    editor.settle();
    let halfway = editor.dungeon();
    editor.move_to(to);
    editor.release(to);
    let last = editor.dungeon();
    let length = |level: &Dungeon| level.recipe.as_ref().unwrap().layout.length;
    assert!(length(&last) < length(&halfway) && length(&halfway) < length(&first));
    assert_eq!(
        last,
        Dungeon::generate(last.recipe.as_ref().unwrap(), Seed(4)).unwrap()
    );

    editor.key("ctrl+z");
    assert_eq!(
        (editor.dungeon(), editor.value("Length")),
        (first, Some("50".into()))
    );
    editor.key("ctrl+shift+z");
    assert_eq!(editor.dungeon(), last);
}

#[test]
fn a_seed_is_typed_and_the_one_before_comes_back() {
    let mut editor = Editor::start();
    editor.click("Seed");
    editor.enter("old crypt");
    assert_eq!(editor.level().seed(), Some(Seed::from_text("old crypt")));
    editor.click("The seed before");
    assert_eq!(editor.level().seed(), Some(Seed(4)));
    editor.click("Seed");
    editor.enter("uc1.7.cNbn");
    assert!(editor.shows("That is a share code") && editor.level().seed() == Some(Seed(4)));
}

#[test]
fn a_share_code_brings_back_a_preset_and_a_bad_one_is_refused() {
    let mut editor = Editor::start();
    editor.click("Presets ⏷");
    editor.click("tower");
    let tower = editor.dungeon();
    assert_ne!(tower.recipe, Some(Recipe::default()));
    let code = editor.share_with_a_new_tab();
    editor.enter("nonsense");
    assert!(editor.has(&"nonsense".parse::<ShareCode>().unwrap_err().to_string()));
    editor.enter(&code);
    assert_eq!((editor.dungeon(), editor.value("Dialog")), (tower, None));
}

#[test]
fn rerolling_the_loot_moves_no_wall() {
    let mut editor = Editor::start();
    let before = editor.dungeon();
    editor.click("loot");
    let after = editor.dungeon();
    assert_eq!((after.tiles, after.items), (before.tiles, before.items));
    assert_ne!(after.objects, before.objects);
}

#[test]
fn a_rebuild_asks_before_it_drops_hand_work() {
    let mut editor = Editor::plain();
    let start = editor.dungeon().start;
    editor.key("i");
    editor.click_tile([start.x + 1, start.y + 1]);
    editor.key("l");
    let edited = editor.dungeon();
    editor.key("n");
    editor.wait_for("Dialog", "Rebuild over hand work?");
    assert!(editor.shows("A new layout drops 1 prop."));
    editor.click("Keep my edits");
    assert_eq!(
        (editor.dungeon(), editor.value("Seed")),
        (edited.clone(), Some("4".into()))
    );

    editor.key("n");
    editor.click("Rebuild");
    assert!(editor.dungeon().props.is_empty() && editor.level().seed() != edited.seed);
    editor.key("ctrl+z");
    assert_eq!(editor.dungeon(), edited);
}

#[test]
fn each_fitness_says_which_way_is_better() {
    let mut editor = Editor::start();
    assert!(editor.has("FITNESS: HIGHER IS BETTER") && !editor.has("FITNESS: LOWER IS BETTER"));
    editor.click("Locks");
    assert!(editor.has("FITNESS: LOWER IS BETTER") && !editor.has("FITNESS: HIGHER IS BETTER"));
}

#[test]
fn the_diagram_follows_the_keys_and_the_solution_is_walked_to_its_end() {
    let mut editor = Editor::plain();
    editor.click("Locks");
    editor.wait_until("the diagram shows", |it| {
        it.shows("Opened by key C. It holds the boss.")
    });
    editor.slide("Keys", 0.0);
    editor.wait_for("Wing 0", "Open from the start. It holds the boss.");
    assert!(editor.dungeon().items.is_empty() && !editor.has("Wing 1"));
    editor.click("Animated solution");
    let steps = editor.value("Travel distance").unwrap();
    editor.wait_for("Steps walked", &steps);
}

#[test]
fn kinds_of_loot_are_removed_added_and_measured() {
    let mut editor = Editor::plain();
    editor.click("Loot");
    for kind in ["chest", "monster", "potion", "trap"] {
        editor.click(&format!("Remove {kind}"));
    }
    editor.wait_for("Objects", "0");
    editor.click("Add a kind");
    editor.click("Name");
    editor.enter("idol");
    let objects = editor.dungeon().objects;
    assert!(!objects.is_empty() && objects.iter().all(|object| object.kind == "idol"));
    editor.wait_for("Objects", &objects.len().to_string());
    editor.click("Occupancy");
    editor.wait_until("it is measured", |editor| editor.has("Deviation"));
}

#[test]
fn only_one_overlay_tints_the_floor_at_a_time() {
    let mut editor = Editor::start();
    editor.click("Overlays ⏷");
    for lines in [
        "Triangulation",
        "Route",
        "Tour of the objects",
        "Key levels",
    ] {
        editor.click(lines);
    }
    editor.click("Distance from the start");
    assert!(editor.has("far"));
    editor.click("Difficulty");
    assert!(editor.has("hard") && !editor.has("far"));
}

#[test]
fn the_keys_are_shuffled_and_the_dungeon_opens_as_a_world() {
    let mut editor = Editor::start();
    let before = editor.dungeon();
    editor.click("Logic");
    // A shuffle may leave every key where it was.
    let has_moved = (0..20).any(|_| {
        editor.click("Shuffle the keys");
        editor.finish_jobs();
        editor.dungeon().items != before.items
    });
    assert!(has_moved, "{:?}", editor.value("Notice"));
    let after = editor.dungeon();
    assert!(after.tiles == before.tiles && after.check().iter().all(|it| !it.is_fault()));
    editor.click("Open as a world");
    assert_eq!(editor.level().kind(), Kind::World);
}

#[test]
fn the_timeline_shows_a_step_in_place_of_the_map_and_plays_on_to_the_level() {
    let mut editor = Editor::start();
    editor.finish_jobs();
    let graph = editor.point_in("Timeline", 0.44, 0.5);
    editor.click_at(graph);
    assert_eq!(editor.value("Timeline").unwrap(), "Graph");
    let start = editor.dungeon().start;
    editor.click_tile([start.x, start.y]);
    assert!(!editor.has("Selection"));
    editor.key("t");
    editor.wait_for("Timeline", "Corridors");
    editor.wait_for("Timeline", "Level");
    editor.click_tile([start.x, start.y]);
    assert!(editor.has("Selection"));
}

#[test]
fn a_click_on_a_problem_goes_to_its_place() {
    let mut editor = Editor::blank();
    editor.key("b");
    editor.click_tile([30, 20]);
    assert_eq!(editor.value("Verdict").unwrap(), "Not sound");
    let problem = format!("✖ {}", editor.dungeon().check()[0].message);
    let before = editor.tile([30, 20]);
    editor.click(&problem);
    let middle = editor.rect("Timeline").center().x;
    assert!((editor.tile([30, 20]).x - middle).abs() < 30.0 && before.x - middle > 100.0);
    editor.key("f");
    assert_eq!(editor.tile([30, 20]), before);
}
