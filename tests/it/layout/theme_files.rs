//! A designer's own theme, and share codes, on the command line.

use std::fs;

use tempfile::TempDir;

use crate::cli::Run;

const SMALL: &str = "dungeon --seed 3 --rooms 40";

/// A copy of the tomb in `folder`, with `old` changed to `new`.
fn changed_copy(folder: &TempDir, old: &str, new: &str) -> String {
    let path = folder.path().join("mine.ron").display().to_string();
    fs::remove_file(&path).ok();
    Run::of(&format!("theme tomb -o {path}")).fine();
    let text = fs::read_to_string(&path).unwrap();
    assert!(text.contains(old), "{old}");
    fs::write(&path, text.replacen(old, new, 1)).unwrap();
    path
}

fn code_in(report: &str) -> &str {
    report
        .lines()
        .find_map(|line| line.strip_prefix("code "))
        .unwrap()
}

#[test]
fn a_changed_copy_is_a_seventh_theme_that_travels_with_its_level() {
    let folder = TempDir::new().unwrap();
    let path = changed_copy(&folder, "doors: true", "doors: false");
    let mine = Run::of(&format!("{SMALL} --theme {path} --keys 0 -o -")).json_lines();
    let tomb = Run::of(&format!("{SMALL} --theme tomb --keys 0 -o -")).json_lines();
    let has_doors = |levels: &[serde_json::Value]| levels[0]["tiles"].to_string().contains('+');
    assert!(has_doors(&tomb) && !has_doors(&mine));

    let report = Run::of(&format!("{SMALL} --theme {path} --keys 0")).fine();
    for extension in ["ron", "json", "tmx"] {
        let level = folder.path().join(format!("level.{extension}"));
        let level = level.display();
        Run::of(&format!("{SMALL} --theme {path} --keys 0 -o {level}")).fine();
        let again = Run::of(&format!("export {level} -o -")).json_lines();
        assert_eq!(again, mine, "{extension}");
    }
    fs::remove_file(path).unwrap();
    let again = Run::of(&format!("dungeon --code {} -o -", code_in(&report)));
    assert_eq!(again.json_lines(), mine);
}

#[test]
fn a_fault_in_a_theme_names_the_file_and_the_field() {
    let folder = TempDir::new().unwrap();
    let faults = [
        (
            "main_width: 3",
            "main_width: 9",
            "shape.corridors.main_width",
        ),
        ("main_rooms: (", "main_rooms: (oval: 1, ", "oval"),
        ("doors: true", "doors: 7", "shape.doors"),
    ];
    for (old, new, field) in faults {
        let path = changed_copy(&folder, old, new);
        for command in ["theme", "dungeon --theme"] {
            let run = Run::of(&format!("{command} {path}"));
            run.fails(2, field);
            run.fails(2, "mine.ron");
        }
    }
}

#[test]
fn a_copy_never_replaces_a_file() {
    let folder = TempDir::new().unwrap();
    let path = changed_copy(&folder, "\"tomb\"", "\"barrow\"");
    Run::of(&format!("theme keep -o {path}")).fails(2, "exists");
    assert!(
        Run::of(&format!("theme {path}"))
            .fine()
            .contains("\"barrow\" is valid")
    );
}

#[test]
fn the_code_of_a_report_makes_the_same_level() {
    let settings = [
        ("--keys 2", "uc1."),
        (
            "--theme ruins --puzzle adventure --floors 2 --secrets 80",
            "uc2.",
        ),
    ];
    for (flags, prefix) in settings {
        let report = Run::of(&format!("{SMALL} {flags}")).fine();
        let code = code_in(&report);
        assert!(code.starts_with(prefix) && code.len() < 200, "{code}");
        assert_eq!(Run::of(&format!("dungeon --code {code}")).fine(), report);
        let other = Run::of(&format!("dungeon --code {code} --seed 4")).fine();
        assert_ne!(other, report);
    }
    Run::of("dungeon --code uc2.7.cNbm").fails(2, "mistyped");
    Run::of("dungeon --code uc3.7.cNbn").fails(2, "newer");
}
