//! `--tileset` and `--terrain`.

use super::*;
use crate::cli::Run;

const COLOURS: &str = "--terrain floor=moss --terrain wall=rock";

/// Runs a command with the studio's tileset, the hall as its input, and `name` as its output.
fn run(studio: &Studio, command: &str, name: &str, more: &str) -> Run {
    let [output, tileset] =
        [name, "../art/cave.tsx"].map(|it| studio.path(it).display().to_string());
    Run::piped(
        format!("{command} -o {output} --tileset {tileset} {more}").trim(),
        HALL,
    )
}

#[test]
fn every_command_that_writes_a_dungeon_paints_it() {
    let studio = Studio::new(cave());
    for command in [
        "export -",
        "dungeon --seed 1 --rooms 12",
        "scatter - --scatter coin=1",
    ] {
        let run = run(&studio, command, "map.tmx", COLOURS);
        assert_eq!((run.status, &*run.err), (0, ""));
        let dungeon = as_dungeon(formats::open(studio.path("map.tmx")).unwrap());
        assert_shows(
            &coats(&studio.path("map.tmx"), &studio.art),
            &studio.art,
            &dungeon,
        );
    }
}

#[test]
fn a_picture_is_at_a_multiple_of_the_size_of_the_art() {
    let studio = Studio::new(cave());
    run(&studio, "export -", "map.svg", COLOURS).fine();
    assert!(
        std::fs::read_to_string(studio.path("map.svg"))
            .unwrap()
            .contains("tiles of 24 px")
    );
}

#[test]
fn unclear_colours_are_listed_and_nothing_is_written() {
    let studio = Studio::new(cave());
    let fails = |more, cause| run(&studio, "export -", "map.tmx", more).fails(2, cause);
    fails("", "Cave (corner set): moss, rock\nChoose with --terrain");
    fails("--terrain floor=mud", "no tile has a colour called \"mud\"");
    fails("--terrain roof=moss", "floor, wall, corridor and void");
    fails("--terrain moss", "as in floor=grass");
    Run::of("export - -o map.tmx --terrain floor=moss").fails(2, "--tileset");
    assert!(!studio.path("map.tmx").exists());
    // The set has only one other.
    run(&studio, "export -", "map.tmx", "--terrain floor=moss").fine();
}

#[test]
fn a_format_that_cannot_be_painted_warns() {
    let studio = Studio::new(cave());
    for name in ["map.ldtk", "map.glb", "map.ron", "map.dot"] {
        run(&studio, "export -", name, COLOURS).fails(0, "cannot be painted from a tileset");
    }
    run(
        &studio,
        "export -",
        "map.png",
        &format!("{COLOURS} --style ink"),
    )
    .fails(0, "in ink cannot");
    run(&studio, "cube", "cube.png", COLOURS).fails(0, "a cube has no tiles to paint");
}
