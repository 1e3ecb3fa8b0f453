//! Searching for levels that meet a target.

use std::{collections::BTreeSet, process::Output};

use undercroft::{Level, Problem, formats::Levels};

fn run(arguments: &str) -> Output {
    let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_undercroft"));
    command.args(arguments.split(' ')).output().unwrap()
}

fn levels(arguments: &str) -> Vec<Level> {
    let output = run(&format!("{arguments} --seed 1 -o -"));
    assert!(
        output.status.success(),
        "{}",
        String::from_utf8_lossy(&output.stderr)
    );
    let levels = Levels::new("output", &output.stdout[..]).unwrap();
    levels.map(Result::unwrap).collect()
}

fn figure(level: &Level, name: &str) -> f64 {
    level.metrics().number(name).unwrap()
}

#[test]
fn a_search_meets_a_target_that_seeds_alone_do_not() {
    let target = "--where main_rooms<=8 --where cycles>=2";
    assert_eq!(
        run(&format!("dungeon {target} --seed 1 --tries 20"))
            .status
            .code(),
        Some(1)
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

    let output = run(&format!("{search} --hold difficulty --tries 10"));
    let message = String::from_utf8(output.stderr).unwrap();
    assert_eq!(output.status.code(), Some(1));
    assert!(
        message.contains("The nearest") && message.contains("only 0 of 10"),
        "{message}"
    );
}

#[test]
fn an_unknown_name_is_refused_with_the_choices() {
    for (mistake, choice) in [
        ("--where parr>1", "par"),
        ("--where par>1 --hold size", "difficulty"),
    ] {
        let output = run(&format!("search cube {mistake}"));
        assert_eq!(output.status.code(), Some(2));
        assert!(
            String::from_utf8(output.stderr)
                .unwrap()
                .contains(&format!("choose from {choice}"))
        );
    }
}
