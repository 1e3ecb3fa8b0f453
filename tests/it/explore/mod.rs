//! Searching for levels that meet a target.

use std::collections::BTreeSet;

use undercroft::{Level, Problem, formats::Levels};

use crate::cli::Run;

fn levels(line: &str) -> Vec<Level> {
    let lines = Run::of(&format!("{line} --seed 1 -o -")).fine();
    let levels = Levels::new("output", lines.as_bytes()).unwrap();
    levels.map(Result::unwrap).collect()
}

fn figure(level: &Level, name: &str) -> f64 {
    level.metrics().number(name).unwrap()
}

#[test]
fn a_search_meets_a_target_that_seeds_alone_do_not() {
    let target = "--where main_rooms<=8 --where cycles>=2";
    assert_eq!(
        Run::of(&format!("dungeon {target} --seed 1 --tries 20")).status,
        1
    );

    let found = levels(&format!("search dungeon {target} --count 4"));
    assert_eq!(
        found.iter().map(Level::seed).collect::<BTreeSet<_>>().len(),
        4
    );
    for level in &found {
        assert!(figure(level, "main_rooms") <= 8.0 && figure(level, "cycles") >= 2.0);
        assert!(!level.check().iter().any(Problem::is_fault));
    }
}

#[test]
fn a_search_finds_the_same_worlds_on_any_number_of_threads() {
    let search = "search world --where complexity<=5 --count 3";
    let found = levels(&format!("{search} --threads 1"));
    assert_eq!(found, levels(&format!("{search} --threads 3")));
    assert!(found.len() == 3 && found.iter().all(|world| figure(world, "complexity") <= 5.0));
}

#[test]
fn a_held_setting_stays_and_the_search_shows_how_near_it_came() {
    let search = "search cube --where soldiers<=2 --count 2";
    assert_eq!(levels(search).len(), 2);

    let run = Run::of(&format!("{search} --hold difficulty --tries 10"));
    run.fails(1, "The nearest");
    run.fails(1, "only 0 of 10");
}

#[test]
fn an_unknown_name_is_refused_with_the_choices() {
    for (mistake, choice) in [
        ("--where parr>1", "par"),
        ("--where par>1 --hold size", "difficulty"),
    ] {
        Run::of(&format!("search cube {mistake}")).fails(2, &format!("choose from {choice}"));
    }
}

#[test]
fn a_search_turns_an_adventures_settings_and_leaves_other_levels_plain() {
    let search = "search dungeon --from crypt --count 2";
    let found = levels(&format!(
        "{search} --theme tomb --puzzle adventure --where small_keys>=6"
    ));
    assert!(found.len() == 2 && found.iter().all(|level| figure(level, "small_keys") >= 6.0));

    let table = Run::of(&format!("{search} --seed 1 --where rooms>=1")).fine();
    assert!(
        table.contains("set_keys") && !table.contains("set_secrets"),
        "{table}"
    );
    Run::of("search cube --where par>1 --floors 2").fails(2, "are for dungeons");
}
