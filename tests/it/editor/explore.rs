//! The pages of the Explore window.

use std::fs;

use undercroft::{
    Level, Seed,
    cube::{Cube, CubeSettings},
};

use super::Editor;

fn easy_cube(seed: u64) -> Cube {
    Cube::generate(&CubeSettings::at_difficulty(1), Seed(seed)).unwrap()
}

/// Exploring easy cubes from seed 100, and stopped once there are some.
fn explore() -> Editor {
    let mut editor = Editor::with(&Level::Cube(easy_cube(100)));
    editor.key("ctrl+f");
    editor.rect("Level 20");
    editor.click("Close");
    assert!(!editor.has("Gallery"));
    editor.key("ctrl+f");
    editor
}

/// Waits for the window to give way to a new tab.
fn opened(editor: &mut Editor) -> Cube {
    editor.wait_until("the window closes", |editor| !editor.has("Gallery"));
    let (Level::Cube(cube), "cube 1") = (editor.level(), &*editor.tab()) else {
        panic!("no cube was opened")
    };
    cube
}

/// Saves the page's table, and gives one column of it.
fn column(editor: &mut Editor, name: &str) -> Vec<f64> {
    editor.click("Save as CSV…");
    editor.enter("table.csv");
    let text = fs::read_to_string(editor.path("table.csv")).unwrap();
    let mut rows = text.lines().map(|line| line.split(','));
    let place = rows.next().unwrap().position(|it| it == name).unwrap();
    let values = rows.map(|mut row| row.nth(place).unwrap().parse().unwrap());
    values.collect()
}

#[test]
fn the_gallery_sorts_the_seeds_and_a_click_opens_one() {
    let mut editor = explore();
    assert_eq!(editor.value("Level 3").unwrap(), "102");
    let seeds = column(&mut editor, "seed");
    let pars = seeds.iter().map(|&seed| easy_cube(seed as u64).par);
    let (least, most) = (pars.clone().min().unwrap(), pars.max().unwrap());
    assert!(least < most);

    editor.click("Sort by");
    editor.click("par");
    let first = editor.value("Level 1").unwrap().parse().unwrap();
    assert_eq!(easy_cube(first).par, most);
    editor.click("Lowest first");
    editor.click("Level 1");
    let cube = opened(&mut editor);
    assert_eq!((cube.par, &cube), (least, &easy_cube(cube.seed.unwrap().0)));
}

#[test]
fn the_range_plots_each_level_and_a_click_on_a_dot_opens_it() {
    let mut editor = explore();
    editor.click("Range");
    let seeds = column(&mut editor, "seed");
    assert_eq!(editor.value("Plot"), Some(seeds.len().to_string()));
    // With one metric on both axes, the dots lie along the diagonal.
    editor.click("Across");
    editor.click("rating");
    let plot = editor.rect("Plot");
    let along = |step: u8| {
        plot.left_bottom()
            .lerp(plot.right_top(), f32::from(step) / 100.0)
    };
    let dot = (1..50).map(|step| along(2 * step)).find(|&point| {
        editor.move_to(point);
        // A preview shows once the pointer has rested.
        (0..10).for_each(|_| editor.frame([]));
        (0..4).any(|whole| editor.shows(&format!("| rating {whole}")))
    });
    editor.click_at(dot.expect("a dot is previewed"));
    let cube = opened(&mut editor);
    assert!(seeds.contains(&(cube.seed.unwrap().0 as f64)));
}

#[test]
fn the_sliders_page_makes_twenty_levels_at_each_value() {
    let mut editor = explore();
    editor.click("Sliders");
    let plotted = |editor: &Editor| editor.value("Plot").unwrap().parse::<usize>().unwrap();
    editor.wait_until("two values are done", |editor| plotted(editor) >= 40);
    // Closing the window stops the work.
    editor.key("Escape");
    editor.key("ctrl+f");
    assert!(editor.has("Run again"));
    let each = (1..=10).flat_map(|difficulty| [f64::from(difficulty); 20]);
    let expected = Vec::from_iter(each.take(plotted(&editor)));
    assert_eq!(column(&mut editor, "set_difficulty"), expected);
}

#[test]
fn a_search_finds_levels_within_its_ranges_and_refuses_a_backward_one() {
    let mut editor = explore();
    editor.click("Target");
    editor.click("par at most");
    editor.enter("3");
    assert!(editor.has("A range ends before it begins.") && !editor.is_enabled("Search"));
    editor.click("par at least");
    editor.enter("3");
    editor.click("Search");
    editor.wait_until("ten are found", |editor| editor.shows("Found 10 in"));
    assert_eq!(column(&mut editor, "par"), [3.0; 10]);
    editor.click("Level 10");
    assert_eq!(opened(&mut editor).par, Some(3));

    editor.key("ctrl+f");
    assert!(editor.shows("Found 10 in"));
}
